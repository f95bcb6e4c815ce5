using System.Reflection;
using PeatReport.Application.History;
using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;
using PeatReport.Application.Outputs;
using PeatReport.Application.Starting;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Kinds;
using PeatReport.Documents.Variables;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Publishing.Composing;
using PeatReport.Publishing.Figures;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Application.Building;

/// <summary>The one way from a site folder to its outputs.</summary>
internal sealed record Pipeline(IFileSource Site, FindingList Findings, Progress Progress)
{
    public static string Version { get; } =
        typeof(Pipeline).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? "";

    public Plugins Plugins { get; init; } = Plugins.BuiltIn;

    /// <summary>The names of the documents to compose. Null for those that are written by default.</summary>
    public IReadOnlyCollection<string>? Documents { get; init; }

    /// <summary>The built-in templates that an issued revision froze, to use in place of the program's own.</summary>
    public IFileSource? FrozenTemplates { get; init; }

    /// <summary>Used again if nothing that it came from has changed.</summary>
    public Calculation? Earlier { get; init; }

    /// <summary>The pictures of another version, of which those from the same files are used again.</summary>
    public PictureLibrary? EarlierPictures { get; init; }

    /// <summary>Kept by whatever builds one site again and again.</summary>
    public SiteReadCache? SiteReadCache { get; init; }

    /// <summary>Receives the results as soon as there are any, before the report is composed.</summary>
    public Action<SiteFolder, Calculation>? Calculated { get; init; }

    /// <summary>Whether to draw the figures. False where nothing will be written.</summary>
    public bool DrawsFigures { get; init; } = true;

    /// <summary>Whether an idle core prepares figures before they are asked for.</summary>
    public bool DrawsAhead
    {
        get => field && DrawsFigures;
        init;
    } = true;

    /// <summary>Reads and assesses the site, and composes its documents. Null if there are errors.</summary>
    public Report? Compose()
    {
        if (Read() is not { } folder)
            return null;
        StarterSite.WarnOfLeftovers(folder.Inputs, Findings);
        var composer = ComposerFor(folder.Sources, folder.Method.Name);
        if (folder.Site is not { } site || Findings.HasErrors)
            return null;

        var history = new IssueHistory(Site, Findings);
        var pictures = new PictureLibrary(folder.Sources, EarlierPictures ?? Earlier?.Figures.Pictures);
        Report? Composed()
        {
            var calculation = Analyse(history.Traced(site, ManifestOf(folder)), folder, pictures);
            Findings.AddAll(calculation.Findings);
            Calculated?.Invoke(folder, calculation);
            return ParallelWork.Ahead(DrawsAhead ? calculation.Figures.Preparations : [], () =>
                Compose(calculation, folder, composer, history)
            );
        }

        // Where someone waits for the results alone, those have both cores.
        return ParallelWork.Ahead(DrawsAhead && Calculated is null ? pictures.Preparations : [], Composed);
    }

    /// <summary>Gives the results alone, and runs no template. Null if there are errors.</summary>
    public ResultsFile? Calculate()
    {
        if (Read() is not { Site: { } site } folder)
            return null;
        var history = new IssueHistory(Site, Findings);
        var calculation = Analyse(history.Traced(site, ManifestOf(folder)), folder);
        var (issueStatus, _) = Place(calculation, folder, history);
        return Findings.HasErrors ? null : issueStatus.Results;
    }

    /// <summary>Reads the site folder. Null if it has no settings that can be read.</summary>
    public SiteFolder? Read()
    {
        Progress.Step("Reading the site");
        SiteFolder? Afresh(IFileSource source) => SiteReader.Read(source, Plugins.Readers, Findings, FrozenTemplates);
        return ParallelWork.Run(
            () => SiteReadCache is null ? Afresh(Site) : SiteReadCache.Read(Site, Findings, Afresh),
            background: Libraries.Load
        );
    }

    /// <summary>Assesses a site. The findings of that are the calculation's own.</summary>
    public Calculation Analyse(Site site, SiteFolder folder, PictureLibrary? pictures = null)
    {
        if (Earlier?.HoldsFor(site, folder) == true)
            return Earlier;
        var andTerrain = site.Terrain is null ? "" : " and the terrain";
        Progress.Step($"Analysing {site.Probes.Count:N0} probes{andTerrain}");
        return Calculation.Of(
            site,
            folder,
            Plugins.Methods.First(method => method.Name == folder.Method.Name),
            pictures
        );
    }

