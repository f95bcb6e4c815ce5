using PeatReport.Core.Sources;

namespace PeatReport.Application.Editing;

/// <summary>A folder as it would be if some files were saved in it, and those with no bytes removed.</summary>
internal sealed class OverlaidFolder(IFileSource under, IReadOnlyDictionary<string, byte[]?> files) : IFileSource
{
    public IEnumerable<(string Path, bool IsFolder)> List(string folder)
    {
        var added = IFileSource.Within(files.Keys.Where(path => files[path] is not null), folder).ToList();
        try
        {
            return [.. under.List(folder).Where(entry => !files.ContainsKey(entry.Path)).Union(added)];
        }
        catch (DirectoryNotFoundException) when (added.Count > 0)
        {
            return added;
        }
    }

    public Stream Open(string path) =>
        files.GetValueOrDefault(path) is { } bytes ? new MemoryStream(bytes) : under.Open(path);
}
