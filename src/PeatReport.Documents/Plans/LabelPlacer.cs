using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>
/// Puts each label in the nearest free spot, in the order asked. One with no room is left off, never overlaid.
/// </summary>
internal sealed class LabelPlacer(Pen pen, SKRect frame)
{
    /// <summary>
    /// The longest line that labels avoid, in points. It bounds the work on one that runs far beyond the frame.
    /// </summary>
    private const float MaxAvoidedLength = 20_000;

    /// <summary>The distance from the baseline to the foot of a label's box, in ems.</summary>
    private const float Descent = 0.19f;

    /// <summary>The directions in which to try a label, in order of preference: right, then above.</summary>
    private static readonly (float X, float Y)[] Directions =
    [
        (1, 0),
        (0.8f, -0.8f),
        (0, -1),
        (-0.8f, -0.8f),
        (-1, 0),
        (0.8f, 0.8f),
        (0, 1),
        (-0.8f, 0.8f),
    ];

    // Gaps between a symbol and its label, in points. Any but the first takes a leader.
    private static readonly float[] Near = [1.2f];
    private static readonly float[] Medium = [1.5f, 8, 15, 24];
    private static readonly float[] Far = [.. Medium, 40, 60];
    private static readonly Stroke Leader = new(StandardColours.Text, 0.4f);

    private readonly OccupiedSpace symbols = new(frame);
    private readonly OccupiedSpace labels = new(frame);

    public void Avoid(SKRect symbol) => symbols.Add(symbol);

    /// <summary>Keeps labels off an area altogether.</summary>
    public void Reserve(SKRect area) => labels.Add(area);

    /// <summary>Keeps labels off a line, as off a string of small symbols.</summary>
    public void AvoidAlong(SKPath path)
    {
        const float spacing = 4;
        using var measure = new SKPathMeasure(path);
        do
        {
            for (var along = 0f; along < Math.Min(measure.Length, MaxAvoidedLength); along += spacing)
                Avoid(Around(measure.GetPosition(along), 0.6f, 0.6f));
        } while (measure.NextContour());
    }

    /// <summary>Places a value beside its symbol, if there is room just there.</summary>
    public bool TryValue(string text, SKPoint at, float radius, Lettering lettering) =>
        Try(text, at, radius, lettering, Near, avoidSymbols: true);

    /// <summary>Places a name, led away on a line if need be, and over symbols as a last resort.</summary>
    public bool TryName(string text, SKPoint at, float radius, Lettering lettering) =>
        Try(text, at, radius, lettering, Medium, avoidSymbols: true)
        || Try(text, at, radius, lettering, Far, avoidSymbols: false);

    /// <summary>Places a label centred on a point, such as a height on its contour.</summary>
    public bool TryOver(string text, SKPoint at, Lettering lettering)
    {
        var box = Around(at, lettering.Width(text) / 2 + 1, lettering.Size / 2);
        var isFree = IsFree(SKRect.Inflate(box, 8, 8), avoidSymbols: true);
        if (isFree)
            Write(text, box, lettering);
        return isFree;
    }

    private bool Try(string text, SKPoint at, float radius, Lettering lettering, float[] gaps, bool avoidSymbols)
    {
        if (!frame.Contains(at))
            return false;

        var size = new SKSize(lettering.Width(text) + 2, lettering.Size);
        foreach (var gap in gaps)
        {
            foreach (var (x, y) in Directions)
            {
                // Labels stand on a square around the symbol, touching it at a side or a corner.
                var longer = Math.Max(Math.Abs(x), Math.Abs(y));
                var edge = new SKPoint(at.X + x * (radius + gap) / longer, at.Y + y * (radius + gap) / longer);
                var left = edge.X + (Math.Sign(x) - 1) * size.Width / 2;
                var top = edge.Y + (Math.Sign(y) - 1) * size.Height / 2;
                var box = SKRect.Create(left, top, size.Width, size.Height);
                if (!IsFree(box, avoidSymbols))
                    continue;

                if (gap > gaps[0])
                {
                    pen.Line(Leader, at + new SKPoint(x * radius, y * radius), edge);
                    Avoid(SKRect.Inflate(new SKRect(at.X, at.Y, edge.X, edge.Y).Standardized, 0.5f, 0.5f));
                }

                Write(text, box, lettering);
                return true;
            }
        }

        return false;
    }

    private bool IsFree(SKRect box, bool avoidSymbols) =>
        frame.Contains(box)
        && !labels.Overlaps(SKRect.Inflate(box, 0.8f, 0.5f))
        && !(avoidSymbols && symbols.Overlaps(box));

    private void Write(string text, SKRect box, Lettering lettering)
    {
        pen.Box(box, Colour.White, null, opacity: 0.75f);
        pen.Text(text, box.Left + 1, box.Bottom - Descent * lettering.Size, lettering);
        labels.Add(box);
    }

    private static SKRect Around(SKPoint at, float halfWidth, float halfHeight) =>
        SKRect.Inflate(SKRect.Create(at, SKSize.Empty), halfWidth, halfHeight);
}
