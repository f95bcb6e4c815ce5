using PeatReport.Core.Assessments;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;
using PeatReport.Documents.Desk;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Wording;
using PeatReport.Results.Layers;
using PeatReport.Results.Wording;

namespace PeatReport.Workbench.Exploring;

/// <summary>The layers that lie over the ground, from the bottom up.</summary>
internal sealed class OverlayLayers(FigureContext context)
{
    private Assessment Assessment => context.Assessment;

    private Site Site => Assessment.Site;

    private Labels Labels => context.Labels;

    /// <summary>The layers that the site has something for.</summary>
    public IEnumerable<MapLayer> All()
    {
        MapLayer[] layers = [Hillshade(), Restricted(), Surroundings(), Records(), ProbeDepths(), ProbeStability()];
        return layers.Where(layer => layer.Keys.Count > 0);
    }

    private static MapLayer Layer(string id, string title, bool isShown, IEnumerable<MapKey> keys)
    {
        var drawn = keys.Where(key => key.Outline is not { Rings.Count: 0, Lines.Count: 0, Points.Length: 0 });
        return new MapLayer(id, title, [.. drawn]) { IsShown = isShown };
    }

    private MapLayer Hillshade()
    {
        var layer = new MapLayer("hillshade", "Hillshade", []) { IsShown = true };
        if (Site.Terrain is not { } terrain)
            return layer;

        MapKey[] keys = [MapKey.Area("Shade, lit from the north-west", StandardColours.Rule)];
        return layer.With(new HillshadeLayer(terrain.ElevationMetres).Picture) with { Keys = keys };
    }

    private MapLayer Restricted()
    {
        MapKey KeyOf(Restriction kind)
        {
            var look = context.Styles.Of(kind);
            var areas = Assessment.RestrictedAreas.Where(area => area.Kind == kind);
            return MapKey.Line(look.Name, look.Outline, areas.Select(area => area.Outline));
        }

        MapKey[] keys = [KeyOf(Restriction.Stockpile), KeyOf(Restriction.SafetyBuffer)];
        return Layer("restricted", Labels["legend_restricted_ground"], isShown: true, keys);
    }

    private MapLayer Surroundings()
    {
        var (water, edge) = (context.Styles.Watercourse, context.Styles.Boundary);
        var boundary = new MapKey(edge.Name, $"{edge.Colour}", "dash", Outline.Of(Site.Boundary));
        MapKey[] keys =
        [
            MapKey.Line(water.Name, water.Colour, Site.Watercourses.Select(each => each.Geometry)),
            MapKey.Over(
                Labels["legend_receptors"],
                Colour.Of(0x882255),
                [.. Site.Receptors.Select(each => each.Geometry)]
            ),
            boundary,
        ];
        return Layer("surroundings", "Water and boundary", isShown: true, keys);
    }

    private MapLayer Records()
    {
        var kinds = Site.Desk.Features.GroupBy(Labels.NameOf, feature => feature.Geometry).ToList();
        var colours = ThemePalette.For(kinds.ConvertAll(kind => new MapClass(kind.Key, null)), areAreas: false);
        var features = kinds.Zip(colours, (kind, colour) => MapKey.Over(kind.Key, colour, [.. kind]));
        var failures = MapKey.Over(
            Labels["legend_failure"],
            StandardColours.Alert,
            [.. Site.Desk.Failures.Select(each => each.Geometry)]
        );
        return Layer("records", "Walkover and known failures", isShown: false, [.. features, failures]);
    }

    private MapLayer ProbeDepths()
    {
        var grids = context.Grids;
        var byClass = Site.Probes.ToLookup(
            probe => grids.DepthClassOf((float)probe.DepthMetres),
            probe => probe.Position.ToPoint()
        );
        var keys = grids.DepthClasses.Select((each, i) => MapKey.Points(each.Name, each.Colour, byClass[i]));
        return Layer("probes", "Probes, by depth in m", isShown: Assessment.Grids is not null, keys);
    }

    private MapLayer ProbeStability()
    {
        MapKey KeyOf(IGrouping<StabilityClass, ProbeResult> alike)
        {
            var (name, colour) = context.Styles.Of(alike.Key);
            return MapKey.Points(name, colour, alike.Select(result => result.Probe.Position.ToPoint()));
        }

        var worstLast = Assessment.Probes.GroupBy(result => result.Class).OrderBy(alike => alike.Key);
        return Layer(
            "probe-fos",
            "Probes, by factor of safety",
            isShown: Assessment.Grids is null,
            worstLast.Select(KeyOf)
        );
    }
}
