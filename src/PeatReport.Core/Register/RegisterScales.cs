using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Register;

/// <summary>The scales of the register method. Each list of steps runs from the safest, and ends with one that has no limit.</summary>
internal sealed record RegisterScales(
    ScaleStep[] FosProbability,
    ScaleStep[] WaterImpact,
    int SensitiveImpact,
    IReadOnlyList<RatingBand> Ratings,
    IReadOnlyList<RiskFactor> Factors)
{
    public const int HighestScore = 5;

    public int Probability(double fos) => FosProbability.ScoreOf(fos);

    public int Impact(WaterDistance distance, bool sensitive)
    {
        var step = WaterImpact.First(step => step.Limit is not { } limit || limit.IsMetBy(distance.NearestMetres) || distance.IsBeyond(limit.Value));
        var impact = step.Limit is null && sensitive ? SensitiveImpact : step.Score;
        return distance.ToSensitiveMetres is { } metres ? Math.Max(impact, Impact(new WaterDistance(metres), sensitive: true)) : impact;
    }

    public RiskRating? Rating(int? risk) => Ratings.RatingOf(risk);
}
