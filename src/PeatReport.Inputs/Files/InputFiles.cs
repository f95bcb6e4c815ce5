using System.Text;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Files;

/// <summary>
/// The one way in for every byte: it finds files whatever their letter case, and hashes each that is read.
/// </summary>
internal sealed class InputFiles(IFileSource site, FindingList findings)
{
    private const int MaxFolderDepth = 8;

    private readonly ZipFolders source = new(site);
    private readonly Dictionary<string, (IReadOnlyList<string> Paths, FindingList Faults)> zips = [];
    private readonly SortedDictionary<string, FileDigest> digests = new(StringComparer.Ordinal);

    /// <summary>The cached listings. Each folder is listed once, so that one reading sees one state of it.</summary>
    private readonly Dictionary<string, List<Entry>> listings = [];

    /// <summary>
    /// The error of the zip that took all the zips together past their limit. Nothing is unpacked after that.
    /// </summary>
    private FindingList? zipsTooLarge;

    /// <summary>The hash of each file that was read. A zip stands for the files in it.</summary>
    public IReadOnlyList<FileDigest> Digests => [.. digests.Values.Where(file => !source.Holds(file.Path))];

    public FileLedger Ledger { get; } = new();

    public static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>The files that have this path and any extension.</summary>
    public IReadOnlyList<string> Named(string path)
    {
        if (Locate(Path.GetDirectoryName(path) ?? "") is not { IsFolder: true } folder)
            return [];
        var name = Path.GetFileName(path);
        return [.. FilesIn(folder.Path).Where(file => Same(Path.GetFileNameWithoutExtension(file), name))];
    }

    /// <summary>Every file in a folder and the folders inside it; none if there is no such folder.</summary>
    public IReadOnlyList<string> Under(string folder)
    {
        if (Locate(folder) is not { IsFolder: true } found)
            return [];
        var entries = Descend(found.Path, MaxFolderDepth).Take(Limits.FilesInFolder + 1).ToList();
        if (entries.Count <= Limits.FilesInFolder)
            return [.. entries.Where(entry => !entry.IsFolder).Select(entry => entry.Path)];

        var message = $"holds more than {Limits.FilesInFolder:N0} files and folders";
        findings.Error(InputFault.TooLarge, new Place(folder), message);
        return [];
    }

    /// <summary>Every file in a zip, which is hashed. None, with an error, if it cannot be unpacked.</summary>
    public IReadOnlyList<string> InZip(string path)
    {
        if (!zips.TryGetValue(path, out var zip))
        {
            var faults = new FindingList();
            IReadOnlyList<string>? Enter() => ReadBytes(path) is { } bytes ? source.Enter(digests[path], bytes) : null;

            var paths = zipsTooLarge is null ? InputFault.Catch(path, "a zip archive", faults, Enter) : null;
            zipsTooLarge ??= source.IsOverLimit ? faults : null;
            zips[path] = zip = (paths ?? [], zipsTooLarge ?? faults);
        }

        // Callers tell a failure by the count of errors, so one is raised again each time. It is shown once.
        findings.AddAll(zip.Faults);
        return zip.Paths;
    }

    /// <summary>
    /// The true spelling of a file's path, or null. Only listed files are found, so a path leads outside only where the
    /// source lists a way out.
    /// </summary>
    public string? Find(string path) => Locate(path) is { IsFolder: false } found ? found.Path : null;

    public byte[]? ReadBytes(string path, int maxBytes = Limits.FileBytes)
    {
        byte[]? Read()
        {
            if (!IsWithinLimit(path, maxBytes))
                return null;

            using var stream = source.Open(path);
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            digests[path] = FileDigest.Of(path, bytes);
            return bytes;
        }

        return Guarded(path, Read);
    }

    /// <summary>Hashes a picture and reads its head, but does not hold it.</summary>
    public SourceImage? ReadLater(string path, Func<SourceImage, Stream, SourceImage> describe)
    {
        Stream Again(FileDigest digest)
        {
            var stream = source.Open(path);
            if (digest.Matches(stream))
            {
                stream.Position = 0;
                return stream;
            }

            stream.Dispose();
            throw new IOException($"{path} changed while it was being used");
        }

        SourceImage Described(Stream stream, FileDigest digest) =>
            describe(new SourceImage(path, () => Again(digest)) { File = digest }, stream);

        return Guarded(path, () =>
            IsWithinLimit(path, Limits.FileBytes) ? Stream(path, stream => Described(stream, digests[path])) : null
        );
    }

