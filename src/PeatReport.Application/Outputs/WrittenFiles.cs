using System.Text;
using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;

namespace PeatReport.Application.Outputs;

/// <summary>
/// What the program can show that it wrote in a folder. The manifest has the hashes of the last build, and a hidden
/// record has those of the rest: formats left from earlier builds, and the files of diff and suggest.
/// </summary>
internal sealed class WrittenFiles
{
    public const string RecordName = ".peatreport-outputs";

    /// <summary>
    /// Lists the files about to be renamed into place. Only a command that was killed leaves it behind.
    /// </summary>
    private const string Pending = $"{Staging.FolderName}/{RecordName}";

    private readonly string folder;
    private readonly DiskFolder disk;
    private readonly Manifest? manifest;
    private readonly HashSet<FileDigest> known;
    private readonly Lazy<bool> isOutputFolder;

    public WrittenFiles(string folder)
    {
        this.folder = folder;
        disk = new DiskFolder(folder, allowsOutside: true);
        manifest = StoredOutputs.ReadManifest(disk, "", new FindingList())?.Manifest;
        known = [.. manifest?.Outputs ?? [], .. Read(RecordName), .. Read(Pending)];
        isOutputFolder = new(() => OutputSignatures.Summaries.Any(path => OutputSignatures.Match(disk, path)));
    }

    /// <summary>
    /// Whether a file is the program's own to replace. A file that has a recorded hash must still match it. One that
    /// has none must look as ours do.
    /// </summary>
    public bool MayReplace(string path, IEnumerable<FileDigest> replacements)
    {
        if (path == RecordName)
            return true;

        var recorded = known.Where(file => file.Path == path).ToList();
        var same = recorded.Concat(replacements.Where(file => file.Path == path)).Concat(InputsCopiedTo(path));
        return same.Any(file => FrozenFiles.Matches(disk, path, file))
            || (recorded.Count == 0 && isOutputFolder.Value && OutputSignatures.Match(disk, path));
    }

    public void StageRecord(IReadOnlyList<FileDigest> written, Staging staging)
    {
        File.WriteAllBytes(Path.Combine(folder, Pending), Listing(known.Union(written)));
        if (NotInManifest(written) is { Count: > 0 } rest)
        {
            using var record = staging.Create(RecordName);
            record.Write(Listing(rest));
        }
    }

    /// <summary>
    /// Deletes the record if the manifest says it all, so that a folder with one build and nothing else is the same as
    /// a new one.
    /// </summary>
    public void DropRecordIfUnneeded(IReadOnlyList<FileDigest> written)
    {
        try
        {
            if (NotInManifest(written).Count == 0)
                File.Delete(Path.Combine(folder, RecordName));
        }
        catch (Exception error) when (Renamer.IsTransient(error))
        {
            // The outputs are in place by now, and a record that stays does no harm.
        }
    }

    private List<FileDigest> NotInManifest(IReadOnlyList<FileDigest> written)
    {
        var replaced = written.Select(file => file.Path).ToHashSet();
        var remaining = known.Where(file =>
            !replaced.Contains(file.Path) && File.Exists(Path.Combine(folder, file.Path))
        );
        return replaced.Contains(Manifest.FileName)
            ? [.. remaining]
            : [.. remaining.Except(manifest?.Outputs ?? []), .. written];
    }

    /// <summary>
    /// The appendices that have the same name as a path. Nothing is lost by replacing a mere copy of one.
    /// </summary>
    private IEnumerable<FileDigest> InputsCopiedTo(string path) =>
        from input in manifest?.Inputs ?? []
        where
            Path.GetFileName(input.Path) == Path.GetFileName(path)
            && input.Path.StartsWith("appendices/", StringComparison.OrdinalIgnoreCase)
        select input with
        {
            Path = path,
        };

    private static byte[] Listing(IEnumerable<FileDigest> files)
    {
        var lines = files.Select(file => $"{file.Sha256} {file.Bytes} {file.Path}\n");
        return Encoding.UTF8.GetBytes(string.Concat(lines.Order(StringComparer.Ordinal)));
    }

    private IEnumerable<FileDigest> Read(string record)
    {
        var path = Path.Combine(folder, record);
        foreach (var line in File.Exists(path) ? File.ReadLines(path) : [])
        {
            if (line.Split(' ', 3) is [var hash, var size, var name] && long.TryParse(size, out var bytes))
                yield return new FileDigest(name, bytes, hash);
        }
    }
}
