using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Volumes;

namespace PeatReport.Core.Trials;

/// <summary>Assesses an element anywhere on a site, by the same code as a build.</summary>
internal sealed class TrialAssessor(LayoutAssessment assessment, SiteGrids grids)
{
    private readonly SettingFinder settings = new(assessment.Site, assessment.Ground, assessment.Bursts);
    private readonly ElementRater judge = new(
        assessment.Site,
        assessment.Method,
        assessment.Study.ForAnyPosition(),
        new FailingWorks(assessment.Site, assessment.Elements.Select(result => result.Setting))
    );

    public LayoutAssessment Assessment => assessment;

    public Site Site => assessment.Site;

    public GroundRules Rules => Site.GroundRules;

    /// <summary>The grids on the terrain's own cells.</summary>
    public SiteGrids Grids => grids.Fine;

    public ConstraintChecker ConstraintChecker { get; } = new(assessment, grids.Fine);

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
        IsWhole(result.Setting.Evidence)
        && (result.Ground?.Extent.Named.Count == 0 || IsWhole(settings.EvidenceByPosition(result.Element)));

    /// <summary>Whether an element is rated Medium or High, has a gap, or lies on a constraint.</summary>
    public bool HasProblem(ElementResult result) =>
        SitingScore.RatingOf(result) >= RiskRating.Medium
        || result.SitingGaps.Any()
        || ConstraintChecker.Under(result).Count > 0;

    /// <summary>The radius that a track's bends must keep to: the setting, or its own tightest if that is less.</summary>
    public double MinRadiusOf(string trackId)
    {
        var track = Site.Elements.First(element => element.Id == trackId);
        return Math.Min(Rules.Siting.MinBendRadiusMetres, Bends.TightestMetres(track.AsDrawn ?? track.Geometry!));
    }

    /// <summary>Whether a redrawn track keeps to its least radius, or at any rate bends no more tightly than it did.</summary>
    public bool KeepsBends(PlacedElement before, PlacedElement after) =>
        after.Element.Kind != ElementKind.Track
        || Bends.AreNoTighterThan(
            after.Geometry,
            Math.Min(MinRadiusOf(after.Id), Bends.TightestMetres(before.Geometry))
        );

    /// <summary>The peat to be dug for an element, as if it stood alone.</summary>
    public PeatVolumes VolumesOf(ElementResult result) =>
        new VolumeFinder(Site, assessment.Surface.Interpolation).Of([result], assessment.Barred);

    /// <summary>How a track is built is for the layout to say, and is no part of the survey.</summary>
    private static bool IsWhole(Evidence evidence) => evidence.Gaps.All(gap => gap == Gap.ConstructionNotStated);
}
