using PeatReport.Core.Concurrency;
using PeatReport.Core.Depths;
using PeatReport.Core.Desk;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Grids;
using PeatReport.Core.Investigation;
using PeatReport.Core.Reviews;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Slopes;
using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Volumes;

namespace PeatReport.Core.Assessments;

/// <summary>Every result for a site. The report, and every other output, is drawn from this alone.</summary>
internal sealed record Assessment(
    Site Site,
    AnalysedGround Ground,
    IRiskStudy Study,
    IReadOnlyList<ElementResult> Elements
)
{
    /// <summary>Null without terrain.</summary>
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

    public required PeatVolumes Volumes { get; init; }

    /// <summary>Empty where the site is acceptable.</summary>
    public required IReadOnlyList<VerdictReason> VerdictReasons { get; init; }

    /// <summary>The design values first, then the site's other sets. Empty where it has no others.</summary>
    public IReadOnlyList<ParameterSetResult> ParameterSets { get; private init; } = [];

    /// <summary>Empty until the methods have been compared, which only a report needs.</summary>
    public IReadOnlyList<InterpolationScore> Interpolations { get; init; } = [];

    /// <summary>Empty until the checker has been run on the results.</summary>
    public Review Review { get; init; } = new([], []);

    /// <summary>Empty until the assessment has been <see cref="Described"/>.</summary>
    public DeskStudy Desk { get; private init; } = new();

    /// <summary>Only on a site with no terrain that has been <see cref="Described"/>.</summary>
    public DepthGrid? DepthsAlone { get; private init; }

    /// <summary>With terrain or without. Null where there is nothing to interpolate between.</summary>
    public (ISiteCells Cells, Grid Metres)? DepthCells =>
        Grids is { } grids ? (grids, grids.Stability.DepthMetres)
        : DepthsAlone is { } alone ? (alone, alone.DepthMetres)
        : null;

    public Verdict Verdict => VerdictReasons is [var gravest, ..] ? gravest.Verdict : Verdict.Acceptable;

    public IReadOnlyList<RestrictedArea> RestrictedAreas => Restricted.Areas;

    /// <summary>Of the interpolation in use. Null where there is nothing to interpolate between.</summary>
    public LeaveOneOutError? DepthError => Grids?.DepthError ?? DepthsAlone?.Error;

    /// <summary>In metres, on the cells of <see cref="DepthCells"/>. Null unless the depths were kriged.</summary>
    public Grid? DepthStandardError => Grids?.DepthStandardError ?? DepthsAlone?.StandardError;

    /// <summary>Null unless the depths were kriged.</summary>
    public VariogramFit? Variogram => (Surface.Interpolation as OrdinaryKriging)?.Fit;

    /// <summary>The analysis of the peat in trial pits and boreholes.</summary>
    public IEnumerable<ProbeResult> Logged => Stability.Readings.Where(reading => reading.Probe.IsLogged);

    /// <summary>The site must have at least one probe.</summary>
    public static Assessment Of(Site site, IRiskMethod method, FindingList findings)
    {
        var ground = AnalysedGround.Of(site, [.. site.Probes, .. LoggedPeat.Readings(site)], findings);
        var assessment = OfWorks(site, method, ground, earlier: null, findings);
        new GapFindings(assessment, findings).Report();
        return assessment with { ParameterSets = ParameterSetResult.AllOf(assessment) };
    }

    /// <summary>
    /// Of the same site with some elements moved. It is what <see cref="Of"/> gives, but that it may leave out the other
    /// sets of parameters, and it is quicker: the ground is analysed again only if the works now reach further.
    /// </summary>
    public Assessment Relaid(Site relaid)
    {
        if (!relaid.Extent.Equals(Site.Extent))
            return Of(relaid, Method, new FindingList());

        var ground = Ground with { Grids = Grids?.Relaid(relaid) };
        return OfWorks(relaid, Method, ground, earlier: this, new FindingList());
    }

    /// <param name="earlier">Of another layout on the same ground. What it found of unmoved elements is used again.</param>
    private static Assessment OfWorks(
        Site site,
        IRiskMethod method,
        AnalysedGround ground,
        Assessment? earlier,
        FindingList findings
    )
    {
        var known = earlier?.SettingsUnmovedIn(site) ?? [];
        var (surface, grids, stability) = (ground.Surface, ground.Grids, ground.Stability);
        List<ProbeResult> probes = [.. stability.Readings.Take(site.Probes.Count)];

        var (bursts, restricted) = SideBySide.Both(
            () => new BurstGround(site, grids?.Fine, stability.Readings),
            () => RestrictedGround.Of(site, grids?.Fine, stability.Weak)
        );
        var finder = new SettingFinder(site, ground, bursts);
        var (settings, (survey, waterLevels)) = SideBySide.Both(
            () =>
                SideBySide.Select(site.Elements, element =>
                    known.GetValueOrDefault(element.Id) ?? finder.Of(element, findings)
                ),
            () => (SurveyStatistics.Of(site, probes), WaterLevelSensitivity.Run(probes))
        );

        var study = method.Study(site, grids, settings, findings);
        var judge = new ElementJudge(site, method, study, new FailingWorks(site, settings));
        var elements = SideBySide.Select(settings, setting => judge.Judge(setting, findings));
        List<SectionResult> sections =
        [
            .. site.Sections.Select(section => SectionResult.Of(section, site.Parameters.RequiredFos, findings)),
        ];

        var volumes = new VolumeFinder(site, surface.Interpolation) { Earlier = earlier?.Volumes.Excavations ?? [] };
        return new Assessment(site, ground, study, elements)
        {
            Method = method,

            Probes = probes,
            Restricted = restricted,
            Bursts = bursts,
            Survey = survey,
            WaterLevels = waterLevels,
            Foundings = Founding.For(site, elements),
            Sections = sections,
            Volumes = volumes.Of(elements, restricted.Areas),
            VerdictReasons = new VerdictRules(site, stability, elements, restricted.Areas, sections).Reasons(),
        };
    }

    /// <summary>With what a report shows, but no verdict rests on.</summary>
    public Assessment Described() =>
        this with
        {
            Desk = DeskStudy.Of(Site, Elements, Grids?.Fine, Surface),
            DepthsAlone = Grids is null ? DepthGrid.Of(Site, Surface) : null,
        };

    /// <summary>By the id of each element.</summary>
    private Dictionary<string, ElementSetting> SettingsUnmovedIn(Site relaid)
    {
        var pairs = Elements.Zip(relaid.Elements);
        var unmoved = pairs.Where(pair => ReferenceEquals(pair.First.Element.Geometry, pair.Second.Geometry));
        return unmoved.ToDictionary(pair => pair.Second.Id, pair => pair.First.Setting);
    }
}
