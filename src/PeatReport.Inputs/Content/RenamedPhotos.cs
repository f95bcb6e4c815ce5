using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Content;

/// <summary>Makes the photographs that are named after an element follow it, when it is renamed or removed.</summary>
internal sealed class RenamedPhotos(RenamedLayout layout, FileLedger ledger)
{
    private const string Role = "photos";
    private const string Folder = Role + "/";

    /// <summary>
    /// Renames or drops the photographs. One that the engineer's text or a mapped feature shows stays, even if its
    /// element has gone.
    /// </summary>
    public (ReportSources Sources, DeskData Desk) Follow(ReportSources sources, DeskData desk)
    {
        var texts = sources.Prose.Select(text => Uri.UnescapeDataString(text.Text).Replace('\\', '/')).ToList();
        bool IsShown(SourceImage photo) =>
            texts.Exists(text => text.Contains(photo.Path, StringComparison.OrdinalIgnoreCase))
            || desk.Features.Any(feature => feature.Photo == photo.Path);

        var kept = Follow(sources.Photos, IsShown);
        var placed = desk.Photos.IntersectBy(kept.Select(photo => photo.Path), photo => photo.Path);
        return (sources with { Photos = kept }, desk with { Photos = [.. placed] });
    }

    private List<SourceImage> Follow(IEnumerable<SourceImage> photos, Func<SourceImage, bool> isShown)
    {
        List<SourceImage> kept = [];
        foreach (var photo in photos)
        {
            var name = Renamed(photo.Path[Folder.Length..]);
            if (name is null && !isShown(photo))
            {
                ledger.Of(photo.Path, Role).LeaveOut(1, "for an element that was removed");
                continue;
            }

            // One of a removed element must not be taken for the element that now has its id.
            var caption = name is null || photo.Caption is null ? photo.Caption : Renamed(photo.Caption);
            kept.Add(photo with { RenamedPath = Folder + name, Caption = caption ?? photo.Caption });
        }

        return kept;
    }

    /// <summary>A name with today's id in place of the one that starts it. Null if that element was removed.</summary>
    private string? Renamed(string text)
    {
        var isRemoved = false;
        var ends = Enumerable.Range(1, text.Length).Where(end => end == text.Length || EndsWord(text[end]));
        foreach (var end in ends.Reverse())
        {
            var start = text[..end];
            var spaced = string.Concat(start.Select(letter => IdHistory.IsSeparator(letter) ? ' ' : letter));
            foreach (var name in (string[])[start, spaced])
            {
                var resolved = layout.Resolve(name);
                if (resolved.Element is { Id: var id })
                    return id.Equals(name, StringComparison.OrdinalIgnoreCase) ? text : id + text[end..];
                isRemoved |= resolved.IsRemoved;
            }
        }

        return isRemoved ? null : text;
    }

    private static bool EndsWord(char next) => IdHistory.IsSeparator(next) || next == ':';
}
