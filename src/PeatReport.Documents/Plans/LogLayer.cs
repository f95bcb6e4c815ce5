using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>Where the trial pits and boreholes are, and which of them met peat.</summary>
internal sealed class LogLayer(IReadOnlyList<GroundLog> logs, Labels words) : PlanLayer
{
    private static readonly Stroke Outline = new(StandardColours.Text, 0.8f);
    private static readonly Marker Untested = new(MarkerForm.Cross, 3, null, Outline);
    private static readonly Marker WithoutPeat = new(MarkerForm.Square, 3, Colour.White, Outline);
    private static readonly Marker WithPeat = new(MarkerForm.Square, 3, new Colour(0x8a, 0x38, 0x0c), Outline);

    private static readonly (string Label, Marker Marker, Func<GroundLog, bool> Holds)[] Classes =
    [
        ("legend_log_untested", Untested, log => log.Strata.Count == 0),
        ("legend_log", WithoutPeat, log => log is { Strata.Count: > 0, PeatThickness: 0 }),
        ("legend_log_peat", WithPeat, log => log.PeatThickness > 0),
    ];

    private readonly List<GroundLog> placed = [.. logs.Where(log => log.Position is not null)];

    public override string LegendTitle => words["legend_logs"];

    public override IEnumerable<LegendEntry> Legend =>
        from entry in Classes
        where placed.Any(entry.Holds)
        select LegendEntry.Point(words[entry.Label], entry.Marker);

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        foreach (var (_, marker, holds) in Classes)
        {
            List<SKPoint> points = [.. placed.Where(holds).Select(log => Place(log, view))];
            marker.Draw(pen, points);
            points.ForEach(at => labels.Avoid(marker.Bounds(at)));
        }
    }

    public override void Label(Viewport view, LabelPlacer labels) =>
        placed.ForEach(log => labels.TryName(log.Id, Place(log, view), 3, new Lettering(7.5f, RunStyle.Italic)));

    private static SKPoint Place(GroundLog log, Viewport view) =>
        view.ToPaper(log.Position.GetValueOrDefault().ToCoordinate());
}
