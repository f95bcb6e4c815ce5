using PeatReport.Core.Measures;
using PeatReport.Core.Verdicts;

namespace PeatReport.Documents.Wording;

/// <summary>Sorts elements by their rating, or by why they have none.</summary>
internal static class RatingGroups
{
    /// <summary>The gravest first.</summary>
    public static List<string> Keys { get; } =
    ["High", "at_least_medium", "Medium", "Low", "Negligible", "unrated", "no_peat"];

    public static string KeyOf(ElementResult result) =>
        result switch
        {
            { Rating: RiskRating.Medium, Gaps.Count: > 0 } => "at_least_medium",
            { Rating: { } rating } => $"{rating}",
            { Status: ElementStatus.NoPeat } => "no_peat",
            _ => "unrated",
        };
}
