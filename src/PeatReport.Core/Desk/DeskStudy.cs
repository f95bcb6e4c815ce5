using PeatReport.Core.Depths;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Desk;

/// <summary>How a site lies to its maps and records. It describes, and decides nothing.</summary>
internal sealed record DeskStudy
{
    private const int MaxFailuresListed = 40;

    public IReadOnlyList<MapCover> Maps { get; init; } = [];

    /// <summary>The known failures, the nearest to the works first.</summary>
    public IReadOnlyList<FailureDistance> Failures { get; init; } = [];

    /// <summary>
    /// The failures that a report lists and maps: the nearest in the general area, or else the one nearest of all.
    /// </summary>
    public IReadOnlyList<FailureDistance> NearestFailures =>
        [.. Failures.Take(Math.Clamp(Failures.Count(failure => failure.IsInGeneralArea), 1, MaxFailuresListed))];

    /// <summary>The statistics of each rain gauge. The one that speaks for the site comes first.</summary>
    public IReadOnlyList<RainStatistics> Rainfall { get; init; } = [];

    /// <summary>The walkover features near each element, by its id, the nearest first.</summary>
    public ILookup<string, NearFeature> Features { get; init; } = NearFeature.Of([], [], new GroundRules());

    public IReadOnlyList<CoreBand> Cores { get; init; } = [];

    public IReadOnlyList<RouteProfile> Routes { get; init; } = [];

    public static DeskStudy Of(
        Site site,
        IReadOnlyList<ElementResult> elements,
        SiteGrids? grids,
        DepthSurface depths
    ) =>
        new()
        {
            Maps = [.. site.Desk.Maps.Select(map => MapCover.Of(map, site))],
            Failures = FailureDistance.AllOf(site),
            Rainfall = RainStatistics.AllOf(site),
            Features = NearFeature.Of(site.Elements, site.Desk.Features, site.GroundRules),
            Cores = CoreBand.Of(site.Logs),
            Routes = new RouteSampler(site, grids, depths).Of(elements),
        };
}
