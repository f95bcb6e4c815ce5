using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Survey;

/// <summary>What tables of probes and of vanes share: rows that hold no reading, and rows that have no id.</summary>
internal static class SurveyRows
{
    /// <summary>
    /// The most digits in a remark. A row that was typed with the wrong separator is one cell too, but has a position's
    /// worth of them.
    /// </summary>
    private const int MaxDigitsInRemark = 8;

    /// <summary>
    /// A table less its rows of remarks, such as "Area B" between two blocks of rows, or "Surveyed in March" under the
    /// last.
    /// </summary>
    public static InputTable WithoutRemarks(InputTable table, Column reading)
    {
        var remarks = table.Sheet.HasGeometry ? [] : table.Rows.Where(row => IsRemark(row, reading)).ToList();
        foreach (var row in remarks)
        {
            table.Findings.Note(
                FindingCodes.RemarkRow,
                row.Place,
                "this row is only a heading or a remark, and was left out"
            );
        }
        return table.Without(remarks, "holding only a heading or a remark");
    }

    /// <param name="reason">Why the rows are left out, such as "not probed".</param>
    public static InputTable WithoutUntaken(
        InputTable table,
        Func<Row, bool> isUntaken,
        FindingCode code,
        string reason
    )
    {
        var untaken = table.Rows.Where(isUntaken).ToList();
        if (untaken is [var first, ..])
        {
            var message =
                untaken.Count == 1
                    ? $"this row was {reason}, and was left out"
                    : $"{untaken.Count} rows were {reason}, and were left out: {Lines(untaken)}";
            table.Findings.Warning(code, first.Place, message);
        }

        return table.Without(untaken, reason);
    }

    /// <summary>
    /// A row's id. One with none is named after its sheet and its line, by which it can be found again.
    /// </summary>
    public static string IdOf(Row row, Column id) => row[id].Text ?? $"{row.Table.Sheet.Name} {row.Place.Line}";

    /// <summary>The first ten items, for a message.</summary>
    public static string Listed(IReadOnlyCollection<string> items)
    {
        const int max = 10;
        return string.Join(", ", items.Take(max)) + (items.Count > max ? ", …" : "");
    }

    private static string Lines(List<Row> rows) => $"lines {Listed(rows.ConvertAll(row => $"{row.Place.Line}"))}";

    private static bool IsRemark(Row row, Column reading)
    {
        if (!row[reading].IsEmpty || Array.FindAll(row.Cells.Cells, cell => cell.Length > 0) is not [var only])
            return false;
        return only.Any(char.IsLetter) && only.Contains(' ') && only.Count(char.IsAsciiDigit) <= MaxDigitsInRemark;
    }

    /// <summary>Whether a row holds its id and nothing else, as on a booking sheet that was not filled.</summary>
    public static bool IsBlankBut(Row row, Column id) =>
        !row.Table.Sheet.HasGeometry
        && row[id].Raw.Count(char.IsAsciiDigit) <= MaxDigitsInRemark
        && row.Table.Positions.Keys.All(column => column == id || row[column].IsEmpty);
}
