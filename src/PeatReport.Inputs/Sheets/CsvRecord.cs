using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace PeatReport.Inputs.Sheets;

/// <summary>One record of delimited text, as CsvHelper parses it. A blank line is a record too.</summary>
/// <param name="Line">The line on which the record starts.</param>
/// <param name="Fields">The values, without their quotes or the spaces around them.</param>
/// <param name="Raw">The record's exact characters, with its line ending.</param>
internal sealed record CsvRecord(int Line, string[] Fields, string Raw)
{
    /// <param name="onBadField">Is given the line and text of each field whose quotes break RFC 4180.</param>
    public static IEnumerable<CsvRecord> Parse(string text, string separator, Action<int, string>? onBadField = null)
    {
        var line = 1;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad => onBadField?.Invoke(line, bad.Field),
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        while (parser.Read())
        {
            var raw = parser.RawRecord;
            yield return new CsvRecord(line, parser.Record ?? [], raw);
            line += Math.Max(1, LineEndingsIn(raw));
        }
    }

    private static int LineEndingsIn(ReadOnlySpan<char> text) =>
        text.Count('\n') + text.Count('\r') - text.Count("\r\n");
}