    /// <summary>Reads a file too large to hold whole. It is hashed the first time.</summary>
    public T? Stream<T>(string path, Func<Stream, T?> read)
        where T : class
    {
        T? Read()
        {
            using var stream = source.Open(path);
            if (!digests.ContainsKey(path))
                digests[path] = FileDigest.Of(path, stream);
            stream.Position = 0;
            return read(stream);
        }

        return Guarded(path, Read);
    }

    /// <summary>A file's length, found without reading it, so that it does not count as an input.</summary>
    public long Length(string path) => source.Length(path);

    /// <summary>The files that nothing has read: those at the top, or else all in a folder.</summary>
    public IEnumerable<string> Unread(string folder) =>
        (folder.Length > 0 ? Under(folder) : FilesIn("")).Where(path => !WasRead(path));

    /// <summary>Opens a file, which may be in a zip, so that it can be copied. It does not count as an input.</summary>
    public Stream Open(string path) => source.Open(path);

    public bool WasRead(string path) => digests.ContainsKey(path);

    /// <summary>
    /// What lies directly in a folder that no input needs; null, with no error, if it cannot be listed.
    /// </summary>
    public IReadOnlyList<(string Path, bool IsFolder)>? Peek(string folder)
    {
        try
        {
            var entries = listings.GetValueOrDefault(folder) ?? List(folder);
            var inside = entries.Where(entry => !OutsidePaths.IsWayOut(entry.Name));
            return [.. inside.Select(entry => (entry.Path, entry.IsFolder))];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public string? ReadText(string path, Encoding? encoding = null, int maxBytes = Limits.TextBytes) =>
        ReadBytes(path, maxBytes) is { } bytes ? TextDecoder.Decode(bytes, encoding, path, findings) : null;

    /// <summary>
    /// Whether a file is a lock file, backup or thumbnail that an editor or file manager left behind.
    /// </summary>
    public static bool IsClutter(string name) =>
        name.StartsWith('.')
        || name.StartsWith("~$", StringComparison.Ordinal)
        || name.EndsWith('~')
        || Same(name, "Thumbs.db")
        || Same(name, "desktop.ini")
        || name == "__MACOSX";

    private bool IsWithinLimit(string path, int maxBytes)
    {
        if (source.Length(path) <= maxBytes)
            return true;

        var message = $"is larger than {maxBytes / Limits.Megabyte} MB";
        findings.Error(InputFault.TooLarge, new Place(path), message, "keep only the part that covers the site");
        return false;
    }

    private Entry? Locate(string path)
    {
        var current = new Entry("", "", true);
        foreach (var name in OutsidePaths.Parts(path))
        {
            var isFolder = current.IsFolder || (ZipContents.IsZip(current.Path) && InZip(current.Path).Count > 0);
            var entries = isFolder ? Entries(current.Path) : [];
            var found = entries.Find(entry => entry.Name == name) ?? entries.Find(entry => Same(entry.Name, name));
            if (found is null)
                return null;
            current = found;
        }

        return current;
    }

    private IEnumerable<Entry> Descend(string folder, int levels)
    {
        foreach (var entry in Entries(folder).Where(entry => !OutsidePaths.IsWayOut(entry.Name)))
        {
            yield return entry;
            foreach (var inner in entry.IsFolder && levels > 0 ? Descend(entry.Path, levels - 1) : [])
                yield return inner;
        }
    }

    private IEnumerable<string> FilesIn(string folder) =>
        Entries(folder).Where(entry => !entry.IsFolder).Select(entry => entry.Path);

    private List<Entry> Entries(string folder)
    {
        if (!listings.TryGetValue(folder, out var entries))
            listings[folder] = entries = Guarded(folder, () => List(folder)) ?? [];
        return entries;
    }

    private List<Entry> List(string folder)
    {
        var entries =
            from entry in source.List(folder)
            let name = entry.Path[(entry.Path.LastIndexOf('/') + 1)..]
            where !IsClutter(name)
            select new Entry(entry.Path, name, entry.IsFolder);
        return [.. entries.OrderBy(entry => entry.Path, StringComparer.Ordinal)];
    }

    private T? Guarded<T>(string path, Func<T?> read)
        where T : class
    {
        if (zipsTooLarge is not null && source.Holds(path))
        {
            findings.AddAll(zipsTooLarge);
            return null;
        }

        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            findings.Error("unreadable-file", new Place(path), $"cannot be read: {error.Message}");
            return null;
        }
    }

    private static bool Same(string first, string second) =>
        string.Equals(first, second, StringComparison.OrdinalIgnoreCase);

    private sealed record Entry(string Path, string Name, bool IsFolder);
}
