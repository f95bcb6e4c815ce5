using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs;

/// <summary>
/// A cache that spares a watch from parsing a site's data again when only its texts have been edited. Every file is
/// still hashed, so nothing can be stale.
/// </summary>
internal sealed class SiteReadCache
{
    private Reading? last;

    /// <param name="readAfresh">Reads a whole site, and adds to <paramref name="findings"/>.</param>
    public SiteFolder? Read(IFileSource source, FindingList findings, Func<IFileSource, SiteFolder?> readAfresh)
    {
        if (last is not null && WithEditedTexts(last, source) is { } edited)
        {
            foreach (var finding in last.Findings)
                findings.Add(finding);
            return edited;
        }

        last = null;
        var seen = new SeenFiles(source);
        var folder = readAfresh(seen);
        if (folder?.Site is not null)
            last = new Reading(folder, seen, findings.Sorted());
        return folder;
    }

    /// <summary>
    /// The earlier reading with its texts read again. Null if anything else has changed, or if an edited text has or
    /// had a finding.
    /// </summary>
    private static SiteFolder? WithEditedTexts(Reading earlier, IFileSource source)
    {
        var folder = earlier.Folder;
        var texts = folder.Sources.Texts;
        var textPaths = texts.Values.Select(text => text.Path).ToHashSet();
        textPaths.ExceptWith(earlier.Findings.Select(finding => finding.Place.File));
        if (earlier.Seen.ChangedIn(source, folder.Inputs) is not { } changed || !textPaths.IsSupersetOf(changed))
            return null;

        var faults = new FindingList();
        var files = new InputFiles(source, faults);
        SourceText Current(SourceText text) =>
            changed.Contains(text.Path) ? text with { Text = files.ReadText(text.Path) ?? "" } : text;
        var currentTexts = texts.ToDictionary(named => named.Key, named => Current(named.Value));
        if (faults.Sorted().Count > 0)
            return null;

        var digestOf = files.Digests.ToDictionary(digest => digest.Path);
        return folder with
        {
            Sources = folder.Sources with { Texts = currentTexts },
            Inputs = [.. folder.Inputs.Select(digest => digestOf.GetValueOrDefault(digest.Path, digest))],
        };
    }

    private sealed record Reading(SiteFolder Folder, SeenFiles Seen, IReadOnlyList<Finding> Findings);
}
