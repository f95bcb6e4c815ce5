using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Tables;

namespace PeatReport.Application.Editing;

/// <summary>A delimited table under edit. Every cell that is not set keeps its exact characters.</summary>
internal sealed class TableText
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    private readonly EditedText file;
    private readonly List<Record> records;
    private readonly Record header;
    private readonly char separator;
    private readonly Dictionary<string, int> positions;

    public TableText(EditedText file, TableSchema schema)
    {
        this.file = file;
        var discarded = new FindingList();
        var matcher = new HeaderMatcher(schema, InputSettings.None);
        var text = file.Body.Replace("\r\n", "\n").Replace('\r', '\n');
        var sheet = DelimitedText.Read(text, file.Path, matcher, discarded);
        var heading = ColumnHeading.Of(sheet, matcher);
        var matched = matcher.Match(heading.Headers, sheet.Rows, sheet.Place, discarded) ?? throw NotEditable();
        positions = matched.ToDictionary(found => found.Key.Key, found => found.Value);

        var headerLine = sheet.Rows[heading.Last].Line ?? 1;
        var headerText = text.Split('\n')[headerLine - 1];
        separator = Separators.MaxBy(candidate => headerText.Count(candidate));
        records = [.. CsvRecord.Parse(file.Body, $"{separator}").Select(ToRecord)];
        header = At(headerLine);
        if (header.Cells.Count < positions.Count)
            throw NotEditable();
    }

    /// <param name="line">The line on which the row starts, as findings count it.</param>
    public void Set(int line, string column, string value) => Set(At(line), column, value);

    /// <summary>The line of each row, with what it holds in a column.</summary>
    public IEnumerable<(int Line, string Text)> Column(string column) =>
        records
            .SkipWhile(record => record != header)
            .Skip(1)
            .Select(record => (record.Line, TextOf(record.Cells.ElementAtOrDefault(positions[column]) ?? "")));

    /// <summary>Whether a row holds anything outside these columns.</summary>
    public bool HasTextBeyond(int line, params string[] columns) =>
        At(line)
            .Cells.Where((_, i) => !columns.Any(column => positions.GetValueOrDefault(column, -1) == i))
            .Any(cell => TextOf(cell).Length > 0);

    public void Remove(int line) => records.Remove(At(line));

    public void Add(params (string Column, string Value)[] cells)
    {
        var last = records[^1];
        last.End = last.End.Length == 0 ? file.LineEnd : last.End;
        var record = new Record(0, [.. header.Cells.Select(_ => "")]) { End = file.LineEnd };
        foreach (var (column, value) in cells)
            Set(record, column, value);

        records.Add(record);
    }

    public EditedText ToFile() =>
        file.WithBody(string.Concat(records.Select(record => string.Join(separator, record.Cells) + record.End)));

    private static string TextOf(string cell) =>
        FormulaEscape.Remove((cell.Trim() is ['"', .. var quoted, '"'] ? quoted.Replace("\"\"", "\"") : cell).Trim());

    private void Set(Record record, string column, string value)
    {
        if (!positions.ContainsKey(column) && value.Length == 0)
            return;

        if (positions.TryAdd(column, header.Cells.Count))
            header.Cells.Add(column);

        while (record.Cells.Count <= positions[column])
            record.Cells.Add("");

        // Excel splits a line at the separator of the user's own locale, which need not be the file's.
        var text = FormulaEscape.Add(value);
        var needsQuotes = text.AsSpan().ContainsAny($"{separator};\t\"\r\n");
        record.Cells[positions[column]] = needsQuotes ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    /// <summary>Cuts a record's own characters into its cells. A quoted cell may hold separators.</summary>
    private Record ToRecord(CsvRecord parsed)
    {
        var body = parsed.Raw.TrimEnd('\r', '\n');
        var pieces = body.Split(separator);
        List<string> cells = [];
        var used = 0;
        foreach (var field in parsed.Fields)
        {
            var count = 1 + field.Count(separator);
            cells.Add(string.Join(separator, pieces.Skip(used).Take(count)));
            used += count;
        }

        return used == pieces.Length
            ? new Record(parsed.Line, cells) { End = parsed.Raw[body.Length..] }
            : throw NotEditable();
    }

    private Record At(int line) => records.Find(record => record.Line == line) ?? throw NotEditable();

    private RefusalException NotEditable() =>
        new($"{file.Path} is not a plain table with the usual headers, so change it in your own editor.");

    /// <param name="cells">The cells as they are written, with any quotes.</param>
    private sealed class Record(int line, List<string> cells)
    {
        public int Line => line;

        public List<string> Cells => cells;

        public string End { get; set; } = "";
    }
}
