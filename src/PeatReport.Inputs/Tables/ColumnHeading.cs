using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Tables;

/// <summary>
/// A sheet's header. It may lie under titles and notes, and run over several rows: a row of groups such as
/// "Coordinates" above it, and the rest of its names or their units below.
/// </summary>
/// <param name="First">The index of its first row.</param>
/// <param name="Last">The index of its last row.</param>
/// <param name="Matches">How many of the table's columns it names.</param>
internal sealed record ColumnHeading(IReadOnlyList<Header> Headers, int First, int Last, int Matches)
{
    public const int RowsSearched = 100;

    private const int MaxRows = 3;

    private static readonly string[] GridWords = ["itm", "ig", "irish", "bng", "osgb", "osgb36"];

    /// <summary>
    /// The words, besides units and grids, that the lower row of a header may hold without adding anything.
    /// </summary>
    private static readonly string[] Fillers = ["", "no", "id", "ref", "unit", "units", "wgs84"];

    public static ColumnHeading Of(Sheet sheet, HeaderMatcher matcher) =>
        sheet.HasGeometry && sheet.Rows.Count > 0 ? At(0, sheet.Rows, matcher) : Find(sheet.Rows, matcher);

    public static ColumnHeading Find(IReadOnlyList<SheetRow> rows, HeaderMatcher matcher)
    {
        var singles = Enumerable.Range(0, Math.Min(rows.Count, RowsSearched)).Select(i => At(i, rows, matcher));
        if (singles.MaxBy(single => single.Matches) is not { } best)
            return new ColumnHeading([], 0, -1, 0);

        var heading = best.WithRowAbove(rows, matcher) ?? best;
        while (heading.Last - heading.First + 1 < MaxRows && heading.WithRowBelow(rows, matcher) is { } taller)
            heading = taller;
        return heading;
    }

    private static ColumnHeading At(int index, IReadOnlyList<SheetRow> rows, HeaderMatcher matcher)
    {
        var headers = Parse(rows[index]);
        return new ColumnHeading(headers, index, index, matcher.Count(headers));
    }

    private static Header[] Parse(SheetRow row) => Array.ConvertAll(row.Cells, Header.Parse);

    /// <summary>
    /// The header extended by the row above. Null unless that row names a column, or gives a unit or a grid, that this
    /// one does not.
    /// </summary>
    private ColumnHeading? WithRowAbove(IReadOnlyList<SheetRow> rows, HeaderMatcher matcher)
    {
        if (First == 0 || IsTitle(rows[First - 1]) || HasNumbers(rows[First - 1]))
            return null;

        var stacked = Stack(Parse(rows[First - 1]), Headers, matcher);
        var matches = matcher.Count(stacked);
        var addsDetail = matches == Matches && Details(stacked, matcher) > Details(Headers, matcher);
        return matches > Matches || addsDetail ? new ColumnHeading(stacked, First - 1, Last, matches) : null;
    }

    /// <summary>
    /// The header extended by the row below. Null where that row could be data, as any text could under a complete
    /// header.
    /// </summary>
    private ColumnHeading? WithRowBelow(IReadOnlyList<SheetRow> rows, HeaderMatcher matcher)
    {
        if (Last + 1 >= rows.Count || HasNumbers(rows[Last + 1]))
            return null;

        var lower = Parse(rows[Last + 1]);
        if (matcher.IsComplete(Headers) && matcher.IsComplete(lower) && matcher.Count(lower) > 1)
            return WithFieldCodes(lower, matcher);

        var stacked = Stack(Headers, lower, matcher);
        var matches = matcher.Count(stacked);
        var completes = matches > Matches && !matcher.IsComplete(Headers);

        // One row of data may well hold a word that is also the name of a column.
        var namesColumns = matches > Matches || matcher.Count(lower) > 1;
        bool Continues(Header cell, int column) =>
            Qualifies(cell)
            || (namesColumns && matcher.Knows(cell))
            || cell.Name == Headers.ElementAtOrDefault(column)?.Name;

        var holdsNoData = lower.Select(Continues).All(continues => continues);
        var givesUnits = lower.Count(cell => UnitAlone(cell) is not null && cell.Text.Length > 1) > 1;
        return completes || holdsNoData || givesUnits ? new ColumnHeading(stacked, First, Last + 1, matches) : null;
    }

