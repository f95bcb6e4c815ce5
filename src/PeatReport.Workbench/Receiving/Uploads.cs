using System.Collections.Immutable;
using Microsoft.AspNetCore.Http;
using PeatReport.Application.Editing;
using PeatReport.Core.Sources;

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
        if (path.Length > MaxPathLength || !path.Split('/').All(FolderNames.IsPlain))
        {
            throw new RefusalException(
                $"\"{path}\" cannot be the name of a file in a site. Rename it, and add it again."
            );
        }

        var files = Files.SetItem(path, bytes);
        if (files.Count > Limits.FilesInFolder || files.Values.Sum(file => (long)file.Length) > MaxBytes)
        {
            var limit = $"{Limits.FilesInFolder:N0} files and {MaxBytes / Limits.Megabyte:N0} MB";
            throw new BadHttpRequestException($"{path} was not added, since the limit is {limit} in all.", 413);
        }

        return new Uploads(files);
    }

    public IEnumerable<(string Path, bool IsFolder)> List(string folder) => IFileSource.Within(Files.Keys, folder);

    public Stream Open(string path) => new MemoryStream(Files[path], writable: false);
}
