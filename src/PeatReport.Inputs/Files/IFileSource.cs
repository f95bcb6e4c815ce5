namespace PeatReport.Inputs.Files;

/// <summary>A tree of files. Paths are relative to its root, which is "", and use forward slashes.</summary>
internal interface IFileSource
{
    /// <summary>What lies directly inside a folder.</summary>
    IEnumerable<(string Path, bool IsFolder)> List(string folder);

    /// <summary>A stream that can seek.</summary>
    Stream Open(string path);
}
