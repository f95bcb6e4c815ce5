using System.Collections.Concurrent;
using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Files;

/// <summary>Passes on a source's files, and notes each folder that was listed and each file that was opened.</summary>
internal sealed class SeenFiles(IFileSource source) : IFileSource
{
    private readonly ConcurrentDictionary<string, HashSet<(string Path, bool IsFolder)>?> listings = [];
    private readonly ConcurrentDictionary<string, long?> lengths = [];

    public IEnumerable<(string Path, bool IsFolder)> List(string folder)
    {
        // One that fails stays null, and so never matches.
        listings[folder] = null;
        var entries = source.List(folder).ToList();
        listings[folder] = [.. entries];
        return entries;
    }

    public Stream Open(string path)
    {
        lengths[path] = null;
        var stream = source.Open(path);
        lengths[path] = stream.Length;
        return stream;
    }

    /// <summary>The files that now differ. Null if a folder does, or if anything cannot be read.</summary>
    /// <param name="digests">The hashes of the files that were read, and not only measured.</param>
    public List<string>? ChangedIn(IFileSource now, IEnumerable<FileDigest> digests)
    {
        var digestOf = digests.ToDictionary(digest => digest.Path);
        bool IsSame(string path)
        {
            using var stream = now.Open(path);
            return digestOf.TryGetValue(path, out var digest) ? digest.Matches(stream) : stream.Length == lengths[path];
        }

        try
        {
            var hasSameFolders = listings.All(listing => listing.Value?.SetEquals(now.List(listing.Key)) == true);
            return hasSameFolders ? [.. lengths.Keys.Where(path => !IsSame(path))] : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
