using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;

namespace PeatReport.Core.Assessments;

/// <summary>Every result for a site. The report, and every other output, is drawn from this alone.</summary>
/// <param name="Grids">Null without terrain.</param>
internal sealed record Assessment(
    Site Site,
    IReadOnlyList<ProbeResult> Probes,
    IReadOnlyList<ElementResult> Elements,
    IRiskStudy Study,
    SiteGrids? Grids,
    IReadOnlyList<RestrictedArea> RestrictedAreas,
    SurveyStatistics Survey,
    IReadOnlyList<WaterLevelResult> WaterLevels)
{
    /// <summary>The design values first, then the site's other sets. Empty where it has no others.</summary>
    public IReadOnlyList<ParameterSetResult> ParameterSets { get; private init; } = [];

    public Verdict Verdict => Verdicts.Decide(this);

    /// <summary>The site must have at least one probe.</summary>
    public static Assessment Of(Site site, FindingList findings)
    {
        var points = new DepthPoints(site.Probes);
        var grids = site.Terrain is { } terrain ? SiteGrids.Of(site, terrain, points, findings) : null;
        List<ProbeResult> probes = [.. site.Probes.Select(probe => ProbeResult.Analyse(probe, probe.SlopeDegrees ?? grids?.TerrainSlopeDegrees.At(probe.Position)))];
        var study = site.Method.Study(site, grids, probes, findings);
        var assessor = new ElementAssessor(site, new GroundFinder(site, probes, points, grids?.Stability), study);

        var assessment = new Assessment(
            site,
            probes,
            [.. site.Elements.AsParallel().AsOrdered().Select(element => assessor.Assess(element, findings))],
            study,
            grids,
            RestrictedArea.FindAll(site, grids, probes),
            SurveyStatistics.Of(site, probes),
            WaterLevelSensitivity.Run(probes));
        GapFindings.Report(assessment, findings);
        return site.ParameterSets.Count == 0 ? assessment : assessment with
        {
            ParameterSets = [.. site.ParameterSets.Prepend(new ParameterSet("", site.Parameters)).Select(set => ParameterSetResult.Of(set, assessment))],
        };
    }
}
