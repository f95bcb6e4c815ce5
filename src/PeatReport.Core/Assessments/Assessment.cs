using PeatReport.Core.Checks;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Investigation;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Slopes;
using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;
using PeatReport.Core.Volumes;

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
    IReadOnlyList<WaterLevelResult> WaterLevels,
    IReadOnlyList<Founding> Foundings,
    IReadOnlyList<SectionResult> Sections,
    PeatVolumes Volumes)
{
    /// <summary>The design values first, then the site's other sets. Empty where it has no others.</summary>
    public IReadOnlyList<ParameterSetResult> ParameterSets { get; private init; } = [];

    /// <summary>Empty until the checker has been run on the results.</summary>
    public Review Review { get; init; } = new([], []);

    public Verdict Verdict => Verdicts.Decide(this);

    /// <summary>The site must have at least one probe.</summary>
    public static Assessment Of(Site site, FindingList findings)
    {
        var points = new DepthPoints(site.Probes);
        var depths = IDepthInterpolation.For(points, site.GridSettings);
        var grids = site.Terrain is { } terrain ? SiteGrids.Of(site, terrain, points, depths, findings) : null;
        List<ProbeResult> probes = [.. site.Probes.Select(probe => ProbeResult.Analyse(probe, probe.SlopeDegrees ?? grids?.TerrainSlopeDegrees.At(probe.Position)))];
        var beside = Task.Run(() => (RestrictedArea.FindAll(site, grids, probes), SurveyStatistics.Of(site, probes), WaterLevelSensitivity.Run(probes)));
        var study = site.Method.Study(site, grids, probes, findings);
        var assessor = new ElementAssessor(site, new GroundFinder(site, probes, points, grids?.Stability), study);
        List<ElementResult> elements = [.. SideBySide.Select(site.Elements, element => assessor.Assess(element, findings))];
        var (restricted, survey, waterLevels) = beside.Result;

        var assessment = new Assessment(
            site,
            probes,
            elements,
            study,
            grids,
            restricted,
            survey,
            waterLevels,
            Founding.For(site, elements),
            [.. site.Sections.Select(section => SectionResult.Of(section, site.Parameters.RequiredFos, findings))],
            PeatVolumes.Of(site, elements, depths, restricted));
        GapFindings.Report(assessment, findings);
        return site.ParameterSets.Count == 0 ? assessment : assessment with
        {
            ParameterSets = [.. site.ParameterSets.Prepend(new ParameterSet("", site.Parameters)).Select(set => ParameterSetResult.Of(set, assessment))],
        };
    }
}
