using PeatReport.Core.Sites;

namespace PeatReport.Core.Stability;

/// <summary>The analysis at one probe. <see cref="Fos"/> is null with no peat, no slope or level ground.</summary>
internal sealed record ProbeResult(Probe Probe, double? SlopeDegrees, FactorsOfSafety? Fos, StabilityClass Class)
{
    public bool HasTerrainSlope => Probe.SlopeDegrees is null && SlopeDegrees is not null;

    /// <summary>
    /// Whether its slope, strength or load is its own, so that the grid cannot tell how far its result extends.
    /// </summary>
    public bool HasOwnValues(DesignParameters design) =>
        Probe.SlopeDegrees is not null || Probe.Parameters != design || Probe.OverburdenKpa > 0;

    public Restriction? Restriction => Fos?.RestrictionFor(Probe.Parameters.RequiredFos);

    public static ProbeResult Analyse(Probe probe, double? slopeDegrees)
    {
        if (!probe.HasPeat)
            return new ProbeResult(probe, slopeDegrees, null, StabilityClass.NoPeat);
        if (slopeDegrees is null)
            return new ProbeResult(probe, null, null, StabilityClass.NoSlope);

        var slope = InfiniteSlope.At(probe, slopeDegrees.Value);
        if (slope.IsLevel)
            return new ProbeResult(probe, slopeDegrees, null, StabilityClass.Level);

        var fos = slope.Factors(probe.Parameters);
        return new ProbeResult(probe, slopeDegrees, fos, StabilityClasses.Of(fos.Lowest, probe.Parameters.RequiredFos));
    }

    public StabilityClass ClassIn(LoadCase loadCase) =>
        Fos is { } fos ? StabilityClasses.Of(fos[loadCase], Probe.Parameters.RequiredFos) : Class;

    /// <summary>
    /// The readings that have a factor, lowest first. Ties go by id and position, so row order changes nothing.
    /// </summary>
    public static IEnumerable<ProbeResult> LowestFirst(
        IEnumerable<ProbeResult> results,
        Func<FactorsOfSafety, double> factor
    ) =>
        results
            .Where(result => result.Fos is not null)
            .OrderBy(result => factor(result.Fos.GetValueOrDefault()))
            .ThenBy(result => result.Probe.Id, StringComparer.Ordinal)
            .ThenBy(result => (result.Probe.Position.Easting, result.Probe.Position.Northing));
}
