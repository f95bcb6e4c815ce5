using System.Reflection;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Documents;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Templating;
using PeatReport.Documents.Variables;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Rendering.Data;
using PeatReport.Rendering.Gis;
using PeatReport.Rendering.Html;
using PeatReport.Rendering.Pdf;
using PeatReport.Revisions.Manifests;

namespace PeatReport.Cli;

internal enum OutputFormat
{
    Pdf,
    Html,
    Gis,
}

internal sealed record Report(SiteFolder Folder, Assessment Assessment, Document Document, FindingList Findings);

/// <summary>The one way from a site folder to its outputs.</summary>
internal static class Pipeline
{
    public static string Version { get; } = typeof(Pipeline).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "";

    /// <summary>Null if there are errors.</summary>
    public static Report? Compose(IFileSource source, FindingList findings, Progress progress)
    {
        progress.Step("Reading the site");
        if (SiteReader.Read(source, findings) is not { } folder)
            return null;

        var templates = new TemplateSet(folder.Sources, findings);
        if (folder.Site is null || findings.HasErrors)
            return null;

        progress.Step($"Analysing {folder.Site.Probes.Count:N0} probes{(folder.Site.Terrain is null ? "" : " and the terrain")}");
        var assessment = Assessment.Of(folder.Site, findings);

        progress.Step("Composing the report");
        var document = ReportComposer.Compose(assessment, templates, new Provenance(Version, folder.Inputs), findings);
        return document is null ? null : new Report(folder, assessment, document, findings);
    }

    /// <summary>The manifest comes last, so that it is written last.</summary>
    public static IReadOnlyList<OutputFile> Render(Report report, IEnumerable<OutputFormat> formats)
    {
        List<OutputFile> files =
        [
            .. formats.AsParallel().AsOrdered().SelectMany(format => Render(report, format)),
            new(ResultsJson.FileName, ResultsJson.Write(report.Assessment, report.Findings.Sorted())),
        ];
        return [.. files, Manifest.Of(Version, report.Folder.Inputs, report.Folder.BuiltInTemplates, files).ToFile()];
    }

    public static string PathOf(OutputFormat format) => format == OutputFormat.Gis ? GisExport.Folder : $"report.{format.Key()}";

    private static IReadOnlyList<OutputFile> Render(Report report, OutputFormat format) => format switch
    {
        OutputFormat.Pdf => [new(PathOf(format), PdfWriter.Write(report.Document))],
        OutputFormat.Html => [new(PathOf(format), HtmlWriter.Write(report.Document))],
        _ => GisExport.Write(report.Assessment),
    };
}
