using System.Xml.Linq;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Html;

/// <summary>Reads back what <see cref="HtmlTable"/> wrote. HTML leaves each cell's column to be worked out.</summary>
internal sealed class HtmlTableReader
{
    private readonly List<IReadOnlyList<Cell>> rows = [];
    private readonly HashSet<int> centredColumns = [];

    /// <summary>For each column, the first row that no cell read so far covers.</summary>
    private readonly List<int> coveredUntil = [];

    /// <summary>
    /// Cells that say the same share their runs, as when a report is composed, and so are measured once.
    /// </summary>
    private readonly Dictionary<string, List<Run>> plainCells = [];

    public static Table Read(XElement table)
    {
        var reader = new HtmlTableReader();
        foreach (var row in table.Elements().Elements("tr"))
            reader.ReadRow(row);

        var caption = HtmlTextReader.CaptionOf(table, "caption");
        var headerRows = table.Element("thead")?.Elements().Count() ?? 0;
        List<double?> widths = [.. table.Elements("colgroup").Elements().Select(WidthOf)];
        var indices = Enumerable.Range(0, reader.coveredUntil.Count);
        TableColumn[] columns =
        [
            .. indices.Select(i => reader.ColumnAt(i) with { Weight = widths.ElementAtOrDefault(i) }),
        ];
        var isSmall = table.Text("class")?.StartsWith("small", StringComparison.Ordinal) == true;
        return new Table(caption, columns, headerRows, reader.rows, isSmall);
    }

    /// <summary>A column's width, from a style such as "width:12.5%".</summary>
    private static double? WidthOf(XElement column) =>
        double.TryParse(column.Text("style")?.Split(':', '%').ElementAtOrDefault(1), out var share) ? share : null;

    private void ReadRow(XElement row)
    {
        List<Cell> cells = [];
        var column = 0;
        foreach (var element in row.Elements())
        {
            while (column < coveredUntil.Count && coveredUntil[column] > rows.Count)
                column++;

            var columnSpan = Math.Clamp((int?)element.Attribute("colspan") ?? 1, 1, Limits.ReportColumns);
            var rowSpan = (int?)element.Attribute("rowspan") ?? 1;
            cells.Add(new Cell(column, RunsIn(element), element.StyledColour("background"), columnSpan, rowSpan));
            if (element.Attribute("class") is not null && columnSpan == 1)
                centredColumns.Add(column);
            Cover(cells[^1]);
            column += columnSpan;
        }

        rows.Add(cells);
    }

    private List<Run> RunsIn(XElement cell)
    {
        if (cell.HasElements)
            return HtmlTextReader.RunsIn(cell);
        if (!plainCells.TryGetValue(cell.Value, out var runs))
            plainCells[cell.Value] = runs = HtmlTextReader.RunsIn(cell);
        return runs;
    }

    private void Cover(Cell cell)
    {
        var end = cell.Column + cell.ColumnSpan;
        while (coveredUntil.Count < end)
            coveredUntil.Add(0);
        for (var column = cell.Column; column < end; column++)
            coveredUntil[column] = rows.Count + cell.RowSpan;
    }

    private TableColumn ColumnAt(int index) =>
        new(centredColumns.Contains(index) ? Alignment.Centre : Alignment.Left, Widest: default, Weight: null);
}
