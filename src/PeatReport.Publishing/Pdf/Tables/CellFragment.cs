using PeatReport.Publishing.Pdf.Text;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf.Tables;

/// <summary>
/// A cell's share of one row. One that spans rows pours its lines down them, and the last holds the rest.
/// </summary>
/// <param name="Lines">The cell's lines in this row.</param>
/// <param name="AllLines">All the lines of the cell.</param>
internal readonly record struct CellFragment(
    MeasuredCell Measured,
    IReadOnlyList<Line> Lines,
    IReadOnlyList<Line> AllLines,
    bool IsFirst,
    bool IsLast
)
{
    public Cell Cell => Measured.Cell;

    /// <summary>Breaks each cell into lines, and gives every row a part of each cell that covers it.</summary>
    public static List<CellFragment[]> Divide(List<MeasuredCell[]> rows, TableGrid grid)
    {
        Converter<MeasuredCell, CellFragment> whole = cell => Whole(cell, grid);
        List<CellFragment[]> divided = [];
        List<OpenCell> open = [];
        foreach (var row in rows)
        {
            var parts = Array.ConvertAll(row, whole);
            if (open.Count == 0 && Array.TrueForAll(row, cell => cell.Cell.RowSpan == 1))
            {
                divided.Add(parts);
                continue;
            }

            open.AddRange(parts.Select(part => new OpenCell(part, part.Cell.RowSpan)));
            divided.Add(TakeRow(open));
        }

        return divided;
    }

    private static CellFragment Whole(MeasuredCell cell, TableGrid grid)
    {
        var lines = cell.Text.Break(grid.Right(cell.Cell) - grid.Left(cell.Cell) - 2 * cell.Padding);
        return new CellFragment(cell, lines, lines, IsFirst: true, IsLast: true);
    }

    /// <summary>Takes a row from the open cells. Those that end in it set its height, and are closed.</summary>
    private static CellFragment[] TakeRow(List<OpenCell> open)
    {
        var lineCount = 1;
        foreach (var cell in open.Where(cell => cell.EndsHere))
            lineCount = Math.Max(lineCount, cell.Rest.Lines.Count);

        var parts = open.Select(cell => cell.Take(lineCount));
        CellFragment[] row = [.. parts.OrderBy(part => part.Cell.Column)];
        open.RemoveAll(cell => cell.EndsHere);
        for (var i = 0; i < open.Count; i++)
            open[i] = open[i].After(lineCount);
        return row;
    }

    private readonly record struct OpenCell(CellFragment Rest, int RowsLeft)
    {
        public bool EndsHere => RowsLeft == 1;

        public CellFragment Take(int lineCount) =>
            EndsHere ? Rest : Rest with { Lines = [.. Rest.Lines.Take(lineCount)], IsLast = false };

        public OpenCell After(int lineCount) =>
            new(Rest with { Lines = [.. Rest.Lines.Skip(lineCount)], IsFirst = false }, RowsLeft - 1);
    }
}
