using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Redlining;

/// <param name="Heading">The headings over it, joined by colons.</param>
internal sealed record FlatColumn(int Index, IReadOnlyList<Run> Heading, Alignment Alignment)
{
    public string Key { get; } = Words.Key(Heading);
}

/// <param name="cells">One for each column. A cell that spans columns is in its first alone.</param>
internal sealed class FlatRow(FlatTable table, Cell?[] cells)
{
    private readonly string[] keys = Array.ConvertAll(cells, cell => Words.Key(cell?.Runs ?? []));

    public FlatTable Table => table;

    public string KeyAt(FlatColumn column) => keys[column.Index];

    public IReadOnlyList<Run> TextAt(FlatColumn? column) => column is null ? [] : cells[column.Index]?.Runs ?? [];
}

/// <summary>A table with one row of headings, and with each cell that spans rows repeated in all of them.</summary>
internal sealed class FlatTable
{
    /// <param name="table">Null gives one with no columns or rows.</param>
    public FlatTable(Table? table)
    {
        if (table is null)
            return;

        var grid = GridOf(table);
        var header = grid.Take(table.HeaderRows).ToList();
        Rows = [.. grid.Skip(header.Count).Select(cells => new FlatRow(this, cells))];
        Columns = [.. table.Columns.Select((column, i) => new FlatColumn(i, HeadingOf(header, i), column.Alignment))];
    }

    public IReadOnlyList<FlatColumn> Columns { get; } = [];

    public IReadOnlyList<FlatRow> Rows { get; } = [];

    private static List<Cell?[]> GridOf(Table table)
    {
        List<Cell?[]> grid = [.. table.Rows.Select(_ => new Cell?[table.Columns.Count])];
        foreach (var (row, cells) in table.Rows.Index())
        {
            foreach (var cell in cells)
            {
                // A heading belongs to every column that it spans.
                var width = row < table.HeaderRows ? cell.ColumnSpan : 1;
                for (var down = row; down < Math.Min(grid.Count, row + cell.RowSpan); down++)
                    grid[down].AsSpan(cell.Column, width).Fill(cell);
            }
        }

        return grid;
    }

    private static List<Run> HeadingOf(List<Cell?[]> header, int column)
    {
        var over = header.Select(cells => cells[column]).OfType<Cell>();
        List<Run> runs = [];
        foreach (var (i, cell) in over.Distinct().Index())
        {
            if (i > 0)
                runs.Add(new Run(": "));
            runs.AddRange(cell.Runs);
        }

        return runs;
    }
}
