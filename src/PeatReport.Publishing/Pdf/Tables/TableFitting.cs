using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Pdf.Text;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf.Tables;

/// <summary>Measures a table's cells and sets its columns. A table too wide for whole words is set smaller.</summary>
internal static class TableFitting
{
    private const float SmallestType = 6;

    /// <summary>How much more room there is beside a cell's text than above it.</summary>
    private const float ExtraSidePadding = 1.5f;

    private static readonly TextStyle Usual = new(9, 11.5f, StandardColours.Text);
    private static readonly TextStyle Small = new(8, 10, StandardColours.Text);

    public static (TableGrid Grid, List<MeasuredCell[]> Rows) Fit(Table table, Typesetter typesetter, float width)
    {
        var style = table.IsSmall ? Small : Usual;
        var padding = table.IsSmall ? 2f : 3f;
        var rows = Measure(table, typesetter, style, padding + ExtraSidePadding);
        var narrowest = new ColumnWidths(table, rows).Narrowest();
        if (narrowest > width)
        {
            var quarterPoints = MathF.Floor(4 * style.Size * width / narrowest);
            var size = Math.Max(SmallestType, quarterPoints / 4);
            style = style with { Size = size, Leading = 1.25f * size };
            rows = Measure(table, typesetter, style, padding + ExtraSidePadding);
        }

        float[] edges = [0, .. new ColumnWidths(table, rows).Fit(width)];
        for (var i = 1; i < edges.Length; i++)
            edges[i] += edges[i - 1];
        return (new TableGrid(table, style, padding, edges, typesetter.Accent), rows);
    }

    private static List<MeasuredCell[]> Measure(Table table, Typesetter typesetter, TextStyle style, float sidePadding)
    {
        var headerStyle = style with { Style = RunStyle.Bold, Colour = StandardColours.On(typesetter.Accent) };
        var halfDigit = style.Set("0").Width / 2;

        // Cells that say the same share their runs, and so can share their measuring.
        Dictionary<IReadOnlyList<Run>, MeasuredText> known = new(ReferenceEqualityComparer.Instance);
        MeasuredText TextOf(Cell cell)
        {
            if (cell.Shade is { } shade)
                return typesetter.Measure(cell.Runs, style with { Colour = StandardColours.On(shade) });
            if (!known.TryGetValue(cell.Runs, out var text))
                known[cell.Runs] = text = typesetter.Measure(cell.Runs, style);
            return text;
        }

        Func<Cell, MeasuredCell> inHeader = cell =>
            new(cell, typesetter.Measure(cell.Runs, headerStyle), Indent: 0, sidePadding);
        Func<Cell, MeasuredCell> inBody = cell =>
            new(cell, TextOf(cell), halfDigit * table.Columns[cell.Column].Indent(cell), sidePadding);
        MeasuredCell[] MeasureRow(IReadOnlyList<Cell> row, int index) =>
            row.Select(index < table.HeaderRows ? inHeader : inBody).ToArray();
        return [.. table.Rows.Select(MeasureRow)];
    }
}
