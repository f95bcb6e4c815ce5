using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Tables;

/// <summary>Tells which of a sheet's columns is which.</summary>
internal sealed class HeaderMatcher(TableSchema schema, InputSettings settings)
{
    /// <summary>The length to which a shapefile cuts the names of its attributes.</summary>
    public const int ShapefileNameLength = 10;

    /// <summary>The shortest abbreviation of a column's name. Fewer letters could be the start of anything.</summary>
    private const int MinShortenedLength = 6;

    private readonly IReadOnlyList<Column> columns = schema.Columns;

    public string Input => schema.Input;

    public static void ReportMissing(string input, Column column, Place place, FindingList findings)
    {
        var hint = $"add one, or {SettingHint(input, column)}";
        findings.Error("missing-column", place, $"there is no {column.Key} column", hint);
    }

    public bool Knows(Header header) =>
        IsNamedInSettings(header) || columns.Any(column => column.IsCalled(header.Name));

    /// <summary>How many of the table's columns these headers give.</summary>
    public int Count(IReadOnlyList<Header> headers) => columns.Count(column => Has(column, headers));

    /// <summary>Whether these could head the table that is meant. It may lack ids or positions, but not both.</summary>
    public bool Fits(IReadOnlyList<Header> headers, bool hasGeometry)
    {
        bool IsThere(Column column) => Has(column, headers);

        if (!schema.Needed.All(IsThere))
            return false;
        var isPlaced = hasGeometry || (schema.IsPlaced && PositionColumns.AreAmong(IsThere));
        return isPlaced || (schema.Required.All(IsThere) && Count(headers) > 0);
    }

    /// <summary>Whether no other row is needed to make up the header.</summary>
    public bool IsComplete(IReadOnlyList<Header> headers) =>
        Fits(headers, hasGeometry: false)
        && (!schema.IsPlaced || PositionColumns.AreAmong(column => Has(column, headers)));

    /// <summary>The position of each column found. Null, with errors, if one is missing or in doubt.</summary>
    public Dictionary<Column, int>? Match(
        IReadOnlyList<Header> headers,
        IReadOnlyList<SheetRow> body,
        Place place,
        FindingList findings
    )
    {
        var errorsBefore = findings.ErrorCount;
        RejectUnknownSettings(findings);

        Dictionary<Column, int> positions = [];
        foreach (var column in columns)
        {
            var candidates = Candidates(column, headers);
            if (candidates.Count == 0)
            {
                ReportIfNeeded(column, headers, place, findings);
            }
            else if (candidates.Count > 1 && column.Kind == ColumnKind.Value)
            {
                var rivals = string.Join(" and ", candidates.Select(i => $"\"{headers[i].Text}\""));
                var hint = SettingHint(schema.Input, column);
                findings.Error("ambiguous-column", place, $"{rivals} could each be {column.Key}", hint);
            }
            else
            {
                positions[column] = BestMatch(column, candidates, body);
                RejectForeignUnit(column, headers[positions[column]], place, findings);
            }
        }

        AddShortened(headers, positions, place, findings);
        AddIdByValues(headers, body, positions);
        WarnOfNearMisses(headers, positions, place, findings);
        return findings.ErrorCount == errorsBefore ? positions : null;
    }

    /// <summary>The position that one column would take, whatever else is amiss. Null where no header fits.</summary>
    public int? BestMatch(Column column, IReadOnlyList<Header> headers, IReadOnlyList<SheetRow> body) =>
        Candidates(column, headers) is { Count: > 0 } candidates ? BestMatch(column, candidates, body) : null;

    private static string SettingHint(string input, Column column) =>
        $"name its header in site.yaml as inputs.{input}.columns.{column.Key}";

    private static bool IsNamed(Header header, string name) =>
        string.Equals(header.Text, name, StringComparison.OrdinalIgnoreCase);

    private bool IsNamedInSettings(Header header) => settings.Columns.Values.Any(named => IsNamed(header, named.Raw));

    private bool Has(Column column, IReadOnlyList<Header> headers) => Candidates(column, headers).Count > 0;

    /// <summary>The positions of the headers that fit a column, the likeliest first.</summary>
    private List<int> Candidates(Column column, IReadOnlyList<Header> headers)
    {
        var all = Enumerable.Range(0, headers.Count);
        if (settings.Columns.TryGetValue(column.Key, out var named))
            return [.. all.Where(i => IsNamed(headers[i], named.Raw))];

        var fitting = all.Where(i => column.IsCalled(headers[i].Name) && !IsNamedInSettings(headers[i]));
        return [.. fitting.OrderBy(i => column.Names.IndexOf(headers[i].Name))];
    }

