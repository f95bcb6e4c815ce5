using System.Collections.Concurrent;
using System.Security.Cryptography;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;

namespace PeatReport.Application.Watching;

/// <summary>
/// A site folder that notes how each folder and file stood just before a build looked at it, and so can tell when that
/// build is out of date.
/// It finds out by looking, which works on network and cloud drives too, where change notices often do not.
/// </summary>
internal sealed class WatchedFolder(DiskFolder disk) : IFileSource
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(30);

    /// <summary>
    /// Some drives time a save only to two seconds, so a second save within that may leave no sign but its bytes.
    /// </summary>
    private static readonly TimeSpan CoarsestClock = TimeSpan.FromSeconds(2.5);

    private readonly ConcurrentDictionary<string, (Func<string> Look, string Seen)> noted = [];
    private readonly ConcurrentDictionary<string, (string Hash, DateTime Due)> justSaved = [];

    public bool HasChanged => noted.Values.Any(entry => Safely(entry.Look) != entry.Seen);

    public IEnumerable<(string Path, bool IsFolder)> List(string folder)
    {
        Note($"{folder}/", () => ListingOf(folder));
        return disk.List(folder);
    }

    public Stream Open(string path)
    {
        Note(path, () => StampOf(path));
        var age = (DateTime.UtcNow - File.GetLastWriteTimeUtc(disk.Locate(path))).Duration();
        if (age < CoarsestClock && !justSaved.ContainsKey(path))
            justSaved[path] = (HashOf(path), DateTime.UtcNow + CoarsestClock);
        return disk.Open(path);
    }

    /// <summary>Ends once something that was read has changed, and then held still.</summary>
    public async Task ChangeAsync(CancellationToken stop)
    {
        while (!HasChanged && !WasSavedAgainUnseen())
            await Task.Delay(Interval, stop).ConfigureAwait(false);

        string before;
        do
        {
            before = State();
            await Task.Delay(Interval, stop).ConfigureAwait(false);
        } while (State() != before);
    }

    private string ListingOf(string folder)
    {
        var entries = disk.List(folder).Where(entry => !InputFiles.IsClutter(Path.GetFileName(entry.Path)));
        return string.Join('\n', entries.Select(entry => $"{entry}").Order(StringComparer.Ordinal));
    }

    private string StampOf(string path)
    {
        var file = new FileInfo(disk.Locate(path));
        return $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}";
    }

    private string State() => string.Join('\n', noted.Values.Select(entry => Safely(entry.Look)));

    private bool WasSavedAgainUnseen() =>
        justSaved
            .Where(file => file.Value.Due < DateTime.UtcNow)
            .Any(file => justSaved.TryRemove(file) && HashOf(file.Key) != file.Value.Hash);

    private void Note(string key, Func<string> look) => noted.GetOrAdd(key, _ => (look, Safely(look)));

    private string HashOf(string path) =>
        Safely(() =>
        {
            using var stream = disk.Open(path);
            return Convert.ToHexString(SHA256.HashData(stream));
        });

    private static string Safely(Func<string> look)
    {
        try
        {
            return look();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error.Message;
        }
    }
}
