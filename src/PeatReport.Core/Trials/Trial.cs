using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Layouts;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Volumes;

namespace PeatReport.Core.Trials;

/// <summary>Assesses an element anywhere on a site, by the same code as a build.</summary>
internal sealed class Trial(LayoutAssessment assessment, SiteGrids grids)
{
    private readonly SettingFinder settings = new(assessment.Site, assessment.Ground, assessment.Bursts);
    private readonly ElementJudge judge = new(
        assessment.Site,
        assessment.Method,
        assessment.Study.ForAnyPosition(),
        new FailingWorks(assessment.Site, assessment.Elements.Select(result => result.Setting))
    );

    public LayoutAssessment Assessment => assessment;

    public Site Site => assessment.Site;

    public GroundRules Rules => Site.GroundRules;

    /// <summary>On the terrain's own cells.</summary>
    public SiteGrids Grids => grids.Fine;

    public KeepOut KeepOut { get; } = new(assessment, grids.Fine);

    public ElementResult Of(Element element)
    {
        var discarded = new FindingList();
        return judge.Judge(settings.Of(element, discarded), discarded);
    }

    /// <summary>
    /// Whether the survey truly covers an element. A build lets a probe that names it, or a gap that the engineer has
    /// accepted, stand in for that; but both were meant for where it stood.
    /// </summary>
    public bool IsSurveyed(ElementResult result) =>
        result.Setting.Evidence.Gaps.Count == 0
        && (result.Ground?.Extent.Named.Count == 0 || settings.EvidenceByPosition(result.Element).Gaps.Count == 0);

    /// <summary>As if it stood alone.</summary>
    public PeatVolumes VolumesOf(ElementResult result) =>
        new VolumeFinder(Site, assessment.Surface.Interpolation).Of([result], assessment.RestrictedAreas);
}
