using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;

namespace PeatReport.Core.Elements;

/// <summary>What is known of the ground at an element. An element with none is "not surveyed", never "no peat".</summary>
/// <param name="Fos">The lowest in each case; null where no part has a factor.</param>
/// <param name="Class">The worst of any part.</param>
internal sealed record Ground(
    IReadOnlyList<ProbeResult> Probes,
    Summary DepthMetres,
    Summary? SlopeDegrees,
    FactorsOfSafety? Fos,
    StabilityClass Class,
    bool LacksSlope)
{
    public bool HasPeat => DepthMetres.Max > 0;

    /// <summary>The worst class among the parts that have a factor of safety.</summary>
    public StabilityClass ClassIn(LoadCase loadCase) => Probes.Where(result => result.Fos is not null).Select(result => result.ClassIn(loadCase)).DefaultIfEmpty(Class).Max();

    public static Ground? Of(IReadOnlyList<ProbeResult> probes) =>
        Summary.Of(probes.Select(result => result.Probe.DepthMetres)) is { } depth
            ? new Ground(
                probes,
                depth,
                Summary.Of(probes.Select(result => result.SlopeDegrees).OfType<double>()),
                probes.Select(result => result.Fos).Aggregate(FactorsOfSafety.Min),
                probes.Max(result => result.Class),
                probes.Any(result => result.Class == StabilityClass.NoSlope))
            : null;
}
