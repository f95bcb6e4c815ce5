using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Content;
using PeatReport.Inputs.Desk;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Investigation;
using PeatReport.Inputs.Layout;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Maps;
using PeatReport.Inputs.Methods;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rasters;
using PeatReport.Inputs.Settings;
using PeatReport.Inputs.Survey;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Templates;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs;

/// <summary>Reads a whole site folder, going on past errors so that all are reported at once.</summary>
internal sealed class SiteReader
{
    private readonly InputFiles files;
    private readonly SiteSettings settings;
    private readonly FindingList findings;
    private readonly InputLocator locator;
    private readonly TableReader tables;
    private readonly FileExtents extents;
    private readonly RowPlacer placer;
    private readonly MapLayers layers;

    private SiteReader(InputFiles files, SiteSettings settings, FindingList findings)
    {
        this.files = files;
        this.settings = settings;
        this.findings = findings;
        locator = new InputLocator(files, settings.Inputs, findings);
        tables = new TableReader(files, locator, findings);
        extents = new FileExtents(findings);
        placer = new RowPlacer(settings.Project.Crs, extents, findings);
        layers = new MapLayers(tables, placer, findings);
    }

    /// <summary>
    /// Reads a site folder. Null where site.yaml is missing, or too faulty to read the other files by.
    /// </summary>
    /// <param name="frozenTemplates">The templates of an issued revision, to use in place of the program's own.</param>
    public static SiteFolder? Read(
        IFileSource source,
        IReadOnlyList<IMethodReader> methods,
        FindingList findings,
        IFileSource? frozenTemplates = null
    )
    {
        var files = new InputFiles(source, findings);
        var frozen = frozenTemplates is null ? null : new InputFiles(frozenTemplates, findings);
        var templates = new TemplateFolder(files, frozen, findings);
        var settings = SiteYaml.Read(files, methods, templates, findings);
        return settings is null ? null : new SiteReader(files, settings, findings).ReadFolder(templates);
    }

    /// <summary>Reads only the layout as it is drawn, so that it can be had while other tables do not yet fit it.</summary>
    public static IReadOnlyList<Element> ReadLayout(IFileSource source, IReadOnlyList<IMethodReader> methods)
    {
        var findings = new FindingList();
        var files = new InputFiles(source, findings);
        if (SiteYaml.Read(files, methods, new TemplateFolder(files, null, findings), findings) is not { } settings)
            return [];

        var reader = new SiteReader(files, settings, findings);
        return new LayoutTable(reader.placer, findings).Read(reader.tables).Elements;
    }

    /// <summary>Reads only a folder's templates, theme and labels.</summary>
    public static ReportSources ReadStyle(
        IFileSource source,
        IReadOnlyList<IMethodReader> methods,
        FindingList findings
    )
    {
        var templates = new TemplateFolder(new InputFiles(source, findings), null, findings);
        return HouseStyle.Read(templates, methods.Select(method => method.Name));
    }

    private SiteFolder ReadFolder(TemplateFolder templates)
    {
        var (drawn, names) = new LayoutTable(placer, findings).Read(tables);
        var renamed = new RenamedLayout(drawn, settings.Project);
        names.Follow(renamed);
        var elements = new MoveTable(renamed, findings).ApplyTo(drawn, tables);
        var site = WithLayers(ReadTables(elements, names, ClassLimitFile.Read(templates, findings)));
        site = site with { Accepted = RenamedAcceptances.Of(settings.Accepted, renamed, site.Probes) };
        ManagementKeys.RequireBothProperties(site, findings);
        var terrain = new MosaicReader(
            RasterMeasure.Terrain,
            files,
            locator,
            findings,
            settings.Grid.TerrainCellMetres
        );
        if (terrain.Read(site) is { } mosaic)
            site = site with { Terrain = TerrainOf(mosaic, terrain.FirstFile ?? "") };

        var inputs = new MethodInputs(site, files, locator, layers, settings.MethodPlace)
        {
            HasTerrainFile = terrain.FirstFile is not null,
        };
        var method = settings.Chosen.WithOwnInputs(inputs);
        var sources = ReadSources(site, templates);
        var desk = new DeskReader(files, locator, placer, findings).Read(site, settings.Desk, sources.Photos);
        (sources, desk) = new RenamedPhotos(renamed, files.Ledger).Follow(sources, desk);
        site = site with { Desk = desk };
        extents.ReportMisses();
        if (!settings.StatesCountry)
            AssumedCountry.NoteIfDoubtful(site, findings);

        names.Report(findings);
        new UnreadFiles(files, findings).NameAll();
        var digests = files.Digests;
        return new SiteFolder(findings.HasErrors ? null : site, method, sources, digests, templates.BuiltInDigests)
        {
            FilesRead = files.Ledger.Entries(digests.Select(file => file.Path), FileRoles.Of),
        };
    }

