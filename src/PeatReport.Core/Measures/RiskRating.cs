using System.Text.Json.Serialization;

namespace PeatReport.Core.Measures;

[JsonConverter(typeof(JsonStringEnumConverter<RiskRating>))]
internal enum RiskRating
{
    Negligible,
    Low,
    Medium,
    High,
}

/// <summary>The whole scores that take a rating, both ends included.</summary>
internal sealed record RatingBand(RiskRating Rating, int From, int To);

internal static class RatingBands
{
    /// <summary>The rating of a score. A risk of 0 is "not applicable", and has no rating.</summary>
    public static RiskRating? RatingOf(this IReadOnlyList<RatingBand> bands, int? risk) =>
        bands.FirstOrDefault(band => risk >= band.From && risk <= band.To)?.Rating;
}
