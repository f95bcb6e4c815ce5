using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.SiteWide;

/// <summary>The factors of safety of all the readings and cells, with one set of parameters.</summary>
/// <param name="Readings">The probes in their own order, and then the logs.</param>
/// <param name="Grid">The analysis on the terrain's own cells. Null without terrain.</param>
internal sealed record SiteStability(
    IReadOnlyList<ProbeResult> Readings,
    StabilityGrid? Grid,
    DesignParameters Design,
    GroundRules Rules,
    StoredPeat Stored
)
{
    public ReadingIndex Index { get; } = new(Readings);

    /// <summary>The ground that falls short, or null without terrain.</summary>
    public WeakGround? Weak =>
        Grid is null ? null : LazyInitializer.EnsureInitialized(ref field, () => new WeakGround(Grid, this));

    public static SiteStability Of(Site site, IReadOnlyList<Probe> readings, SiteGrids? grids)
    {
        ProbeResult Analyse(Probe reading)
        {
            var slope = reading.SlopeDegrees ?? grids?.TerrainSlopeDegrees.At(reading.Position);
            return slope is null && reading.IsLogged && MeasuredNear(reading, site) is { } borrowed
                ? ProbeResult.Analyse(reading with { SlopeDegrees = borrowed }, borrowed)
                : ProbeResult.Analyse(reading, slope);
        }

        return new SiteStability(
            [.. readings.Select(Analyse)],
            grids?.Fine.Stability,
            site.Parameters,
            site.GroundRules,
            StoredPeat.Of(site)
        );
    }

    /// <summary>The same ground with other parameters. A probe keeps its own overrides.</summary>
    public SiteStability Under(DesignParameters other)
    {
        ProbeResult Again(ProbeResult result) =>
            ProbeResult.Analyse(
                result.Probe with
                {
                    Parameters = result.Probe.Parameters.Rebased(Design, other),
                },
                result.SlopeDegrees
            );

        var grid = Grid is null ? null : new StabilityGrid(Grid.DepthMetres, Grid.SlopeDegrees, other);
        return new SiteStability([.. Readings.Select(Again)], grid, other, Rules, Stored);
    }

    /// <summary>The restriction that a reading calls for. Null for one that is sound, or in a local patch.</summary>
    public Restriction? RestrictionOf(ProbeResult reading) =>
        Weak is null ? reading.Restriction : Weak.RestrictionOf(reading);

    /// <summary>
    /// The slope measured nearest to a log. A log records no slope, so with no terrain it takes this one.
    /// </summary>
    private static double? MeasuredNear(Probe log, Site site) =>
        site
            .Probes.Where(probe =>
                probe.SlopeDegrees is not null
                && probe.Position.DistanceTo(log.Position) <= site.GroundRules.EvidenceMetres
            )
            .MinBy(probe => (probe.Position.DistanceTo(log.Position), -probe.SlopeDegrees))
            ?.SlopeDegrees;
}
