using PeatReport.Application.Methods;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Content;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Intake;
using PeatReport.Inputs.Locating;

namespace PeatReport.Application.Editing;

/// <summary>One of the files that a site holds, with its sidecars and what was read from it.</summary>
/// <param name="Reads">Empty where nothing was read from it, or the site has never been read without errors.</param>
internal sealed record HeldFile(string Path, IReadOnlyList<string> Sidecars, IReadOnlyList<FileReadEntry> Reads)
{
    /// <summary>The inputs that it serves: those that it was read as, or else the one that its place names.</summary>
    public required IReadOnlyList<string> Roles { get; init; }

    /// <summary>All but the settings, the engineer's text and the program's own files.</summary>
    public static IReadOnlyList<HeldFile> AllOf(IFileSource site, IReadOnlyList<FileReadEntry> read)
    {
        var files = new InputFiles(site, new FindingList());
        var roles = new IntakeSorter(files, RiskMethods.Readers).Roles;
        var tops = (files.Peek("") ?? []).Where(entry =>
            !UnreadFiles.ProgramFiles.Contains(entry.Path, StringComparer.OrdinalIgnoreCase)
        );
        var paths = tops.SelectMany(entry => entry.IsFolder ? files.Under(entry.Path) : [entry.Path])
            .Where(path =>
                FileRoles.Of(path) is not ("settings" or "text" or "templates")
                && System.IO.Path.GetFileName(path) != ContentFolders.CaptionsFile
            )
            .ToLookup(IntakeSorter.IsSidecar);
        var reads = read.Where(entry => entry.Role != "archive").ToLookup(entry => DiskPathOf(entry.Path));
        var sidecars = paths[true].ToLookup(sidecar => sidecar.Split('.')[0], StringComparer.OrdinalIgnoreCase);
        HeldFile Held(string path)
        {
            var own = reads[path].Where(entry => entry.Role != "sidecar").ToList();
            var named = System.IO.Path.GetFileNameWithoutExtension(path.Split('/')[0]).ToLowerInvariant();
            return new(
                path,
                [.. sidecars[path.Split('.')[0]].Where(sidecar => IntakeSorter.IsBeside(sidecar, path))],
                own
            )
            {
                Roles =
                    own.Count > 0
                        ?
                        [
                            .. own.Select(entry =>
                                    entry.Role.StartsWith("maps/", StringComparison.Ordinal) ? "maps" : entry.Role
                                )
                                .Distinct(),
                        ]
                        : [.. roles.Where(role => role == named)],
            };
        }

        return [.. paths[false].Order(NaturalOrder.Instance).Select(Held)];
    }

    /// <summary>The file on the disk that a path lies in, without any sheet or any path within a zip.</summary>
    public static string DiskPathOf(string path)
    {
        var inZip = path.IndexOf(".zip/", StringComparison.OrdinalIgnoreCase);
        return inZip >= 0 ? path[..(inZip + 4)]
            : path.EndsWith(']') && path.LastIndexOf('[') is > 0 and var sheet ? path[..sheet]
            : path;
    }
}
