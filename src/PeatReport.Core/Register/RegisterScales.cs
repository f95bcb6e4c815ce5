using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Register;

/// <summary>
/// The scales of the register method. Each list of steps runs from the safest, and ends with one that has no limit.
/// </summary>
internal sealed record RegisterScales(
    ScaleStep[] FosProbability,
    ScaleStep[] WaterImpact,
    int SensitiveImpact,
    IReadOnlyList<RatingBand> Ratings,
    IReadOnlyList<RiskFactor> Factors
)
{
    public const int HighestScore = 5;

    /// <summary>What is taken off a receptor's consequence, by how far a slide must go to reach it.</summary>
    public ScaleStep[] ReceptorReduction { get; init; } = [];

    public int Probability(double fos) => FosProbability.ScoreOf(fos);

    /// <summary>
    /// The impact: the greatest of the water's and each reached receptor's. Null where neither is known.
    /// </summary>
    public (int Score, ReachedReceptor? Receptor)? Impact(ElementSetting setting, IEnumerable<ReachedReceptor> reached)
    {
        int? ofWater = setting.Watercourse is { } distance ? Impact(distance, setting.Element.Sensitive) : null;
        var gravest = reached.MaxBy(Impact);
        if (gravest is not null && !(Impact(gravest) <= ofWater))
            return (Impact(gravest), gravest);
        return ofWater is { } score ? (score, null) : null;
    }

    public int Impact(ReachedReceptor reached) =>
        Math.Max(1, reached.Receptor.Consequence - ReceptorReduction.ScoreOf(reached.Metres));

    public int Impact(WaterDistance distance, bool sensitive)
    {
        var step = WaterImpact.First(step =>
            step.Limit is not { } limit || limit.IsMetBy(distance.NearestMetres) || distance.IsBeyond(limit.Value)
        );
        var impact = step.Limit is null && sensitive ? SensitiveImpact : step.Score;
        return distance.ToSensitiveMetres is { } metres
            ? Math.Max(impact, Impact(new WaterDistance(metres), sensitive: true))
            : impact;
    }

    public RiskRating? Rating(int? risk) => Ratings.RatingOf(risk);
}
