using System.Reflection;
using PeatReport.Cli.Methods;
using PeatReport.Cli.Outputs;
using PeatReport.Cli.Starting;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Results;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents;
using PeatReport.Documents.Templating;
using PeatReport.Documents.Variables;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Revisions.History;
using PeatReport.Revisions.Issuing;
using PeatReport.Revisions.Manifests;

namespace PeatReport.Cli.Building;

/// <summary>The one way from a site folder to its outputs.</summary>
internal sealed record Pipeline(IFileSource Site, FindingList Findings, Progress Progress)
{
    public static string Version { get; } =
        typeof(Pipeline).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? "";

    public IReadOnlyList<RiskMethod> Methods { get; init; } = RiskMethods.BuiltIn;

    /// <summary>Those of an issued revision, in place of the program's own.</summary>
    public IFileSource? FrozenTemplates { get; init; }

    /// <summary>Used again if nothing that it came from has changed.</summary>
    public Calculation? Earlier { get; init; }

    /// <summary>Kept by whatever builds one site again and again.</summary>
    public LastReading? LastReading { get; init; }

    /// <summary>Is given the results as soon as there are any, before the report is composed.</summary>
    public Action<SiteFolder, Calculation>? Calculated { get; init; }

    /// <summary>False where nothing will be written, so that no figure is drawn.</summary>
    public bool DrawsFigures { get; init; } = true;

    /// <summary>Null if there are errors.</summary>
    public Report? Compose()
    {
        var folder = SideBySide.Run(Read, beside: () => Libraries.Load(forWriting: DrawsFigures));
        if (folder is null)
            return null;

        StarterSite.WarnOfLeftovers(folder.Inputs, Findings);
        var methods = new MethodNames([.. Methods.Select(method => method.Name)], folder.Method.Name);
        var templates = new TemplateSet(folder.Sources, Findings) { Methods = methods };
        if (folder.Site is not { } site || Findings.HasErrors)
            return null;

        var history = new IssueHistory(Site, Findings);
        site = history.Traced(site, ManifestOf(folder));
        var calculation = Earlier?.HoldsFor(site, folder) == true ? Earlier : Analyse(site, folder);
        Findings.AddAll(calculation.Findings);
        Calculated?.Invoke(folder, calculation);

        Report? Written() => Write(calculation, folder, templates, history);
        return DrawsFigures ? calculation.Figures.DrawAheadDuring(Written) : Written();
    }

    /// <summary>The results alone, for which no template is run. Null if there are errors.</summary>
    public ResultsFile? Calculate()
    {
        if (Read() is not { Site: { } site } folder)
            return null;

        var history = new IssueHistory(Site, Findings);
        var calculation = Analyse(history.Traced(site, ManifestOf(folder)), folder);
        var (standing, _) = history.Place(calculation.Assessment, ManifestOf(folder), folder.FilesRead);
        return Findings.HasErrors ? null : standing.Results;
    }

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
        var manifest = report.Made.Listing(
            writer.Write([.. files, .. ReportFiles.LinkedFrom(report.Document, formats), report.Results.ToFile()])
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
            var manifest = report.Made;
            issuer.Issue(id, report.Made, writer => manifest = Render(report, kept, writer, progress));
            return manifest;
        }
        catch (IOException error) when (WriteFault.IsDiskFull(error))
        {
            throw new IOException($"{WriteFault.Explain(error)}, so nothing was issued", error);
        }
    }

    private SiteFolder? Read()
    {
        Progress.Step("Reading the site");
        SiteFolder? Afresh(IFileSource source) =>
            SiteReader.Read(source, [.. Methods.Select(method => method.Reader)], Findings, FrozenTemplates);
        return LastReading is null ? Afresh(Site) : LastReading.Read(Site, Findings, Afresh);
    }

    private Calculation Analyse(Site site, SiteFolder folder)
    {
        var andTerrain = site.Terrain is null ? "" : " and the terrain";
        Progress.Step($"Analysing {site.Probes.Count:N0} probes{andTerrain}");
        return Calculation.Of(site, folder, Methods.First(method => method.Name == folder.Method.Name));
    }

    private static Manifest ManifestOf(SiteFolder folder) =>
        Manifest.Of(Version, folder.Inputs, folder.BuiltInTemplates);

    private Report? Write(Calculation calculation, SiteFolder folder, TemplateSet templates, IssueHistory history)
    {
        Progress.Step("Composing the report");
        var (standing, made) = history.Place(calculation.Assessment, ManifestOf(folder), folder.FilesRead);
        var provenance = new Provenance(Version, made.Inputs);
        var subject = new ReportSubject(calculation.Assessment, calculation.MethodReport, standing, provenance)
        {
            Findings = Findings.Sorted(),
        };
        var document = ReportComposer.Compose(subject, templates, calculation.Figures, Findings);
        return document is null
            ? null
            : new Report(calculation, standing, document, made, Findings) { Sources = folder.Sources };
    }
}
