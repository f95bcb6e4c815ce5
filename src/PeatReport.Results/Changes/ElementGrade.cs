using PeatReport.Core.Measures;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Changes;

/// <summary>The part of an element's result that the verdict rests on.</summary>
internal sealed record ElementGrade(
    ElementStatus Status,
    StabilityClass? Class,
    StabilityClass? Floating,
    RiskRating? Rating
)
{
    public static ElementGrade Of(ElementEntry element) =>
        new(element.Status, element.Stability, element.Floating?.Stability, element.Rating);
}
