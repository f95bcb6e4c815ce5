using System.Xml;
using System.Xml.Linq;
using PeatReport.Publishing.Office;
using PeatReport.Publishing.Structure;
using static PeatReport.Publishing.Word.WordMarkup;

namespace PeatReport.Publishing.Word;

/// <summary>
/// The report as a Word document, to be merged into others: Word itself numbers its headings, captions and lists.
/// </summary>
internal static class WordWriter
{
    /// <summary>The layout version of Word 2013 and later. Without it, Word opens the file in compatibility mode.</summary>
    private const int LayoutVersion = 15;

    public static byte[] Write(Document document)
    {
        var package = new OfficePackage(OfficeFormat.Word, document.Title, document.Date);
        return package.ToBytes(part => WriteParts(part, document, package));
    }

    private static void WriteParts(XmlWriter mainPart, Document document, OfficePackage package)
    {
        var numbering = new WordNumbering();
        var xml = new PartWriter(mainPart, W);
        using (xml.Open("document"))
        {
            xml.Declare(XmlVocabulary.Relationships);
            xml.Declare(WordEquation.M);
            new WordBody(xml, document, package, numbering).Write();
        }

        package.AddXml("styles.xml", "styles", WordStyles.Of(document.Theme));
        package.AddXml("numbering.xml", "numbering", numbering.ToXml(WordBeforeAppendixLetter(document)));
        package.AddXml("settings.xml", "settings", Settings(document));
    }

    private static string WordBeforeAppendixLetter(Document document)
    {
        var first = document.Outline.FirstOrDefault(heading =>
            heading is { Level: 1, Number: [.., >= 'A' and <= 'Z'] }
        );
        return first?.Number?[..^1] ?? "";
    }

    /// <summary>Page numbers are not known here, so Word is asked to update the fields as it opens the file.</summary>
    private static XElement Settings(Document document)
    {
        var layout = W.Element(
            "compatSetting",
            ("name", "compatibilityMode"),
            ("uri", "http://schemas.microsoft.com/office/word"),
            ("val", LayoutVersion)
        );
        var tracking = document.TracksChanges ? W.Element("trackRevisions") : null;
        return W.Group(
            "settings",
            W.Declaration(),
            tracking,
            W.Value("updateFields", "true"),
            W.Group("compat", layout)
        );
    }
}
