using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Files;

internal sealed class DiskFolder(string root) : IFileSource
{
    public IEnumerable<(string Path, bool IsFolder)> List(string folder) =>
        new DirectoryInfo(Path.Combine(root, folder))
            .EnumerateFileSystemInfos()
            .Select(entry => (folder.Length == 0 ? entry.Name : $"{folder}/{entry.Name}", entry is DirectoryInfo));

    // Sharing write access lets us read a table that is still open in Excel.
    public Stream Open(string path) =>
        new FileStream(Path.Combine(root, path), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
}
