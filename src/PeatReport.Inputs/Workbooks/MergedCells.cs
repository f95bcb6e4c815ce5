using ExcelDataReader;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Workbooks;

/// <summary>
/// Fills in a worksheet's merged cells. A value holds for every row that it covers. It stays in its first column, since
/// a value that runs across two columns is not a measurement of both.
/// </summary>
internal static class MergedCells
{
    /// <summary>
    /// The rows with merged values filled down. A row with nothing of its own is only the lower part of the row above,
    /// and stays out.
    /// </summary>
    public static List<SheetRow> AsShown(List<SheetRow> rows, CellRange[] ranges)
    {
        if (ranges.Length == 0)
            return rows;

        var lines = rows.ConvertAll(row => row.Line ?? 0);
        var covered = Array.ConvertAll(ranges, range => (Range: range, Rows: Covered(range, lines)));
        var cellCount = covered.Sum(merge =>
            (double)merge.Rows.Count * (merge.Range.ToColumn - merge.Range.FromColumn + 1)
        );
        TableSize.Require((long)cellCount, Limits.TableCells, "merged cells");

        foreach (var (range, (first, count)) in covered)
            rows.GetRange(first, count).ForEach(row => ClearUnder(range, row));
        var shown = rows.FindAll(row => Array.Exists(row.Cells, cell => cell.Length > 0));
        foreach (var (range, (first, count)) in covered)
            FillDown(range, rows.GetRange(first, count));
        return shown;
    }

    private static (int First, int Count) Covered(CellRange range, List<int> lines)
    {
        int FirstFrom(int line)
        {
            var found = lines.BinarySearch(line);
            return found >= 0 ? found : ~found;
        }

        var first = FirstFrom(range.FromRow + 1);
        return (first, Math.Max(0, FirstFrom(range.ToRow + 2) - first));
    }

    /// <summary>
    /// Clears the cells that a merge covers. LibreOffice keeps what they held, though it cannot be seen.
    /// </summary>
    private static void ClearUnder(CellRange range, SheetRow row)
    {
        var first = Math.Max(0, range.FromColumn) + (row.Line == range.FromRow + 1 ? 1 : 0);
        for (var column = first; column <= range.ToColumn && column < row.Cells.Length; column++)
            row.Cells[column] = "";
    }

    private static void FillDown(CellRange range, List<SheetRow> rows)
    {
        if (rows is not [var top, ..] || top.Line != range.FromRow + 1 || top[range.FromColumn].Length == 0)
            return;
        foreach (var row in rows)
            row.Cells[range.FromColumn] = top[range.FromColumn];
    }
}
