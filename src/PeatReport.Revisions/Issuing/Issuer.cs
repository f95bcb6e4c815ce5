using PeatReport.Core.Sources;
using PeatReport.Revisions.Manifests;

namespace PeatReport.Revisions.Issuing;

/// <summary>Freezes a revision. It is put together under a hidden name and appears by one rename, so it is there whole or not at all.</summary>
internal sealed class Issuer(string siteFolder, IFileSource site, IFileSource builtInTemplates)
{
    private const string Staging = $"{IssuedFolder.Root}/.staging";
    private const string GitAttributes = "# Issued files are hashed, so git must not convert their line endings.\n* -text\n";

    /// <exception cref="IOException">With a message for the user. No issued revision has then changed.</exception>
    public void Issue(string id, Manifest manifest, IReadOnlyList<OutputFile> outputs)
    {
        Directory.CreateDirectory(Full(IssuedFolder.Root));
        using var hold = TakeLock();
        RefuseIfIssued(site, id);

        // With the lock held, anything staged was left by an issue that was killed.
        Discard();
        try
        {
            string Staged(string path) => Staging + path[IssuedFolder.Root.Length..];

            foreach (var input in manifest.Inputs)
            {
                if (!IssuedFolder.IsStored(input))
                    Copy(site, input, Staged(IssuedFolder.InputPath(id, input)));
                else if (!FrozenFiles.Matches(site, IssuedFolder.StorePath(input), input))
                    Publish(Copy(site, input, Staged(IssuedFolder.StorePath(input))), IssuedFolder.StorePath(input));
            }

            foreach (var template in manifest.Templates)
                Copy(builtInTemplates, template, Staged(IssuedFolder.TemplatePath(id, template)));
            foreach (var output in outputs)
                Write(Staged($"{IssuedFolder.Of(id)}/{output.Path}"), stream => stream.Write(output.Bytes));
            if (!File.Exists(Full($"{IssuedFolder.Root}/.gitattributes")))
                Publish(Write($"{Staging}/.gitattributes", stream => stream.Write(System.Text.Encoding.ASCII.GetBytes(GitAttributes))), $"{IssuedFolder.Root}/.gitattributes");

            Directory.Move(Full(Staged(IssuedFolder.Of(id))), Full(IssuedFolder.Of(id)));
        }
        finally
        {
            Discard();
        }
    }

    /// <exception cref="IOException">If it cannot be issued under this id.</exception>
    public static void RefuseIfIssued(IFileSource site, string id)
    {
        if (!IssuedFolder.IsId(id))
            throw new IOException($"revision id \"{id}\" cannot name a folder: {IssuedFolder.IdRule}");
        if (IssuedFolder.Find(site, id) is { } issued)
            throw new IOException($"revision {issued} has already been issued, and is never overwritten; add a new revision at the end of the list in site.yaml");
    }

    /// <summary>The file stays: deleting it could let a third process lock a new one while a second still held the old.</summary>
    private FileStream TakeLock()
    {
        try
        {
            return new FileStream(Full($"{IssuedFolder.Root}/.lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException error)
        {
            throw new IOException($"another issue seems to be running on this site, so nothing was issued ({error.Message.TrimEnd('.')})", error);
        }
    }

    private string Copy(IFileSource source, FileDigest file, string target)
    {
        using (var from = source.Open(file.Path))
            Write(target, from.CopyTo);
        return FrozenFiles.Matches(site, target, file) ? target : throw new IOException($"{file.Path} changed while the revision was being issued, so nothing was issued; try again");
    }

    private string Write(string path, Action<Stream> write)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Full(path)) ?? siteFolder);
        using var stream = new FileStream(Full(path), FileMode.CreateNew, FileAccess.Write);
        write(stream);
        stream.Flush(flushToDisk: true);
        return path;
    }

    private void Publish(string staged, string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Full(path)) ?? siteFolder);
        File.Move(Full(staged), Full(path), overwrite: true);
    }

    private void Discard()
    {
        if (Directory.Exists(Full(Staging)))
            Directory.Delete(Full(Staging), recursive: true);
    }

    private string Full(string path) => Path.Combine(siteFolder, path);
}
