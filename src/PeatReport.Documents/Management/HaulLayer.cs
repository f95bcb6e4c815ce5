using PeatReport.Core.Formatting;
using PeatReport.Core.Management;
using PeatReport.Core.Measures;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;
using PeatReport.Results.Wording;
using SkiaSharp;

namespace PeatReport.Documents.Management;

/// <summary>The hauls between the works, as straight arrows that are heavier for more peat.</summary>
internal sealed class HaulLayer(IEnumerable<Haul> hauls, Labels words) : PlanLayer
{
    private const int MaxDrawn = 80;
    private const int MaxLabelled = 30;

    /// <summary>A shorter arrow, in points, would be all head.</summary>
    private const float MinLength = 9;

    private static readonly Colour Colour = new(0xb3, 0x3c, 0x00);
    private static readonly (double UpTo, float Width)[] Weights =
    [
        (500, 0.6f),
        (2000, 1.4f),
        (double.PositiveInfinity, 2.6f),
    ];

    private readonly List<Haul> drawn =
    [
        .. hauls.Where(haul => haul.From.Id != haul.To.Id).OrderByDescending(haul => haul.Volume).Take(MaxDrawn),
    ];

    public override string LegendTitle => words["legend_hauls"];

    public override IEnumerable<LegendEntry> Legend =>
        Band.FromLimits([.. Weights[..^1].Select(weight => weight.UpTo)])
            .Zip(Weights, (band, weight) => LegendEntry.Line(words.NameOf(band), new Stroke(Colour, weight.Width)));

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        foreach (var (haul, from, to) in Seen(view))
        {
            var width = Array.Find(Weights, weight => haul.Volume <= weight.UpTo).Width;
            pen.Arrow(new Stroke(Colour, width), from, to, head: 5 + 1.5f * width);
        }
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        foreach (var (haul, from, to) in Seen(view).Take(MaxLabelled))
        {
            labels.TryValue(
                $"{haul.Volume:N0}",
                new SKPoint((from.X + to.X) / 2, (from.Y + to.Y) / 2),
                radius: 2,
                new Lettering(7, Colour: Colour)
            );
        }
    }

    private IEnumerable<(Haul Haul, SKPoint From, SKPoint To)> Seen(Viewport view) =>
        drawn
            .Select(haul =>
                (haul, From: view.ToPaper(haul.Start.ToCoordinate()), To: view.ToPaper(haul.End.ToCoordinate()))
            )
            .Where(arrow => SKPoint.Distance(arrow.From, arrow.To) >= MinLength);
}
