using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Statistics;

/// <summary>What the probes and vanes measured, taken over the whole site.</summary>
/// <param name="DepthMetres">The depths of all the probes, those with no peat included.</param>
/// <param name="PeatDepthMetres">The depths of the probes that found peat.</param>
/// <param name="SlopeDegrees">The slopes at the probes that found peat.</param>
internal sealed record SurveyStatistics(
    Summary? DepthMetres,
    Summary? PeatDepthMetres,
    Summary? SlopeDegrees,
    Summary? StrengthKpa,
    Screening Screening
)
{
    private const int MaxBins = 10;

    public required IReadOnlyList<(Band Class, int Count)> DepthClasses { get; init; }

    public required IReadOnlyList<(Band Class, int Count)> DepthHistogram { get; init; }

    public static SurveyStatistics Of(Site site, IReadOnlyList<ProbeResult> probes)
    {
        var onPeat = probes.Where(result => result.Probe.HasPeat).ToList();
        var depths = Summary.Of(site.Probes.Select(probe => probe.DepthMetres));
        var peatDepths = Summary.Of(onPeat.Select(result => result.Probe.DepthMetres));
        var slopes = Summary.Of(onPeat.Select(result => result.SlopeDegrees).OfType<double>());
        var strengths = Summary.Of(site.Vanes.Select(vane => vane.StrengthKpa));
        return new SurveyStatistics(depths, peatDepths, slopes, strengths, Screening.Of(onPeat))
        {
            DepthClasses = Tally(site.Probes, Band.FromLimits(site.Classes.DepthMetres)),
            DepthHistogram = Tally(site.Probes, EqualBins(depths?.Max ?? 0)),
        };
    }

    private static List<(Band, int)> Tally(IReadOnlyList<Probe> probes, IEnumerable<Band> bands) =>
        [.. bands.Select(band => (band, probes.Count(probe => band.Contains(probe.DepthMetres))))];

    /// <summary>
    /// The narrowest of 0.25 m, 0.5 m, 1 m and so on that covers the depths in few enough bins to label.
    /// </summary>
    private static IEnumerable<Band> EqualBins(double deepestMetres)
    {
        var width = 0.25;
        while (deepestMetres > width * MaxBins)
            width *= 2;
        return Enumerable
            .Range(0, (int)Math.Ceiling(deepestMetres / width))
            .Select(i => new Band(i * width, (i + 1) * width));
    }
}
