using PeatReport.Core.Sources;

namespace PeatReport.Application.Editing;

/// <summary>A folder as it would be if some files were saved in it.</summary>
internal sealed class OverlaidFolder(IFileSource under, IReadOnlyDictionary<string, byte[]> files) : IFileSource
{
    public IEnumerable<(string Path, bool IsFolder)> List(string folder)
    {
        var added = IFileSource.Within(files.Keys, folder).ToList();
        try
        {
            return [.. under.List(folder).Union(added)];
        }
        catch (DirectoryNotFoundException) when (added.Count > 0)
        {
            return added;
        }
    }

    public Stream Open(string path) =>
        files.TryGetValue(path, out var bytes) ? new MemoryStream(bytes) : under.Open(path);
}
