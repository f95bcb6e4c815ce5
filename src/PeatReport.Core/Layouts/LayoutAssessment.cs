using PeatReport.Core.Concurrency;
using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Investigation;
using PeatReport.Core.Management;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Slopes;
using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Volumes;

namespace PeatReport.Core.Layouts;

/// <summary>
/// The ratings and the verdict of one layout. It is all that is needed to try a move, and has not been checked.
/// </summary>
internal record LayoutAssessment(
    Site Site,
    AnalysedGround Ground,
    IRiskStudy Study,
    IReadOnlyList<ElementResult> Elements
)
{
    /// <summary>The site-wide results, or null without terrain.</summary>
    public SiteGrids? Grids => Ground.Grids;

    public SiteStability Stability => Ground.Stability;

    public DepthSurface Surface => Ground.Surface;

    public required IRiskMethod Method { get; init; }

    public required IReadOnlyList<ProbeResult> Probes { get; init; }

    public required RestrictedGround Restricted { get; init; }

    public required BurstGround Bursts { get; init; }

    public required SurveyStatistics Survey { get; init; }

    public required IReadOnlyList<WaterLevelResult> WaterLevels { get; init; }

    public required IReadOnlyList<Founding> Foundings { get; init; }

    public required IReadOnlyList<SectionResult> Sections { get; init; }

    public required BarredGround Barred { get; init; }

    public required PeatBalance Balance { get; init; }

    public PeatVolumes Volumes => Balance.Volumes;

    /// <summary>The reasons for the verdict. Empty where the site is acceptable.</summary>
    public required IReadOnlyList<VerdictReason> VerdictReasons { get; init; }

    public Verdict Verdict => VerdictReasons is [var gravest, ..] ? gravest.Verdict : Verdict.Acceptable;

    public IReadOnlyList<RestrictedArea> RestrictedAreas => Restricted.Areas;

    /// <summary>The variogram in use, or null unless the depths were kriged.</summary>
    public VariogramFit? Variogram => (Surface.Interpolation as OrdinaryKriging)?.Fit;

    /// <summary>The analysis of the peat in trial pits and boreholes.</summary>
    public IEnumerable<ProbeResult> Logged => Stability.Readings.Where(reading => reading.Probe.IsLogged);

    /// <summary>Assesses a site, which must have at least one probe.</summary>
    public static LayoutAssessment Of(Site site, IRiskMethod method, FindingList findings)
    {
        var ground = AnalysedGround.Of(site, [.. site.Probes, .. LoggedPeat.Readings(site)], findings);
        var assessment = OfWorks(site, method, ground, earlier: null, findings);
        new GapFindings(assessment, findings).Report();
        return assessment;
    }

    /// <summary>
    /// Assesses the same site with some elements moved. It gives what <see cref="Of"/> gives, but is quicker: the
    /// ground is analysed again only if the works now reach further.
    /// </summary>
    public LayoutAssessment ForLayout(Site moved)
    {
        if (!moved.Extent.Equals(Site.Extent))
            return Of(moved, Method, new FindingList());

        var ground = Ground with { Grids = Grids?.ForLayout(moved) };
        return OfWorks(moved, Method, ground, earlier: this, new FindingList());
    }

    /// <param name="earlier">
    /// The assessment of another layout on the same ground. What it found of unmoved elements is used again.
    /// </param>
    private static LayoutAssessment OfWorks(
        Site site,
        IRiskMethod method,
        AnalysedGround ground,
        LayoutAssessment? earlier,
        FindingList findings
    )
    {
        var known = earlier?.SettingsUnmovedIn(site) ?? [];
        var (surface, grids, stability) = (ground.Surface, ground.Grids, ground.Stability);
        List<ProbeResult> probes = [.. stability.Readings.Take(site.Probes.Count)];

        var (bursts, restricted) = ParallelWork.Invoke(
            () => new BurstGround(site, grids?.Fine, stability.Readings),
            () => RestrictedGround.Of(site, grids?.Fine, stability.Weak)
        );
        var finder = new SettingFinder(site, ground, bursts);
        var (settings, (survey, waterLevels)) = ParallelWork.Invoke(
            () =>
                ParallelWork.Select(site.Elements, element =>
                    known.GetValueOrDefault(element.Id) ?? finder.Of(element, findings)
                ),
            () => (SurveyStatistics.Of(site, probes), WaterLevelSensitivity.Run(probes))
        );

        var study = method.Study(site, grids, settings, findings);
        var judge = new ElementRater(site, method, study, new FailingWorks(site, settings));
        var elements = ParallelWork.Select(settings, setting => judge.Judge(setting, findings));
        List<SectionResult> sections =
        [
            .. site.Sections.Select(section => SectionResult.Of(section, site.Parameters.RequiredFos, findings)),
        ];

        var barred = new BarredGround(site, restricted.Areas);
        var volumes = new VolumeFinder(site, surface.Interpolation) { Earlier = earlier?.Volumes.Excavations ?? [] }.Of(
            elements,
            barred
        );
        return new LayoutAssessment(site, ground, study, elements)
        {
            Method = method,

            Probes = probes,
            Restricted = restricted,
            Bursts = bursts,
            Survey = survey,
            WaterLevels = waterLevels,
            Foundings = Founding.For(site, elements),
            Sections = sections,
            Barred = barred,
            Balance = new PeatBalance(volumes, new ReuseFinder(site, elements, volumes, barred, grids?.Fine).All()),
            VerdictReasons = new VerdictRules(site, stability, elements, restricted.Areas, sections).Reasons(),
        };
    }

    /// <summary>The settings of the elements that have not moved in another layout, by id.</summary>
    private Dictionary<string, ElementSetting> SettingsUnmovedIn(Site moved)
    {
        var pairs = Elements.Zip(moved.Elements);
        var unmoved = pairs.Where(pair => ReferenceEquals(pair.First.Element.Geometry, pair.Second.Geometry));
        return unmoved.ToDictionary(pair => pair.Second.Id, pair => pair.First.Setting);
    }
}
