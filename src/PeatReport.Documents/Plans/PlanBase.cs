using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Verdicts;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Plans;

/// <summary>
/// What every plan of a site shares: its views, so that plans can be laid over each other, and the map around its
/// subject.
/// </summary>
internal sealed class PlanBase
{
    private const double MinSpacingMetres = 50;
    private const int MaxPointsAlong = 200;

    private readonly FigureContext context;
    private readonly BaseMapLayer? baseMap;
    private readonly ReliefLayer? relief;

    public PlanBase(FigureContext context, BaseMapLayer? baseMap)
        : this(context, baseMap, baseMap is null ? ReliefOf(context) : null, more: []) { }

    private PlanBase(FigureContext context, BaseMapLayer? baseMap, ReliefLayer? relief, IEnumerable<Geometry> more)
    {
        this.context = context;
        this.baseMap = baseMap;
        this.relief = relief;
        var site = context.Assessment.Site;

        Geometry?[] shapes =
        [
            .. site.Elements.Select(element => element.Geometry),
            IsFarLargerThanSurvey(site) ? null : site.Boundary,
            .. context.Assessment.RestrictedAreas.Select(area => area.Outline.Envelope),
            .. more,
        ];
        var probes = site.Probes.Select(probe => probe.Position.ToCoordinate());
        var outlines = shapes.OfType<Geometry>().SelectMany(PointsAlong);
        Views = PlanSheet.Views(context.Theme.PlanPaper, [.. probes, .. outlines]);
    }

    public IReadOnlyList<Viewport> Views { get; }

    public BaseMapLayer? BaseMap => baseMap;

    /// <summary>The opacity of coloured cells, which must let any base map show through.</summary>
    public float CellOpacity => baseMap is null ? 1 : 0.62f;

    /// <summary>A copy whose views also take in things beyond the site.</summary>
    public PlanBase Covering(IEnumerable<Geometry> more) => new(context, baseMap, relief, more);

    /// <summary>Draws a small map. Only what is in view is drawn, since a report may have dozens of these.</summary>
    public Drawing DrawLocal(Viewport view, IEnumerable<PlanLayer> over)
    {
        var window = GeometryFactory.Default.ToGeometry(view.Ground);
        var elements = context.Assessment.Elements.Where(result => result.Element.Geometry?.Intersects(window) == true);
        var inView = context with { Assessment = context.Assessment with { Elements = [.. elements] } };
        PlanLayer?[] layers =
        [
            baseMap,
            baseMap is null ? LocalRelief(view) : null,
            Watercourses(water => water.Intersects(window)),
            RestrictedGround(window),
            .. over,
            new LayoutLayer(inView, _ => null),
        ];
        return LocalMap.Draw(context, view, [.. layers.OfType<PlanLayer>()]);
    }

    /// <param name="ground">The layers drawn under the relief and the streams.</param>
    /// <param name="over">The layers drawn over the relief and the streams, and under the layout.</param>
    /// <param name="valueAt">What to print after an element's name.</param>
    public Drawing Draw(
        IEnumerable<PlanLayer> ground,
        IEnumerable<PlanLayer> over,
        IEnumerable<string> notes,
        Func<ElementResult, string?>? valueAt = null,
        PlanLayer? top = null
    )
    {
        // Hillshade would shift any colour on the ground away from its sample in the legend.
        List<PlanLayer> under = [.. ground];
        PlanLayer?[] layers =
        [
            baseMap,
            .. under,
            under.Count == 0 ? relief?.Shade : null,
            relief,
            Watercourses(_ => true),
            Boundary(),
            .. over,
            new LayoutLayer(context, valueAt ?? (_ => null)),
            top,
        ];
        return PlanSheet.Draw(Sheet(), Views, [.. layers.OfType<PlanLayer>()], [.. notes]);
    }

    public SheetContext Sheet()
    {
        var project = context.Assessment.Site.Project;
        var revision = project.CurrentRevision;
        var crs = $"{project.Crs.Name} ({project.Crs})";
        return new SheetContext(project.Name, revision.Id, revision.Date, crs, context.Theme, context.Labels);
    }

    /// <summary>
    /// Long straight lines get points along them, so that each half of a split plan knows where they run.
    /// </summary>
    private static IEnumerable<Coordinate> PointsAlong(Geometry geometry)
    {
        var spacing = Math.Max(MinSpacingMetres, geometry.Length / MaxPointsAlong);
        return Densifier.Densify(geometry, spacing).Coordinates.Concat(geometry.Coordinates);
    }

    /// <summary>
    /// Whether the boundary is far larger than the survey. An estate's boundary around a small survey would shrink the
    /// results to nothing, so only the plans of the whole site take it in.
    /// </summary>
    private static bool IsFarLargerThanSurvey(Site site) =>
        site.Boundary?.EnvelopeInternal.Diameter > 2 * (site with { Boundary = null }).Window.Diameter;

    private static ReliefLayer? ReliefOf(FigureContext context) =>
        context.Assessment.Site.Terrain is { } terrain
            ? new ReliefLayer(terrain.ElevationMetres, context.Labels)
            : null;

    private ReliefLayer? LocalRelief(Viewport view)
    {
        if (context.Assessment.Site.Terrain?.ElevationMetres is not { } terrain)
            return null;

        // One cell more, so that contours run up to the frame.
        var around = view.Ground;
        around.ExpandBy(terrain.Frame.CellWidth);
        if (around.Intersection(terrain.Frame.Extent) is not { Area: > 1 } shared)
            return null;
        return new ReliefLayer(terrain.Cropped(terrain.Frame.Covering(shared)), context.Labels, isLocal: true);
    }

    private FeatureLayer Watercourses(Func<Geometry, bool> isShown)
    {
        var lines = context.Assessment.Site.Watercourses.Select(water => water.Geometry).Where(isShown);
        return MapLines(context.Styles.Watercourse, lines, width: 0.9f);
    }

    private FeatureLayer Boundary()
    {
        var boundary = context.Assessment.Site.Boundary;
        return MapLines(context.Styles.Boundary, boundary is null ? [] : [boundary], width: 1.1f, dashes: [7, 2]);
    }

    private FeatureLayer MapLines(
        (string Name, Colour Colour) look,
        IEnumerable<Geometry> lines,
        float width,
        float[]? dashes = null
    ) =>
        new(
            context.Labels["legend_map"],
            look.Name,
            FeatureLayer.Unnamed(lines),
            new Stroke(look.Colour, width, dashes)
        );

    private FeatureLayer RestrictedGround(Geometry window)
    {
        var areas = context.Assessment.RestrictedAreas.Where(area => area.Outline.Intersects(window));
        return new FeatureLayer(
            context.Labels["legend_map"],
            context.Labels["legend_restricted_ground"],
            [.. areas.Select(area => (area.Outline, (string?)area.Id))],
            new Stroke(StandardColours.Alert, 0.7f),
            fill: StandardColours.Alert.Tint(0.7),
            opacity: 0.5f
        );
    }
}
