using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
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
    /// <summary>At this scale and larger, footprints are drawn at their true size.</summary>
    private const double CloseScale = 3000;

    /// <summary>At smaller scales than this, symbols shrink, or they would cover hectares.</summary>
    private const double FullSizeScale = 12_500;

    private const float FillOpacity = 0.45f;

    private static readonly Stroke Outline = new(StandardColours.Text, 0.9f);
    private static readonly Lettering NameType = new(8, RunStyle.Bold);
    private static readonly Lettering RouteType = new(7);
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

    /// <summary>Whether to name the elements. A small map that repeats another's ground has no room to.</summary>
    public bool IsNamed { get; init; } = true;

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        var (rules, ground) = (context.Assessment.Site.GroundRules, view.Ground);
        foreach (var (result, geometry) in drawn.Where(entry => ground.Intersects(entry.Geometry.EnvelopeInternal)))
        {
            // Close up, a symbol would hide the ground that the footprint shows.
            var kind = result.Element.Kind;
            var isToScale = IsClose(view) && kind != ElementKind.Cable;
            using var path = view.PathOf([isToScale ? rules.Footprint(result.Element)! : geometry]);
            var stroke = isToScale && geometry is ILineal ? Outline : StrokeOf(kind);
            pen.Shape(path, geometry is ILineal ? null : FillOf(kind), stroke, FillOpacity);
            labels.AvoidAlong(path);

            var marker = MarkerOf(kind, view);
            var points = kind is ElementKind.Turbine or ElementKind.MetMast
                ? [geometry.Centroid]
                : PointExtracter.GetPoints(geometry);
            foreach (var at in points.Select(point => view.ToPaper(point.Coordinate)))
            {
                marker.Draw(pen, at);
                labels.Reserve(marker.Bounds(at));
            }
        }
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        var mains = context.Assessment.Desk.Groups.Select(group => group.Main.Id).ToHashSet();
        var named = drawn.Where(entry =>
            IsNamed && (mains.Contains(entry.Result.Element.Id) || NeedsAttention(entry.Result))
        );
        foreach (
            var (result, geometry) in named.OrderBy(entry =>
                (
                    entry.Result.Element.Kind != ElementKind.Turbine,
                    !NeedsAttention(entry.Result),
                    entry.Result.Element.IsRoute
                )
            )
        )
        {
            var (text, type) = NameOf(result);
            if (view.MiddleOf(geometry) is { } at)
                labels.TryName(text, at, RadiusOf(result.Element.Kind, geometry, view), type);
        }
    }

    private static bool IsClose(Viewport view) => view.Scale <= CloseScale;

    /// <summary>A sound hardstand or spur is known by its turbine, so naming it would only crowd the plan.</summary>
    private static bool NeedsAttention(ElementResult result) =>
        result is not { Setting.Class: <= StabilityClass.Acceptable, Rating: not >= RiskRating.Medium };

    private (string Text, Lettering Type) NameOf(ElementResult result)
    {
        var id = result.Element.Id;
        if (result.Ground is null || result.Gaps.Contains(Gap.NoReading))
            return (context.Labels.Fill("plan_not_surveyed", ("name", id)), AlertType);
        var type = result.Element.IsRoute && !NeedsAttention(result) ? RouteType : NameType;
        return (valueAt(result) is { } value ? $"{id} ({value})" : id, type);
    }

    /// <summary>How far its name must stand from its middle, in points.</summary>
    private static float RadiusOf(ElementKind kind, Geometry geometry, Viewport view)
    {
        if (geometry is IPuntal || kind == ElementKind.Turbine)
            return MarkerOf(kind, view).Radius;

        // A little more than half the side of a square of its area.
        return (float)Math.Clamp(0.65 * Math.Sqrt(geometry.Area) * view.PointsPerMetre, 2, 20);
    }

    private LegendEntry KeyOf(ElementKind kind, Dimension dimension)
    {
        var name = context.Labels[$"kind_{kind.Key()}"];
        if (dimension == Dimension.Point || kind is ElementKind.Turbine or ElementKind.MetMast)
            return LegendEntry.Point(name, MarkerOf(kind) with { Radius = 5.5f });
        return dimension == Dimension.Curve
            ? LegendEntry.Line(name, StrokeOf(kind))
            : LegendEntry.Area(name, FillOf(kind), StrokeOf(kind), FillOpacity);
    }

    private static Marker MarkerOf(ElementKind kind, Viewport view) =>
        MarkerOf(kind) with
        {
            Radius = MarkerOf(kind).Radius * (float)Math.Clamp(FullSizeScale / view.Scale, 0.7, 1),
        };

    private static Marker MarkerOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.Turbine => new(MarkerForm.Turbine, 6.5f, null, Outline),
            ElementKind.MetMast => new(MarkerForm.Triangle, 5, StandardColours.Text, Outline),
            ElementKind.BorrowPit or ElementKind.DepositionArea => new(MarkerForm.Diamond, 6.5f, null, StrokeOf(kind)),
            ElementKind.Substation or ElementKind.Compound or ElementKind.Hardstand => new(
                MarkerForm.Square,
                4.5f,
                null,
                StrokeOf(kind)
            ),
            _ => new(MarkerForm.Circle, 5, null, StrokeOf(kind)),
        };

    private static Colour? FillOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.Hardstand => StandardColours.Muted.Tint(0.4),
            ElementKind.Substation => CablePurple.Tint(0.3),
            ElementKind.MetMast => StandardColours.Text,
            _ => null,
        };

    private static Stroke StrokeOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.Track => new(StandardColours.Text, 1.3f),
            ElementKind.Cable => new(CablePurple, 1, [4, 2]),
            ElementKind.Hardstand => new(StandardColours.Muted, 0.7f),
            ElementKind.Substation => new(CablePurple, 1.3f),
            ElementKind.Compound => Outline with { Dashes = [3, 1.5f] },
            ElementKind.BorrowPit => Outline with { Dashes = [5, 1.2f, 1, 1.2f] },
            ElementKind.DepositionArea => Outline with { Dashes = [1, 1.4f] },
            _ => Outline,
        };
}
