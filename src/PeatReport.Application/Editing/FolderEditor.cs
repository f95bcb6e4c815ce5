using PeatReport.Application.Issuing;
using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;

namespace PeatReport.Application.Editing;

/// <summary>What is to become of one of a site's files.</summary>
/// <param name="Bytes">Its new contents, or null to remove it.</param>
internal sealed record FileEdit(string Path, byte[]? Bytes)
{
    /// <summary>Where in the site the old file is to be kept. Null to lose it.</summary>
    public string? KeptAt { get; init; }

    public static FileEdit Of(EditedText text) => new(text.Path, text.ToBytes());
}

/// <summary>
/// Changes a site's files: all of them or none, only if each is still as it was read, and only if that brings no new
/// error. A site that has errors can so be mended a step at a time.
/// </summary>
internal sealed class FolderEditor(DiskFolder disk)
{
    /// <summary>The hash of each file when it was first looked at. Null where there was no such file.</summary>
    private readonly Dictionary<string, string?> seen = [];

    public DiskFolder Disk => disk;

    /// <summary>Finds the errors of a folder. By default it is only read, and not built.</summary>
    public Action<IFileSource, FindingList> Check { get; set; } =
        (source, findings) => SiteReader.Read(source, RiskMethods.Readers, findings);

    public Renamer Renamer { get; init; } = Renamer.OnDisk;

    /// <summary>The true spelling of a file's path, or null.</summary>
    public string? Find(string path) => new InputFiles(disk, new FindingList()).Find(path);

    /// <summary>Requires a file to have this hash, or with null not to exist, when it is read or saved.</summary>
    public void Expect(string path, string? sha256) => seen.TryAdd(path, sha256);

    /// <summary>A text file. One that does not exist is empty.</summary>
    public EditedText ReadText(string path)
    {
        var bytes = File.Exists(disk.Locate(path)) ? NewFiles.CopyOf(disk, path).ToBytes() : null;
        var hash = bytes is null ? null : FileDigest.Of(path, bytes).Sha256;
        Expect(path, hash);
        return seen[path] == hash ? EditedText.Of(path, bytes ?? []) : throw ChangedOutside(path);
    }

    public IFileSource With(IEnumerable<FileEdit> edits) =>
        new OverlaidFolder(disk, edits.ToDictionary(edit => edit.Path, edit => edit.Bytes));

    public void Save(params IReadOnlyList<FileEdit> edits)
    {
        foreach (var edit in edits)
        {
            WriteGuard.RequireNotIssued(disk.Locate(edit.Path));
            RequireUnchanged(edit.Path);
            if (new FileInfo(disk.Locate(edit.Path)) is { Exists: true, IsReadOnly: true })
                throw new RefusalException($"{edit.Path} is read-only, so it was not changed.");
        }

        RequireNoNewError(With(edits));
        Apply(edits);
    }

    private static RefusalException ChangedOutside(string path) =>
        new(
            $"{path} has been changed outside the workbench, so nothing was saved. Check what it now says, and save again."
        )
        {
            IsConflict = true,
        };

    /// <summary>A path beside another. A name that starts with a dot is never read as an input.</summary>
    private static string HiddenBeside(string path) =>
        Path.Combine(Path.GetDirectoryName(path)!, $".{Path.GetFileName(path)}.{Guid.NewGuid():N}");

    private static void Stage(string staged, byte[] bytes, string target)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        using var stream = new FileStream(staged, FileMode.CreateNew, FileAccess.Write);
        stream.Write(bytes);
        stream.Flush(flushToDisk: true);
        if (File.Exists(target) && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(staged, File.GetUnixFileMode(target));
    }

    private void RequireNoNewError(IFileSource edited)
    {
        FindingList ErrorsOf(IFileSource source)
        {
            var findings = new FindingList();
            Check(source, findings);
            return findings;
        }

        // One error can hide others, so a site that has errors may be given different ones.
        if (ErrorsOf(edited) is { HasErrors: true } after && !ErrorsOf(disk).HasErrors)
            throw RefusalException.Because("Nothing was saved, since the site would then have errors.", after);
    }

    private void RequireUnchanged(string path)
    {
        using var stream = File.Exists(disk.Locate(path)) ? disk.Open(path) : null;
        var hash = stream is null ? null : FileDigest.Of(path, stream).Sha256;
        Expect(path, hash);
        if (seen[path] != hash)
            throw ChangedOutside(path);
    }

    private void Apply(IReadOnlyList<FileEdit> edits)
    {
        Stack<Action> undo = [];
        List<string> hidden = [];
        try
        {
            foreach (var edit in edits)
                undo.Push(Apply(edit, hidden));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or RefusalException)
        {
            var failed = edits[undo.Count].Path;
            while (undo.TryPop(out var step))
                Renamer.WithRetry(step);

            hidden.FindAll(File.Exists).ForEach(File.Delete);
            throw error as RefusalException
                ?? new RefusalException($"{failed} was not changed: {WriteFault.Explain(error)}. Nothing was saved.")
                {
                    IsConflict = true,
                };
        }

        hidden.FindAll(File.Exists).ForEach(path => Renamer.WithRetry(() => File.Delete(path)));
    }

    /// <summary>Changes one file in one step, and gives the step that undoes it.</summary>
    /// <param name="hidden">Takes the files to delete afterwards.</param>
    private Action Apply(FileEdit edit, List<string> hidden)
    {
        var target = disk.Locate(edit.Path);
        var (staged, backup) = (
            HiddenBeside(target),
            edit.KeptAt is null ? HiddenBeside(target) : disk.Locate(edit.KeptAt)
        );
        hidden.AddRange(edit.KeptAt is null ? [staged, backup] : [staged]);
        var existed = File.Exists(target);
        if (existed)
            Directory.CreateDirectory(Path.GetDirectoryName(backup)!);

        if (edit.Bytes is not null)
            Stage(staged, edit.Bytes, target);

        Renamer.WithRetry(() =>
        {
            // Whatever is holding the file may save it while we wait.
            RequireUnchanged(edit.Path);
            if (edit.Bytes is not null)
                Renamer.Attempt(staged, target, backup);
            else if (existed)
                Renamer.Attempt(target, backup, null);
        });
        return existed ? () => File.Move(backup, target, overwrite: true) : () => File.Delete(target);
    }
}
