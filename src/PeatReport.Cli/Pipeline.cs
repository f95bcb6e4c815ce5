using System.Reflection;
using PeatReport.Core.Assessments;
using PeatReport.Core.Changes;
using PeatReport.Core.Checks;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Results;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Templating;
using PeatReport.Documents.Variables;
using PeatReport.Inputs;
using PeatReport.Inputs.Projections;
using PeatReport.Rendering.Excel;
using PeatReport.Rendering.Gis;
using PeatReport.Rendering.Html;
using PeatReport.Rendering.Pdf;
using PeatReport.Rendering.Word;
using PeatReport.Revisions.History;
using PeatReport.Revisions.Manifests;

namespace PeatReport.Cli;

internal enum OutputFormat
{
    Pdf,
    Html,
    Docx,
    Xlsx,
    Gis,
}

/// <param name="Made">What it was made from. It lists no outputs yet.</param>
internal sealed record Report(Assessment Assessment, Standing Standing, Document Document, Manifest Made, FindingList Findings)
{
    public ResultsFile Results => Standing.Results.With(Findings.Sorted());
}

/// <summary>The one way from a site folder to its outputs.</summary>
internal static class Pipeline
{
    public static string Version { get; } = typeof(Pipeline).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "";

    /// <summary>Null if there are errors.</summary>
    public static Report? Compose(IFileSource source, FindingList findings, Progress progress, IFileSource? frozenTemplates = null)
    {
        progress.Step("Reading the site");
        if (SiteReader.Read(source, findings, frozenTemplates) is not { } folder)
            return null;

        var templates = new TemplateSet(folder.Sources, findings);
        if (folder.Site is null || findings.HasErrors)
            return null;

        progress.Step($"Analysing {folder.Site.Probes.Count:N0} probes{(folder.Site.Terrain is null ? "" : " and the terrain")}");
        var assessment = Assessment.Of(folder.Site, findings);
        assessment = assessment with { Review = Review.Of(assessment, [.. folder.Sources.Texts.Keys], findings) };
        var (standing, made) = new IssueHistory(source, findings).Place(assessment, Manifest.Of(Version, folder.Inputs, folder.BuiltInTemplates));

        progress.Step("Composing the report");
        var document = ReportComposer.Compose(assessment, standing, templates, new Provenance(Version, made.Inputs), findings);
        return document is null ? null : new Report(assessment, standing, document, made, findings);
    }

    /// <summary>The manifest comes last, so that it is written last.</summary>
    public static IReadOnlyList<OutputFile> Render(Report report, IReadOnlyList<OutputFormat> formats, Progress progress)
    {
        progress.Step($"Writing {string.Join(", ", formats.Select(format => format.Key()))}");
        List<OutputFile> files = [.. formats.AsParallel().AsOrdered().SelectMany(format => Render(report, format)), report.Results.ToFile()];
        return [.. files, report.Made.Listing(files).ToFile()];
    }

    public static string PathOf(OutputFormat format) => format switch { OutputFormat.Gis => GisExport.Folder, OutputFormat.Xlsx => "calculations.xlsx", _ => $"report.{format.Key()}" };

    private static Func<Position, Position> ToDegrees(CoordinateSystem site)
    {
        var reprojection = new Reprojection(site, CoordinateSystems.Wgs84);
        return at => reprojection.Apply(at.Easting, at.Northing);
    }

    private static IReadOnlyList<OutputFile> Render(Report report, OutputFormat format) => format switch
    {
        OutputFormat.Pdf => [new(PathOf(format), PdfWriter.Write(report.Document))],
        OutputFormat.Html => [new(PathOf(format), HtmlWriter.Write(report.Document))],
        OutputFormat.Docx => [new(PathOf(format), WordWriter.Write(report.Document))],
        OutputFormat.Xlsx => [new(PathOf(format), WorkbookWriter.Write(report.Assessment, $"{report.Document.Title}. {report.Document.Furniture.Draft}".TrimEnd()))],
        _ => [.. GisExport.Write(report.Assessment), .. FieldPoints.Write(report.Assessment.Review.Wanted, ToDegrees(report.Assessment.Site.Project.Crs))],
    };
}
