using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Layouts;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Variables;
using PeatReport.Documents.Wording;

namespace PeatReport.Cli.Summaries;

/// <summary>The few lines that say what a site's results come to.</summary>
internal static class VerdictSummary
{
    private const int MaxNamed = 6;

    public static void Print(LayoutAssessment assessment, Terminal terminal)
    {
        var project = assessment.Site.Project;
        terminal.Say($"{project.Name}, revision {project.CurrentRevision.Id}: {assessment.Verdict.Key()}");
        terminal.Say($"  probes {assessment.Probes.Count}, elements {assessment.Elements.Count}{Lowest(assessment)}");
        foreach (var alike in assessment.VerdictReasons.GroupBy(reason => (reason.Verdict, reason.Code)))
            terminal.Say($"  {alike.Key.Verdict.Key()}: {alike.Key.Code} ({Subjects([.. alike])})");

        if (assessment.Grids?.Fine.Statistics is { } grid)
        {
            var marginal = Hectares(grid.AreaOf(StabilityClass.Marginal));
            var unstable = Hectares(grid.AreaOf(StabilityClass.Unstable));
            terminal.Say(
                $"  surveyed {Hectares(grid.SurveyedArea)} ha: marginal {marginal} ha, unstable {unstable} ha"
            );
        }
    }

    private static string Lowest(LayoutAssessment assessment)
    {
        var weakest = ProbeResult.LowestFirst(assessment.Probes, fos => fos.Lowest).FirstOrDefault();
        if (weakest?.Fos is not { } fos)
            return "";

        var value = new FosPrinter(assessment).Print(fos.Lowest);
        return $"; lowest factor of safety at a probe {value} ({weakest.Probe.Id}, {fos.GoverningCase.Key()})";
    }

    private static string Subjects(List<VerdictReason> reasons)
    {
        var named = string.Join(", ", reasons.Take(MaxNamed).Select(reason => reason.Subject));
        return reasons.Count > MaxNamed ? $"{named} and {reasons.Count - MaxNamed} more" : named;
    }

    private static string Hectares(double squareMetres) =>
        Numbers.Fixed(squareMetres / GridVariables.SquareMetresInHectare, 2);
}
