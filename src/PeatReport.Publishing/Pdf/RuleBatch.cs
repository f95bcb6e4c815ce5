using PeatReport.Core.Sources;
using PeatReport.Publishing.Typography;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf;

/// <summary>
/// A page's rules, as one path for each pen. The rows of a table share their upright rules, and those between them.
/// </summary>
internal sealed class RuleBatch
{
    /// <summary>How far back to look for a repeated rule, which is more than the rules of any one row.</summary>
    private const int LookBack = 40;

    private readonly List<Lines> pens = [];

    public void Add(SKPoint from, SKPoint to, Colour colour, float width)
    {
        var lines = LinesOf(colour, width);
        var isUpright = from.X == to.X;
        if (isUpright && lines.LastUprightAt.TryGetValue(from.X, out var foot) && lines.Ends[foot] == from)
        {
            lines.Ends[foot] = to;
            return;
        }

        if (lines.ContainsRecent(from, to))
            return;
        lines.Ends.AddRange(from, to);
        if (isUpright)
            lines.LastUprightAt[from.X] = lines.Ends.Count - 1;
    }

    /// <summary>Draws the rules, and empties the batch.</summary>
    public void DrawOn(SKCanvas canvas)
    {
        foreach (var lines in pens)
        {
            using var path = new SKPath();
            for (var i = 0; i < lines.Ends.Count; i += 2)
            {
                path.MoveTo(lines.Ends[i]);
                path.LineTo(lines.Ends[i + 1]);
            }

            using var paint = new SKPaint
            {
                IsAntialias = true,
                IsStroke = true,
                Color = lines.Colour.ToSkia(),
                StrokeWidth = lines.Width,
            };
            canvas.DrawPath(path, paint);
        }

        pens.Clear();
    }

    private Lines LinesOf(Colour colour, float width)
    {
        foreach (var known in pens)
        {
            if (known.Colour == colour && known.Width == width)
                return known;
        }

        pens.Add(new Lines(colour, width));
        return pens[^1];
    }

    private sealed record Lines(Colour Colour, float Width)
    {
        public List<SKPoint> Ends { get; } = [];

        /// <summary>For each x, the index of the end that is the foot of the latest upright rule there.</summary>
        public Dictionary<float, int> LastUprightAt { get; } = [];

        public bool ContainsRecent(SKPoint from, SKPoint to)
        {
            for (var i = Ends.Count - 2; i >= Math.Max(0, Ends.Count - LookBack); i -= 2)
            {
                if (Ends[i] == from && Ends[i + 1] == to)
                    return true;
            }

            return false;
        }
    }
}
