using System.IO.Compression;
using System.Xml.Linq;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Word;

namespace PeatReport.Tests.Publishing.Word;

public class WordWriterTextTests
{
    /// <summary>An XML writer refuses these characters, so one that reached it would stop the build.</summary>
    [Fact]
    public void What_XML_forbids_is_replaced_in_text_attributes_and_properties()
    {
        const string given = "a\u0001b\uFFFFc\uD83Dd😀<&\"";
        const string kept = "a b c\uFFFDd😀<&\"";
        var document = new Document(
            given,
            new DateOnly(2026, 1, 1),
            new PageFurniture
            {
                HeaderLeft = "",
                HeaderRight = "",
                FooterLeft = "",
            } with
            {
                HeaderLeft = given,
            },
            new Theme(null, null, default, default, new Dictionary<string, Colour>()),
            null,
            [new Figure(new Picture(1, 1, [0], "image/png"), new Caption("Figure 1", [new Run(given)], "figure"))]
        );

        using var package = new ZipArchive(new MemoryStream(WordWriter.Write(document)));
        XElement Part(string path) => XElement.Load(package.GetEntry(path)!.Open());
        Assert.EndsWith(kept, Part("word/document.xml").Value);
        Assert.Equal(kept, Part("word/document.xml").Descendants().Attributes("descr").Single().Value);
        Assert.Equal(kept, Part("word/header1.xml").Value);
        Assert.StartsWith(kept, Part("docProps/core.xml").Value);
    }
}
