using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Word;

/// <summary>Word will not open a table of more than 63 columns, so a wider one is cut into several.</summary>
internal static class WideTables
{
    public const int MaxColumns = 63;

    /// <summary>Each part repeats the first column, which usually names the row.</summary>
    public static IEnumerable<Table> Split(Table table)
    {
        if (table.Columns.Count <= MaxColumns)
            return [table];

        var others = Enumerable.Range(1, table.Columns.Count - 1);
        return others.Chunk(MaxColumns - 1).Select(chunk => Part(table, [0, .. chunk]));
    }

    private static Table Part(Table table, List<int> columns) =>
        table with
        {
            Columns = [.. columns.Select(column => table.Columns[column])],
            Rows = [.. table.Rows.Select(row => Clipped(row, columns))],
        };

    private static List<Cell> Clipped(IReadOnlyList<Cell> row, List<int> columns)
    {
        List<Cell> cells = [];
        foreach (var cell in row)
        {
            bool IsCovered(int column) => column >= cell.Column && column < cell.Column + cell.ColumnSpan;

            if (columns.FindIndex(IsCovered) is var first and >= 0)
                cells.Add(cell with { Column = first, ColumnSpan = columns.Count(IsCovered) });
        }

        return cells;
    }
}
