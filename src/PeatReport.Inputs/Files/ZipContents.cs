using System.IO.Compression;
using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Files;

/// <summary>
/// The files in one zip, still packed. A zip inside it is a folder, as in the downloads of mapping agencies.
/// </summary>
internal sealed class ZipContents
{
    private const string Hint = "unzip it into a folder of the same name, and keep only what covers the site";

    private readonly Dictionary<string, ZipArchiveEntry> files = [];
    private int entryCount;

    /// <exception cref="InputFault">If it is damaged or too large.</exception>
    public ZipContents(string path, byte[] bytes) => Add(path, bytes, depth: 1);

    /// <summary>
    /// The zip's files, by paths that start with its own. They are only names: nothing is written to the disk.
    /// </summary>
    public IReadOnlyDictionary<string, ZipArchiveEntry> Files => files;

    public double UnpackedBytes { get; private set; }

    public static bool IsZip(string path) => InputFiles.Extension(path) == ".zip";

    private void Add(string zipPath, byte[] bytes, int depth)
    {
        // It is in memory, so there is nothing to dispose of, and its entries are unpacked later.
        var archive = Archives.Open(bytes);
        UnpackedBytes += archive.Entries.Sum(entry => Math.Abs((double)entry.Length));
        Archives.RequireWithinLimit(UnpackedBytes, Hint);

        entryCount += archive.Entries.Count;
        if (entryCount > Limits.FilesInFolder)
            throw TooLarge($"holds more than {Limits.FilesInFolder:N0} files and folders");

        foreach (var entry in archive.Entries)
        {
            if (PathOf(entry.FullName) is not { } name)
                continue;

            var path = $"{zipPath}/{name}";
            Archives.RequireNoPassword(entry);
            if (IsZip(path) && depth == Limits.ZipDepth)
                throw TooLarge($"holds zips more than {Limits.ZipDepth} deep");
            if (IsZip(path))
                Add(path, Archives.Unpack(entry), depth + 1);
            else if (!files.TryAdd(path, entry))
                throw new InputFault($"holds two files named {name}", hint: "unzip it, and keep the right one");
        }
    }

    private static InputFault TooLarge(string message) => new(message, hint: Hint) { Code = InputFault.TooLarge };

    /// <summary>The path of a zip entry. Null for a folder, and for what a file manager adds.</summary>
    private static string? PathOf(string entryName)
    {
        var parts = entryName.Split('/', '\\');
        var isFolder = parts[^1] is "" or "." or "..";
        if (isFolder || parts.Contains("__MACOSX") || InputFiles.IsClutter(parts[^1]))
            return null;

        return string.Join('/', parts.Where(part => part is not ("" or "." or "..")));
    }
}
