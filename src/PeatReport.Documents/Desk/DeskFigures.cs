using NetTopologySuite.Geometries;
using PeatReport.Core.Desk;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Desk;

/// <summary>
/// The figures of the desk study, the walkover and the routes. Each is offered only where its data is.
/// </summary>
internal sealed class DeskFigures(FigureContext context, PlanBase map)
{
    /// <summary>
    /// Failures further off than this many times the site's size are drawn on the map of the country.
    /// </summary>
    private const double SiteSizesInPlan = 2.5;

    private Site Site => context.Assessment.Site;

    private DeskStudy Desk => context.Assessment.Desk;

    private Labels Labels => context.Labels;

    /// <summary>
    /// Whether the failures can be mapped. One beyond the country that was read has no ground to be drawn on.
    /// </summary>
    public static bool HasFailurePlan(DeskStudy desk, Site site) =>
        desk.Failures is [var nearest, ..]
        && (
            nearest.IsInGeneralArea
            || site.Desk.Surroundings?.Shown.Intersects(nearest.Failure.Geometry.EnvelopeInternal) == true
        );

    public IEnumerable<(string, Func<Drawing>)> All()
    {
        if (Site.Desk.Surroundings is { } around)
            yield return ("location-plan", new LocationPlan(context, map, around).Draw);
        foreach (var (i, theme) in Site.Desk.Maps.Index().Where(theme => theme.Item.Classes.Count > 0))
            yield return ($"map-{i + 1}", () => Thematic(theme));
        if (HasFailurePlan(Desk, Site))
            yield return ("failure-plan", Failures);
        if (Site.Desk.Features.Count + Site.Desk.Photos.Count > 0)
            yield return ("walkover-plan", Walkover);
        if (Desk.Rainfall is [var rain, ..] && rain.Months.Count > 0)
            yield return ("rain-chart", () => DeskCharts.Rainfall(context, rain));
        if (Desk.Cores.Any(band => band.Humification is not null))
            yield return ("humification-chart", () => DeskCharts.Humification(context));
        if (context.Assessment.Grids is { } grids)
            yield return ("terrain-view", () => new TerrainView(context, grids).Draw());

        foreach (var (i, route) in Desk.Routes.Index())
        {
            foreach (var sheet in Enumerable.Range(0, LongSection.SheetsFor(route)))
                yield return ($"long-section-{i + 1}-{sheet + 1}", () => new LongSection(context, route, sheet).Draw());
        }
    }

    private Drawing Thematic(ThematicMap theme)
    {
        var credit = theme.Credit is { } stated
            ? Labels.Fill("note_credit", ("credit", stated))
            : Labels["note_no_credit"];
        var layer = new ThemeLayer(theme, map.Views, Labels, map.CellOpacity);
        string[] notes = [credit];

        // Lines and points would be lost under the watercourses.
        return theme.CoversGround ? map.Draw([layer], over: [], notes) : map.Draw(ground: [], [layer], notes);
    }

    private Drawing Failures()
    {
        List<KnownFailure> listed = [.. Desk.NearestFailures.Select(near => near.Failure)];
        var extent = listed.Aggregate(Site.Extent, (all, failure) => all.ExpandedBy(failure.Geometry.EnvelopeInternal));
        var layer = new FailureLayer(Site.Desk.Failures, listed, Labels) { Works = Works() };
        if (Site.Desk.Surroundings is { } around && extent.Diameter > SiteSizesInPlan * Site.Window.Diameter)
            return new LocationPlan(context, map, around).DrawAround(extent, layer, Labels["note_failures"]);

        return map.Covering(listed.Select(failure => failure.Geometry))
            .Draw(ground: [], over: [], [Labels["note_failures"]], top: layer);
    }

    /// <summary>The footprints of all the works. Empty where no element has a position.</summary>
    private Geometry Works()
    {
        var inOrder = Site.Elements.OrderBy(element => element.Id, NaturalOrder.Instance);
        return new GeometryCollection([.. inOrder.Select(Site.GroundRules.Footprint).OfType<Geometry>()]);
    }

    private Drawing Walkover()
    {
        var (features, photos) = (Site.Desk.Features, Site.Desk.Photos);
        var places = features
            .Select(feature => feature.Geometry)
            .Concat(photos.Select(photo => photo.Position.ToPoint()));
        string[] notes = features.Count > 0 ? [Labels["note_features"]] : [];
        return map.CoveringNear(places)
            .Draw(
                ground: [],
                over: [],
                notes,
                top: [new PhotoLayer(photos, Labels), new WalkoverLayer(features, Labels)]
            );
    }
}
