using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using PeatReport.Core.Elements;
using PeatReport.Documents.Figures;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Typography;

namespace PeatReport.Documents.Plans;

/// <summary>What every plan of a site shares: its views, so that plans can be laid over each other, and the map around its subject.</summary>
internal sealed class PlanBase
{
    private readonly FigureContext context;
    private readonly BaseMapLayer? baseMap;
    private readonly ReliefLayer? relief;

    public PlanBase(FigureContext context, BaseMapLayer? baseMap)
    {
        this.context = context;
        this.baseMap = baseMap;
        var site = context.Assessment.Site;
        relief = baseMap is null && site.Terrain is { } terrain ? new ReliefLayer(terrain.ElevationMetres, context.Labels) : null;

        // Long straight lines get points along them, so that each half of a split plan knows where they run.
        var shapes = site.Elements.Select(element => element.Geometry).Append(site.Boundary).Concat(context.Assessment.RestrictedAreas.Select(area => area.Outline.Envelope)).OfType<Geometry>();
        Views = PlanSheet.Views(context.Theme.PlanPaper, [
            .. site.Probes.Select(probe => probe.Position.ToCoordinate()),
            .. shapes.SelectMany(geometry => Densifier.Densify(geometry, Math.Max(50, geometry.Length / 200)).Coordinates.Concat(geometry.Coordinates))]);
    }

    public IReadOnlyList<Viewport> Views { get; }

    /// <summary>Colour over a base map must let it show through.</summary>
    public float CellOpacity => baseMap is null ? 1 : 0.62f;

    /// <param name="ground">Drawn under the relief and the streams.</param>
    /// <param name="over">Drawn over those, and under the layout.</param>
    /// <param name="valueAt">What to print after an element's name.</param>
    public Drawing Draw(Caption caption, IEnumerable<PlanLayer> ground, IEnumerable<PlanLayer> over, IEnumerable<string> notes, Func<Ground, string?>? valueAt = null, PlanLayer? top = null)
    {
        var (site, labels) = (context.Assessment.Site, context.Labels);
        PlanLayer?[] layers =
        [
            baseMap,
            .. ground,
            relief,
            new FeatureLayer(labels["legend_map"], labels["legend_watercourse"], [.. site.Watercourses.Select(water => (water.Geometry, (string?)null))], new Stroke(Ink.Water, 0.9f)),
            new FeatureLayer(labels["legend_map"], labels["legend_boundary"], site.Boundary is null ? [] : [(site.Boundary, null)], new Stroke(Ink.Alert, 1.1f, [7, 2])),
            .. over,
            new LayoutLayer(context, valueAt ?? (_ => null)),
            top,
        ];
        var project = site.Project;
        var sheet = new SheetContext(project.Name, project.CurrentRevision.Id, project.CurrentRevision.Date, $"{project.Crs.Name} ({project.Crs})", context.Theme, labels);
        return PlanSheet.Draw(sheet, caption, Views, [.. layers.OfType<PlanLayer>()], [.. notes]);
    }
}
