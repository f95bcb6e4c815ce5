using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>Where each section of a route starts.</summary>
internal sealed class ChainageLayer(FigureContext context) : PlanLayer
{
    private static readonly Marker Mark = new(
        MarkerForm.Circle,
        1.5f,
        Colour.White,
        new Stroke(StandardColours.Text, 0.5f)
    );
    private static readonly Lettering Type = new(5.5f, Colour: StandardColours.Muted);

    private readonly List<(double Metres, Coordinate At)> starts =
    [
        .. from element in context.Assessment.Elements
        from section in element.Sections
        let line = new LengthIndexedLine(section.Result.Element.Geometry)
        select (section.FromMetres, line.ExtractPoint(0)),
    ];

    public override string LegendTitle => context.Labels["legend_layout"];

    public override IEnumerable<LegendEntry> Legend =>
        starts.Count == 0 ? [] : [LegendEntry.Point(context.Labels["legend_chainage"], Mark)];

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        List<SKPoint> points = starts.ConvertAll(start => view.ToPaper(start.At));
        Mark.Draw(pen, points);
        points.ForEach(at => labels.Avoid(Mark.Bounds(at)));
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        foreach (var (metres, at) in starts)
            labels.TryValue($"{metres:0}", view.ToPaper(at), Mark.Radius + 1, Type);
    }
}
