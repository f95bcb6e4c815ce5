using System.IO.Compression;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Application.Building;
using PeatReport.Application.Comparing;
using PeatReport.Application.Editing;
using PeatReport.Application.Issuing;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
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
        routes.Post<NewRevision>("/add", (request, revision) => Site.Edit(request.Text("stamp"), revision.Save));
        routes.PostAwaiting("/issue", IssueAsync);
    }

    private static OutputFormat FormatOf(HttpRequest request, IReadOnlyList<OutputFormat> offered) =>
        offered.Where(format => format.Key() == request.Text("format")).ToList() is [var asked]
            ? asked
            : throw new RefusalException($"\"{request.Text("format")}\" is not a format.");

    private static byte[] Zipped(IEnumerable<OutputFile> files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var file in files)
            {
                using var entry = zip.CreateEntry(file.Path).Open();
                entry.Write(file.ToBytes());
            }
        }

        return bytes.ToArray();
    }

    private async Task<Reply> DownloadAsync(HttpRequest request)
    {
        var format = FormatOf(request, OutputFormats.All);
        var files = ReportFiles.Of(await Site.ReportAsync(request.HttpContext.RequestAborted), format);
        return format == OutputFormat.Gis
            ? Reply.Download("gis.zip", Zipped(files))
            : Reply.Download(files[0].Path, files[0].ToBytes());
    }

    private async Task<Reply> IssueAsync(HttpRequest request)
    {
        var report = await Site.ReportAsync(request.HttpContext.RequestAborted);
        return Site.Edit(request.Text("stamp"), _ =>
            Pipeline.Issue(report, Site.Disk, [OutputFormat.Pdf], Progress.None)
        );
    }

    private async Task<Reply> NoteAsync(HttpRequest request)
    {
        var format = FormatOf(request, NamedDocument.Formats);
        var before = await LoadAsync(request.Text("before"), request.HttpContext.RequestAborted);
        var after = await LoadAsync(request.Text("after"), request.HttpContext.RequestAborted);
        var findings = new FindingList();
        var file = new VersionDiff(new VersionPair(before, after), findings).Note()?.FileIn(format)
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
