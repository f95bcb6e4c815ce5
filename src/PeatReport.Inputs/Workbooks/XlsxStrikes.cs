using System.Xml;
using System.Xml.Linq;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Workbooks;

/// <summary>Finds the cells of a workbook that have a line through them. The library does not give fonts.</summary>
internal static class XlsxStrikes
{
    public static IEnumerable<CellAt> In(List<(string Name, byte[] Bytes)> parts)
    {
        byte[]? Part(string ending) =>
            parts.Find(part => part.Name.EndsWith(ending, StringComparison.OrdinalIgnoreCase)).Bytes;
        XElement? Tree(string ending) => Part(ending) is { } bytes ? XmlTree.Parse(bytes) : null;

        var hasStrike = Part("/styles.xml").AsSpan().IndexOf("strike"u8) >= 0;
        if (!hasStrike || StruckStyles(Tree("/styles.xml")) is not { Count: > 0 } styles)
            return [];

        var links = Tree("/workbook.xml.rels")
            ?.Elements()
            .ToLookup(link => link.Stated("Id"), link => link.Stated("Target"));
        byte[]? PartOf(XElement sheet)
        {
            var id = sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
            var target = links?[id].FirstOrDefault() ?? "";
            return target.Contains("worksheets/") ? Part(target.TrimStart('/')) : null;
        }

        var worksheets = (Tree("/workbook.xml")?.Below("sheet") ?? []).Select(PartOf).OfType<byte[]>();
        return worksheets.SelectMany((part, sheet) => CellsWith(styles, part, sheet));
    }

    /// <summary>The numbers of the cell styles whose font is struck through.</summary>
    private static HashSet<string> StruckStyles(XElement? styles)
    {
        static HashSet<string> Numbers(XElement? list, Func<XElement, bool> holds) =>
            [.. (list?.Elements() ?? []).Index().Where(each => holds(each.Item)).Select(each => $"{each.Index}")];

        var fonts = Numbers(styles?.Child("fonts"), font =>
            font.Child("strike") is { } strike && strike.Stated("val") is not ("0" or "false")
        );
        return Numbers(styles?.Child("cellXfs"), style => fonts.Contains(style.Stated("fontId") ?? ""));
    }

    /// <summary>
    /// The cells of a sheet that have these styles. A row or cell that gives no address follows the one before.
    /// </summary>
    private static IEnumerable<CellAt> CellsWith(HashSet<string> styles, byte[] part, int sheet)
    {
        using var reader = XmlReader.Create(new MemoryStream(part));
        var (row, column) = (0, 0);
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                (row, column) = (int.TryParse(reader["r"], out var number) ? number : row + 1, 0);
            }
            else if (reader is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = reader["r"] is { } address ? ColumnIn(address) : column + 1;
                if (styles.Contains(reader["s"] ?? "0"))
                    yield return new CellAt(sheet, row - 1, column - 1);
            }
        }
    }

    private static int ColumnIn(string address) =>
        address.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (column, letter) => 26 * column + letter - 'A' + 1);
}
