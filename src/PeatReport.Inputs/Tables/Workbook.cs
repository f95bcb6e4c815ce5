using System.IO.Compression;
using ExcelDataReader;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Tables;

/// <summary>The worksheets of an Excel file. A formula is read as the value that Excel last saved for it.</summary>
internal static class Workbook
{
    private const int MostBytes = 400 << 20;

    public static IReadOnlyList<Sheet> Read(byte[] bytes, string path)
    {
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(WithErrorsAsText(bytes), new ExcelReaderConfiguration { FallbackEncoding = TextDecoder.WesternEuropean });
        List<Sheet> sheets = [];
        do
        {
            List<SheetRow> rows = [];
            for (var line = 1; reader.Read(); line++)
            {
                string[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader, column))];
                if (Array.Exists(cells, cell => cell.Length > 0))
                    rows.Add(new SheetRow(line, cells));
            }

            sheets.Add(new Sheet(path, rows, SheetKind.Worksheet) { Name = reader.Name });
        }
        while (reader.NextResult());
        return sheets;
    }

    /// <summary>The library reads #N/A as an empty cell, which would leave a default quietly in force. Relabelled as text, it is refused.</summary>
    private static MemoryStream WithErrorsAsText(byte[] bytes)
    {
        var copy = new MemoryStream();
        using (var source = new ZipArchive(new MemoryStream(bytes)))
        using (var target = new ZipArchive(copy, ZipArchiveMode.Create, leaveOpen: true))
        {
            var parts = source.Entries.Where(entry => InputFiles.Extension(entry.Name) is ".xml" or ".rels").ToList();
            if (parts.Sum(entry => (double)entry.Length) > MostBytes)
                throw new InputFault($"unpacks to more than {MostBytes >> 20} MB", hint: "save the one sheet that is needed as CSV");

            foreach (var entry in parts)
            {
                using var from = new StreamReader(entry.Open());
                using var to = new StreamWriter(target.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open());
                to.Write(from.ReadToEnd().Replace(" t=\"e\"", " t=\"str\""));
            }
        }

        copy.Position = 0;
        return copy;
    }

    private static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        // 5% must not pass for 0.05.
        double number when reader.GetNumberFormatString(column) is { } format && format.EndsWith('%') && !format.EndsWith("\\%", StringComparison.Ordinal) => $"{100 * number:G15}%",
        double number => $"{number:G15}",
        DateTime date => $"{date:yyyy-MM-dd}",
        var other => $"{other}".Replace('\u00A0', ' ').Trim(),
    };
}
