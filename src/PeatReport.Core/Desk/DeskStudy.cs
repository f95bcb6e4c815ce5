using PeatReport.Core.Grids;
using PeatReport.Core.Layouts;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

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

    public required FarmExtent Farm { get; init; }

    public required IReadOnlyList<WorksGroup> Groups { get; init; }

    /// <summary>Null with no terrain.</summary>
    public Topography? Topography { get; init; }

    public IReadOnlyList<Catchment> Catchments { get; init; } = [];

    public IReadOnlyList<Crossing> Crossings { get; init; } = [];

    /// <summary>The bodies of deep peat, the largest first.</summary>
    public IReadOnlyList<PeatBody> DeepPeat { get; init; } = [];

    /// <param name="depths">The interpolated depths, where there are any.</param>
    public static DeskStudy Of(LayoutAssessment assessment, (ISiteCells Cells, Grid Metres)? depths)
    {
        var (site, grids) = (assessment.Site, assessment.Grids?.Fine);
        var farm = FarmExtent.Of(site);
        var groups = WorksGroup.Of(site);
        List<Element> works = [.. groups.SelectMany(group => group.Members)];
        var sampler = new RouteSampler(site, grids, assessment.Surface);
        var network = new WaterNetwork(site);
        var isDrained = site is { Terrain: not null, Watercourses.Count: > 0 };
        return new DeskStudy
        {
            Farm = farm,
            Groups = groups,
            Topography = grids is null ? null : Topography.Of(site, grids, farm),
            Catchments = isDrained ? new CatchmentFinder(site, site.Terrain!.ElevationMetres, network).Of(works) : [],
            Crossings = Crossing.AllOf(works, network, sampler),
            DeepPeat = depths is var (cells, metres) ? PeatBody.AllOf(assessment, cells, metres) : [],
            Maps = [.. site.Desk.Maps.Select(map => MapCover.Of(map, site))],
            Failures = FailureDistance.AllOf(site),
            Rainfall = RainStatistics.AllOf(site),
            Features = NearFeature.Of(site.Elements, site.Desk.Features, site.GroundRules),
            Cores = CoreBand.Of(site.Logs),
            Routes = sampler.Of(assessment.Elements),
        };
    }
}
