using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Checks;

/// <summary>Runs every check on a site. It only reports: what each finding does to a rating has been done.</summary>
internal static class Checker
{
    private const int MaxNamed = 6;

    public static IReadOnlyList<Check> Checks { get; } =
    [
        .. OverrideChecks.All,
        .. SurveyChecks.All,
        .. TerrainChecks.All,
        .. StrengthChecks.All,
        .. ScoreChecks.All,
        .. RecordChecks.All,
        .. SitingChecks.All,
        .. JoinChecks.All,
        .. OverlapChecks.All,
        .. FloorChecks.All,
        .. RuleChecks.All,
        .. CoverageChecks.All,
    ];

    /// <summary>Every code that may be listed under <c>accepted</c>.</summary>
    public static IReadOnlyList<string> AcceptableCodes { get; } =
    [
        .. Checks
            .Select(check => check.Code)
            .Union(Gaps.AcceptableCodes)
            .Append(FindingCodes.SectionTooNarrow)
            .Select(code => code.Name),
    ];

    /// <param name="texts">The names of the engineer's own texts.</param>
    public static Review Run(LayoutAssessment assessment, IReadOnlyCollection<string> texts, FindingList findings)
    {
        var context = new CheckContext(assessment, new ProbingPlan(assessment.Site).Points(), texts);
        var results = ParallelWork.Select(Checks, check => Run(check, context));
        foreach (var (check, result) in Checks.Zip(results))
            Report(check, result, findings);

        WarnOfUnusedAcceptances(assessment, results, findings);
        return new Review(results, ProbeRanking.Of(context.Wanted, assessment));
    }

    private static CheckResult Run(Check check, CheckContext context)
    {
        if (check.Run(context) is not { } checkFindings)
            return new CheckResult(check.Code, check.Group, Applies: false, []);

        var accepted = context.Assessment.Site.Accepted;
        string? ReasonFor(CheckFinding checkFinding) =>
            accepted.FirstOrDefault(acceptance => checkFinding.IsCoveredBy(acceptance, check.Code))?.Reason;

        var inOrder = checkFindings
            .Select(checkFinding => checkFinding with { Reason = ReasonFor(checkFinding) })
            .OrderBy(checkFinding => NaturalOrder.KeyOf(checkFinding.Subject), StringComparer.Ordinal)
            .ThenBy(checkFinding => checkFinding.Message, StringComparer.Ordinal);
        return new CheckResult(check.Code, check.Group, Applies: true, [.. inOrder]);
    }

    /// <summary>One finding for each file.</summary>
    private static void Report(Check check, CheckResult result, FindingList findings)
    {
        // The other groups are only guidance, or are already plain from the ratings.
        var severity = check.Group is CheckGroup.Data or CheckGroup.Judgement ? Severity.Warning : Severity.Note;
        var hint = $"{check.Hint}; or list {check.Code} under accepted in site.yaml";
        var open = result
            .CheckFindings.Where(checkFinding => checkFinding.Reason is null)
            .OrderBy(checkFinding => checkFinding.Place.Line);
        foreach (var inFile in open.GroupBy(checkFinding => checkFinding.Place.File))
        {
            var first = inFile.First();
            var message = first.Message + AndOthers([.. inFile.Skip(1)]);
            findings.Add(Finding.Of(severity, check.Code, first.Place, message, hint));
        }
    }

    private static string AndOthers(List<CheckFinding> others)
    {
        if (others.Count == 0)
            return "";

        static string Name(CheckFinding checkFinding) =>
            checkFinding.Place.Line is { } line ? $"{checkFinding.Subject} (line {line})" : checkFinding.Subject;

        var names = string.Join(", ", others.Take(MaxNamed).Select(Name));
        var ellipsis = others.Count > MaxNamed ? ", …" : "";
        return $"; and {others.Count} more: {names}{ellipsis}";
    }

    private static void WarnOfUnusedAcceptances(
        LayoutAssessment assessment,
        CheckResult[] results,
        FindingList findings
    )
    {
        bool CoversDoubt(Acceptance acceptance) =>
            results.Any(result =>
                result.CheckFindings.Any(checkFinding => checkFinding.IsCoveredBy(acceptance, result.Code))
            );

        var liftingGaps = assessment.Elements.SelectMany(result => result.Waivers).Select(waiver => waiver.Acceptance);
        var liftingSections = assessment
            .Sections.Where(result => result.IsTooNarrow)
            .Select(result => assessment.Site.AcceptanceOf(FindingCodes.SectionTooNarrow, result.Section.Id));
        var unused = assessment
            .Site.Accepted.Except(liftingGaps)
            .Except(liftingSections.OfType<Acceptance>())
            .Where(acceptance => !CoversDoubt(acceptance));
        foreach (var acceptance in unused)
        {
            findings.Warning(
                FindingCodes.UnusedAcceptance,
                acceptance.Source,
                $"this accepts {acceptance.Code}, but no such finding is left",
                "remove it, so that it cannot hide a new one"
            );
        }
    }
}
