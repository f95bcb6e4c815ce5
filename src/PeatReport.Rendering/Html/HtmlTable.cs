using System.Text;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Typography;

namespace PeatReport.Rendering.Html;

internal static class HtmlTable
{
    public static void Write(StringBuilder html, Table table)
    {
        // A wide table scrolls within its own box, so that the page never does.
        html.Append($"<div class=\"scroll\" tabindex=\"0\"><table class=\"{(table.IsSmall ? "small " : "")}{(table.Columns.Count > 3 ? "many" : "few")}\"");
        html.Append(table.Caption is { } caption ? $" id=\"{caption.Anchor}\">\n<caption>{HtmlWriter.CaptionText(caption)}</caption>\n" : ">\n");
        if (table.Columns.Sum(column => column.Weight) is { } total and > 0)
            html.Append($"<colgroup>{string.Concat(table.Columns.Select(column => $"<col style=\"width:{100 * column.Weight / total:0.#}%\"/>"))}</colgroup>\n");

        WriteRows(html, table, "thead", table.Rows.Take(table.HeaderRows));
        WriteRows(html, table, "tbody", table.Rows.Skip(table.HeaderRows));
        html.Append("</table></div>\n");
    }

    private static void WriteRows(StringBuilder html, Table table, string group, IEnumerable<IReadOnlyList<Cell>> rows)
    {
        if (!rows.Any())
            return;

        var isHeader = group == "thead";
        html.Append($"<{group}>\n");
        foreach (var row in rows)
        {
            html.Append("<tr>");
            foreach (var cell in row)
                WriteCell(html, cell, table.Columns[cell.Column], isHeader);
            html.Append("</tr>\n");
        }

        html.Append($"</{group}>\n");
    }

    private static void WriteCell(StringBuilder html, Cell cell, TableColumn column, bool isHeader)
    {
        var indent = isHeader ? 0 : column.Indent(cell);
        var style = (indent == 0 ? "" : $"text-indent:{indent / 2.0}ch;") + (cell.Shade is { } shade ? $"background:{shade};color:{Ink.On(shade)};" : "");
        html.Append(isHeader ? "<th scope=\"col\"" : "<td");
        html.Append(column.Alignment != Alignment.Left || (isHeader && cell.ColumnSpan > 1) ? " class=\"c\"" : "");
        html.Append(cell.ColumnSpan > 1 ? $" colspan=\"{cell.ColumnSpan}\"" : "").Append(cell.RowSpan > 1 ? $" rowspan=\"{cell.RowSpan}\"" : "");
        html.Append(style.Length > 0 ? $" style=\"{style}\">" : ">").Append(HtmlText.Of(cell.Runs)).Append(isHeader ? "</th>" : "</td>");
    }
}
