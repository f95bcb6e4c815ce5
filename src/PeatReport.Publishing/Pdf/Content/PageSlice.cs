namespace PeatReport.Publishing.Pdf.Content;

/// <summary>
/// A strip across the text that is never split: a line, a table row or a figure. Pages break between slices.
/// </summary>
internal sealed record PageSlice(float Height, IReadOnlyList<Mark> Marks)
{
    /// <summary>The space above the slice, which is dropped at the top of a page.</summary>
    public float SpaceBefore { get; init; }

    /// <summary>
    /// The space below the slice. The larger of this and the next one's <see cref="SpaceBefore"/> is left.
    /// </summary>
    public float SpaceAfter { get; init; }

    public bool KeepWithNext { get; init; }

    /// <summary>The room that must be left on the page, or the slice starts a new one.</summary>
    public float NeedsRoom { get; init; }

    /// <summary>What stands in its place at the top of a page: a table row brings its header.</summary>
    public Func<PageSlice>? AtPageTop { get; init; }

    /// <summary>Whether the text that follows may fill a page on which the slice does not fit.</summary>
    public bool Floats { get; init; }

    /// <summary>Whether the slice starts a chapter, so that no figure or plan may float past it.</summary>
    public bool StopsFloats { get; init; }

    /// <summary>
    /// The format of a page that the slice takes to itself, after the page on which it falls. Null if it needs none.
    /// </summary>
    public PageFormat? OwnPage { get; init; }

    public PageSlice Indented(float x) => Map(slice => slice with { Marks = [new GroupMark(x, 0, slice.Marks)] });

    public PageSlice With(params IEnumerable<Mark> marks) => this with { Marks = [.. Marks, .. marks] };

    /// <summary>Changes this slice and its stand-in at a page's top alike.</summary>
    public PageSlice Map(Func<PageSlice, PageSlice> change) =>
        change(this) with
        {
            AtPageTop = AtPageTop is { } top ? () => change(top()) : null,
        };

    public float GapAfter(PageSlice? previous) => previous is null ? 0 : Math.Max(previous.SpaceAfter, SpaceBefore);

    /// <summary>Several slices as one.</summary>
    public static PageSlice Stack(IEnumerable<PageSlice> slices)
    {
        List<Mark> marks = [];
        PageSlice? previous = null;
        var y = 0f;
        foreach (var slice in slices)
        {
            y += slice.GapAfter(previous);
            marks.Add(new GroupMark(0, y, slice.Marks));
            y += slice.Height;
            previous = slice;
        }

        return new PageSlice(y, marks);
    }

    /// <summary>
    /// Indents slices, with a mark in the margin of the first: a number, a bullet or a caption's name.
    /// </summary>
    /// <param name="emptyHeight">The height for the mark alone, if there are no slices.</param>
    public static List<PageSlice> Hanging(Mark lead, float indent, List<PageSlice> slices, float emptyHeight)
    {
        if (slices.Count == 0)
            slices.Add(new PageSlice(emptyHeight, []));
        for (var i = 0; i < slices.Count; i++)
            slices[i] = slices[i].Indented(indent);
        slices[0] = slices[0] with { Marks = [lead, .. slices[0].Marks] };
        return slices;
    }

    /// <summary>
    /// Sets the space around a run of slices, and keeps its first and last few together so that none is left alone.
    /// </summary>
    public static List<PageSlice> Spaced(
        List<PageSlice> slices,
        float before,
        float after,
        int keepAtEnds = 1,
        bool keepWithNext = false
    )
    {
        for (var i = 0; i < slices.Count; i++)
        {
            var isLast = i == slices.Count - 1;
            var isNearAnEnd = i < keepAtEnds - 1 || i >= slices.Count - keepAtEnds;
            var keep = isLast ? keepWithNext : isNearAnEnd;
            if (i == 0 || isLast || keep)
            {
                slices[i] = slices[i] with
                {
                    SpaceBefore = i == 0 ? before : slices[i].SpaceBefore,
                    SpaceAfter = isLast ? after : slices[i].SpaceAfter,
                    KeepWithNext = keep || slices[i].KeepWithNext,
                };
            }
        }

        return slices;
    }
}
