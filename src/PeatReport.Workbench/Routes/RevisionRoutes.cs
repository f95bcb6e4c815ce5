using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Application.Building;
using PeatReport.Application.Comparing;
using PeatReport.Application.Editing;
using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Publishing.Pdf;
using PeatReport.Workbench.Exploring;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Routes;

/// <summary>Downloads the report, issues it, and compares its revisions.</summary>
internal sealed class RevisionRoutes(Func<OpenSite> opened)
{
    private OpenSite Site => opened();

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.GetAwaiting("/download", DownloadAsync);
        routes.GetAwaiting("/note", NoteAsync);
        routes.Get("/", _ => Reply.Json(RevisionSheet.Of(Site.SiteExplorer.Values)));
        routes.Get("/issued", request => Issued(request.Text("id"), request.Text("file")));
        routes.PostAwaiting("/issue", IssueAsync);
    }

    private static OutputFormat FormatOf(HttpRequest request, IReadOnlyList<OutputFormat> offered) =>
        offered.Where(format => format.Key() == request.Text("format")).ToList() is [var asked]
            ? asked
            : throw new RefusalException($"\"{request.Text("format")}\" is not a format.");

    private async Task<Reply> DownloadAsync(HttpRequest request)
    {
        var report = await Site.ReportAsync(request.HttpContext.RequestAborted);
        var name = request.Text("document") is { Length: > 0 } asked ? asked : report.Documents[0].Name;
        var chosen = report with { Documents = [.. report.Documents.Where(each => each.Name == name)] };
        if (chosen.Documents is not [var document])
            throw new RefusalException($"The site has no document called \"{name}\".");

        OutputFormat[] sent = [OutputFormat.Pdf, OutputFormat.Html, OutputFormat.Docx];
        IReadOnlyList<OutputFile> In(OutputFormat format) =>
            sent.Contains(format) ? [document.FileIn(format)] : ReportFiles.Of(report, format);

        IReadOnlyList<OutputFile> files = request.Text("format") switch
        {
            "drawings" => [.. PdfDrawings.Files(document.Document, report.Sources.Own.Report.Number, report.Labels)],
            "parts" =>
            [
                .. ReportFiles
                    .Of(chosen, OutputFormat.Pdf)
                    .Where(file => file.Path.StartsWith("parts/", StringComparison.Ordinal)),
            ],
            "all" =>
            [
                .. sent.SelectMany(format => ReportFiles.Of(report, format)),
                .. ReportFiles.LinkedFrom(report, sent),
            ],
            _ => In(FormatOf(request, OutputFormats.All)),
        };
        return files.Count > 0
            ? Reply.Download(files, $"{request.Text("format")}.zip")
            : throw new RefusalException(
                "There are none. For parts, give their greatest size under Documents in Settings."
            );
    }

    /// <summary>One of an issued revision's documents, or with no name all that are for sending.</summary>
    private Reply Issued(string id, string name)
    {
        var folder = IssuedFolder.Of(
            IssuedFolder.Find(Site.Disk, id) ?? throw new RefusalException($"Revision {id} has not been issued.")
        );
        var paths = new InputFiles(Site.Disk, new FindingList())
            .Under(folder)
            .Select(path => path[(folder.Length + 1)..]);
        var sent = paths.Where(path =>
            name.Length > 0
                ? path == name && !path.Contains('/')
                : path.Split('/')[0] is not ("inputs" or IssuedFolder.Templates or Manifest.FileName)
        );
        List<OutputFile> files =
        [
            .. sent.Select(path => new OutputFile(path, NewFiles.CopyOf(Site.Disk, $"{folder}/{path}").ToBytes)),
        ];
        return files.Count > 0
            ? Reply.Download(files, $"revision-{Path.GetFileName(folder)}.zip")
            : throw new RefusalException($"Revision {id} was issued without {name}.");
    }

    private async Task<Reply> IssueAsync(HttpRequest request)
    {
        var report = await Site.ReportAsync(request.HttpContext.RequestAborted);
        if ($"{Site.State.Build}" != request.Text("build"))
        {
            throw new RefusalException("The site has changed, so nothing was issued. Look at it again first.")
            {
                IsConflict = true,
            };
        }

        return Site.Edit(_ => Pipeline.Issue(report, Site.Disk, [OutputFormat.Pdf, OutputFormat.Docx], Progress.None));
    }

    private async Task<Reply> NoteAsync(HttpRequest request)
    {
        var format = FormatOf(request, NamedDocument.Formats);
        var before = await LoadAsync(request.Text("before"), request.HttpContext.RequestAborted);
        var after = await LoadAsync(request.Text("after"), request.HttpContext.RequestAborted);
        var findings = new FindingList();
        var diff = new VersionDiff(new VersionPair(before, after), findings);
        var file = (request.Text("document") == "markup" ? diff.Markup(format) : diff.Note())?.FileIn(format)
            ?? throw RefusalException.Because("The change note could not be written.", findings);
        return format == OutputFormat.Html ? Reply.Report(file.ToBytes()) : Reply.Download(file.Path, file.ToBytes());
    }

    /// <param name="id">The id of an issued revision; or empty, for the site as it stands.</param>
    private async Task<SiteVersion> LoadAsync(string id, CancellationToken abandoned)
    {
        if (id.Length == 0)
            return SiteVersion.Of(await Site.ReportAsync(abandoned), Site.Disk);

        var findings = new FindingList();
        var issued = IssuedFolder.Find(Site.Disk, id)
            ?? throw new RefusalException($"Revision {id} has not been issued.");
        return SiteVersion.Issued(Site.Disk, issued, findings)
            ?? throw RefusalException.Because($"Revision {id} could not be read.", findings);
    }
}
