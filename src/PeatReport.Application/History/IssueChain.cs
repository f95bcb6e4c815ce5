using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;

namespace PeatReport.Application.History;

/// <summary>Follows issued revisions back, each to the one that it was compared with.</summary>
internal sealed class IssueChain(IFileSource site, FindingList findings)
{
    /// <summary>The id of the revision that one follows. Of all that it read, that is the one that no other read.</summary>
    public string? Before(Manifest manifest)
    {
        var read = IdsReadBy(manifest);
        var manifests = read.Select(id =>
            StoredOutputs.ReadManifest(site, IssuedFolder.Of(id), new FindingList())?.Manifest
        );
        var latest = read.Count == 1 ? read : read.Except(manifests.OfType<Manifest>().SelectMany(IdsReadBy));
        List<string> listed = [.. manifest.Revisions ?? []];
        return latest.MaxBy(listed.IndexOf);
    }

    /// <summary>The issued revisions, with the earliest first. One that has been deleted or damaged ends the history, but stops no build.</summary>
    public List<StoredOutputs> EndingWith(StoredOutputs latest)
    {
        List<StoredOutputs> chain = [latest];
        while (Before(chain[0].Manifest) is { } id && !chain.Exists(each => each.Folder == IssuedFolder.Of(id)))
        {
            if (StoredOutputs.Read(site, IssuedFolder.Of(id), new FindingList()) is not { } earlier)
            {
                findings.Note(
                    FindingCodes.HistoryCutShort,
                    new Place(IssuedFolder.Of(id)),
                    "is missing or damaged, so the layout's history starts after it"
                );
                break;
            }

            chain.Insert(0, earlier);
        }

        return chain;
    }

    private static List<string> IdsReadBy(Manifest manifest)
    {
        var folders = manifest.Inputs.Where(IssuedFolder.IsEarlierRevision).Select(file => file.Path.Split('/')[1]);
        return [.. folders.Where(IssuedFolder.IsId).Distinct()];
    }
}
