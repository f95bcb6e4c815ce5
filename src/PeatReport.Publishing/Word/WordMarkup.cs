using System.Xml.Linq;
using PeatReport.Publishing.Office;

namespace PeatReport.Publishing.Word;

/// <summary>WordprocessingML (ECMA-376, part 1, 17), and the pieces of it that several writers share.</summary>
internal static class WordMarkup
{
    /// <summary>Word measures lengths in twips, and calls them "dxa".</summary>
    public const int TwipsInPoint = 20;

    public static XmlVocabulary W { get; } =
        new("w", "http://schemas.openxmlformats.org/wordprocessingml/2006/main", PrefixesAttributes: true);

    public static XElement KeepWithNext() => W.Element("keepNext");

    public static XElement Indent(int leftTwips, int hangingTwips) =>
        W.Element("ind", ("left", leftTwips), ("hanging", hangingTwips));

    /// <summary>Starts a paragraph. Its properties must be in the schema's order; nulls are left out.</summary>
    public static PartWriter.OpenElement Paragraph(
        this PartWriter xml,
        string style,
        params IEnumerable<XElement?> properties
    )
    {
        var paragraph = xml.Open("p");
        xml.Write(W.Group("pPr", [W.Value("pStyle", style), .. properties]));
        return paragraph;
    }

    /// <summary>Starts a table whose columns keep their widths, whatever they hold.</summary>
    public static PartWriter.OpenElement Table(this PartWriter xml, string? style, int[] columnTwips)
    {
        var table = xml.Open("tbl");
        using (xml.Open("tblPr"))
        {
            if (style is not null)
                xml.Value("tblStyle", style);
            xml.Width("tblW", columnTwips.Sum());
            xml.Empty("tblLayout", ("type", "fixed"));
        }

        xml.Write(W.Group("tblGrid", columnTwips.Select(twips => W.Element("gridCol", ("w", twips)))));
        return table;
    }

    public static void Width(this PartWriter xml, string name, int twips) =>
        xml.Empty(name, ("w", twips), ("type", "dxa"));
}
