namespace PeatReport.Cli.Watching;

/// <summary>Notices saves by looking, which works on network and cloud drives too, where change notices often do not.</summary>
internal static class FolderWatch
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    /// <summary>Calls back at once, and again whenever the files have changed and then held still. A save during a call leads to another.</summary>
    public static async Task RunAsync(string folder, Action changed, CancellationToken stop)
    {
        var (built, previous) = ((string?)null, State(folder));
        while (true)
        {
            var current = State(folder);
            if (current != built && current == previous)
            {
                built = current;
                changed();
            }

            previous = current;
            await Task.Delay(Interval, stop).ConfigureAwait(false);
        }
    }

    private static string State(string folder)
    {
        try
        {
            return string.Join('\n', Files(new DirectoryInfo(folder), levels: 9).Order(StringComparer.Ordinal));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error.Message;
        }
    }

    /// <summary>Issued revisions never change, so only their names are looked at.</summary>
    private static IEnumerable<string> Files(DirectoryInfo folder, int levels) => folder.EnumerateFileSystemInfos().Where(entry => !entry.Name.StartsWith('.')).SelectMany(entry =>
        entry is DirectoryInfo inner
            ? levels > 0 && folder.Name != "issued" ? Files(inner, levels - 1) : [inner.FullName]
            : [$"{entry.FullName} {((FileInfo)entry).Length} {entry.LastWriteTimeUtc.Ticks}"]);
}
