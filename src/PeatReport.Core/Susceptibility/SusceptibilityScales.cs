using PeatReport.Core.Measures;
using PeatReport.Core.Risk;

namespace PeatReport.Core.Susceptibility;

/// <summary>The factors, classes, runout zones and ratings of the susceptibility method.</summary>
/// <param name="Likelihoods">The bands of likelihood, from Very Low, which is 1.</param>
internal sealed record SusceptibilityScales(
    IReadOnlyList<RiskFactor> Factors,
    IReadOnlyList<LikelihoodBand> Likelihoods,
    IReadOnlyList<ReachZone> Zones,
    IReadOnlyList<RatingBand> Ratings
)
{
    public const int HighestScore = 3;

    /// <summary>The number of classes of likelihood, and of consequence.</summary>
    public const int Classes = 5;

    // The factors that are not simply read from a map.
    public const string Slope = "slope";
    public const string Depth = "depth";
    public const string Drains = "drains";
    public const string Curvature = "curvature";

    // The factors that the probes and the walkover's features also feed.
    public const string Substrate = "substrate";
    public const string Geomorphology = "geomorphology";

    /// <summary>From this likelihood up, an element is at least Medium, since people will work there.</summary>
    public const int HighLikelihood = 4;

    /// <summary>
    /// The least likelihood that makes a source zone. Ground that falls short counts as this at least.
    /// </summary>
    public int SourceLikelihood { get; init; }

    /// <summary>Debris no thicker than this goes no further.</summary>
    public double StallMetres { get; init; }

    public int WorksConsequence { get; init; }

    public double DrainReachMetres { get; init; }

    public double LandformCellMetres { get; init; }

    /// <summary>The factors that a layer in factors/ may give.</summary>
    public IEnumerable<RiskFactor> Mapped => Factors.Where(factor => factor.Key is not (Slope or Depth));

    public int LikelihoodOf(int score) => Likelihoods.Count(band => score >= band.From);
}

/// <summary>The sums of the factors' scores that take one class of likelihood.</summary>
internal sealed record LikelihoodBand(string Name, int From, int To);

/// <summary>A band of distance from a source, up to a limit.</summary>
/// <param name="ReachPercent">The share of recorded slides that get this far.</param>
internal sealed record ReachZone(double ToMetres, double ReachPercent);
