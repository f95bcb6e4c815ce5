using PeatReport.Application.Issuing;
using PeatReport.Inputs.Files;

namespace PeatReport.Application.Outputs;

/// <summary>
/// Puts a set of files in a folder, all or none. Each is written under a hidden name first; only then is each
/// renamed into place, and a rename that fails undoes the others.
/// </summary>
internal sealed class Staging : IDisposable
{
    public const string FolderName = ".peatreport-staging";
    public const string LockName = ".peatreport.lock";

    private readonly string shownFolder;
    private readonly Action<string> requireAllowed;
    private readonly Renamer renamer;
    private readonly List<string> paths = [];
    private readonly Stack<string> createdFolders = [];

    /// <summary>The lock that keeps two commands from mixing their files.</summary>
    private FileStream? hold;

    /// <summary>The file that a failure is reported against.</summary>
    private string current = "";

    private Staging(string folder, Action<string> requireAllowed, Renamer renamer)
    {
        shownFolder = folder;
        Folder = DiskFolder.Resolve(folder);
        this.requireAllowed = requireAllowed;
        this.renamer = renamer;
    }

    /// <summary>Where the files are to go, with its links resolved.</summary>
    public string Folder { get; }

    /// <summary>The files staged so far, relative to the folder.</summary>
    public IReadOnlyList<string> Paths => paths;

    private string Scratch => Path.Combine(Folder, FolderName);

    /// <param name="requireAllowed">One of the rules of <see cref="WriteGuard"/>, for the folder and each file.</param>
    /// <param name="work">Creates the files, and then commits them.</param>
    /// <param name="reassurance">Ends the message of a failure.</param>
    /// <exception cref="IOException">With a message for the user. The folder is then as it was.</exception>
    public static T Run<T>(
        string folder,
        Action<string> requireAllowed,
        Renamer renamer,
        string reassurance,
        Func<Staging, T> work
    )
    {
        requireAllowed(folder);
        using var staging = new Staging(folder, requireAllowed, renamer);
        using var tidying = Interruption.OnInterrupt(staging.Dispose);
        try
        {
            Interruption.HoldOffDuring(staging.Lock);
            return work(staging);
        }
        catch (Exception error)
            when (error is (IOException or UnauthorizedAccessException) and not WriteRefusedException)
        {
            var file = ShownPath.Of(Path.Combine(folder, staging.current));
            throw new IOException($"cannot write {file}: {WriteFault.Explain(error)}. {reassurance}", error);
        }
    }

    /// <summary>Creates a staged file. Several threads may call it.</summary>
    public FileStream Create(string path)
    {
        lock (paths)
        {
            requireAllowed(Path.Combine(shownFolder, path));
            if (paths.Count == 0)
            {
                // With the lock held, anything already staged was left by a command that was killed.
                renamer.Delete(Scratch);
                Directory.CreateDirectory(Scratch);
            }

            paths.Add(path);
            return new FileStream(
                Staged(paths.Count - 1, "new"),
                FileMode.CreateNew,
                FileAccess.Write,
                FileShare.Delete
            );
        }
    }

    /// <summary>Renames the files into place, in the order in which they were created.</summary>
    /// <param name="mayReplace">Is asked about each file that is already there, before any is touched.</param>
    public void Commit(Func<string, bool> mayReplace)
    {
        var inTheWay = paths.Where(path => Path.Exists(TargetOf(path)) && !CanReplace(path, mayReplace)).ToList();
        if (inTheWay.Count > 0)
        {
            var names = inTheWay.Order(StringComparer.Ordinal).Select(path => ShownPath.Of(shownFolder, path));
            var (verb, pronoun) = inTheWay.Count == 1 ? ("is", "it") : ("are", "them");
            throw new WriteRefusedException(
                $"{string.Join(", ", names)} {verb} in the way: PeatReport did not write {pronoun}, or the contents have changed since",
                $"move or delete {pronoun}, or choose another folder"
            );
        }

        Interruption.HoldOffDuring(SwapAll);
    }

    public void Dispose() =>
        Interruption.HoldOffDuring(() =>
        {
            using (hold)
            {
                if (paths.Count > 0)
                    renamer.TryDeleteFolder(Scratch);
            }

            while (createdFolders.TryPop(out var folder))
            {
                if (Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
                    renamer.TryDeleteFolder(folder);
            }
        });

    private void Lock()
    {
        CreateFolder(Folder);
        hold = new FileStream(
            Path.Combine(Folder, LockName),
            FileMode.OpenOrCreate,
            FileAccess.Write,
            FileShare.None,
            1,
            FileOptions.DeleteOnClose
        );
    }

    private void CreateFolder(string? folder)
    {
        if (folder is null || Directory.Exists(folder))
            return;

        CreateFolder(Path.GetDirectoryName(folder));
        Directory.CreateDirectory(folder);
        createdFolders.Push(folder);
    }

    private string TargetOf(string path) => Path.Combine(Folder, path);

    private string Staged(int index, string age) => Path.Combine(Scratch, $"{index}.{age}");

    private bool CanReplace(string path, Func<string, bool> mayReplace)
    {
        current = path;
        var target = TargetOf(path);
        if (Directory.Exists(target))
            return false;

        // A file that a viewer holds is found before anything has been touched.
        const FileShare sharing = FileShare.ReadWrite | FileShare.Delete;
        renamer.WithRetry(() => File.Open(target, FileMode.Open, FileAccess.ReadWrite, sharing).Dispose());
        return mayReplace(path);
    }

    private void SwapAll()
    {
        var swapped = 0;
        try
        {
            for (; swapped < paths.Count; swapped++)
            {
                current = paths[swapped];
                CreateFolder(Path.GetDirectoryName(TargetOf(current)));
                renamer.Move(Staged(swapped, "new"), TargetOf(current), backup: Staged(swapped, "old"));
            }
        }
        catch
        {
            // Windows can give up on a swap with the old file already moved away.
            if (!File.Exists(TargetOf(current)) && File.Exists(Staged(swapped, "old")))
                swapped++;
            while (--swapped >= 0)
                Restore(TargetOf(paths[swapped]), Staged(swapped, "old"));
            throw;
        }
    }

    private void Restore(string target, string backup)
    {
        if (File.Exists(backup))
            renamer.Move(backup, target);
        else
            renamer.WithRetry(() => File.Delete(target));
    }
}
