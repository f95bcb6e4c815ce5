using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Checks;

/// <summary>
/// Checks for works that stand where they should not, or lack the controls that their ground calls for.
/// </summary>
internal static class SitingChecks
{
    public static IReadOnlyList<Check> All { get; } =
    [
        new(
            FindingCodes.NoSpecificControl,
            CheckGroup.Judgement,
            Uncontrolled,
            "add its measures to the controls table"
        ),
        new(FindingCodes.WorksInBuffer, CheckGroup.Judgement, WorksInBuffers, "move it"),
        new(FindingCodes.StorageInRestriction, CheckGroup.Judgement, StoresInRestrictions, "move it"),
        new(FindingCodes.StorageOnSlope, CheckGroup.Judgement, StoresOnSlopes, "move it to flatter ground"),
    ];

    private static IEnumerable<CheckFinding>? Uncontrolled(CheckContext context) =>
        CheckFindings.Among(context.Assessment.Elements, result =>
            result is { Rating: >= RiskRating.Medium, Element.Controls.Count: 0 }
                ? $"is rated {result.Rating}, but has no control measure of its own"
                : null
        );

    private static IEnumerable<CheckFinding>? WorksInBuffers(CheckContext context) =>
        CheckFindings.Among(context.Assessment.Elements, result =>
            Enters(context.Assessment, result, Restriction.SafetyBuffer, "safety buffer")
        );

    private static IEnumerable<CheckFinding>? StoresInRestrictions(CheckContext context) =>
        CheckFindings.Among(Stores(context), result =>
            Enters(context.Assessment, result, Restriction.Stockpile, "stockpile restriction")
        );

    private static IEnumerable<CheckFinding>? StoresOnSlopes(CheckContext context) =>
        CheckFindings.Among(Stores(context), result => TooSteep(context.Assessment, result));

    private static List<ElementResult> Stores(CheckContext context) =>
        [.. context.Assessment.Elements.Where(result => result.Element.StoresPeat)];

    private static string? Enters(LayoutAssessment assessment, ElementResult result, Restriction kind, string name)
    {
        var ofKind = assessment.RestrictedAreas.Where(area => area.Kind == kind);
        if (ofKind.FirstOrDefault(area => area.ElementIds.Contains(result.Element.Id)) is { } entered)
            return $"enters {name} {entered.Id}";
        if (assessment.Grids is not null || result.Ground is not { } ground)
            return null;

        // With no terrain there are no calculated areas, so the element's own probes tell.
        var ids = ground.Probes.Where(probe => probe.Restriction == kind).Select(probe => probe.Probe.Id);
        return ids.Min(NaturalOrder.Instance) is { } id ? $"is at probe \"{id}\", which calls for a {name}" : null;
    }

    private static string? TooSteep(LayoutAssessment assessment, ElementResult result)
    {
        var limit = assessment.Site.GroundRules.StoreSlopeDegrees;
        return
            result.Element.Kind != ElementKind.BorrowPit
            && result.Ground?.UsualSteepestDegrees is { } slope
            && slope > limit
            ? $"stores peat on ground as steep as {slope:0.0#}°, and the limit is {limit}°"
            : null;
    }
}
