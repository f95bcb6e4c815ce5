using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Application.Editing;
using PeatReport.Application.Outputs;
using PeatReport.Core.Sources;
using PeatReport.Workbench.Receiving;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Routes;

/// <param name="Read">What was read from it, in words.</param>
internal sealed record ListedFile(string Path, string Role, string Read, long Bytes);

/// <summary>A change to the site's files that can be undone.</summary>
/// <param name="Kept">The files that it took out.</param>
internal sealed record ListedChange(string Id, string Description, IReadOnlyList<string> Kept);

internal sealed record HeldFiles(IReadOnlyList<ListedFile> Files, IReadOnlyList<ListedChange> Changes);

/// <summary>Lists the open site's files, and adds, replaces, removes and restores them.</summary>
internal sealed class FileRoutes(Func<OpenSite> opened)
{
    private OpenSite Site => opened();

    private IReadOnlyList<HeldFile> Held => HeldFile.AllOf(Site.Disk, Site.State.Analysis?.Folder.FilesRead ?? []);

    public void Map(IEndpointRouteBuilder routes)
    {
        new ReceivingRoutes(() => Site.Reception, sorted => IntakeOf(sorted).Review(Site.State.Findings)).Map(routes);
        routes.Get("/", _ =>
            Reply.Json(
                new HeldFiles(
                    [.. Held.Select(Listed)],
                    [
                        .. KeptChange
                            .AllOf(Site.Disk)
                            .Select(each => new ListedChange(each.Folder, each.Change.Description, each.Change.Kept)),
                    ]
                )
            )
        );
        routes.Get("/download", request => Download(Named(request.Text("path"))));
        routes.Post<IntakeForm>("/take", (_, form) => Site.Edit(_ => Take(form)));
        routes.Post<string>("/remove", (_, path) => Site.Edit(folder => Remove(folder, Named(path))));
        routes.Post<string>("/put-back", (_, id) => Site.Edit(folder => KeptChange.PutBack(folder, id, DateTime.Now)));
    }

    private static void Remove(FolderEditor folder, HeldFile file)
    {
        var change = new FolderChange(folder);
        change.Withdraw(file, file.Roles);
        change.Save($"Removed {file.Path}", DateTime.Now);
    }

    private static string Describe(FileReadEntry entry)
    {
        var leftOut = entry.LeftOut.Select(part => $"{part.Count:N0} {part.Reason}");
        return entry is { Found: 1, Used: 1 }
            ? "Read"
            : $"{entry.Used:N0} of {entry.Found:N0} used"
                + (entry.LeftOut.Count > 0 ? $"; left out: {string.Join(", ", leftOut)}" : "");
    }

    private ListedFile Listed(HeldFile file)
    {
        var reads = file
            .Reads.Select(entry => (file.Roles.Count > 1 ? $"As {entry.Role}: " : "") + Describe(entry))
            .Distinct();
        return new(
            file.Path,
            string.Join(", ", file.Roles),
            string.Join(". ", reads.DefaultIfEmpty("Not read")),
            new FileInfo(Site.Disk.Locate(file.Path)).Length
        );
    }

    private HeldFile Named(string path) =>
        Held.FirstOrDefault(file => file.Path == path)
        ?? throw new RefusalException($"{path} is not one of the site's files.");

    private Reply Download(HeldFile file) =>
        Reply.Download(
            [.. file.Sidecars.Prepend(file.Path).Select(path => NewFiles.CopyOf(Site.Disk, path))],
            $"{Path.GetFileNameWithoutExtension(file.Path)}.zip"
        );

    private SiteIntake IntakeOf(SortedUploads sorted) => new(sorted, Site.Disk, Site.State.Analysis, DateTime.Now);

    private void Take(IntakeForm form)
    {
        IntakeOf(Site.Reception.Sort(form)).Take();
        Site.Reception.Clear();
    }
}
