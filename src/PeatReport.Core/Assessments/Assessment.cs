using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;

namespace PeatReport.Core.Assessments;

/// <summary>Every result for a site. The report, and every other output, is drawn from this alone.</summary>
internal sealed record Assessment(
    Site Site,
    IReadOnlyList<ProbeResult> Probes,
    IReadOnlyList<ElementResult> Elements,
    SurveyStatistics Survey,
    IReadOnlyList<WaterLevelResult> WaterLevels)
{
    public Verdict Verdict => Verdicts.Decide(this);

    public static Assessment Of(Site site, FindingList findings)
    {
        List<ProbeResult> probes = [.. site.Probes.Select(ProbeResult.Analyse)];
        var finder = new GroundFinder(probes, site.GroundRules);

        ElementResult Assess(Element element)
        {
            var ground = finder.Find(element, findings);
            return new ElementResult(element, ground, element.Watercourse, site.Method.Rate(element, ground, element.Watercourse, findings));
        }

        var assessment = new Assessment(site, probes, [.. site.Elements.Select(Assess)], SurveyStatistics.Of(site, probes), WaterLevelSensitivity.Run(probes));
        GapFindings.Report(assessment, findings);
        return assessment;
    }
}