    /// <summary>
    /// The header with a row of database field codes, which a template may add. Each column takes whichever of its
    /// names is known.
    /// </summary>
    private ColumnHeading WithFieldCodes(Header[] codes, HeaderMatcher matcher)
    {
        Header Named(Header header, int column) =>
            codes.ElementAtOrDefault(column) is not { } code ? header
            : matcher.Knows(header) ? header with { Unit = header.Unit ?? code.Unit }
            : code with { Unit = code.Unit ?? header.Unit };

        List<Header> headers = [.. Headers.Select(Named)];
        return new ColumnHeading(headers, First, Last + 1, matcher.Count(headers));
    }

    /// <summary>
    /// Combines two rows of headers. A name in the upper row also heads the columns to its right that have a name only
    /// in the lower.
    /// </summary>
    private static List<Header> Stack(IReadOnlyList<Header> upper, IReadOnlyList<Header> lower, HeaderMatcher matcher)
    {
        var blank = Header.Parse("");
        var group = blank;
        List<Header> stacked = [];
        for (var column = 0; column < Math.Max(upper.Count, lower.Count); column++)
        {
            var above = upper.ElementAtOrDefault(column) ?? blank;
            var below = lower.ElementAtOrDefault(column) ?? blank;
            var isInGroup = above.Text.Length == 0 && below.Text.Length > 0 && !Qualifies(below);
            group = isInGroup ? group : above;
            stacked.Add(Joined(group, below, matcher, isFirstInGroup: !isInGroup));
        }

        return stacked;
    }

    /// <summary>
    /// Combines a header with the one above it. "Peat" over "Depth", and "Depth (cm)" over "Peat", are both the depth
    /// of peat.
    /// </summary>
    private static Header Joined(Header above, Header below, HeaderMatcher matcher, bool isFirstInGroup)
    {
        if (above.Text.Length == 0 || above.Text == below.Text)
            return above.Text.Length == 0 ? below : above;

        var downwards = Header.Parse($"{above.Text} {below.Text}");
        var upwards = Header.Parse($"{below.Text} {above.Text}");
        Header[] readings = Qualifies(below) ? [above, downwards, below] : [downwards, upwards, below];
        var name = Array.Find(readings, matcher.Knows) ?? readings[0];

        // A group's unit may be merely that of the column before, unless the two rows make one name.
        var groupUnit = isFirstInGroup || name != below || IsShared(above) ? above.Unit ?? UnitAlone(above) : null;
        return name with
        {
            Unit = name.Unit ?? UnitAlone(below) ?? groupUnit,
            Grid = above.Grid ?? GridIn(below) ?? GridIn(above),
        };
    }

    /// <summary>
    /// Whether a group's header applies to all its columns alike, as "Depth (cm)" does over "From" and "To".
    /// </summary>
    private static bool IsShared(Header group) => group.Name is "depth" or "depths" or "coordinates";

    /// <summary>Whether a cell names no column, but at most says more about one.</summary>
    private static bool Qualifies(Header cell) =>
        Fillers.Contains(cell.Name) || UnitAlone(cell) is not null || GridWords.Contains(cell.Name.Replace("grid", ""));

    private static Unit? UnitAlone(Header cell) => Unit.Named(cell.Text.Trim('(', ')', '[', ']'));

    private static string? GridIn(Header cell) =>
        Header.WordsOf(cell.Text).Select(Spelling.Fold).FirstOrDefault(GridWords.Contains) switch
        {
            "irish" => Spelling.Fold(cell.Text).Contains("irishgrid") ? "ig" : null,
            var word => word,
        };

    private static int Details(IReadOnlyList<Header> headers, HeaderMatcher matcher) =>
        headers.Where(matcher.Knows).Sum(header => (header.Unit is null ? 0 : 1) + (header.Grid is null ? 0 : 1));

    /// <summary>Whether a row is a title: it has nothing past its first cell, or is a label and its value.</summary>
    private static bool IsTitle(SheetRow row) =>
        row.Cells.Skip(1).All(cell => cell.Length == 0) || Array.Exists(row.Cells, cell => cell.EndsWith(':'));

    private static bool HasNumbers(SheetRow row) =>
        Array.Exists(row.Cells, cell => new Amount(cell, null).AsWritten is not null);
}
