using System.Text;
using PeatReport.Benchmarks.Synthetic;
using UglyToad.PdfPig;

namespace PeatReport.Tests.Publishing.Pdf;

public class PdfBinderTests
{
    private const string Appendix = "appendices/Lab results.pdf";

    private static readonly byte[] Plain = PlainPdf.Of([(595, 842)], "Synthetic");

    /// <summary>A script at opening, on the page and on a link; a launch; and a file attached three ways.</summary>
    private static readonly byte[] Active = PlainPdf.Of(
        [(595, 842)],
        "Synthetic",
        inCatalogue: "/OpenAction 6 0 R /Names <</EmbeddedFiles <</Names [(a) 7 0 R]>>>> ",
        inPages: """
        /AA <</O 6 0 R>> /AF [7 0 R] /Group <</S /Transparency /Hidden [6 0 R 7 0 R]>> /Annots [
        <</Subtype /Link /Rect [0 0 9 9] /A 6 0 R>> <</Subtype /Link /Rect [0 0 9 9] /A <</S /Launch /F (PAYLOAD.exe)>>>>
        <</Subtype /FileAttachment /Rect [0 0 9 9] /FS 7 0 R>> <</Subtype /Square /Rect [1 2 33 44] /AA <</E 6 0 R>>>>
        <</Subtype /Link /Rect [0 0 9 9] /A <</S /URI /URI (https://example.org/kept) /Next 6 0 R>>>>]
        """,
        "<</S /JavaScript /JS (PAYLOAD)>>",
        "<</Type /Filespec /F (a.txt) /EF <</F 8 0 R>>>>",
        "<</Type /EmbeddedFile /Length 7>>\nstream\nPAYLOAD\nendstream"
    );

    [Fact]
    public void Its_pages_follow_a_title_page_with_their_own_sizes_and_are_counted()
    {
        var sample = Samples.Of("synthetic");
        using var pdf = PdfDocument.Open(sample.Files["report.pdf"]);
        var count = pdf.NumberOfPages;

        Assert.Equal((842, 595), (pdf.GetPage(count).Width, pdf.GetPage(count).Height));
        Assert.EndsWith("Sheet 2", pdf.GetPage(count).Text);
        Assert.Contains($"Page {count - 2} of {count}", pdf.GetPage(count - 2).Text);
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.EndsWith("Laboratory certificate", bookmarks.Roots[^1].Title);
        Assert.Contains("href=\"linked/2%20Laboratory%20certificate.pdf\"", sample.Text("report.html"));
        Assert.Contains("linked/2 Laboratory certificate.pdf", sample.Files.Keys);
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void Nothing_that_acts_is_carried_over_and_the_bytes_are_the_same_twice()
    {
        using var site = new TestSite().Write(Appendix, Active).Build("--format", "pdf");
        var first = File.ReadAllBytes(site.OutputPath("report.pdf"));
        var text = Encoding.Latin1.GetString(first);
        string[] absent =
        [
            "/JavaScript",
            "/Launch",
            "/EmbeddedFile",
            "/Filespec",
            "/AA ",
            "PAYLOAD",
            Convert.ToHexString("PAYLOAD"u8),
        ];

        Assert.All(absent, word => Assert.DoesNotContain(word, text));
        Assert.Contains("/Subtype /Square /Rect [1 2 33 44", text);
        Assert.Contains(Convert.ToHexString("https://example.org/kept"u8), text);

        Assert.Contains(
            "No syntax or stream encoding errors",
            Programs.Ask("qpdf", "--check", site.OutputPath("report.pdf"))
        );
        Assert.Equal(first, File.ReadAllBytes(site.Build("--format", "pdf").OutputPath("report.pdf")));
    }

    [Theory]
    [InlineData("%PDF", "Word", "is not a PDF")]
    [InlineData("%%EOF", "", "is damaged: it is cut short")]
    [InlineData("/Root 1", "/Root 9", "is damaged")]
    [InlineData("<</Length", "<</Filter /FlateDecode /Length", "is damaged")]
    public void A_damaged_one_is_an_error(string sound, string damaged, string cause)
    {
        var bytes = Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(Plain).Replace(sound, damaged));

        Assert.Contains($"{Appendix}: error: {cause}", new ReadSite(ReadSite.Probed().Write(Appendix, bytes)).Refusal);
    }
}
