using NetTopologySuite.Geometries;
using PeatReport.Core.Desk;
using PeatReport.Core.Measures;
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
    /// <summary>A plan widens by up to this much to take in what lies around the farm.</summary>
    private const double SurroundMetres = 1000;

    private const int MaxNamedBeyond = 6;

    private readonly FigureContext context;
    private readonly BaseMapLayer? baseMap;
    private readonly ReliefLayer? relief;
    private readonly List<Coordinate> points;

    public PlanBase(FigureContext context, BaseMapLayer? baseMap)
        : this(context, baseMap, baseMap is null ? ReliefOf(context) : null, more: []) { }

    private PlanBase(FigureContext context, BaseMapLayer? baseMap, ReliefLayer? relief, IEnumerable<Geometry> more)
    {
        this.context = context;
        this.baseMap = baseMap;
        this.relief = relief;

        var areas = context.Assessment.RestrictedAreas.Select(area => area.Outline.Envelope);
        var outlines = areas.Where(IsNearFarm).Concat(more).SelectMany(FarmExtent.PointsOf);
        points = [.. context.Assessment.Desk.Farm.Points, .. outlines];
        Views = PlanSheet.Views(context.Theme.PlanPaper, points);
    }

    public IReadOnlyList<Viewport> Views { get; }

    public BaseMapLayer? BaseMap => baseMap;

    private bool NamesWater { get; set; }

    /// <summary>The opacity of coloured cells, which must let any base map show through.</summary>
    public float CellOpacity => baseMap is null ? 1 : 0.62f;

    /// <summary>A copy whose views also take in things beyond the site.</summary>
    public PlanBase Covering(IEnumerable<Geometry> more) => new(context, baseMap, relief, more);

    /// <summary>A copy whose views also take in those of some things that lie near the farm.</summary>
    public PlanBase CoveringNear(IEnumerable<Geometry> more) => Covering(more.Where(IsNearFarm));

    /// <summary>Draws a small map in the text.</summary>
    public Drawing DrawLocal(Viewport view, IEnumerable<PlanLayer> over) =>
        LocalMap.Draw(context, view, LayersIn(view, ground: [], over));

    /// <summary>The layers of a close view. Only what is in it is drawn, since a report may have dozens.</summary>
    public List<PlanLayer> LayersIn(
        Viewport view,
        IEnumerable<PlanLayer?> ground,
        IEnumerable<PlanLayer> over,
        PlanLayer? top = null,
        Func<ElementResult, string?>? valueAt = null
    )
    {
        var window = GeometryFactory.Default.ToGeometry(view.Ground);
        var elements = context.Assessment.Elements.Where(result => result.Element.Geometry?.Intersects(window) == true);
        var inView = context with { Assessment = context.Assessment with { Elements = [.. elements] } };
        PlanLayer?[] layers =
        [
            baseMap,
            .. ground,
            baseMap is null ? LocalRelief(view) : null,
            Watercourses([view], isNamed: true),
            RestrictedGround(window),
            .. over,
            new LayoutLayer(inView, valueAt ?? (_ => null)),
            top,
        ];
        return [.. layers.OfType<PlanLayer>()];
    }

    /// <param name="ground">The layers drawn under the relief and the streams.</param>
    /// <param name="over">The layers drawn over the relief and the streams, and under the layout.</param>
    /// <param name="valueAt">What to print after an element's name.</param>
    /// <param name="top">The layers drawn over the layout, so that none of its symbols hides them.</param>
    public Drawing Draw(
        IEnumerable<PlanLayer> ground,
        IEnumerable<PlanLayer> over,
        IEnumerable<string> notes,
        Func<ElementResult, string?>? valueAt = null,
        params IEnumerable<PlanLayer> top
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
            Watercourses(Views, NamesWater),
            Boundary(),
            .. over,
            new LayoutLayer(context, valueAt ?? (_ => null)),
            .. top,
        ];
        return PlanSheet.Draw(Sheet(), Views, [.. layers.OfType<PlanLayer>()], [.. notes, .. NotesOfBeyond()]);
    }

    /// <summary>Draws the farm several times on one sheet, arranged so that each is as large as it can be.</summary>
    public Drawing DrawSideBySide(
        IReadOnlyList<(string Title, IEnumerable<PlanLayer> Layers)> subjects,
        IEnumerable<string> notes
    )
    {
        var extent = new Envelope(points);
        var views = Enumerable
            .Range(1, subjects.Count)
            .Select(columns =>
                PlanSheet.Frames(context.Theme.PlanPaper, columns, (subjects.Count + columns - 1) / columns)
            )
            .Select(frames => frames.ConvertAll(frame => Viewport.Fitting(extent, frame)))
            .MinBy(tried => (tried[0].Scale, tried.Count))!;
        PlanLayer[] over =
        [
            Watercourses(views, isNamed: false),
            Boundary(),
            new LayoutLayer(context, _ => null) { IsNamed = false },
        ];
        var maps = subjects.Zip(views, (subject, view) =>
            new PlanMap(view, [.. subject.Layers, .. over], subject.Title)
        );
        return PlanSheet.Draw(Sheet(), [.. maps], [.. notes]);
    }

    /// <summary>A copy that names the watercourses.</summary>
    public PlanBase WithWaterNamed()
    {
        var copy = (PlanBase)MemberwiseClone();
        copy.NamesWater = true;
        return copy;
    }

    public SheetContext Sheet()
    {
        var project = context.Assessment.Site.Project;
        var revision = project.CurrentRevision;
        var crs = $"{project.Crs.Name} ({project.Crs})";
        return new SheetContext(project.Name, revision.Id, revision.Date, crs, context.Theme, context.Labels);
    }

    private bool IsNearFarm(Geometry shape)
    {
        var surround = context.Assessment.Desk.Farm.Extent.Copy();
        surround.ExpandBy(SurroundMetres);
        return surround.Contains(shape.EnvelopeInternal);
    }

    /// <summary>Says what the frame leaves out, so that it cannot be taken for all there is.</summary>
    private IEnumerable<string> NotesOfBeyond()
    {
        var site = context.Assessment.Site;
        List<Envelope> shown = [.. Views.Select(view => view.Ground)];
        bool IsBeyond(Coordinate at) => !shown.Exists(ground => ground.Contains(at));

        var elements = site.Elements.Where(element => element.Geometry?.Coordinates.Any(IsBeyond) == true);
        List<string> ids = [.. elements.Select(element => element.Id).Order(NaturalOrder.Instance)];
        if (ids.Count > 0)
            yield return context.Labels.Fill("note_beyond", ("names", context.Labels.Join(ids, MaxNamedBeyond)));
        if (site.Probes.Count(probe => IsBeyond(probe.Position.ToCoordinate())) is > 0 and var count)
            yield return context.Labels.Fill("note_probes_beyond", ("count", $"{count:N0}"));
    }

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

    private FeatureLayer Watercourses(IEnumerable<Viewport> views, bool isNamed)
    {
        var desk = context.Assessment.Desk;
        List<Envelope> shown = [.. views.Select(view => view.Ground)];
        var met = desk
            .Catchments.Select(each => each.Water.Name)
            .Concat(desk.Crossings.Select(each => each.Water.Name))
            .ToHashSet();
        var waters = context
            .Assessment.Site.Watercourses.Where(water => shown.Exists(water.Geometry.EnvelopeInternal.Intersects))
            .OrderBy(water => (!water.Sensitive, !met.Contains(water.Name)));
        var (name, colour) = context.Styles.Watercourse;
        return new FeatureLayer(
            context.Labels["legend_map"],
            name,
            [.. waters.Select(water => (water.Geometry, isNamed ? water.Name : null))],
            new Stroke(colour, 0.9f)
        );
    }

    private FeatureLayer Boundary()
    {
        var boundary = context.Assessment.Site.Boundary;
        var (name, colour) = context.Styles.Boundary;
        return new FeatureLayer(
            context.Labels["legend_map"],
            name,
            FeatureLayer.Unnamed(boundary is null ? [] : [boundary]),
            new Stroke(colour, 1.1f, [7, 2])
        );
    }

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
