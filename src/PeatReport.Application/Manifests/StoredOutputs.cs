using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Results.Entries;

namespace PeatReport.Application.Manifests;

/// <summary>What a build left in a folder: an output folder, or an issued revision.</summary>
/// <param name="Digests">The digests of the manifest and the results, as they were read.</param>
internal sealed record StoredOutputs(
    IFileSource Source,
    string Folder,
    Manifest Manifest,
    ResultsFile Results,
    IReadOnlyList<FileDigest> Digests
)
{
    /// <summary>
    /// Reads a folder's manifest and results. Null, with errors, if they are missing or damaged, or do not match.
    /// </summary>
    public static StoredOutputs? Read(IFileSource source, string folder, FindingList findings)
    {
        var files = new StoredFolder(source, folder, findings);
        if (files.ReadManifest() is not var (manifest, manifestDigest))
            return null;
        if (files.ReadListed(ResultsFile.FileName, manifest) is not { } bytes)
            return null;
        if (files.Parse(ResultsFile.FileName, bytes, ResultsContext.Default.ResultsFile) is not { } results)
            return null;

        var resultsDigest = FileDigest.Of(files.PathOf(ResultsFile.FileName), bytes);
        return new StoredOutputs(
            source,
            folder,
            manifest,
            results with
            {
                StoredPaths = new(() => JsonPaths.In(bytes)),
            },
            [manifestDigest, resultsDigest]
        );
    }

    public static (Manifest Manifest, FileDigest Digest)? ReadManifest(
        IFileSource source,
        string folder,
        FindingList findings
    ) => new StoredFolder(source, folder, findings).ReadManifest();

    /// <summary>
    /// Reads an output. Null if the build did not write it; or, with an error, if it is no longer what the build wrote.
    /// </summary>
    public byte[]? Output(string name, FindingList findings)
    {
        var wasWritten = Manifest.Outputs.Any(file => file.Path == name);
        return wasWritten ? new StoredFolder(Source, Folder, findings).ReadListed(name, Manifest) : null;
    }
}
