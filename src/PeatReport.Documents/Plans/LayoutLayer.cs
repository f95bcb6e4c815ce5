using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.LinearReferencing;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Plans;

/// <summary>The works, in outline so that what lies under them shows.</summary>
/// <param name="valueAt">What to print after an element's name.</param>
internal sealed class LayoutLayer(FigureContext context, Func<ElementResult, string?> valueAt) : PlanLayer
{
    private static readonly Stroke Outline = new(StandardColours.Text, 0.9f);
    private static readonly Lettering NameType = new(8, RunStyle.Bold);
    private static readonly Lettering AlertType = NameType with { Colour = StandardColours.Alert };
    private static readonly Colour CablePurple = new(0x7b, 0x2d, 0x8e);

    private readonly List<(ElementResult Result, Geometry Geometry)> drawn =
    [
        .. context
            .Assessment.Elements.Where(result => result.Element.Geometry is not null)
            .Select(result => (result, result.Element.Geometry!)),
    ];

    public override string LegendTitle => context.Labels["legend_layout"];

    public override IEnumerable<LegendEntry> Legend =>
        drawn
            .GroupBy(entry => entry.Result.Element.Kind)
            .OrderBy(kind => kind.Key)
            .Select(kind => KeyOf(kind.Key, kind.Max(entry => entry.Geometry.Dimension)));

    public override IEnumerable<string> Notes
    {
        get
        {
            var absent = context
                .Assessment.Elements.Where(result => result.Element.Geometry is null)
                .Select(result => result.Element.Id)
                .ToList();
            return absent.Count == 0
                ? []
                : [context.Labels.Fill("note_not_drawn", ("names", context.Labels.Join(absent, maxNames: 8)))];
        }
    }

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        foreach (var (result, geometry) in drawn)
        {
            var marker = MarkerOf(result.Element.Kind);
            using var path = view.PathOf([geometry]);
            pen.Shape(path, null, StrokeOf(result.Element.Kind));
            labels.AvoidAlong(path);

            var points =
                result.Element.Kind == ElementKind.Turbine ? [geometry.Centroid] : PointExtracter.GetPoints(geometry);
            foreach (var at in points.Select(point => view.ToPaper(point.Coordinate)))
            {
                marker.Draw(pen, at);
                labels.Avoid(marker.Bounds(at));
            }
        }
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        var named = drawn.Where(entry => IsWorthNaming(entry.Result));
        var turbinesFirst = named.OrderBy(entry => entry.Result.Element.Kind != ElementKind.Turbine);
        foreach (var (result, geometry) in turbinesFirst)
        {
            var (text, type) = NameOf(result);
            var radius = RadiusOf(result.Element.Kind, geometry, view);
            labels.TryName(text, view.ToPaper(MiddleOf(geometry)), radius, type);
        }
    }

    /// <summary>
    /// Whether to label an element. A turbine's hardstand lies beside it, so naming a sound one would only crowd the
    /// plan.
    /// </summary>
    private static bool IsWorthNaming(ElementResult result) =>
        result is not { Element.Kind: ElementKind.Hardstand, Setting.Class: <= StabilityClass.Acceptable };

    private (string Text, Lettering Type) NameOf(ElementResult result)
    {
        var id = result.Element.Id;
        if (result.Ground is null || result.Gaps.Contains(Gap.NoReading))
            return (context.Labels.Fill("plan_not_surveyed", ("name", id)), AlertType);
        return (valueAt(result) is { } value ? $"{id} ({value})" : id, NameType);
    }

    /// <summary>How far its name must stand from its middle, in points.</summary>
    private static float RadiusOf(ElementKind kind, Geometry geometry, Viewport view)
    {
        if (geometry is IPuntal || kind == ElementKind.Turbine)
            return MarkerOf(kind).Radius;

        // A little more than half the side of a square of its area.
        return (float)Math.Clamp(0.65 * Math.Sqrt(geometry.Area) * view.PointsPerMetre, 2, 20);
    }

    private static Coordinate MiddleOf(Geometry geometry) =>
        geometry is ILineal
            ? new LengthIndexedLine(geometry).ExtractPoint(geometry.Length / 2)
            : geometry.InteriorPoint.Coordinate;

    private LegendEntry KeyOf(ElementKind kind, Dimension dimension)
    {
        var name = context.Labels[$"kind_{kind.Key()}"];
        if (dimension == Dimension.Point || kind == ElementKind.Turbine)
            return LegendEntry.Point(name, MarkerOf(kind) with { Radius = 5.5f });
        return dimension == Dimension.Curve
            ? LegendEntry.Line(name, StrokeOf(kind))
            : LegendEntry.Area(name, fill: null, StrokeOf(kind));
    }

    private static Marker MarkerOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.Turbine => new(MarkerForm.Turbine, 10, null, Outline),
            ElementKind.MetMast => new(MarkerForm.Triangle, 8.5f, null, Outline),
            ElementKind.BorrowPit or ElementKind.DepositionArea => new(MarkerForm.Diamond, 8.5f, null, StrokeOf(kind)),
            ElementKind.Substation or ElementKind.Compound or ElementKind.Hardstand => new(
                MarkerForm.Square,
                6,
                null,
                StrokeOf(kind)
            ),
            _ => new(MarkerForm.Circle, 7, null, StrokeOf(kind)),
        };

    private static Stroke StrokeOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.Track => new(StandardColours.Text, 1.3f),
            ElementKind.Cable => new(CablePurple, 1, [4, 2]),
            ElementKind.Hardstand => new(StandardColours.Muted, 0.7f),
            ElementKind.Compound => Outline with { Dashes = [3, 1.5f] },
            ElementKind.BorrowPit => Outline with { Dashes = [5, 1.2f, 1, 1.2f] },
            ElementKind.DepositionArea => Outline with { Dashes = [1, 1.4f] },
            _ => Outline,
        };
}
