using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Html;

/// <summary>Writes a table as HTML.</summary>
internal static class HtmlTable
{
    /// <summary>On a narrow screen, a table of no more columns than this wraps, and one of more scrolls.</summary>
    private const int FewColumns = 3;

    public static void Write(TextWriter html, Table table)
    {
        var size = table.IsSmall ? "small " : "";
        var breadth = table.Columns.Count > FewColumns ? "many" : "few";
        var id = HtmlText.Attribute("id", table.Caption?.Anchor);

        // A wide table scrolls within its own box, so that the page never does.
        html.Write($"<div class=\"scroll\" tabindex=\"0\"><table class=\"{size}{breadth}\"{id}>\n");
        if (table.Caption is { } caption)
            html.Write($"<caption>{HtmlText.Of(caption)}</caption>\n");
        WriteWidths(html, table.Columns);
        WriteRows(html, table, "thead", table.Rows.Take(table.HeaderRows));
        WriteRows(html, table, "tbody", table.Rows.Skip(table.HeaderRows));
        html.Write("</table></div>\n");
    }

    /// <summary>Writes the columns' widths, where the template sets them.</summary>
    private static void WriteWidths(TextWriter html, IReadOnlyList<TableColumn> columns)
    {
        var total = columns.Sum(column => column.Weight);
        if (total is not > 0)
            return;

        html.Write("<colgroup>");
        foreach (var column in columns)
            html.Write($"<col style=\"width:{100 * column.Weight / total:0.#}%\"/>");
        html.Write("</colgroup>\n");
    }

    private static void WriteRows(TextWriter html, Table table, string group, IEnumerable<IReadOnlyList<Cell>> rows)
    {
        if (!rows.Any())
            return;

        var isHeader = group == "thead";
        html.Write($"<{group}>\n");
        foreach (var row in rows)
        {
            html.Write("<tr>");
            foreach (var cell in row)
                WriteCell(html, cell, table.Columns[cell.Column], isHeader);
            html.Write("</tr>\n");
        }

        html.Write($"</{group}>\n");
    }

    private static void WriteCell(TextWriter html, Cell cell, TableColumn column, bool isHeader)
    {
        html.Write(isHeader ? "<th scope=\"col\"" : "<td");
        var isCentred = column.Alignment != Alignment.Left || (isHeader && cell.ColumnSpan > 1);
        if (isCentred)
            html.Write(" class=\"c\"");
        if (cell.ColumnSpan > 1)
            html.Write($" colspan=\"{cell.ColumnSpan}\"");
        if (cell.RowSpan > 1)
            html.Write($" rowspan=\"{cell.RowSpan}\"");

        var halfDigits = isHeader ? 0 : column.Indent(cell);
        var indent = halfDigits == 0 ? "" : $"text-indent:{halfDigits / 2.0}ch;";
        var colours = cell.Shade is { } shade ? $"background:{shade};color:{StandardColours.On(shade)};" : "";
        if (indent.Length > 0 || colours.Length > 0)
            html.Write($" style=\"{indent}{colours}\"");

        html.Write('>');
        html.Write(HtmlText.Of(cell.Runs));
        html.Write(isHeader ? "</th>" : "</td>");
    }
}