    /// <summary>Parses the templates, so that their syntax errors are found even where the tables have errors too.</summary>
    /// <param name="method">The name of the risk method in use, if the documents are about one site.</param>
    public DocumentComposer ComposerFor(ReportSources sources, string method = "")
    {
        var names = new PluginNames([.. Plugins.Methods.Select(each => each.Name)], method);
        return new DocumentComposer(new TemplateSet(sources, Findings) { Plugins = names }, Findings);
    }

    /// <summary>Composes one document of any kind. Null if there are errors.</summary>
    public NamedDocument? Compose<TSubject>(IDocumentKind<TSubject> kind, TSubject subject, DocumentComposer composer)
    {
        if (Findings.HasErrors)
            return null;
        Progress.Step($"Composing the {kind.Name}");
        var source = kind.SourceFor(subject, composer.Sources, Findings);
        var document = Findings.HasErrors ? null : composer.Compose(source);
        return document is null ? null : new NamedDocument(kind.Name, document);
    }

    public static Manifest ManifestOf(SiteFolder folder) =>
        Manifest.Of(Version, folder.Inputs, folder.BuiltInTemplates);

    /// <summary>Writes the formats and the results, and then the manifest that lists them.</summary>
    public static Manifest Render(
        Report report,
        IReadOnlyList<OutputFormat> formats,
        OutputWriter writer,
        Progress progress
    )
    {
        progress.Step($"Writing {string.Join(", ", formats.Select(format => format.Key()))}");
        var files = formats.SelectMany(format => ReportFiles.Of(report, format));
        var manifest = report.Manifest.Listing(
            writer.Write([.. files, .. ReportFiles.LinkedFrom(report, formats), report.Results.ToFile()])
        );
        writer.Write(manifest.ToFile());
        return manifest;
    }

    /// <summary>Freezes the report's revision in its site's folder.</summary>
    public static Manifest Issue(Report report, DiskFolder site, IEnumerable<OutputFormat> formats, Progress progress)
    {
        // The HTML is what later versions are compared with, so it is always kept.
        OutputFormat[] kept = [.. formats.Union([OutputFormat.Html]).Order()];
        var id = report.Assessment.Site.Project.CurrentRevision.Id;
        var issuer = new Issuer(site.Locate, site, EmbeddedFolder.Templates);
        WriteGuard.RequireNotIssued(site.Locate(""));
        try
        {
            var manifest = report.Manifest;
            issuer.Issue(id, report.Manifest, writer => manifest = Render(report, kept, writer, progress));
            return manifest;
        }
        catch (IOException error) when (WriteFault.IsDiskFull(error))
        {
            throw new IOException($"{WriteFault.Explain(error)}, so nothing was issued", error);
        }
    }

    private static (IssueStatus IssueStatus, Manifest Manifest) Place(
        Calculation calculation,
        SiteFolder folder,
        IssueHistory history
    ) =>
        history.Place(
            calculation.Assessment.Site,
            calculation.Results with
            {
                FilesRead = folder.FilesRead,
            },
            ManifestOf(folder)
        );

    private Report? Compose(Calculation calculation, SiteFolder folder, DocumentComposer composer, IssueHistory history)
    {
        var (issueStatus, currentManifest) = Place(calculation, folder, history);
        new OutdatedText(calculation.Assessment.Site, issueStatus, Findings).Warn(folder.Sources);
        var subject = new SiteSubject(
            calculation.Assessment,
            calculation.MethodReport,
            issueStatus,
            new Provenance(Version, currentManifest.Inputs)
        )
        {
            Recorder = calculation.Recorder,
            Figures = calculation.Figures with { GivesBlanks = !DrawsFigures },
            Findings = Findings.Sorted(),
        };
        var kinds = Plugins
            .Documents.Where(kind => Documents?.Contains(kind.Name) ?? kind.IsWrittenByDefault(subject))
            .ToList();
        if (Findings.HasErrors)
            return null;

        // Each has findings of its own, so that what one finds does not depend on how far another has got.
        Progress.Step("Composing the documents");
        var composed = ParallelWork.Select(kinds, kind =>
        {
            var alone = this with { Findings = new FindingList(), Progress = Progress.None };
            return (
                Document: alone.Compose(kind, subject, composer with { Findings = alone.Findings }),
                alone.Findings
            );
        });
        foreach (var each in composed)
            Findings.AddAll(each.Findings);

        var documents = composed.Select(each => each.Document).OfType<NamedDocument>().ToList();
        if (Findings.HasErrors)
            return null;

        // A document that was left out may be the one that uses a file.
        if (Plugins.Documents.Except(kinds).All(kind => !kind.IsWrittenByDefault(subject)))
            composer.WarnOfUnusedFiles();
        return new Report(calculation, issueStatus, documents, currentManifest, Findings) { Sources = folder.Sources };
    }
}
