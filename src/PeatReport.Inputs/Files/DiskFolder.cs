using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Files;

/// <summary>
/// A folder that may have come from another firm. Nothing outside it can be reached, by a link or otherwise, unless the
/// user allows that.
/// </summary>
internal sealed class DiskFolder(string root, bool allowsOutside = false) : IFileSource
{
    /// <summary>The most symbolic links that are followed in one path, as in Linux.</summary>
    private const int MaxLinks = 40;

    private const int BufferBytes = 1 << 16;

    private readonly Lazy<string> trueRoot = new(() => Resolve(root));

    /// <summary>The real location of any path, through links, whether or not anything is there yet.</summary>
    public static string Resolve(string path) => WithoutLinks(Path.GetFullPath(path), _ => true);

    public IEnumerable<(string Path, bool IsFolder)> List(string folder)
    {
        var prefix = folder.Length == 0 ? "" : $"{folder}/";
        var waysOut = WaysOutOf(folder).Select(name => (Name: name, IsFolder: true));
        return EntriesOf(folder).Concat(waysOut).Select(entry => (prefix + entry.Name, entry.IsFolder));
    }

    public Stream Open(string path)
    {
        // A pipe or a device has no length, and opening one could wait for ever.
        var file = new FileInfo(Locate(path));
        if (file.Length == 0)
            return new MemoryStream();

        // Sharing write access lets us read a table that is still open in Excel.
        const FileShare sharing = FileShare.ReadWrite | FileShare.Delete;
        return new FileStream(file.FullName, FileMode.Open, FileAccess.Read, sharing, BufferBytes);
    }

    /// <summary>The real location of a path within this folder, whether or not anything is there yet.</summary>
    /// <exception cref="IOException">If that is outside.</exception>
    public string Locate(string path)
    {
        // A link to another computer is never followed, since even looking would contact it.
        bool MayFollow(string target) => allowsOutside || Path.GetPathRoot(target) == Path.GetPathRoot(trueRoot.Value);

        var found = WithoutLinks(OutsidePaths.OnDisk(trueRoot.Value, path), MayFollow);
        if (!allowsOutside && !IsInside(found))
            throw new IOException($"{path} leads outside the site folder; {OutsidePaths.Hint}");
        return found;
    }

    private bool IsInside(string fullPath)
    {
        var separator = Path.DirectorySeparatorChar;
        var inside = Path.TrimEndingDirectorySeparator(trueRoot.Value) + separator;
        return (fullPath + separator).StartsWith(inside, StringComparison.Ordinal);
    }

    private IEnumerable<(string Name, bool IsFolder)> EntriesOf(string folder)
    {
        if (allowsOutside && folder == OutsidePaths.Root && OperatingSystem.IsWindows())
            return Directory.GetLogicalDrives().Select(drive => (drive[..1], true));

        return new DirectoryInfo(Locate(folder))
            .EnumerateFileSystemInfos()
            .Where(entry => !OutsidePaths.IsWayOut(entry.Name))
            .Select(entry => (entry.Name, entry is DirectoryInfo));
    }

    private string[] WaysOutOf(string folder) =>
        folder switch
        {
            _ when !allowsOutside => [],
            "" => [OutsidePaths.Up, OutsidePaths.Root],
            _ when folder.EndsWith(OutsidePaths.Up, StringComparison.Ordinal) => [OutsidePaths.Up],
            _ => [],
        };

    private static string WithoutLinks(string path, Func<string, bool> mayFollow)
    {
        for (var links = 0; links <= MaxLinks; links++)
        {
            var current = Path.GetPathRoot(path) ?? "";
            var names = path[current.Length..]
                .Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);
            var rest = new Queue<string>(names);
            string? target = null;
            while (target is null && rest.TryDequeue(out var name))
            {
                current = Path.Combine(current, name);
                target = new FileInfo(current).LinkTarget;
            }

            if (target is null)
                return current;
            path = Path.GetFullPath(Path.Combine([Path.GetDirectoryName(current) ?? "", target, .. rest]));
            if (!mayFollow(path))
                return path;
        }

        throw new IOException($"{path} is a link that leads back to itself");
    }
}
