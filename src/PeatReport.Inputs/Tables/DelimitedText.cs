using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Inputs.Tables;

/// <summary>Text separated by commas, semicolons, tabs or bars.</summary>
internal static class DelimitedText
{
    private static readonly string[] Separators = [",", ";", "\t", "|"];

    /// <summary>The separator is the one that reveals most of the table's own column names.</summary>
    public static Sheet Read(string text, string path, HeaderMatcher headers, FindingList findings)
    {
        var separator = Separators.MaxBy(candidate => headers.BestRow(Rows(text, candidate, path, new FindingList())).Matches) ?? ",";
        return new Sheet(path, [.. Rows(text, separator, path, findings)]);
    }

    public static IEnumerable<SheetRow> Rows(string text, string separator, string path, FindingList findings)
    {
        var line = 1;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,

            // An inch mark inside a cell is harmless, but a quote left open swallows the rows below it.
            BadDataFound = bad =>
            {
                if (bad.Field.Contains('\n'))
                    findings.Error("open-quote", new Place(path, line), "a quotation mark opens here and is not closed at the end of its cell");
            },
        };

        using var parser = new CsvParser(new StringReader(text), configuration);
        for (; parser.Read(); line += Math.Max(1, parser.RawRecord.AsSpan().Count('\n')))
        {
            string[] cells = [.. (parser.Record ?? []).Select(cell => cell.Replace('\u00A0', ' ').Trim())];
            if (Array.Exists(cells, cell => cell.Length > 0))
                yield return new SheetRow(line, cells);
        }
    }
}
