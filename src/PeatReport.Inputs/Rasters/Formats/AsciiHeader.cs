using PeatReport.Core.Grids;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>The header of a text grid, as ESRI writes it or as GRASS does.</summary>
internal sealed class AsciiHeader
{
    private const double MaxCellsAcross = 1e7;

    private static readonly string[] NoDataKeys = ["nodata_value", "nodata", "null"];

    private readonly Dictionary<string, (string Text, int Line)> entries = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads the header, and leaves the words at the first cell.</summary>
    public AsciiHeader(AsciiWords words)
    {
        while (!words.IsAtEnd && IsKey(words.Text))
        {
            var (key, line) = (words.Text, words.Line);
            words.MoveNext();
            if (words.IsAtEnd)
                throw new InputFault($"is cut short after {key}", line);

            // A no-data key with nothing after it declares no value.
            if (words.Line > line && NoDataKeys.Contains(key, StringComparer.OrdinalIgnoreCase))
                continue;
            entries[key.TrimEnd(':')] = (words.Text, line);
            words.MoveNext();
        }
    }

    /// <summary>The no-data value as it is spelt, since it need not be a number.</summary>
    public string? NoDataText => Array.Find(NoDataKeys, entries.ContainsKey) is { } key ? entries[key].Text : null;

    public BandNotes Notes =>
        new()
        {
            NoData = RasterNumber.Parse(NoDataText ?? "") is { } noData ? [noData] : [],
            Scale = entries.ContainsKey("multiplier") ? Number("multiplier") : null,
        };

    public GridFrame Frame()
    {
        if (entries.Count == 0)
        {
            throw new InputFault(
                "is not an ESRI ASCII grid: it is empty, or has no header",
                1,
                "if it lists x, y and z, grid it and export that as a GeoTIFF"
            );
        }

        var isGrass = entries.ContainsKey("north");
        var columns = Number(isGrass ? "cols" : "ncols");
        var rows = Number(isGrass ? "rows" : "nrows");
        var width = isGrass ? (Number("east") - Number("west")) / columns : Number("cellsize", "dx", "xcellsize");
        var height = isGrass ? (Number("north") - Number("south")) / rows : Number("cellsize", "dy", "ycellsize");
        if (!(IsCount(columns) && IsCount(rows) && width > 0 && height > 0))
            throw new InputFault("its ncols, nrows and cellsize must be positive", 1);

        var west = isGrass ? Number("west") : LowerEdge("xll", width);
        var south = isGrass ? Number("south") : LowerEdge("yll", height);
        return new GridFrame(west, south + rows * height, width, height, (int)columns, (int)rows);
    }

    /// <summary>
    /// Whether a word is a key of the header. The first cell may be a word too: one that means no data.
    /// </summary>
    private bool IsKey(string word) => char.IsLetter(word[0]) && RasterNumber.Parse(word) is null && word != NoDataText;

    private static bool IsCount(double number) => number is >= 1 and < MaxCellsAcross && double.IsInteger(number);

    private double LowerEdge(string axis, double cellSize)
    {
        var given = Number($"{axis}corner", $"{axis}center", $"{axis}centre");
        return entries.ContainsKey($"{axis}corner") ? given : given - cellSize / 2;
    }

    private double Number(params string[] keys)
    {
        if (Array.Find(keys, entries.ContainsKey) is not { } key)
            throw new InputFault($"is not an ESRI ASCII grid: its header has no {keys[0]}", 1);

        var (text, line) = entries[key];
        return RasterNumber.Parse(text) is { } number && double.IsFinite(number)
            ? number
            : throw new InputFault($"{key} \"{text}\" is not a number", line);
    }
}
