using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Layers;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>
/// What templates see, by these names in snake case. Users' templates rely on every name that can be reached from
/// here, so names are added but never changed. The core's own types stay free to change.
/// </summary>
internal sealed class ReportVariables : ITemplateVariables, IHasPluginValues
{
    private readonly IPluginValues methodValues;

    public ReportVariables(SiteSubject subject, ReportSources sources, Labels labels)
    {
        var (assessment, method, standing, provenance) = subject;
        var site = assessment.Site;
        var printer = new FosPrinter(assessment);
        var placeDescriber = new PlaceDescriber(assessment, labels);
        var probes = new ProbeLookup(assessment, printer, placeDescriber);
        var album = new PhotoAlbum(
            sources,
            site,
            method.ShowsPhotosByElement && sources.Own.ChosenAppendices.GetValueOrDefault(Appendix.RiskSheets, true)
        );
        var context = new ElementContext(assessment, probes, printer, placeDescriber, labels, album.ByElement)
        {
            Method = method,
            Recorder = subject.Recorder,
        };
        Groups = GroupVariables.AllOf(context);
        Elements = [.. Groups.SelectMany(group => group.Members)];
        var listed = InSentenceOrder(Elements);

        Project = new ProjectVariables(site, assessment.Method.Name, sources.Theme, labels, provenance.Version);
        Verdict = assessment.Verdict.Key();
        VerdictReasons = ReasonVariables.Of(assessment, listed, labels);
        Parameters = new ParameterVariables(site.Parameters);
        Rules = new RuleVariables(site);
        Survey = new SurveyVariables(assessment, probes, labels);
        Strength = assessment.Survey.StrengthKpa is { } strength
            ? new StrengthVariables(assessment, strength, placeDescriber)
            : null;
        Stability = new StabilityVariables(assessment, probes, printer, placeDescriber);
        Grid = assessment.Grids is { } grids
            ? new GridVariables(assessment, grids, printer, placeDescriber, labels)
            : null;
        var areas = assessment.RestrictedAreas.Select(area => new RestrictedAreaVariables(
            area,
            printer,
            placeDescriber
        ));
        Restrictions = new RestrictionVariables([.. areas]);
        Interpolation = new InterpolationVariables(assessment);
        Bursts = BurstVariables.Of(assessment.Bursts, listed);
        Mapping = MappingVariables.Of(site, sources);
        Layout = new LayoutVariables(listed, context.Works);
        Phases = PhaseVariables.AllOf(site);
        Laboratory = site.Laboratory.Count > 0 ? new LaboratoryVariables(site) : null;
        Drawings = new DrawingVariables(new FigureContext(assessment, sources.Theme, labels), context.Works);
        FloatingTrack = FloatingTrackVariables.Of(site.FloatingLoad);
        ParameterSets =
        [
            .. assessment.ParameterSets.Select(set => new ParameterSetVariables(set, assessment, printer)),
        ];
        Investigation = new InvestigationVariables(site);
        Earthworks = new EarthworkVariables(assessment, printer);
        Review = new ReviewVariables(assessment.Review, subject.Findings);
        Accepted = AcceptanceVariables.AllOf(assessment);
        Signs = SignVariables.AllOf(assessment, placeDescriber);
        Probes = probes.All;
        Photos = album.All;
        Figures = [.. sources.Figures.Select(image => PictureVariables.Of(image, sources))];
        Inputs = [.. provenance.Inputs.Select(file => new InputVariables(file.Path, file.Bytes, file.Sha256))];
        FilesRead = standing.Results.FilesRead?.Select(FileReadVariables.Of).ToList() ?? [];
        DeskStudy = new DeskVariables(context, sources);
        RouteSurvey = new RouteSurveyVariables(assessment, labels);
        DepthGrid = assessment.DepthsWithoutTerrain is { } depths ? new DepthGridVariables(depths, site, labels) : null;
        OwnDocument = new OwnDocumentVariables(sources.Own, provenance);
        HasManagementPlan = assessment.Management is not null;
        IsDraft = standing.IsDraft;
        Changes = standing.SinceIssue is { } changes ? new ChangeVariables(changes, labels) : null;
        ChangeNote = NoteVariables.SinceIssue(standing, labels);
        Moves = MoveVariables.AllOf(site, labels);
        LayoutHistory = HistoryStepVariables.AllOf(standing.History, labels);
        Stale = StaleVariables.Of(standing.Results);
        methodValues = method.OfSite(assessment, listed, labels);
    }

