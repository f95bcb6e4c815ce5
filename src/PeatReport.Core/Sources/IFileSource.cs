namespace PeatReport.Core.Sources;

/// <summary>A tree of files. Paths are relative to its root, which is "", and use forward slashes.</summary>
internal interface IFileSource
{
    /// <summary>What lies directly inside a folder.</summary>
    IEnumerable<(string Path, bool IsFolder)> List(string folder);

    /// <summary>Opens a file as a stream that can seek.</summary>
    Stream Open(string path);

    /// <summary>What <see cref="List"/> gives, for a tree known only by the paths of its files.</summary>
    static IEnumerable<(string Path, bool IsFolder)> Within(IEnumerable<string> paths, string folder)
    {
        var prefix = folder.Length == 0 ? "" : folder + "/";
        return paths
            .Where(path => path.StartsWith(prefix, StringComparison.Ordinal))
            .Select(path =>
                path.IndexOf('/', prefix.Length) is var slash and >= 0 ? (path[..slash], true) : (path, false)
            )
            .Distinct();
    }
}
