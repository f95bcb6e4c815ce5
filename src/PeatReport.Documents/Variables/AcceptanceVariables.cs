using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Documents.Variables;

/// <summary>An entry under <c>accepted</c> that bears on the result, so that the report says it once.</summary>
/// <param name="Gap">The key of the gap that it lifts at its subjects; null where it accepts a check's finding.</param>
internal sealed record AcceptanceVariables(string Code, string? Gap, IReadOnlyList<string> Subjects, string Reason)
{
    public static IReadOnlyList<AcceptanceVariables> AllOf(Assessment assessment) =>
        [.. assessment.Site.Accepted.Select(acceptance => Of(acceptance, assessment)).OfType<AcceptanceVariables>()];

    private static AcceptanceVariables? Of(Acceptance acceptance, Assessment assessment)
    {
        AcceptanceVariables? Naming(string? gap, IEnumerable<string> subjects) =>
            subjects.Distinct().Order(NaturalOrder.Instance).ToList() is { Count: > 0 } named
                ? new(acceptance.Code, gap, named, acceptance.Reason.TrimEnd('.'))
                : null;

        var lifted = (
            from result in assessment.Elements
            from waiver in result.Waivers
            where ReferenceEquals(waiver.Acceptance, acceptance)
            select (waiver.Gap, result.Element.Id)
        ).ToList();
        if (lifted.Count > 0)
            return Naming(lifted[0].Gap.Key(), lifted.Select(each => each.Id));

        var narrow = assessment.Sections.Where(result => result.IsTooNarrow).Select(result => result.Section.Id);
        var findings =
            from result in assessment.Review.Results
            where result.Code.Effect != Effect.Housekeeping
            from finding in result.CheckFindings
            where finding.IsCoveredBy(acceptance, result.Code)
            select CheckFindingVariables.Of(finding).Subject;
        return Naming(null, findings.Concat(narrow.Where(id => acceptance.Covers(FindingCodes.SectionTooNarrow, id))));
    }
}
