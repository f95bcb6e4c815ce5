using PeatReport.Core.Formatting;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;

namespace PeatReport.Documents.Plans;

/// <summary>The points that usual practice would probe, and that have no probe yet.</summary>
internal sealed class CoverageLayer(IReadOnlyList<WantedProbe> wanted, Labels words) : PlanLayer
{
    private static readonly Marker Cross = new(MarkerForm.Cross, 3, null, new Stroke(StandardColours.Alert, 0.8f));
    private static readonly Marker Dot = new(MarkerForm.Dot, 1.2f, StandardColours.Alert);

    private readonly (string Label, Marker Marker, List<WantedProbe> Points)[] classes =
    [
        ("legend_to_probe_site", Cross, [.. wanted.Where(point => point is { IsMet: false, Element: null })]),
        ("legend_to_probe", Dot, [.. wanted.Where(point => point is { IsMet: false, Element: not null })]),
    ];

    public override string LegendTitle => words["legend_coverage"];

    public override IEnumerable<LegendEntry> Legend =>
        classes
            .Where(entry => entry.Points.Count > 0)
            .Select(entry => LegendEntry.Point($"{words[entry.Label]} ({entry.Points.Count})", entry.Marker));

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        foreach (var (_, marker, points) in classes)
            marker.Draw(pen, points.Select(point => view.ToPaper(point.Position.ToCoordinate())));
    }
}
