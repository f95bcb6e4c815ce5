using System.Text;
using PeatReport.Application.Manifests;
using PeatReport.Core.Sources;

namespace PeatReport.Application.Issuing;

/// <summary>
/// Freezes a revision. It is put together under a hidden name and appears by one rename, so it is there whole or not at
/// all.
/// </summary>
/// <param name="locate">Where a path in the site folder lies on the disk.</param>
internal sealed class Issuer(Func<string, string> locate, IFileSource site, IFileSource builtInTemplates)
{
    private const string StagingName = ".staging";
    private const string Staging = $"{IssuedFolder.Root}/{StagingName}";
    private const string GitAttributes =
        "# Issued files are hashed, so git must not convert their line endings.\n* -text\n";

    public Renamer Renamer { get; init; } = Renamer.OnDisk;

    /// <exception cref="IOException">With a message for the user. No issued revision has then changed.</exception>
    public void Issue(string id, Manifest manifest, Action<OutputWriter> writeOutputs)
    {
        Directory.CreateDirectory(locate(IssuedFolder.Root));
        using var hold = TakeLock();
        RefuseIfIssued(site, id);

        // With the lock held, anything staged was left by an issue that was killed.
        // If it is a link, only the link goes.
        Renamer.Delete(Path.Combine(locate(IssuedFolder.Root), StagingName));
        try
        {
            foreach (var input in manifest.Inputs)
                Freeze(input, id);
            foreach (var template in manifest.Templates)
                Copy(builtInTemplates, template, Staged(IssuedFolder.TemplatePath(id, template)));
            writeOutputs(new OutputWriter(path => Create(Staged($"{IssuedFolder.Of(id)}/{path}"))));
            AddGitAttributes();
            Publish(Staged(IssuedFolder.Of(id)), IssuedFolder.Of(id));
        }
        finally
        {
            Renamer.TryDeleteFolder(locate(Staging));
        }
    }

    /// <exception cref="IOException">If it cannot be issued under this id.</exception>
    public static void RefuseIfIssued(IFileSource site, string id)
    {
        if (!IssuedFolder.IsId(id))
            throw new IOException($"revision id \"{id}\" cannot name a folder: {IssuedFolder.IdRule}");
        if (IssuedFolder.Find(site, id) is { } issued)
        {
            throw new IOException(
                $"revision {issued} has already been issued, and is never overwritten; "
                    + "add a new revision at the end of the list in site.yaml"
            );
        }
    }

    private static string Staged(string path) => Staging + path[IssuedFolder.Root.Length..];

    private void Freeze(FileDigest input, string id)
    {
        var stored = IssuedFolder.StorePath(input);
        if (!IssuedFolder.IsStored(input))
            Copy(site, input, Staged(IssuedFolder.InputPath(id, input)));
        else if (!FrozenFiles.Matches(site, stored, input))
            Publish(Copy(site, input, Staged(stored)), stored);
    }

    private void AddGitAttributes()
    {
        const string path = $"{IssuedFolder.Root}/.gitattributes";
        if (!File.Exists(locate(path)))
            Publish(Write(Staged(path), stream => stream.Write(Encoding.ASCII.GetBytes(GitAttributes))), path);
    }

    /// <summary>
    /// Locks the folder of revisions. The file stays: deleting it could let a third process lock a new one while a
    /// second still held the old.
    /// </summary>
    private FileStream TakeLock()
    {
        try
        {
            return new FileStream(
                locate($"{IssuedFolder.Root}/.lock"),
                FileMode.OpenOrCreate,
                FileAccess.Write,
                FileShare.None
            );
        }
        catch (IOException error) when (Renamer.IsLocked(error))
        {
            throw new IOException(
                $"another issue seems to be running on this site, so nothing was issued ({error.Message.TrimEnd('.')})",
                error
            );
        }
    }

    private string Copy(IFileSource source, FileDigest file, string target)
    {
        using (var from = source.Open(file.Path))
            Write(target, from.CopyTo);
        return FrozenFiles.Matches(site, target, file)
            ? target
            : throw new IOException(
                $"{file.Path} changed while the revision was being issued, so nothing was issued; try again"
            );
    }

    private FileStream Create(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(locate(path)) ?? ".");
        return new FileStream(locate(path), FileMode.CreateNew, FileAccess.Write);
    }

    private string Write(string path, Action<Stream> write)
    {
        using var stream = Create(path);
        write(stream);
        stream.Flush(flushToDisk: true);
        return path;
    }

    private void Publish(string staged, string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(locate(path)) ?? ".");
        try
        {
            Renamer.Move(locate(staged), locate(path));
        }
        catch (Exception error) when (Renamer.IsTransient(error))
        {
            throw new IOException(
                "the new files could not be moved into place, so nothing was issued; "
                    + "if a virus scanner or OneDrive is holding them, let it finish and try again",
                error
            );
        }
    }
}
