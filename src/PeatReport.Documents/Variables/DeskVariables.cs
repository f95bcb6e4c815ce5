using PeatReport.Core.Desk;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;

namespace PeatReport.Documents.Variables;

/// <summary>What maps, records and the walkover say. Each part is null, or empty, without its data.</summary>
internal sealed class DeskVariables(ElementContext context, ReportSources sources)
{
    private readonly DeskStudy desk = context.Assessment.Desk;
    private readonly Site site = context.Assessment.Site;

    public LocationVariables? Location =>
        site.Desk.Surroundings is { } around ? new(around, sources, context.Labels) : null;

    public TopographyVariables? Topography => desk.Topography is { } topography ? new(topography, context) : null;

    /// <summary>The catchment with the most works first.</summary>
    public IReadOnlyList<CatchmentVariables> Catchments =>
        [.. desk.Catchments.Select(each => new CatchmentVariables(each, context))];

    /// <summary>The works whose drainage was not traced to mapped water, or null for none.</summary>
    public string? UndrainedWorks =>
        site
            .Elements.Select(element => element.Id)
            .Except(desk.Catchments.SelectMany(each => each.Works, (_, element) => element.Id))
            .ToList()
            is [_, ..] ids
            ? context.Works.Of(ids)
            : null;

    public IReadOnlyList<CrossingVariables> Crossings =>
        [.. desk.Crossings.Select((each, i) => new CrossingVariables(each, i + 1))];

    /// <summary>The bodies of deep peat, the largest first.</summary>
    public IReadOnlyList<PeatBodyVariables> DeepPeat =>
        [.. desk.DeepPeat.Select(body => new PeatBodyVariables(body, context))];

    public double DeepPeatHa => DeepPeat.Sum(body => body.AreaHa);

    public IReadOnlyList<MapVariables> Maps =>
        [.. desk.Maps.Select((cover, i) => new MapVariables(cover, i + 1, context.Labels, context.Works))];

    public FailuresVariables? Failures => desk.Failures.Count > 0 ? new(context) : null;

    /// <summary>The record of the gauge that speaks for the site: the chosen one, or else the nearest.</summary>
    public RainVariables? Rainfall => desk.Rainfall is [var nearest, ..] ? new(nearest, site, context.Labels) : null;

    public IReadOnlyList<RainVariables> OtherStations =>
        [.. desk.Rainfall.Skip(1).Select(rain => new RainVariables(rain, site, context.Labels))];

    public IReadOnlyList<StopLimitVariables> StopLimits =>
        [
            .. site.Desk.StopLimits.Select(limit => new StopLimitVariables(
                limit.Millimetres,
                limit.Hours,
                limit.Days,
                desk.Rainfall is [var nearest, ..] ? nearest.DaysStoppedBy(limit) : null
            )),
        ];

    public WalkoverVariables? Walkover =>
        site.Desk.Features.Count + site.Desk.Photos.Count > 0 ? new(context, sources) : null;

    /// <summary>The cores by band of depth, from the top.</summary>
    public IReadOnlyList<CoreBandVariables> Cores => [.. desk.Cores.Select(band => new CoreBandVariables(band))];
}

internal sealed class LocationVariables(Surroundings around, ReportSources sources, Labels labels)
{
    private static readonly string[] OwnNames =
    [
        "location",
        "locationmap",
        "locationplan",
        "sitelocation",
        "sitelocationmap",
        "sitelocationplan",
    ];

    public double Easting => around.Centre.Easting;

    public double Northing => around.Centre.Northing;

    public string Town => around.Towns[0].Name;

    public double DistanceKm => around.Towns[0].Position.DistanceTo(around.Centre) / 1000;

    /// <summary>The bearing from the nearest town to the site.</summary>
    public double BearingDeg => around.Towns[0].Position.BearingTo(around.Centre);

    public string Direction => labels.Direction(BearingDeg);

    /// <summary>
    /// Whether the bundled outline is too coarse to place the site, and no base map takes the outline's place.
    /// </summary>
    public bool IsByCoast => around.IsByCoast && sources.BaseMaps.Count == 0;

    /// <summary>The path of the engineer's own map in figures/, known by its name.</summary>
    public string? OwnFigure =>
        sources
            .Figures.FirstOrDefault(image =>
                OwnNames.Contains(
                    Spelling.Fold(Path.GetFileNameWithoutExtension(image.Path)).TrimStart("0123456789".ToCharArray())
                )
            )
            ?.Path;
}

internal sealed class CoreBandVariables(CoreBand band)
{
    public double FromM => band.FromMetres;

    public double ToM => band.ToMetres;

    public int LogCount => band.LogCount;

    /// <summary>The range of humification, such as "H3–H6".</summary>
    public string? Humification => band.Humification is { } classes ? Labels.Of('H', classes.Min, classes.Max) : null;

    public double? MeanHumification => band.Humification?.Mean;

    public string? Wetness => band.Wetness is { } classes ? Labels.Of('B', classes.Min, classes.Max) : null;

    public double? MeanWetness => band.Wetness?.Mean;
}