    private static int BestMatch(Column column, List<int> candidates, IReadOnlyList<SheetRow> body)
    {
        bool IsUnique(int position)
        {
            HashSet<string> seen = [""];
            return body.All(row => seen.Add(row[position]));
        }

        return column.Kind == ColumnKind.Id ? candidates.FirstOrDefault(IsUnique, candidates[0]) : candidates[0];
    }

    private IEnumerable<int> Unclaimed(IReadOnlyList<Header> headers, Dictionary<Column, int> positions) =>
        Enumerable.Range(0, headers.Count).Where(i => !Knows(headers[i]) && !positions.ContainsValue(i));

    private static bool Begins(string name, Header header) =>
        header.Name.Length >= MinShortenedLength && name.StartsWith(header.Name, StringComparison.Ordinal);

    /// <summary>
    /// Matches abbreviated headers, such as "construct" for construction. Only a key of one word may be shortened:
    /// "undrained" could as well be a factor of safety.
    /// </summary>
    private void AddShortened(
        IReadOnlyList<Header> headers,
        Dictionary<Column, int> positions,
        Place place,
        FindingList findings
    )
    {
        foreach (
            var column in schema.Optional.Where(column => !column.Key.Contains('_') && !positions.ContainsKey(column))
        )
        {
            if (Unclaimed(headers, positions).Where(i => Begins(column.Key, headers[i])).ToList() is not [var only])
                continue;

            positions[column] = only;
            var message = $"column \"{headers[only].Text}\" was read as {column.Key}";
            findings.Note(FindingCodes.AssumedColumn, place, message, "if it is something else, rename it");
        }
    }

    private void AddIdByValues(
        IReadOnlyList<Header> headers,
        IReadOnlyList<SheetRow> body,
        Dictionary<Column, int> positions
    )
    {
        var id = columns.FirstOrDefault(column => column.Key == "id");
        if (id is null || positions.ContainsKey(id))
            return;
        if (NameColumn.Among(Unclaimed(headers, positions), body) is { } found)
            positions[id] = found;
    }

    private void RejectUnknownSettings(FindingList findings)
    {
        var keys = columns.Select(column => column.Key).ToList();
        foreach (var (key, field) in settings.Columns.Where(named => !keys.Contains(named.Key)))
        {
            var hint = Spelling.Hint(key, keys);
            findings.Error("unknown-key", field.Place, $"{schema.Input} has no column \"{key}\"", hint);
        }
    }

    private void ReportIfNeeded(Column column, IReadOnlyList<Header> headers, Place place, FindingList findings)
    {
        if (settings.Columns.TryGetValue(column.Key, out var named))
        {
            var message = $"there is no column \"{named.Raw}\", which {named.Place} names";
            var hint = Spelling.Hint(named.Raw, headers.Select(header => header.Text));
            findings.Error("missing-column", place, message, hint);
        }
        else if (schema.Needed.Contains(column))
        {
            ReportMissing(schema.Input, column, place, findings);
        }
    }

    private static void RejectForeignUnit(Column column, Header header, Place place, FindingList findings)
    {
        if (header.Unit is not { } unit || column.Units is not { } units || units.Contains(unit))
            return;

        var symbols = string.Join(" or ", units.Select(known => known.Symbol));
        var hint = units.Count > 0 ? $"convert it to {symbols}" : "it is a plain number, with no unit";
        findings.Error("unknown-unit", place, $"\"{header.Text}\" is in a unit that {column.Key} cannot take", hint);
    }

    /// <summary>
    /// Warns of a header that is nearly a column's name. Extra columns are ignored, but a misspelt override would leave
    /// the design value quietly in force.
    /// </summary>
    private void WarnOfNearMisses(
        IReadOnlyList<Header> headers,
        Dictionary<Column, int> positions,
        Place place,
        FindingList findings
    )
    {
        var values = schema.Optional.Where(column => column.Kind == ColumnKind.Value);
        var absent = values.Except(positions.Keys).ToList();
        foreach (var header in Unclaimed(headers, positions).Select(i => headers[i]))
        {
            bool IsNear(Column column) =>
                Spelling.Nearest(header.Name, [column.Names[0]]) is not null
                || (header.Text.Length == ShapefileNameLength && column.Names.Exists(name => Begins(name, header)));

            if (absent.Find(IsNear) is { } meant)
            {
                var hint = $"did you mean \"{meant.Key}\"?";
                findings.Warning(FindingCodes.IgnoredColumn, place, $"column \"{header.Text}\" was ignored", hint);
            }
        }
    }
}
