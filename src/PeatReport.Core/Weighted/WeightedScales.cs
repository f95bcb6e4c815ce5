using PeatReport.Core.Measures;
using PeatReport.Core.Risk;

namespace PeatReport.Core.Weighted;

/// <summary>The factors, weights and bands of the weighted method.</summary>
/// <param name="IndexBands">The bands that rate hazard and consequence, each as a share of its maximum.</param>
/// <param name="UnrecordedRating">What a factor takes when it is neither observed nor derived.</param>
internal sealed record WeightedScales(
    IReadOnlyList<RiskFactor> Hazard,
    IReadOnlyList<RiskFactor> Consequence,
    IReadOnlyList<ShareBand> IndexBands,
    IReadOnlyList<ShareBand> RiskBands,
    double UnrecordedRating,
    double LandformCellMetres
)
{
    public const int HighestRating = 3;

    // The factors that the program can derive.
    public const string Fos = "fos";
    public const string PlanCurvature = "plan_curvature";
    public const string ProfileCurvature = "profile_curvature";
    public const string WatercourseDistance = "watercourse_distance";
    public const string MoistureIndex = "moisture_index";
    public const string RoadLoad = "road_load";
    public const string ValleyDistance = "valley_distance";
    public const string AquaticEnvironment = "aquatic_environment";
    public const string PublicRoads = "public_roads";
    public const string OverheadLines = "overhead_lines";
    public const string Buildings = "buildings";
    public double HazardMaximum => HighestRating * Hazard.Sum(factor => factor.Weight);

    public double ConsequenceMaximum => HighestRating * Consequence.Sum(factor => factor.Weight);

    public RiskFactor this[string key] => Hazard.Concat(Consequence).First(factor => factor.Key == key);

    /// <summary>
    /// Scores two weighted totals. Risk is divided once, so that a product which is exactly on a limit stays on it.
    /// </summary>
    public WeightedScore Score(double hazardTotal, double consequenceTotal)
    {
        var hazard = hazardTotal / HazardMaximum;
        var consequence = consequenceTotal / ConsequenceMaximum;
        var risk = hazardTotal * consequenceTotal / (HazardMaximum * ConsequenceMaximum);
        return new WeightedScore(hazardTotal, consequenceTotal, hazard, consequence, risk)
        {
            HazardRating = RatingOf(IndexBands, hazard),
            ConsequenceRating = RatingOf(IndexBands, consequence),
            Rating = RatingOf(RiskBands, risk),
        };
    }

    private static RiskRating RatingOf(IReadOnlyList<ShareBand> bands, double share) =>
        bands.Last(band => share >= band.From).Rating;
}

/// <summary>
/// The shares that take a rating: from the lower limit to just under the upper one. The last band includes 1.
/// </summary>
internal sealed record ShareBand(RiskRating Rating, double From, double Below);
