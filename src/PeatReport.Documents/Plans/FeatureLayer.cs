using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;

namespace PeatReport.Documents.Plans;

/// <summary>Features of one kind, such as watercourses or safety buffers, each with a name if it has one.</summary>
internal sealed class FeatureLayer(
    string title,
    string name,
    IReadOnlyList<(Geometry Geometry, string? Name)> features,
    Stroke stroke,
    Colour? fill = null,
    float opacity = 1
) : PlanLayer
{
    private const float PointRadius = 5;

    /// <summary>More names would bury the plan, so the features that matter should come first.</summary>
    private const int MaxNames = 40;

    public override string LegendTitle => title;

    public override IEnumerable<LegendEntry> Legend => features.Count == 0 ? [] : [Key];

    private LegendEntry Key =>
        fill is null ? LegendEntry.Line(name, stroke) : LegendEntry.Area(name, fill, stroke, opacity);

    public static List<(Geometry Geometry, string? Name)> Unnamed(IEnumerable<Geometry> geometries) =>
        [.. geometries.Select(geometry => (geometry, (string?)null))];

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        if (fill is null)
        {
            using var lines = view.PathOf(features.Select(feature => feature.Geometry));
            pen.Shape(lines, null, stroke);
            return;
        }

        // One at a time, since two areas that overlap would cut a hole in a shared path.
        var ground = view.Ground;
        foreach (var (geometry, _) in features.Where(feature => ground.Intersects(feature.Geometry.EnvelopeInternal)))
        {
            using var area = view.PathOf([geometry]);
            pen.Shape(area, geometry is ILineal ? null : fill, stroke, opacity);
            var points = PointExtracter.GetPoints(geometry).Select(point => view.ToPaper(point.Coordinate));
            new Marker(MarkerForm.Diamond, PointRadius, fill, stroke).Draw(pen, points);
        }
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        var type = new Lettering(7, fill is null ? RunStyle.Italic : RunStyle.Bold, Colour: stroke.Colour);
        HashSet<string> written = [];
        foreach (var (geometry, text) in features.TakeWhile(_ => written.Count < MaxNames))
        {
            if (text is null || written.Contains(text) || view.MiddleOf(geometry) is not { } at)
                continue;
            if (labels.TryName(text, at, radius: geometry is IPuntal ? PointRadius : 1, type))
                written.Add(text);
        }
    }
}
