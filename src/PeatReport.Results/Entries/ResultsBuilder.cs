using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Reviews;
using PeatReport.Core.Verdicts;

namespace PeatReport.Results.Entries;

/// <summary>Gathers every result, unrounded, as results.json holds it and as revisions are compared.</summary>
internal static class ResultsBuilder
{
    /// <summary>
    /// The results of an assessment. They have no findings yet, since composing the report may raise more.
    /// </summary>
    public static ResultsFile Of(Assessment assessment, IMethodRecorder method)
    {
        var site = assessment.Site;
        var otherSets = assessment.ParameterSets.Skip(1);
        var shared = new ResultsFile
        {
            Format = ResultsFile.CurrentFormat,
            Verdict = assessment.Verdict,
            Site = SettingRecorder.Of(site.Project, assessment.Method.Name),
            Parameters = SettingRecorder.Of(site.Parameters),
            Rules = SettingRecorder.Of(site.GroundRules, site.GridSettings),
            Survey = GroundRecorder.Of(assessment.Survey),
            WaterLevels = [.. assessment.WaterLevels.Select(GroundRecorder.Of)],
            Grid = assessment.Grids is { } grids ? GroundRecorder.Of(grids, site.GridSettings.Interpolation) : null,
            Interpolation = GroundRecorder.Of(assessment.Interpolations, assessment.Variogram),
            RestrictedAreas = [.. assessment.RestrictedAreas.Select(GroundRecorder.Of)],
            Probes = [.. assessment.Probes.Select(result => GroundRecorder.Of(result, site.Parameters))],
            Elements = [.. assessment.Elements.Select(result => method.AddTo(ElementRecorder.Of(result), result.Risk))],
            Sources = [],
            Findings = [],
            ParameterSets = [.. otherSets.Select(set => GroundRecorder.Of(set, assessment.Elements))],
            Logs = [.. site.Logs.Select(EarthworkRecorder.Of)],
            Founding = [.. assessment.Foundings.Select(EarthworkRecorder.Of)],
            SlopeSections = [.. assessment.Sections.Select(EarthworkRecorder.Of)],
            Volumes = EarthworkRecorder.Of(assessment.Balance),
            Management = assessment.Management is { } plan ? EarthworkRecorder.Of(plan) : null,
            Checks = [.. assessment.Review.Results.SelectMany(result => result.CheckFindings, Entry)],
            VerdictReasons = [.. assessment.VerdictReasons.Select(Entry)],
            LocalPatches = new(assessment.Restricted.LocalPatches.Count, assessment.Restricted.LocalSquareMetres),
            BogBurst = new(assessment.Bursts.SquareMetres, assessment.Bursts.ReadingCount),
        };
        return method.AddTo(DeskRecorder.AddTo(shared, assessment.Desk, site));
    }

    public static ResultsFile WithFindings(ResultsFile results, IEnumerable<Finding> findings) =>
        results with
        {
            Findings = [.. findings.Select(Entry)],
        };

    private static VerdictReasonEntry Entry(VerdictReason reason) => new(reason.Verdict, reason.Code, reason.Subject);

    private static CheckFindingEntry Entry(CheckResult check, CheckFinding checkFinding) =>
        new(
            check.Code.Name,
            checkFinding.Subject,
            checkFinding.Message,
            checkFinding.Place.File,
            checkFinding.Place.Line,
            checkFinding.Reason
        );

    private static FindingEntry Entry(Finding finding) =>
        new(finding.Code, finding.Severity.Key(), finding.Message, finding.Place.File, finding.Place.Line, finding.Hint)
        {
            Effect = finding.Effect?.Key(),
        };
}