    public ProjectVariables Project { get; }

    public string Verdict { get; }

    public IReadOnlyList<ReasonVariables> VerdictReasons { get; }

    public ParameterVariables Parameters { get; }

    public RuleVariables Rules { get; }

    public SurveyVariables Survey { get; }

    public StrengthVariables? Strength { get; }

    public StabilityVariables Stability { get; }

    public GridVariables? Grid { get; }

    public RestrictionVariables Restrictions { get; }

    public InterpolationVariables Interpolation { get; }

    public BurstVariables Bursts { get; }

    public MappingVariables Mapping { get; }

    public LayoutVariables Layout { get; }

    public FloatingTrackVariables FloatingTrack { get; }

    public IReadOnlyList<ParameterSetVariables> ParameterSets { get; }

    public InvestigationVariables Investigation { get; }

    public EarthworkVariables Earthworks { get; }

    public ReviewVariables Review { get; }

    /// <summary>The engineer's acceptances that bear on the result.</summary>
    public IReadOnlyList<AcceptanceVariables> Accepted { get; }

    /// <summary>The known failures, cracks and pipes near the works.</summary>
    public IReadOnlyList<SignVariables> Signs { get; }

    public IReadOnlyList<ProbeVariables> Probes { get; }

    public IReadOnlyList<ElementVariables> Elements { get; }

    /// <summary>The elements as tables list them: each turbine with its hardstand and spur, then the rest.</summary>
    public IReadOnlyList<GroupVariables> Groups { get; }

    /// <summary>The rows of a table of the works: the groups, less any whose members differ, which are listed apart.</summary>
    public IReadOnlyList<GroupVariables> WorksRows => [.. Groups.SelectMany(group => group.Rows)];

    /// <summary>The groups that have a risk sheet, less their members with no peat.</summary>
    public IReadOnlyList<GroupVariables> WorksSheets => [.. Groups.SelectMany(group => group.Sheets)];

    public IReadOnlyList<PhaseVariables> Phases { get; }

    /// <summary>Null with no results.</summary>
    public LaboratoryVariables? Laboratory { get; }

    public DrawingVariables Drawings { get; }

    public IReadOnlyList<PictureVariables> Photos { get; }

    public IReadOnlyList<PictureVariables> Figures { get; }

    public IReadOnlyList<InputVariables> Inputs { get; }

    public IReadOnlyList<FileReadVariables> FilesRead { get; }

    public DeskVariables DeskStudy { get; }

    public RouteSurveyVariables RouteSurvey { get; }

    /// <summary>
    /// The depths between the probes of a site with no terrain. Null with terrain, where <see cref="Grid"/> has them.
    /// </summary>
    public DepthGridVariables? DepthGrid { get; }

    public OwnDocumentVariables OwnDocument { get; }

    public bool HasManagementPlan { get; }

    public bool IsDraft { get; }

    public ChangeVariables? Changes { get; }

    /// <summary>The same changes as the change note tells them. Null before the first issue.</summary>
    public NoteVariables? ChangeNote { get; }

    /// <summary>The earliest step first. Empty before the first issue.</summary>
    public IReadOnlyList<HistoryStepVariables> LayoutHistory { get; }

    /// <summary>What the moves table has changed. Empty where there is none.</summary>
    public IReadOnlyList<MoveVariables> Moves { get; }

    public IReadOnlyList<StaleVariables> Stale { get; }

    IPluginValues IHasPluginValues.PluginValues => methodValues;

    /// <summary>Sorts elements as sentences name them: by kind, then by number.</summary>
    private static List<ElementVariables> InSentenceOrder(IEnumerable<ElementVariables> elements)
    {
        var kinds = Enum.GetValues<ElementKind>().ToDictionary(kind => kind.Key());
        return
        [
            .. elements.OrderBy(element => kinds[element.Kind]).ThenBy(element => element.Id, NaturalOrder.Instance),
        ];
    }
}

internal sealed record InputVariables(string File, long Bytes, string Sha256);
