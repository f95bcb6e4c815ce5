using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf;

/// <summary>
/// A report as several files, each under a size. Only a chapter too large for a file is split within itself.
/// </summary>
internal sealed class PdfParts(string name, Document document, DocumentLayout layout, long maxBytes, Labels labels)
{
    public const string Folder = "parts";

    /// <summary>
    /// Parts are measured before their count is known, and its digits take a little room on each page.
    /// </summary>
    private const int SlackBytesInPage = 16;
    private const int SlackBytes = 256;

    public IReadOnlyList<OutputFile> Files()
    {
        var chapters = document.Outline.Where(heading => heading is { Level: 1, InContents: true });
        List<int> boundaries =
        [
            .. chapters.Select(heading => layout.AnchorPages[heading.Anchor] - 1),
            layout.Pages.Count,
        ];

        List<Range> parts = [];
        for (var start = 0; start < layout.Pages.Count; start = parts[^1].End.Value)
        {
            List<int> ends = [.. boundaries.Where(boundary => boundary > start).Distinct()];
            var end = LastThatFits(start, ends)
                ?? LastThatFits(start, [.. Enumerable.Range(start + 1, ends[0] - start - 1)]);
            parts.Add(start..(end ?? start + 1));
        }

        OutputFile FileOf(Range pages, int index) =>
            new($"{Folder}/{name}-part-{index + 1:00}.pdf", output =>
                PdfWriter.Write(AsPart(index + 1, parts.Count), layout, pages, output)
            );
        return [.. parts.Select(FileOf)];
    }

    /// <summary>
    /// The last end at which a part fits, by binary search, since only writing a part shows its size. Null if not even
    /// the first fits.
    /// </summary>
    private int? LastThatFits(int start, List<int> ends)
    {
        var (fitting, tooLarge) = (-1, ends.Count);
        while (tooLarge - fitting > 1)
        {
            var middle = (fitting + tooLarge) / 2;
            if (Fits(start..ends[middle]))
                fitting = middle;
            else
                tooLarge = middle;
        }

        return fitting < 0 ? null : ends[fitting];
    }

    private bool Fits(Range pages)
    {
        using var written = new MemoryStream();
        PdfWriter.Write(AsPart(99, 99), layout, pages, written);
        return written.Length + SlackBytes + SlackBytesInPage * (pages.End.Value - pages.Start.Value) < maxBytes;
    }

    private Document AsPart(int number, int count)
    {
        string Marked(string text) =>
            labels.Fill("part_of", ("text", text), ("part", $"{number}"), ("parts", $"{count}"));

        return document with
        {
            Title = Marked(document.Title),
            Furniture = document.Furniture with { PageOf = Marked(document.Furniture.PageOf) },
        };
    }
}
