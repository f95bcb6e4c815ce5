using PeatReport.Core.Measures;

namespace PeatReport.Core.Stability;

/// <summary>The lowest drained factors over all probes with the water at one level.</summary>
internal sealed record WaterLevelResult(
    double WaterLevel,
    double Drained,
    double DrainedSurcharged,
    int ProbesBelowRequired
);

/// <summary>Repeats the drained cases from dry peat to water at the surface.</summary>
internal static class WaterLevelSensitivity
{
    private const int Steps = 4;

    /// <summary>The result at each water level. Empty where no probe has a factor of safety.</summary>
    public static IReadOnlyList<WaterLevelResult> Run(IEnumerable<ProbeResult> probes)
    {
        var analysed = probes.Where(probe => probe.Fos is not null).ToList();
        return analysed.Count == 0
            ? []
            : [.. Enumerable.Range(0, Steps + 1).Select(step => At((double)step / Steps, analysed))];
    }

    private static WaterLevelResult At(double waterLevel, List<ProbeResult> analysed)
    {
        var lowest = double.MaxValue;
        var lowestSurcharged = double.MaxValue;
        var below = 0;
        foreach (var result in analysed)
        {
            var peat = result.Probe.Parameters with { WaterLevel = waterLevel };
            var fos = new InfiniteSlope(
                result.Probe.DepthMetres,
                Angle.FromDegrees(result.SlopeDegrees.GetValueOrDefault())
            ).Factors(peat);
            lowest = Math.Min(lowest, fos.Drained);
            lowestSurcharged = Math.Min(lowestSurcharged, fos.DrainedSurcharged);
            below += Math.Min(fos.Drained, fos.DrainedSurcharged) < peat.RequiredFos ? 1 : 0;
        }

        return new WaterLevelResult(waterLevel, lowest, lowestSurcharged, below);
    }
}
