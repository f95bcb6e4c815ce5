using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using PeatReport.Publishing.Office;
using PeatReport.Publishing.Structure;
using static PeatReport.Publishing.Word.WordMarkup;

namespace PeatReport.Publishing.Word;

/// <summary>The properties of a section: a run of pages of one size, with their header and footer.</summary>
internal sealed partial class WordSections(PageFurniture furniture, OfficePackage package)
{
    /// <summary>Each size of sheet has its own header and footer, for their right-hand tab.</summary>
    private readonly Dictionary<WordSheet, (string HeaderId, string FooterId)> partsOf = [];

    /// <summary>The properties of a section with no header or footer, for the cover.</summary>
    public static XElement Bare(WordSheet sheet) => W.Group("sectPr", sheet.Size(), sheet.Margins());

    public XElement On(WordSheet sheet)
    {
        if (!partsOf.TryGetValue(sheet, out var parts))
        {
            var number = partsOf.Count + 1;
            parts.HeaderId = package.AddXml($"header{number}.xml", "header", part => WriteHeader(part, sheet));
            parts.FooterId = package.AddXml($"footer{number}.xml", "footer", part => WriteFooter(part, sheet));
            partsOf[sheet] = parts;
        }

        return W.Group(
            "sectPr",
            Reference("headerReference", parts.HeaderId),
            Reference("footerReference", parts.FooterId),
            sheet.Size(),
            sheet.Margins()
        );
    }

    private void WriteHeader(XmlWriter part, WordSheet sheet)
    {
        var xml = new PartWriter(part, W);
        using var header = xml.Open("hdr");
        using var paragraph = xml.Paragraph("Header", RightTab(sheet));
        xml.Run(furniture.HeaderLeft);
        if (furniture.Draft is { } draft)
            xml.Run($"   {draft}", RunLook.Alert);
        xml.Tab();
        xml.Run(furniture.HeaderRight);
    }

    private void WriteFooter(XmlWriter part, WordSheet sheet)
    {
        var xml = new PartWriter(part, W);
        using var footer = xml.Open("ftr");
        using var paragraph = xml.Paragraph("Footer", RightTab(sheet));
        xml.Run(furniture.FooterLeft);
        xml.Tab();
        foreach (var piece in PagePlaceholder().Split(furniture.PageOf))
        {
            if (piece == "{page}")
                xml.Field("PAGE", "1");
            else if (piece == "{pages}")
                xml.Field("NUMPAGES", "1");
            else
                xml.Run(piece);
        }
    }

    private static XElement Reference(string name, string partId) =>
        W.Element(name, ("type", "default")).WithContent(XmlVocabulary.Relationships.Attribute("id", partId));

    private static XElement RightTab(WordSheet sheet) =>
        W.Group("tabs", W.Element("tab", ("val", "right"), ("pos", sheet.TextTwips)));

    /// <summary>Captured, so that splitting keeps it.</summary>
    [GeneratedRegex(@"(\{pages?\})")]
    private static partial Regex PagePlaceholder();
}
