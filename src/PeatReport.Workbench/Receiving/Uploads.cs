using System.Collections.Immutable;
using Microsoft.AspNetCore.Http;
using PeatReport.Application.Editing;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Intake;

namespace PeatReport.Workbench.Receiving;

/// <summary>
/// Files that were dropped on the page. They are held in memory, so nothing is written until there is a site.
/// </summary>
internal sealed record Uploads(ImmutableDictionary<string, byte[]> Files) : IFileSource
{
    public const int MaxFileBytes = Limits.FileBytes;
    public const int MaxBytes = Limits.MapBytes;

    private const int MaxPathLength = 240;

    public static Uploads None { get; } =
        new(ImmutableDictionary.Create<string, byte[]>(StringComparer.OrdinalIgnoreCase));

    /// <summary>The uploads with one more file, which replaces any of the same name.</summary>
    public Uploads With(string path, byte[] bytes)
    {
        if (!IsAllowed(path))
        {
            throw new RefusalException(
                $"\"{path}\" cannot be the name of a file in a site. Rename it, and add it again."
            );
        }

        var more = new Uploads(Files.SetItem(path, bytes));
        more.RequireRoomBeside(None);
        return more;
    }

    public void RequireRoomBeside(Uploads others)
    {
        if (
            Files.Count + others.Files.Count > Limits.FilesInFolder
            || Files.Values.Concat(others.Files.Values).Sum(file => (long)file.Length) > MaxBytes
        )
        {
            var limit = $"{Limits.FilesInFolder:N0} files and {MaxBytes / Limits.Megabyte:N0} MB";
            throw new BadHttpRequestException($"Not every file was added, since the limit is {limit} in all.", 413);
        }
    }

    /// <summary>The uploads without a file and its sidecars.</summary>
    public Uploads Without(string path) =>
        new(Files.RemoveRange(Files.Keys.Where(each => each == path || IntakeSorter.IsBeside(each, path))));

    /// <summary>
    /// The uploads with those of a later drop. A mended file takes the place of its earlier version, wherever that came
    /// in. Another file of the same name is kept beside it.
    /// </summary>
    public Uploads And(Uploads drop)
    {
        var later = drop.Unzipped();
        var (oldFiles, newFiles) = (new InputFiles(this, new FindingList()), new InputFiles(later, new FindingList()));
        var byName = Files
            .Keys.Order(StringComparer.Ordinal)
            .ToLookup(Path.GetFileName, StringComparer.OrdinalIgnoreCase);
        var paths = later.Files.Keys.Order(StringComparer.Ordinal).ToLookup(IntakeSorter.IsSidecar);
        Dictionary<string, string> targets = [];
        foreach (var path in paths[false])
        {
            var namesakes = byName[Path.GetFileName(path)]
                .Where(old => !targets.ContainsValue(old))
                .OrderBy(old => old != path);
            var free = Enumerable.Range(2, int.MaxValue - 2).Select(number => $"added {number}/{path}").Prepend(path);
            targets[path] = namesakes.FirstOrDefault(old => FileVersions.Replaces(newFiles, path, oldFiles, old))
                ?? free.First(each => !Files.ContainsKey(each));
        }

        foreach (var sidecar in paths[true])
        {
            var name = Path.GetFileName(sidecar);
            var main = paths[false].FirstOrDefault(path => IntakeSorter.IsBeside(sidecar, path)) is { } own
                ? targets[own]
                : Files.Keys.FirstOrDefault(old => IntakeSorter.IsBeside(name, Path.GetFileName(old)));
            targets[sidecar] = main is null ? sidecar : main[..(main.LastIndexOf('/') + 1)] + name;
        }

        return targets.Aggregate(this, (all, target) => all.With(target.Value, later.Files[target.Key]));
    }

    public IEnumerable<(string Path, bool IsFolder)> List(string folder) => IFileSource.Within(Files.Keys, folder);

    public Stream Open(string path) => new MemoryStream(Files[path], writable: false);

    /// <summary>A zip that cannot be unpacked stays as it is, to be reported with the rest.</summary>
    private Uploads Unzipped()
    {
        var (files, all) = (new InputFiles(this, new FindingList()), this);
        foreach (
            var zip in Files
                .Keys.Where(ZipContents.IsZip)
                .Where(zip => files.InZip(zip) is [_, ..] paths && paths.All(IsAllowed))
        )
        {
            all = files
                .InZip(zip)
                .Aggregate(all.Without(zip), (others, path) => others.With(path, files.ReadBytes(path) ?? []));
        }

        return all;
    }

    private static bool IsAllowed(string path) =>
        path.Length <= MaxPathLength && path.Split('/').All(FolderNames.IsPlain);
}
