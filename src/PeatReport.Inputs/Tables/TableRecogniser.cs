using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Workbooks;

namespace PeatReport.Inputs.Tables;

/// <summary>
/// Makes a table of a sheet: finds its header, and separates its data from the rows that are not data.
/// </summary>
internal sealed partial class TableRecogniser(
    TableSchema schema,
    InputSettings settings,
    FileAccount account,
    FindingList findings
)
{
    private readonly HeaderMatcher matcher = new(schema, settings);

    /// <summary>The sheet as a table. Null, with errors, if it cannot be understood.</summary>
    public InputTable? Recognise(Sheet sheet)
    {
        var heading = ColumnHeading.Of(sheet, matcher);
        if (!HasHeader(sheet, heading))
            return null;

        var body = sheet.Rows.Skip(heading.Last + 1).ToList();
        account.Find(body.Count);
        account.Find(sheet.JoinedCount);
        foreach (var (count, reason) in sheet.LeftOut)
            account.Find(count).LeaveOut(count, reason);
        if (!sheet.HasGeometry)
        {
            RemoveRepeatedHeaders(body, sheet, heading);
            RemoveSummaries(body, sheet);
        }

        var place = sheet.PlaceOf(sheet.Rows[heading.First]);
        if (matcher.Match(heading.Headers, body, place, findings) is not { } positions)
            return null;
        if (sheet.Kind == SheetKind.Text)
            RemoveOverlongRows(body, sheet, heading.Headers.Count);

        // Workbooks and layers hold true numbers, which reach us written with a point.
        var mark = sheet.Kind == SheetKind.Text ? settings.Decimal ?? MarkInUse(body, positions) : DecimalMark.Point;
        var table = new InputTable(sheet with { Rows = body }, account, settings, findings)
        {
            HeaderPlace = place,
            Headers = heading.Headers,
            Positions = positions,
            Mark = mark,
        };
        WarnOfHiddenRows(table);
        if (!schema.HandlesStruckRows)
            StruckRows.Warn([.. table.Rows.Where(StruckRows.IsStruck)], "read with the rest");
        return sheet.Kind != SheetKind.Worksheet || IsCalculated(table) ? table : null;
    }

    private bool HasHeader(Sheet sheet, ColumnHeading heading)
    {
        Column[] position = schema.IsPlaced ? [PositionColumns.Easting, PositionColumns.Northing] : [];
        Column[] usual = [.. schema.Required, .. position];
        var names = string.Join(", ", usual.Select(column => column.Key));
        if (sheet.Rows.Count == 0)
        {
            var hint = $"its first row should name the columns: {names}";
            findings.Error("empty-file", sheet.Place with { Line = 1 }, "is empty", hint);
            return false;
        }

        if (!sheet.HasGeometry && heading.Matches == 0)
        {
            findings.Error(
                "missing-column",
                sheet.PlaceOf(sheet.Rows[0]),
                $"has no row of headers that names any column of {schema.Input}",
                $"add a first row that names its columns in their order, with these among them: {names}"
            );
            return false;
        }

        return true;
    }

    /// <summary>
    /// Removes the copies of the header that come of pasting sheets end to end, or of a printout's pages.
    /// </summary>
    private void RemoveRepeatedHeaders(List<SheetRow> body, Sheet sheet, ColumnHeading heading)
    {
        var headerRows = sheet.Rows.Take(heading.First..(heading.Last + 1)).ToList();
        var count = body.RemoveAll(row => headerRows.Exists(header => header.Cells.SequenceEqual(row.Cells)));
        account.LeaveOut(count, "repeating the header");
    }

    private void RemoveSummaries(List<SheetRow> body, Sheet sheet)
    {
        while (body is [_, .., var last] && IsSummary(last))
        {
            findings.Note(
                FindingCodes.SummaryRow,
                sheet.PlaceOf(last),
                "this row sums up the others, and was left out"
            );
            account.LeaveOut(1, "summing up the others");
            body.RemoveAt(body.Count - 1);
        }
    }

    private static bool IsSummary(SheetRow row) =>
        Array.Find(row.Cells, cell => cell.Length > 0) is { } label && Summary().IsMatch(Header.Parse(label).Name);

    /// <summary>
    /// Removes rows with too many cells. An unquoted decimal comma shifts every later cell along, so that each is read
    /// as the wrong thing.
    /// </summary>
    private void RemoveOverlongRows(List<SheetRow> body, Sheet sheet, int columns)
    {
        var usualLength = body.Count > 1 ? body.Min(row => row.Cells.Length) : columns;

        bool IsOverlong(SheetRow row) =>
            row.Cells.Length > Math.Max(columns, usualLength) || row.Cells.Skip(columns).Any(cell => cell.Length > 0);

        foreach (var row in body.Where(IsOverlong))
        {
            findings.Error(
                "extra-cells",
                sheet.PlaceOf(row),
                $"this row has {row.Cells.Length} cells but the header has {columns}",
                "put a value that holds the separator, such as a comma, in quotes"
            );
        }

        body.RemoveAll(IsOverlong);
    }

    private static DecimalMark? MarkInUse(List<SheetRow> body, Dictionary<Column, int> positions)
    {
        var marks =
            from found in positions
            where found.Key.Kind == ColumnKind.Value
            from row in body
            select NumberText.MarkProvedBy(row[found.Value]);
        var proved = marks.OfType<DecimalMark>().ToHashSet();
        return proved.Count == 1 ? proved.Single() : null;
    }

    /// <summary>
    /// Warns that hidden rows are read, as they must be so that a filter left on cannot hide the deepest peat.
    /// </summary>
    private void WarnOfHiddenRows(InputTable table)
    {
        var hidden = table.Sheet.Rows.Where(row => row.IsHidden).ToList();
        if (hidden is [var first, ..])
        {
            findings.Warning(
                FindingCodes.HiddenRows,
                table.Sheet.PlaceOf(first),
                $"rows that are hidden or filtered out were read with the rest ({hidden.Count}, starting here)",
                "show them if they count, and delete them if they do not"
            );
        }
    }

    private bool IsCalculated(InputTable table)
    {
        var errorsBefore = findings.ErrorCount;
        foreach (var position in table.Positions.Values)
        {
            var unsaved = table.Sheet.Rows.Where(row => row[position] == Workbook.NoSavedValue).ToList();
            if (unsaved is [var first, ..])
            {
                var more = unsaved.Count > 1 ? $", here and in {unsaved.Count - 1} more rows" : "";
                findings.Error(
                    "uncalculated-formula",
                    table.Sheet.PlaceOf(first),
                    $"{table.Headers[position].Text} is a formula with no saved value{more}",
                    "open the workbook in a spreadsheet, recalculate it, and save it"
                );
            }
        }

        return findings.ErrorCount == errorsBefore;
    }

    [GeneratedRegex(
        "^((grand|sub)?totals?|sum|count|mean|average|avg|median|min|minimum|max|maximum|std?dev|standarddeviation)"
            + "(of)?(peat)?(depths?|probes|points|count|slope|strength)?$"
    )]
    private static partial Regex Summary();
}