    private Site ReadTables(IReadOnlyList<Element> elements, ElementNames names, ClassLimits classes)
    {
        var method = settings.Chosen.Method;
        var others = settings.Methods.Where(setup => setup != settings.Chosen);
        var judgement = new JudgementTables(method, [.. others.SelectMany(setup => setup.Method.Factors)], findings);
        var givenVanes = VaneTable.Read(tables, placer);
        var probes = new ProbeTable(placer, settings.Parameters, names, findings).Read(tables, locator);
        var works = new WorksArea(
            elements,
            probes,
            settings.Grid.MaxDistanceMetres + settings.GroundRules.NamedReachMetres
        );
        var (logs, vanes) = new LogReader(files, locator, tables, placer, works, findings).Read(givenVanes);
        var project = settings.Project with { HasExampleLayout = ExampleLayout.IsIn(elements) };
        return new Site(project, settings.Parameters, probes)
        {
            GroundRules = settings.GroundRules,
            GridSettings = settings.Grid,
            FloatingLoad = settings.FloatingLoad,
            ParameterSets = settings.ParameterSets,
            Classes = classes,
            Elements = judgement.Attach(elements, tables, names),
            ObservationRows = judgement.RowsRead,
            Vanes = vanes,
            Logs = logs,
            Laboratory = LaboratoryTable.Read(tables, logs),
            Surveys = settings.Surveys.Resolve(probes),
            Sections = settings.Sections.Resolve(names),
            Materials = settings.Sections.Materials,
            Earthworks = settings.Earthworks,
            Management = settings.Management,
            ParametersSource = settings.ParametersPlace,
            MethodReachMetres = method.TerrainReachMetres,
        };
    }

    private Site WithLayers(Site site) =>
        site with
        {
            Watercourses = layers.ReadWatercourses(),
            Receptors = layers.ReadReceptors(settings.Chosen.NeedsConsequences),
            Barriers = layers.ReadBarriers(),
            Boundary = layers.ReadBoundary(),
            DrawnRestrictions = layers.ReadRestrictions(),
        };

    private ReportSources ReadSources(Site site, TemplateFolder templates)
    {
        var content = new ContentFolders(files, tables, findings);
        var style = HouseStyle.Read(templates, settings.Methods.Select(setup => setup.Method.Name));
        return style with
        {
            Texts = content.ReadTexts(),
            Photos = content.ReadImages("photos"),
            Figures = content.ReadImages("figures"),
            Own = new OwnParts(files, content, findings).AddTo(settings.Document),
            BaseMaps = new BaseMapReader(files, locator, findings).Read(site),
        };
    }

    private static Terrain TerrainOf(Mosaic mosaic, string file) =>
        new(mosaic.Values, mosaic.IsResampled, file)
        {
            AveragedFromMetres = mosaic.AveragedFromMetres,
            IsInWholeMetres = mosaic.IsInWholeNumbers,
            ZeroedSquareMetres = mosaic.ZeroedSquareMetres,
        };
}
