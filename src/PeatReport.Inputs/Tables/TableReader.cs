using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Settings;

namespace PeatReport.Inputs.Tables;

/// <summary>Reads every file of a tabular input.</summary>
internal sealed class TableReader(InputFiles files, InputLocator locator, FindingList findings)
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt"];

    /// <summary>One entry for each file; null for a file that could not be understood, which has had its errors.</summary>
    public IReadOnlyList<Table?> Read(TableSchema schema) =>
        [.. locator.Find(schema.Input, Extensions).Select(file => Read(file.Path, schema, file.Settings))];

    public Table? Read(string path, TableSchema schema, InputSettings settings)
    {
        var matcher = new HeaderMatcher(schema, settings);
        return files.ReadText(path, settings.Encoding) is { } text ? Recognise(DelimitedText.Read(text, path, matcher, findings), schema, matcher, settings) : null;
    }

    private Table? Recognise(Sheet sheet, TableSchema schema, HeaderMatcher matcher, InputSettings settings)
    {
        if (sheet.Rows.Count == 0)
        {
            findings.Error("empty-file", new Place(sheet.File, 1), "is empty", $"its first row should name the columns: {string.Join(", ", schema.Required.Select(column => column.Key))}");
            return null;
        }

        var headerIndex = matcher.BestRow(sheet.Rows).Index;
        var headerRow = sheet.Rows[headerIndex];
        var headers = headerRow.Cells.Select(Header.Parse).ToList();

        // Sheets pasted end to end repeat their header.
        var body = sheet.Rows.Skip(headerIndex + 1).Where(row => !row.Cells.SequenceEqual(headerRow.Cells)).ToList();
        if (body is [var unitsRow, ..] && IsUnitsRow(unitsRow))
        {
            headers = [.. headers.Select((header, i) => header with { Unit = header.Unit ?? UnitIn(unitsRow[i]) })];
            body.RemoveAt(0);
        }

        var place = sheet.PlaceOf(headerRow);
        return matcher.Match(headers, body, place, findings) is { } positions
            ? new Table(sheet with { Rows = WithoutOverlongRows(sheet, body, headers.Count) }, headers, positions, settings, findings) { Input = schema.Input, HeaderPlace = place }
            : null;
    }

    /// <summary>An unquoted decimal comma shifts every later cell along, so that each is read as the wrong thing.</summary>
    private List<SheetRow> WithoutOverlongRows(Sheet sheet, List<SheetRow> body, int columns)
    {
        var usual = body.Count > 1 ? body.Min(row => row.Cells.Length) : columns;
        var overlong = body.Where(row => row.Cells.Length > Math.Max(columns, usual) || row.Cells.Skip(columns).Any(cell => cell.Length > 0)).ToHashSet();
        foreach (var row in overlong)
            findings.Error("extra-cells", sheet.PlaceOf(row), $"this row has {row.Cells.Length} cells but the header has {columns}", "put a value that holds the separator, such as a comma, in quotes");
        return [.. body.Where(row => !overlong.Contains(row))];
    }

    private static bool IsUnitsRow(SheetRow row) =>
        row.Cells.Any(cell => UnitIn(cell) is not null) && row.Cells.All(cell => cell is "" or "-" || UnitIn(cell) is not null);

    private static Unit? UnitIn(string cell) => Unit.Named(cell.Trim('(', ')', '[', ']'));
}
