using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Pdf.Text;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf.Tables;

/// <summary>
/// A table as slices, one for each row. After a page break a row brings a "continued" caption, the
/// header, and the text of any cell that spans down to it.
/// </summary>
internal sealed class TableLayout
{
    /// <summary>A table no taller than this is not broken.</summary>
    private const float ShortTable = 180;

    /// <summary>A table that is broken keeps this many slices together at each end.</summary>
    private const int KeptAtEnds = 4;

    private readonly Table table;
    private readonly Typesetter typesetter;
    private readonly float width;
    private readonly TableGrid grid;
    private readonly List<CellFragment[]> rows;

    public TableLayout(Table table, Typesetter typesetter, float width)
    {
        this.table = table;
        this.typesetter = typesetter;
        this.width = width;
        (grid, var measured) = TableFitting.Fit(table, typesetter, width);
        rows = CellFragment.Divide(measured, grid);
    }

    /// <param name="continued">What follows the caption on later pages.</param>
    public List<PageSlice> Slices(string continued, bool keepWithNext)
    {
        var repeatedHead = Head(continued);
        var head = Head(captionSuffix: null) with { KeepWithNext = rows.Count > table.HeaderRows };
        List<PageSlice> slices = [table.Caption is { } caption ? head.With(new AnchorMark(caption.Anchor)) : head];
        for (var row = table.HeaderRows; row < rows.Count; row++)
        {
            var strips = Strips(row, rows[row]);
            for (var i = 0; i < strips.Count; i++)
                slices.Add(Resumable(strips[i], repeatedHead, startsRow: i == 0 ? row : null));
        }

        var isShort = slices.Sum(slice => slice.Height) <= ShortTable;
        var keepAtEnds = isShort ? slices.Count : KeptAtEnds;
        return PageSlice.Spaced(slices, before: 9, after: keepWithNext ? 4 : 12, keepAtEnds, keepWithNext);
    }

    private PageSlice Head(string? captionSuffix)
    {
        List<PageSlice> slices = [];
        if (table.Caption is { } caption)
            slices.Add(typesetter.Caption(caption, width, captionSuffix));
        for (var row = 0; row < table.HeaderRows; row++)
            slices.AddRange(Strips(row, rows[row]));
        return PageSlice.Stack(slices);
    }

    /// <param name="startsRow">The row of which it is the first strip, if any.</param>
    private PageSlice Resumable(PageSlice strip, PageSlice head, int? startsRow) =>
        strip with
        {
            AtPageTop = () => PageSlice.Stack([head, startsRow is { } row ? FirstStripAtPageTop(row) : strip]),
        };

    private PageSlice FirstStripAtPageTop(int row) => Strips(row, Array.ConvertAll(rows[row], WithTextRepeated))[0];

    /// <summary>Repeats the text of a spanning cell that is all on the page before, unless it is very long.</summary>
    private static CellFragment WithTextRepeated(CellFragment part)
    {
        var isRepeated = part is { IsFirst: false, Lines.Count: 0, AllLines.Count: <= RowStrip.MaxLines };
        return isRepeated ? part with { Lines = part.AllLines, IsFirst = true } : part;
    }

    private List<PageSlice> Strips(int row, CellFragment[] parts)
    {
        var lineCount = Math.Max(1, parts.Max(part => part.Lines.Count));
        var isHeader = row < table.HeaderRows;
        var headsRowsBelow = parts is [{ Cell.ColumnSpan: > 1 }] && row + 1 < rows.Count;

        List<PageSlice> strips = [];
        for (var first = 0; first < lineCount; first += RowStrip.MaxLines)
            strips.Add(new RowStrip(grid, parts, isHeader, first, lineCount).ToSlice(keepWithNext: headsRowsBelow));
        return strips;
    }
}
