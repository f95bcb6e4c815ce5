using PeatReport.Core.Stability;

namespace PeatReport.Core.Statistics;

/// <summary>
/// How many probes meet the guidance's triggers, and the settings typical of failures (Evans and Warburton, 2007).
/// </summary>
internal sealed record Screening(int OverHalfMetre, int OverTwoDegrees, int TypicalOfSlides, int TypicalOfBursts)
{
    /// <summary>The best practice guide calls an organic layer no deeper than this a peaty soil.</summary>
    public const double PeatySoilMetres = 0.5;

    public static Screening Of(IReadOnlyList<ProbeResult> onPeat) =>
        new(
            onPeat.Count(result => result.Probe.DepthMetres > PeatySoilMetres),
            onPeat.Count(result => result.SlopeDegrees > 2),
            onPeat.Count(result => result is { Probe.DepthMetres: >= 0.5 and <= 1.5, SlopeDegrees: >= 5 and <= 15 }),
            onPeat.Count(result => result is { Probe.DepthMetres: > 1, SlopeDegrees: >= 2 and <= 5 })
        );
}
