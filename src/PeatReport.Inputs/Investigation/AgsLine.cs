using PeatReport.Core.Sources;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Investigation;

/// <summary>
/// The fields of one line of an AGS file. Each should be in quotes, with any quote inside it doubled.
/// </summary>
internal static class AgsLine
{
    private const string QuotedSeparator = "\",\"";

    /// <summary>The word that a line starts with, such as DATA.</summary>
    public static string Descriptor(string line)
    {
        var comma = line.IndexOf(',');
        return (comma < 0 ? line : line[..comma]).Trim('"', ' ', '\t').ToUpperInvariant();
    }

    /// <summary>Splits a line into its fields. Null if a quotation mark is left open.</summary>
    /// <param name="expected">
    /// How many fields there should be, which settles a line whose inch marks are not doubled.
    /// </param>
    public static string[]? Fields(string line, int? expected = null)
    {
        var strict = ParseAsCsv(line);
        if (strict?.Length == expected || line.TrimEnd(',') is not ['"', .. var inside, '"'])
            return strict;

        var loose = inside.Split(QuotedSeparator, Limits.Columns + 1);
        return strict is null || loose.Length == expected ? Array.ConvertAll(loose, field => field.Trim()) : strict;
    }

    /// <summary>
    /// Splits a line as CSV, since a file that was saved from a spreadsheet has quotes only where they are needed.
    /// </summary>
    private static string[]? ParseAsCsv(string line)
    {
        if (int.IsOddInteger(line.Count('"')))
            return null;

        var fields = CsvRecord.Parse(line, ",").FirstOrDefault()?.Fields ?? [""];
        return [.. fields.Take(Limits.Columns + 1).Select(field => field.Trim())];
    }
}
