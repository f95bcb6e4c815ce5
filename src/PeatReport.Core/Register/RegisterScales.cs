using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Register;

/// <summary>The scales of the register method. Each list of steps runs from the safest, and ends with one that has no limit.</summary>
internal sealed record RegisterScales(
    IReadOnlyList<ScaleStep> FosProbability,
    IReadOnlyList<ScaleStep> WaterImpact,
    int SensitiveImpact,
    IReadOnlyList<RatingBand> Ratings,
    IReadOnlyList<RiskFactor> Factors)
{
    public const int HighestScore = 5;

    public int Probability(double fos) => FosProbability.First(step => step.Limit?.IsMetBy(fos) ?? true).Score;

    public int Impact(WaterDistance distance, bool sensitive)
    {
        var step = WaterImpact.First(step => step.Limit is not { } limit || limit.IsMetBy(distance.NearestMetres) || distance.IsBeyond(limit.Value));
        var impact = step.Limit is null && sensitive ? SensitiveImpact : step.Score;
        return distance.ToSensitiveMetres is { } metres ? Math.Max(impact, Impact(new WaterDistance(metres), sensitive: true)) : impact;
    }

    /// <summary>A risk of 0 is "not applicable", and has no rating.</summary>
    public RiskRating? Rating(int? risk) => Ratings.FirstOrDefault(band => risk >= band.From && risk <= band.To)?.Rating;
}

internal sealed record ScaleStep(Limit? Limit, int Score);

internal sealed record RatingBand(RiskRating Rating, int From, int To);
