using ExcelDataReader;
using ExcelDataReader.Exceptions;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Workbooks;

/// <summary>
/// The worksheets of an Excel file, old or new, told apart by their contents and not their extension.
/// </summary>
internal static class Workbook
{
    /// <summary>
    /// The text for a formula that was never calculated, which must not pass for an empty cell or for 0.
    /// </summary>
    public const string NoSavedValue = "=(a formula with no saved value)";

    /// <summary>
    /// The limit on cells, blank ones included. Those cost only time, and formatting a whole column makes a million of
    /// them.
    /// </summary>
    private const long MaxCellsWithBlanks = 10L * Limits.TableCells;

    private static ExcelReaderConfiguration Configuration => new() { FallbackEncoding = TextDecoder.WesternEuropean };

    public static IReadOnlyList<Sheet> Read(byte[] bytes, string path)
    {
        try
        {
            return bytes switch
            {
                [(byte)'P', (byte)'K', ..] => ReadXlsx(bytes, path),
                [0xD0, 0xCF, 0x11, 0xE0, ..] => ReadXls(bytes, path),
                _ => throw new InputFault(
                    "is not an Excel workbook, whatever its extension says",
                    hint: "if it is text, give it the extension .csv; or open it in a spreadsheet and save it as .xlsx"
                ),
            };
        }
        catch (InvalidPasswordException)
        {
            throw XlsCells.Locked();
        }
    }

    private static List<Sheet> ReadXlsx(byte[] bytes, string path)
    {
        var parts = Archives.Unpack(bytes, "save the one sheet that is needed as CSV", ".xml", ".rels").ToList();
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(XlsxCells.WithFaultsAsText(parts), Configuration);
        return WithStrikes(ReadSheets(reader, path, []), XlsxStrikes.In(parts));
    }

    private static List<Sheet> ReadXls(byte[] bytes, string path)
    {
        var records = XlsCells.RecordsOf(bytes);
        var faults = XlsCells.Faults(records);
        using var reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(records), Configuration);
        return WithStrikes(ReadSheets(reader, path, faults), XlsCells.Strikes(records));
    }

    private static List<Sheet> WithStrikes(List<Sheet> sheets, IEnumerable<CellAt> struck)
    {
        var byRow = struck.ToLookup(cell => (cell.Sheet, Line: (int?)cell.Row + 1), cell => cell.Column);
        Sheet Marked(Sheet sheet, int index) =>
            sheet with
            {
                Rows = [.. sheet.Rows.Select(row => row with { StruckColumns = [.. byRow[(index, row.Line)]] })],
            };

        return byRow.Count == 0 ? sheets : [.. sheets.Select(Marked)];
    }

    /// <param name="faults">Text for the cells that the library would give as empty.</param>
    private static List<Sheet> ReadSheets(IExcelDataReader reader, string path, Dictionary<CellAt, string> faults)
    {
        List<Sheet> sheets = [];
        do
        {
            var cellCount = (long)reader.RowCount * reader.FieldCount;
            var what = $"cells, blank ones included, in its sheet \"{reader.Name}\"";
            TableSize.Require(cellCount, MaxCellsWithBlanks, what);

            var rows = MergedCells.AsShown(ReadRows(reader, sheets.Count, faults), reader.MergeCells ?? []);
            var isHidden = reader.VisibleState is not (null or "visible");
            sheets.Add(new Sheet(path, rows, SheetKind.Worksheet) { Name = reader.Name ?? "", IsHidden = isHidden });
        } while (reader.NextResult());
        return sheets;
    }

    private static List<SheetRow> ReadRows(IExcelDataReader reader, int sheet, Dictionary<CellAt, string> faults)
    {
        var size = new TableSize();
        var columns = Enumerable.Range(0, reader.FieldCount);
        List<SheetRow> rows = [];
        for (var row = 0; reader.Read(); row++)
        {
            string? FaultIn(int column) => faults.GetValueOrDefault(new CellAt(sheet, row, column));

            if (columns.All(column => reader.IsDBNull(column) && FaultIn(column) is null))
                continue;
            size.AddRow(reader.FieldCount, row + 1);
            string[] cells = [.. columns.Select(column => FaultIn(column) ?? CellText.Of(reader, column))];
            if (Array.Exists(cells, cell => cell.Length > 0))
                rows.Add(new SheetRow(row + 1, cells) { IsHidden = reader.RowHeight == 0 });
        }

        return rows;
    }
}

/// <summary>A cell's sheet, row and column, each counted from 0.</summary>
internal readonly record struct CellAt(int Sheet, int Row, int Column);
