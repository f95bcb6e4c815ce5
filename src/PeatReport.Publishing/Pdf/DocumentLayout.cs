using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Pdf.Text;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf;

/// <summary>A document as pages, and the page on which each anchor falls, counted from 1.</summary>
internal sealed record DocumentLayout(IReadOnlyList<Page> Pages, IReadOnlyDictionary<string, int> AnchorPages)
{
    /// <summary>
    /// The most passes of layout. A page reference can change a line break, and so a page number, but it settles at
    /// once in practice.
    /// </summary>
    private const int MaxAttempts = 6;

    public static DocumentLayout Of(Document document)
    {
        var typesetter = new Typesetter(document.Theme.Accent);
        var settled = new List<PageSlice>?[document.Blocks.Count];
        for (var attempt = 1; ; attempt++)
        {
            var pages = Paginate(document, typesetter, settled);
            var anchorPages = AnchorPagesOf(pages);
            var referencesHold =
                typesetter.PageLookups == 0
                || anchorPages.All(found => typesetter.Pages.GetValueOrDefault(found.Key) == found.Value);
            if (referencesHold || attempt == MaxAttempts)
                return new DocumentLayout(pages, anchorPages);

            typesetter.Pages = anchorPages;
        }
    }

    /// <param name="settled">The slices of blocks with no page reference, which need not be laid out again.</param>
    private static List<Page> Paginate(Document document, Typesetter typesetter, List<PageSlice>?[] settled)
    {
        List<Page> pages = [];
        List<PageSlice> section = [];
        var portrait = PageFormat.Portrait;
        var layout = new BlockLayout(typesetter, document.Furniture, portrait, portrait.Width, TextStyle.Body);

        void StartSection(PageFormat format)
        {
            pages.AddRange(Paginator.Paginate(section, layout.Format));
            section.Clear();
            layout = layout with { Format = format, Width = format.Width };
        }

        foreach (var (i, block) in document.Blocks.Index())
        {
            if (block is PageBreak pageBreak)
            {
                StartSection(pageBreak.Landscape ? PageFormat.Landscape : portrait);
            }
            else if (block is Cover cover)
            {
                StartSection(portrait);
                pages.Add(CoverLayout.Page(cover, document, layout));
            }
            else if (block is BoundDocument bound)
            {
                StartSection(portrait);
                pages.AddRange(
                    bound.Pdf.Pages.Select(page => new Page(portrait, [], Filled: 0) { Bound = (bound.Pdf, page) })
                );
            }
            else
            {
                if (document.ChaptersStartPages && block is Heading { Level: 1, InContents: true })
                    StartSection(layout.Format);

                var lookups = typesetter.PageLookups;
                var slices = settled[i] ?? layout.Slices(block, document.Blocks.ElementAtOrDefault(i + 1));
                settled[i] = typesetter.PageLookups == lookups ? slices : null;
                section.AddRange(slices);
                if (
                    block is Figure
                    && slices is [{ OwnPage: not null } sheet]
                    && document.Blocks.ElementAtOrDefault(i - 1) is Heading heading
                    && section.Count > 1
                )
                {
                    section.RemoveRange(section.Count - 2, 2);
                    section.Add(layout.Headed(sheet, heading));
                }
            }
        }

        StartSection(portrait);
        return pages.Count > 0 ? pages : [new Page(portrait, [], Filled: 0)];
    }

    private static Dictionary<string, int> AnchorPagesOf(List<Page> pages)
    {
        Dictionary<string, int> anchorPages = [];
        foreach (var (i, page) in pages.Index())
            AddAnchors(page.Marks, page: i + 1, anchorPages);
        return anchorPages;
    }

    private static void AddAnchors(IReadOnlyList<Mark> marks, int page, Dictionary<string, int> anchorPages)
    {
        for (var i = 0; i < marks.Count; i++)
        {
            if (marks[i] is AnchorMark anchor)
                anchorPages.TryAdd(anchor.Anchor, page);
            else if (marks[i] is GroupMark group)
                AddAnchors(group.Marks, page, anchorPages);
        }
    }
}
