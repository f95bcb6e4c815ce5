using System.Text;
using System.Xml.Linq;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf;

/// <summary>
/// Adds what PDF/A-2b asks for beyond the pages (ISO 19005-2): metadata and an output intent.
/// Skia's own option for this stamps a random id, so no two files would be the same.
/// </summary>
internal static class PdfArchive
{
    private static readonly XNamespace Rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static readonly XNamespace Dublin = "http://purl.org/dc/elements/1.1/";
    private static readonly XNamespace Xmp = "http://ns.adobe.com/xap/1.0/";
    private static readonly XNamespace Pdf = "http://ns.adobe.com/pdf/1.3/";
    private static readonly XNamespace Conformance = "http://www.aiim.org/pdfa/ns/id/";

    public static void Declare(PdfUpdate update, SKDocumentPdfMetadata metadata)
    {
        var (xmp, profile) = (update.Reserve(), update.Reserve());
        update.SetStream(xmp, "/Type /Metadata /Subtype /XML", Encoding.UTF8.GetBytes(Packet(metadata)));
        update.SetStream(profile, "/N 3", Profile());
        update.AddToCatalogue(
            $"/Metadata {xmp} 0 R\n/OutputIntents [<</Type /OutputIntent /S /GTS_PDFA1 "
                + $"/OutputConditionIdentifier (sRGB IEC61966-2.1) /DestOutputProfile {profile} 0 R>>]"
        );
    }

    private static string Packet(SKDocumentPdfMetadata metadata)
    {
        XElement Listed(string name, string list, string text, XAttribute? language = null) =>
            new(
                Dublin + name,
                new XElement(
                    Rdf + list,
                    new XElement(Rdf + "li", language, string.Concat(text.Where(letter => !char.IsControl(letter))))
                )
            );

        var description = new XElement(
            Rdf + "Description",
            new XAttribute(Rdf + "about", ""),
            new XAttribute(XNamespace.Xmlns + "dc", Dublin),
            new XAttribute(XNamespace.Xmlns + "xmp", Xmp),
            new XAttribute(XNamespace.Xmlns + "pdf", Pdf),
            new XAttribute(XNamespace.Xmlns + "pdfaid", Conformance),
            Listed("title", "Alt", metadata.Title, new XAttribute(XNamespace.Xml + "lang", "x-default")),
            metadata.Author is { } author ? Listed("creator", "Seq", author) : null,
            new XElement(Xmp + "CreatorTool", metadata.Creator),
            new XElement(Pdf + "Producer", metadata.Producer),
            new XElement(Conformance + "part", 2),
            new XElement(Conformance + "conformance", "B")
        );
        var rdf = new XElement(Rdf + "RDF", new XAttribute(XNamespace.Xmlns + "rdf", Rdf), description);
        return "<?xpacket begin=\"\uFEFF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?><x:xmpmeta xmlns:x=\"adobe:ns:meta/\">"
            + $"{rdf.ToString(SaveOptions.DisableFormatting)}</x:xmpmeta><?xpacket end=\"r\"?>";
    }

    private static byte[] Profile()
    {
        using var resource = typeof(PdfArchive).Assembly.GetManifestResourceStream("sRGB.icc")!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }
}
