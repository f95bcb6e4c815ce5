using System.Buffers.Binary;
using OpenMcdf;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Workbooks;

/// <summary>
/// Finds the errors and uncalculated formulas in an Excel 97–2003 workbook, which the library reads as empty cells,
/// and the cells that are struck out. The records are those of Microsoft's [MS-XLS], section 2.4.
/// </summary>
internal static class XlsCells
{
    private const int Formula = 0x0006;
    private const int EndOfSheet = 0x000A;
    private const int FilePassword = 0x002F;
    private const int Font = 0x0031;
    private const int BoundSheet = 0x0085;
    private const int SeveralNumbers = 0x00BD;
    private const int CellFormat = 0x00E0;
    private const int SharedText = 0x00FD;
    private const int CalculatedBy = 0x01C1;
    private const int Number = 0x0203;
    private const int Text = 0x0204;
    private const int BooleanOrError = 0x0205;
    private const int ShortNumber = 0x027E;
    private const int StartOfSheet = 0x0809;

    public static InputFault Locked() => new("is protected by a password", hint: "save a copy without one");

    /// <summary>The one stream of the compound file that holds the workbook.</summary>
    public static byte[] RecordsOf(byte[] bytes)
    {
        using var root = RootStorage.Open(new MemoryStream(bytes, writable: false));
        if (root.ContainsEntry("EncryptedPackage"))
            throw Locked();
        if (Array.Find(["Workbook", "Book"], root.ContainsEntry) is not { } name)
            throw new InputFault("holds no workbook", hint: "open it in a spreadsheet and save it as .xlsx");

        using var stream = root.OpenStream(name);
        if (stream.Length > bytes.Length)
            throw Damaged();
        var records = new byte[stream.Length];
        stream.ReadExactly(records);
        return records;
    }

    public static Dictionary<CellAt, string> Faults(byte[] workbook)
    {
        var globals = Records(workbook, 0, FilePassword, CalculatedBy);
        if (globals.Exists(record => record.Type == FilePassword))
            throw Locked();

        var sheets = SheetStarts(workbook).ConvertAll(start => Records(workbook, start, Formula, BooleanOrError));
        var isCalculated =
            globals.Exists(record => record.Type == CalculatedBy)
            || sheets.Exists(records => records.Exists(HasResult));
        Dictionary<CellAt, string> faults = [];
        foreach (var (sheet, records) in sheets.Index())
        {
            foreach (var record in records)
            {
                if (FaultIn(record, isCalculated) is { } fault)
                    faults[new CellAt(sheet, WordAt(record.Data, 0), WordAt(record.Data, 2))] = fault;
            }
        }

        return faults;
    }

    public static IEnumerable<CellAt> Strikes(byte[] workbook)
    {
        const int strikeFlag = 0x08;

        // No font is numbered 4.
        var fonts = Records(workbook, 0, Font).Index().Where(font => (WordAt(font.Item.Data, 2) & strikeFlag) != 0);
        var struckFonts = fonts.Select(font => font.Index < 4 ? font.Index : font.Index + 1).ToHashSet();
        var formats = Records(workbook, 0, CellFormat)
            .Index()
            .Where(format => struckFonts.Contains(WordAt(format.Item.Data, 0)));
        var struckFormats = formats.Select(format => format.Index).ToHashSet();
        if (struckFormats.Count == 0)
            return [];

        // After its row and first column, a run of numbers has six bytes for each, which start with its format.
        return (
            from sheet in SheetStarts(workbook).Index()
            from record in Records(workbook, sheet.Item, Number, ShortNumber, SeveralNumbers, Text, SharedText, Formula)
            from i in Enumerable.Range(0, record.Type == SeveralNumbers ? record.Data.Length / 6 - 1 : 1)
            where struckFormats.Contains(WordAt(record.Data, 4 + 6 * i))
            select new CellAt(sheet.Index, WordAt(record.Data, 0), WordAt(record.Data, 2) + i)
        );
    }

    /// <summary>
    /// The offset of each worksheet. Charts and macros are listed among the sheets, with a kind other than 0.
    /// </summary>
    private static List<int> SheetStarts(byte[] workbook)
    {
        var starts = Records(workbook, 0, BoundSheet)
            .Where(record => record.Data is [_, _, _, _, _, 0, ..])
            .Select(record => BinaryPrimitives.ReadInt32LittleEndian(record.Data))
            .ToList();
        return starts.Distinct().Count() == starts.Count ? starts : throw Damaged();
    }

    /// <summary>
    /// The text for a cell that is an error or was never calculated. Its record starts with its row, column and format,
    /// in two bytes each.
    /// </summary>
    private static string? FaultIn(Record record, bool isCalculated) =>
        (record.Type, record.Data) switch
        {
            (BooleanOrError, [_, _, _, _, _, _, var code, 1, ..]) => ErrorName(code),
            (Formula, [_, _, _, _, _, _, 2, _, var code, _, _, _, 0xFF, 0xFF, ..]) => ErrorName(code),
            (Formula, _) when !isCalculated && !HasResult(record) => Workbook.NoSavedValue,
            _ => null,
        };

    /// <summary>
    /// Whether a formula has a saved result. Libraries that cannot calculate save every formula's result as empty text
    /// or as 0. A formula that ends in the literal "", or holds it, may well have given empty text.
    /// </summary>
    private static bool HasResult(Record record)
    {
        const int tokensStart = 22;
        if (record.Type != Formula || record.Data.Length < tokensStart)
            return false;

        var result = record.Data.AsSpan(6, 8);
        ReadOnlySpan<byte> emptyLiteral = [0x17, 0];
        var isEmptyText = result is [3, .., 0xFF, 0xFF];
        return isEmptyText
            ? record.Data.AsSpan(tokensStart).IndexOf(emptyLiteral) >= 0
            : result.ContainsAnyExcept((byte)0);
    }

    private static string ErrorName(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };

    /// <summary>The records of these kinds, from the start of a sheet to its end.</summary>
    private static List<Record> Records(byte[] workbook, int start, params ReadOnlySpan<int> kinds)
    {
        List<Record> records = [];
        var (position, depth) = (start, 0);
        do
        {
            if (position < 0 || position > workbook.Length - 4)
                throw Damaged();
            var (type, end) = (WordAt(workbook, position), position + 4 + WordAt(workbook, position + 2));
            if (end > workbook.Length || (depth == 0 && type != StartOfSheet))
                throw Damaged();

            if (kinds.Contains(type))
                records.Add(new Record(type, workbook[(position + 4)..end]));
            depth += type == StartOfSheet ? 1 : 0;
            depth -= type == EndOfSheet ? 1 : 0;
            position = end;
        } while (depth > 0);
        return records;
    }

    private static int WordAt(byte[] bytes, int position) =>
        BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(position));

    private static InputFault Damaged() => new("is damaged or cut short", hint: "export or copy it again");

    private readonly record struct Record(int Type, byte[] Data);
}
