using PeatReport.Publishing.Pdf.Content;

namespace PeatReport.Publishing.Pdf;

/// <summary>Fills pages of one format with slices.</summary>
internal sealed class Paginator
{
    /// <summary>A last page that is filled less than this share is rebalanced with the page before.</summary>
    private const float NearlyEmpty = 0.25f;

    /// <summary>How far text may run into the bottom margin to avoid a nearly empty last page.</summary>
    private const float Stretch = 16;

    /// <summary>
    /// The share of its height that the page before a nearly empty one gives up, up to <see cref="MaxSteps"/> times.
    /// </summary>
    private const float StepShare = 0.08f;
    private const int MaxSteps = 4;

    /// <summary>The share of a page to allow for the caption and header that a table row brings to its top.</summary>
    private const float RepeatedHeadShare = 0.3f;

    private readonly PageFormat format;
    private readonly Func<int, float> heightOfPage;
    private readonly List<Page> pages = [];
    private readonly Queue<PageSlice> waiting = [];
    private List<Mark> marks = [];
    private PageSlice? previous;
    private float y;

    private Paginator(PageFormat format, Func<int, float> heightOfPage)
    {
        this.format = format;
        this.heightOfPage = heightOfPage;
    }

    private float Room => heightOfPage(pages.Count) - y;

    public static List<Page> Paginate(IReadOnlyList<PageSlice> slices, PageFormat format)
    {
        // A chapter's plans take sheets of their own before the next begins, so each such run is balanced by itself.
        List<Page> pages = [];
        var rest = slices.ToList();
        while (rest.Count > 0)
        {
            var count = new Paginator(format, _ => format.Height).FillUntilPlansEnd(rest);
            pages.AddRange(Balanced(rest[..count], format));
            rest = rest[count..];
        }

        return pages;
    }

    private static List<Page> Balanced(IReadOnlyList<PageSlice> slices, PageFormat format)
    {
        List<Page> Attempt(Func<int, float> heightOfPage) => new Paginator(format, heightOfPage).Fill(slices);

        var plain = Attempt(_ => format.Height);
        if (EndsWell(plain, format))
            return plain;

        return AlternativeHeights(plain, format)
            .Select(Attempt)
            .FirstOrDefault(attempt => attempt.Count <= plain.Count && EndsWell(attempt, format), plain);
    }

    private static bool EndsWell(List<Page> pages, PageFormat format)
    {
        var textPages = pages.FindAll(page => !page.IsInset);
        return textPages.Count < 2 || textPages[^1].Filled >= NearlyEmpty * format.Height;
    }

    /// <summary>Page heights to try: pull the last few lines back, or send more on to keep them company.</summary>
    private static IEnumerable<Func<int, float>> AlternativeHeights(List<Page> plain, PageFormat format)
    {
        yield return _ => format.Height + Stretch;

        var last = plain.FindLastIndex(page => !page.IsInset);
        var lastButOne = plain.FindLastIndex(last - 1, page => !page.IsInset);
        for (var step = 1; step <= MaxSteps; step++)
        {
            var shortened = plain[lastButOne].Filled - StepShare * step * format.Height;
            yield return page => page == lastButOne ? shortened : format.Height;
        }
    }

    private List<Page> Fill(IReadOnlyList<PageSlice> slices)
    {
        var start = 0;
        while (start < slices.Count)
        {
            start = FillUntilPlansEnd(slices, start);
            while (previous is not null || waiting.Count > 0)
                TurnPage();
        }

        return pages;
    }

    /// <summary>
    /// Fills pages, and returns where it stopped: at a chapter that must wait for the plans of the one before, or at
    /// the end.
    /// </summary>
    private int FillUntilPlansEnd(IReadOnlyList<PageSlice> slices, int start = 0)
    {
        while (start < slices.Count)
        {
            var first = slices[start];
            if (first.StopsFloats && waiting.Any(figure => figure.OwnPage is not null))
                break;

            if (MustWait(first))
            {
                waiting.Enqueue(slices[start++]);
                continue;
            }

            while (first.StopsFloats && waiting.Count > 0)
                TurnPage();
            var (end, height) = Group(slices, start);
            while (previous is not null && first.GapAfter(previous) + Math.Max(height, first.NeedsRoom) > Room)
                TurnPage();
            for (; start < end; start++)
                Place(slices[start]);
        }

        return start;
    }

    /// <summary>
    /// Whether a slice must be put off. A plan waits for its own page. A figure waits if it does not fit, or behind
    /// another figure.
    /// </summary>
    private bool MustWait(PageSlice slice)
    {
        var isBehindAnother = waiting.Any(figure => figure.OwnPage is null);
        return slice.OwnPage is not null || (slice.Floats && previous is not null && (isBehindAnother || !Fits(slice)));
    }

    private bool Fits(PageSlice slice) => slice.GapAfter(previous) + slice.Height <= Room;

    /// <summary>The slices that must share a page, cut short where they could not fit even an empty one.</summary>
    private (int End, float Height) Group(IReadOnlyList<PageSlice> slices, int start)
    {
        var end = start + 1;
        var height = slices[start].Height;
        var maxHeight = format.Height - (slices[start].AtPageTop is null ? 0 : RepeatedHeadShare * format.Height);
        for (; end < slices.Count && slices[end - 1].KeepWithNext && slices[end].OwnPage is null; end++)
        {
            var taller = height + slices[end].GapAfter(slices[end - 1]) + slices[end].Height;
            if (taller > maxHeight)
                break;
            height = taller;
        }

        return (end, height);
    }

    private void Place(PageSlice slice)
    {
        // A figure that waited may stand above the rest of a table, which then still needs its header.
        var resumes = slice.AtPageTop is not null && previous is null or { Floats: true };
        var placed = resumes ? slice.AtPageTop!() : slice;
        y += slice.GapAfter(previous);
        marks.Add(new GroupMark(0, y, placed.Marks));
        y += placed.Height;
        previous = slice;
    }

    /// <summary>Ends the page, and starts the next with the figures that were waiting, in order.</summary>
    private void TurnPage()
    {
        if (previous is not null)
            pages.Add(new Page(format, marks, y));
        marks = [];
        y = 0;
        previous = null;

        while (waiting.TryPeek(out var next) && (previous is null || (next.OwnPage is null && Fits(next))))
        {
            if (waiting.Dequeue().OwnPage is { } sheet)
                pages.Add(new Page(sheet, next.Marks, next.Height) { IsInset = true });
            else
                Place(next);
        }
    }
}
