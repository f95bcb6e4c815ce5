using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Inputs.Tables;

/// <summary>Rows that somebody has withdrawn without deleting them: by a line through a value, or by a word.</summary>
internal static partial class StruckRows
{
    public static bool IsStruck(Row row)
    {
        for (var column = 0; column < row.Cells.Cells.Length; column++)
        {
            if (row.Cells[column].Length > 0 && (IsLinedThrough(row, column) || IsWithdrawnBy(row, column)))
                return true;
        }

        return false;
    }

    /// <param name="outcome">What was done with the rows, such as "read with the rest".</param>
    public static void Warn(IReadOnlyList<Row> rows, string outcome)
    {
        if (rows is not [var first, ..])
            return;

        first.Table.Findings.Warning(
            FindingCodes.StruckRows,
            first.Place,
            $"rows that are struck out, or marked as withdrawn, were {outcome} ({rows.Count}, starting here)",
            "delete them if they do not count, and clear the mark if they do"
        );
    }

    private static bool IsLinedThrough(Row row, int column) =>
        row.Cells.StruckColumns.Contains(column) && KeyOf(row, column) is not (null or "comment");

    /// <summary>
    /// Whether a cell withdraws its row. A name or a description may be any word, and a rod can meet a void.
    /// </summary>
    private static bool IsWithdrawnBy(Row row, int column)
    {
        var cell = row.Cells[column];
        return (column < row.Table.Headers.Count ? row.Table.Headers[column].Name : "") switch
        {
            "use" or "used" or "include" or "included" or "valid" or "keep" => No().IsMatch(cell),
            "superseded" or "ignore" or "exclude" or "delete" or "deleted" => Yes().IsMatch(cell),
            "status" when cell.Equals("void", StringComparison.OrdinalIgnoreCase) => true,
            _ => cell[0] > '9' && Withdrawal().IsMatch(cell) && KeyOf(row, column) is null or "comment",
        };
    }

    private static string? KeyOf(Row row, int column) =>
        row.Table.Positions.FirstOrDefault(found => found.Value == column).Key?.Key;

    [GeneratedRegex("^(no|n|false)$", RegexOptions.IgnoreCase)]
    private static partial Regex No();

    [GeneratedRegex("^(yes|y|true|x)$", RegexOptions.IgnoreCase)]
    private static partial Regex Yes();

    /// <summary>Matches a word that withdraws a row. A reason may follow it.</summary>
    [GeneratedRegex(
        @"^(super[sc]eded|withdrawn|cancell?ed|rejected|invalid|deleted?|ignored?|disregard|excluded?|omit(ted)?"
            + @"|do not use)($| ?[-–:;,.(]| by\b| this\b)",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Withdrawal();
}
