using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Tables;

/// <summary>Text separated by commas, semicolons, tabs or bars, or laid out with spaces.</summary>
internal static partial class DelimitedText
{
    private const string Space = " ";
    private const string Gap = "  ";

    private static readonly string[] Separators = [",", ";", "\t", "|", Gap, Space];

    /// <summary>
    /// Reads text as a sheet, with the first separator of those that reveal most of the table's own column names.
    /// </summary>
    public static Sheet Read(string typed, string path, HeaderMatcher matcher, FindingList findings)
    {
        RequireShortLines(typed);
        var text = Spaces.Plain(typed);

        ColumnHeading HeadingBy(string separator)
        {
            var rows = Split(text, separator, path, new FindingList()).Take(ColumnHeading.RowsSearched);
            return ColumnHeading.Find([.. rows.TakeWhile(row => row.Cells.Length <= Limits.Columns)], matcher);
        }

        // Any sentence parts at its spaces, so they count only if they give a whole header.
        var (separator, heading) = Separators
            .Select(candidate => (Separator: candidate, ColumnHeading: HeadingBy(candidate)))
            .Where(tried => !IsSpacing(tried.Separator) || matcher.IsComplete(tried.ColumnHeading.Headers))
            .MaxBy(tried =>
                (
                    matcher.IsComplete(tried.ColumnHeading.Headers),
                    !IsSpacing(tried.Separator),
                    tried.ColumnHeading.Matches
                )
            );

        var size = new TableSize();
        List<SheetRow> rows = [];
        foreach (var row in Split(text, separator, path, findings))
        {
            size.AddRow(row.Cells.Length, row.Line);
            rows.Add(row);
        }

        if (IsSpacing(separator))
            RequireEveryCell(rows.Skip(heading.Last + 1), heading.Headers.Count);
        return new Sheet(path, rows);
    }

    /// <exception cref="InputFault">At the first that is past the limit.</exception>
    public static void RequireShortLines(ReadOnlySpan<char> text)
    {
        var number = 0;
        foreach (var line in text.Split('\n'))
        {
            var length = line.End.Value - line.Start.Value;
            TableSize.Require(length, Limits.LineCharacters, "characters in one line", ++number);
        }
    }

    private static bool IsSpacing(string separator) => separator is Space or Gap;

    private static IEnumerable<SheetRow> Split(string text, string separator, string path, FindingList findings) =>
        IsSpacing(separator) ? SplitAtSpaces(text, separator) : SplitAt(separator, text, path, findings);

    private static IEnumerable<SheetRow> SplitAt(string separator, string text, string path, FindingList findings)
    {
        // An inch mark inside a cell is harmless, but a quote left open swallows the rows below it.
        void OnBadField(int line, string field)
        {
            const string message = "a quotation mark opens here and is not closed at the end of its cell";
            if (field.Contains('\n'))
                findings.Error("open-quote", new Place(path, line), message);
        }

        foreach (var record in CsvRecord.Parse(text, separator, OnBadField))
        {
            var cells = Array.ConvertAll(record.Fields, Unwrap);
            if (Array.Exists(cells, cell => cell.Length > 0))
                yield return new SheetRow(record.Line, cells);
        }
    }

    /// <summary>
    /// A cell without the <c>="007"</c> wrapping that programs write so that a spreadsheet will show the text as it is.
    /// </summary>
    private static string Unwrap(string cell) => (cell is ['=', '"', _, .., '"'] ? cell[2..^1] : cell).Trim();

    private static IEnumerable<SheetRow> SplitAtSpaces(string text, string separator)
    {
        using var reader = new StringReader(text);
        var cell = separator == Space ? Word() : Phrase();
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            var found = cell.Matches(line).Take(Limits.Columns + 1);
            string[] cells = [.. found.Select(match => match.Groups["text"].Value)];
            var isRule = !line.AsSpan().ContainsAnyExcept("-=_ \t");
            if (!isRule)
                yield return new SheetRow(number, cells);
        }
    }

    /// <summary>
    /// Refuses a row with the wrong number of cells. An empty cell leaves no trace among spaces, and would shift the
    /// rest into the wrong columns.
    /// </summary>
    private static void RequireEveryCell(IEnumerable<SheetRow> body, int columns)
    {
        if (body.FirstOrDefault(row => row.Cells.Length != columns) is { } uneven)
        {
            throw new InputFault(
                $"spaces part its columns, and this row has {uneven.Cells.Length} values for {columns} headers",
                uneven.Line,
                "export it with commas or tabs between the columns"
            );
        }
    }

    [GeneratedRegex(
        """
            "(?<text>[^"]*)"|(?<text>\S+)
            """
    )]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<text>\S+( \S+)*)")]
    private static partial Regex Phrase();
}
