using System.Text;
using OpenMcdf;

namespace PeatReport.Tests.Support;

/// <summary>An Excel 97–2003 workbook of one sheet, with the fewest of the records in [MS-XLS] that will do.</summary>
internal static class TestXls
{
    private const int SheetRecordBytes = 13;

    /// <summary>
    /// From comma-separated text. #N/A becomes an error, and <c>=</c> a formula that was never calculated.
    /// <c>~3</c> is a number that is struck out.
    /// </summary>
    public static byte[] Of(string csv) => Packed(Records(csv));

    public static byte[] Records(string csv)
    {
        var (start, end) = (Record(0x0809, [.. Words(0x0600, 0x0005), .. new byte[12]]), Record(0x000A, []));
        byte[] formats = csv.Contains('~')
            ? [.. Font(flags: 0), .. Font(flags: 8), .. Format(font: 0), .. Format(font: 1)]
            : [];
        var sheetAt = start.Length + formats.Length + SheetRecordBytes + end.Length;
        var sheet = Record(0x0085, [.. Words(sheetAt, 0, 0), 1, 0, (byte)'A']);
        var cells =
            from row in csv.Split('\n').Index()
            from cell in row.Item.Split(',').Index()
            from part in Cell(Words(row.Index, cell.Index, 0), cell.Item)
            select part;
        return
        [
            .. start,
            .. formats,
            .. sheet,
            .. end,
            .. Record(0x0809, [.. Words(0x0600, 0x0010), .. new byte[12]]),
            .. cells,
            .. end,
        ];
    }

    public static byte[] Packed(byte[] records, string streamName = "Workbook")
    {
        var file = new MemoryStream();
        using (var root = RootStorage.Create(file, OpenMcdf.Version.V3, StorageModeFlags.LeaveOpen))
        using (var stream = root.CreateStream(streamName))
            stream.Write(records);
        return file.ToArray();
    }

    private static byte[] Cell(byte[] at, string text) =>
        text switch
        {
            "" => [],
            ['~', .. var struck] => Cell([.. at[..4], .. Words(1)], struck),
            "#N/A" => Record(0x0205, [.. at, 0x2A, 1]),
            "=" => Record(0x0006, [.. at, .. Words(3, 0, 0, 0xFFFF), .. new byte[6], .. Words(3), 0x1E, .. Words(3)]),
            _ when double.TryParse(text, out var number) => Record(0x0203, [.. at, .. BitConverter.GetBytes(number)]),
            _ => Record(0x0204, [.. at, .. Words(text.Length), 1, .. Encoding.Unicode.GetBytes(text)]),
        };

    private static byte[] Font(int flags) => Record(0x0031, [.. Words(200, flags), .. new byte[10], 1, 0, (byte)'A']);

    private static byte[] Format(int font) => Record(0x00E0, [.. Words(font), .. new byte[18]]);

    private static byte[] Record(int type, byte[] data) => [.. Words(type, data.Length), .. data];

    private static byte[] Words(params int[] words) =>
        [.. words.SelectMany(word => BitConverter.GetBytes((ushort)word))];
}
