namespace PeatReport.Application.Issuing;

/// <summary>Moves a file over any that is at the target, or a folder to a free name.</summary>
/// <param name="backup">Where the file that is replaced goes, or null to lose it.</param>
internal delegate void Rename(string source, string target, string? backup);

/// <summary>
/// Renames what has just been written, and tries again for a few seconds while that is blocked. On Windows, virus
/// scanners, the search index and OneDrive each open a new file for a moment, and its folder cannot move meanwhile.
/// </summary>
internal sealed record Renamer(Rename Attempt, Action<TimeSpan> Wait)
{
    // Windows' codes, and then Unix's.
    private const int AccessDenied = unchecked((int)0x80070005);
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int FolderNotEmpty = unchecked((int)0x80070091);
    private const int CannotRemoveReplaced = unchecked((int)0x80070497);
    private const int CannotMoveReplacementAfterBackup = unchecked((int)0x80070499);
    private const int UserMappedFile = unchecked((int)0x800704C8);
    private const int Busy = 16;
    private static readonly int WouldBlock = OperatingSystem.IsMacOS() ? 35 : 11;

    private static readonly int[] WaitsMilliseconds = [25, 50, 100, 200, 400, 800, 1600, 3200];

    public static Renamer OnDisk { get; } = new(RenameOnce, Thread.Sleep);

    /// <summary>Whether another program has the file open.</summary>
    public static bool IsLocked(Exception error) =>
        error.HResult is SharingViolation or LockViolation or UserMappedFile || error.HResult == WouldBlock;

    /// <summary>Whether another program's hold on a file could be the cause.</summary>
    public static bool IsTransient(Exception error) =>
        error is UnauthorizedAccessException
        || error.HResult
            is AccessDenied
                or SharingViolation
                or LockViolation
                or FolderNotEmpty
                or UserMappedFile
                or Busy
        || error.HResult is >= CannotRemoveReplaced and <= CannotMoveReplacementAfterBackup;

    public void Move(string source, string target, string? backup = null) =>
        WithRetry(() => Attempt(source, target, backup));

    /// <summary>Runs one of the steps round a rename, and retries it while the same programs block it.</summary>
    public void WithRetry(Action step)
    {
        foreach (var milliseconds in WaitsMilliseconds)
        {
            try
            {
                step();
                return;
            }
            catch (Exception error) when (IsTransient(error))
            {
                Wait(TimeSpan.FromMilliseconds(milliseconds));
            }
        }

        step();
    }

    /// <summary>Deletes a staging folder if it can. One that stays does no harm, and the next run deletes it.</summary>
    public void TryDeleteFolder(string folder)
    {
        try
        {
            Delete(folder);
        }
        catch (Exception error) when (IsTransient(error))
        {
            // The work itself is done or undone by now, and must not be reported otherwise.
        }
    }

    public void Delete(string folder) =>
        WithRetry(() =>
        {
            if (Directory.Exists(folder))
                Directory.Delete(folder, recursive: true);
        });

    private static void RenameOnce(string source, string target, string? backup)
    {
        if (Directory.Exists(source))
            Directory.Move(source, target);
        else if (backup is not null && File.Exists(target))
            File.Replace(source, target, backup);
        else
            File.Move(source, target, overwrite: true);
    }
}
