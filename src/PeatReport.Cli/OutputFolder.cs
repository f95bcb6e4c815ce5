using PeatReport.Core.Sources;
using PeatReport.Revisions.Issuing;

namespace PeatReport.Cli;

/// <summary>
/// Replaces a folder's outputs so that a failure loses nothing. Everything is written beside them
/// first; only then is each swapped in, by a rename, and a swap that fails undoes the others.
/// </summary>
internal static class OutputFolder
{
    private const string StagingPrefix = ".peatreport-";
    private const string LockName = ".peatreport.lock";

    /// <exception cref="IOException">With a message for the user. The earlier outputs are then unchanged.</exception>
    public static void Replace(string folder, IReadOnlyList<OutputFile> files)
    {
        if (IsIssued(new DirectoryInfo(folder)))
            throw new IOException($"{folder} is among a site's issued revisions, which are never written to; choose another --out");

        var current = folder;
        try
        {
            Directory.CreateDirectory(folder);

            // Held so that two builds cannot mix their files; and so any staging folder found was left by a killed build.
            using var hold = new FileStream(Path.Combine(folder, LockName), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
            foreach (var abandoned in Directory.GetDirectories(folder, StagingPrefix + "*"))
                Directory.Delete(abandoned, recursive: true);

            var staging = Directory.CreateDirectory(Path.Combine(folder, StagingPrefix + "staging")).FullName;
            Stack<(string Target, string Backup)> swapped = [];
            try
            {
                foreach (var (i, file) in files.Index())
                    WriteThrough(Path.Combine(staging, $"{i}.new"), file.Bytes);
                foreach (var (i, file) in files.Index())
                {
                    current = Path.Combine(folder, file.Path);
                    Swap(Path.Combine(staging, $"{i}.new"), current, Path.Combine(staging, $"{i}.old"));
                    swapped.Push((current, Path.Combine(staging, $"{i}.old")));
                }

                swapped.Clear();
            }
            finally
            {
                foreach (var (target, backup) in swapped)
                    Restore(target, backup);
                Directory.Delete(staging, recursive: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"cannot write {current}: {error.Message.TrimEnd('.')}. If it is open in a viewer, close it. The earlier outputs are unchanged", error);
        }
    }

    private static bool IsIssued(DirectoryInfo? folder) =>
        folder is not null && ((folder.Name.Equals(IssuedFolder.Root, StringComparison.OrdinalIgnoreCase) && File.Exists(Path.Combine(folder.FullName, "..", "site.yaml"))) || IsIssued(folder.Parent));

    private static void WriteThrough(string path, byte[] bytes)
    {
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
        stream.Write(bytes);
        stream.Flush(flushToDisk: true);
    }

    private static void Swap(string staged, string target, string backup)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(target) ?? ".");
        if (File.Exists(target))
            File.Replace(staged, target, backup);
        else
            File.Move(staged, target);
    }

    private static void Restore(string target, string backup)
    {
        if (File.Exists(backup))
            File.Move(backup, target, overwrite: true);
        else
            File.Delete(target);
    }
}
