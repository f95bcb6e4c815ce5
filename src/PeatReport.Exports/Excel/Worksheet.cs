using System.Xml;
using System.Xml.Linq;
using PeatReport.Publishing.Office;
using static PeatReport.Exports.Excel.SheetStyles;

namespace PeatReport.Exports.Excel;

/// <summary>A table of up to 26 columns under a row of headings, filled from the top.</summary>
/// <param name="columns">The headings and widths. Each width is in letters, and grows to hold its heading.</param>
internal sealed class Worksheet(string name, params (string Key, int Width)[] columns)
{
    private const int MaxCellCharacters = 32_767;

    private readonly List<SheetCell[]> rows = [Array.ConvertAll(columns, column => (SheetCell)Headings.Of(column.Key))];

    public string Name => name;

    /// <summary>The number of the row that is added next.</summary>
    public int Next => rows.Count + 1;

    public void Add(params SheetCell[] row) => rows.Add(row);

    public void WriteTo(XmlWriter part)
    {
        var xml = new PartWriter(part, X);
        using var sheet = xml.Open("worksheet");
        xml.Write(FrozenHeadings());
        xml.Write(X.Group("cols", columns.Select(ColumnWidth)));
        using var data = xml.Open("sheetData");
        foreach (var (index, row) in rows.Index())
            WriteRow(xml, row, number: index + 1);
    }

    private static XElement FrozenHeadings()
    {
        var pane = X.Element(
            "pane",
            ("ySplit", 1),
            ("topLeftCell", "A2"),
            ("activePane", "bottomLeft"),
            ("state", "frozen")
        );
        return X.Group("sheetViews", X.Element("sheetView", ("workbookViewId", 0)).WithContent(pane));
    }

    private static XElement ColumnWidth((string Key, int Width) column, int index)
    {
        var letters = Math.Max(column.Width, Headings.Of(column.Key).Length + 2);
        return X.Element("col", ("min", index + 1), ("max", index + 1), ("width", letters), ("customWidth", 1));
    }

    private static void WriteRow(PartWriter xml, SheetCell[] entries, int number)
    {
        using var row = xml.Open("row", ("r", number));
        for (var column = 0; column < entries.Length; column++)
        {
            var entry = entries[column];
            if (entry == default)
                continue;
            var format = number == 1 ? CellFormat.Heading : FormatOf(entry);
            using (xml.Open("c", ("r", $"{(char)('A' + column)}{number}"), ("s", (int)format)))
                WriteContent(xml, entry);
        }
    }

    private static CellFormat FormatOf(SheetCell entry) =>
        entry switch
        {
            { IsInput: true } => CellFormat.Input,
            { Formula: not null, Number: { } result } when !double.IsInteger(result) => CellFormat.ThreeDecimals,
            _ => CellFormat.Plain,
        };

    /// <summary>Cuts a text to Excel's limit, since it calls a workbook damaged if any cell is longer.</summary>
    private static string Shortened(string text) =>
        text.Length <= MaxCellCharacters ? text : $"{text.AsSpan(0, MaxCellCharacters - 1)}…";

    /// <summary>
    /// Writes a cell. "t" is the cell's type, a number unless it says otherwise; "f" is its formula; "v" its value.
    /// </summary>
    private static void WriteContent(PartWriter xml, SheetCell entry)
    {
        if (entry.Formula is { } formula)
        {
            xml.Attribute("t", entry.Number is null ? "str" : null);
            xml.Text("f", formula);
            xml.Text("v", entry.Number?.ToString() ?? Shortened(entry.Text ?? ""));
        }
        else if (entry.Text is { } text)
        {
            // Excel reads _x0041_ as "A", so an underscore that could start such a code is itself given as one.
            xml.Attribute("t", "inlineStr");
            using (xml.Open("is"))
                xml.TextWithSpaces("t", Shortened(text).Replace("_x", "_x005F_x"));
        }
        else if (entry.Number is { } number)
        {
            xml.Text("v", number.ToString());
        }
    }
}
