using System.Text;
using PeatReport.Inputs.Binding;
using static PeatReport.Tests.Support.TestPdf;

namespace PeatReport.Tests.Inputs.Binding;

/// <summary>What is sent holds only what a reader of the original sees.</summary>
public class PdfCopierPrivacyTests
{
    private const string Secret = "TENDER";
    private const string Layers = "/OCProperties <</OCGs [6 0 R] /D <</OFF [6 0 R]>>>>";

    [Theory]
    [InlineData("", "/Annots [<</Subtype /Text /F 2 /Rect [9 9 29 29] /Contents (TENDER)>>]")]
    [InlineData("", "/Annots [<</Subtype /Stamp /F 32 /Rect [9 9 29 29] /AP <</N 5 0 R>>>>]")]
    [InlineData("", "/Annots [<</Subtype /Stamp /OC 6 0 R /Rect [9 9 29 29] /AP <</N 5 0 R>>>>]")]
    [InlineData("", "/Annots [<</Subtype /Square /T (TENDER) /Rect [9 9 29 29]>>]")]
    [InlineData("", "/Annots [<</Subtype /Widget /AS /Off /Rect [9 9 29 29] /AP <</N <</Yes 5 0 R>> /D 5 0 R>>>>]")]
    [InlineData("", "/Metadata 5 0 R /Thumb 5 0 R /Group <</PieceInfo <</Editor 5 0 R>>>>")]
    [InlineData("/XObject <</Undrawn 5 0 R>>", "")]
    [InlineData("/XObject <</A 7 0 R>>", "")]
    [InlineData("/XObject <</A 8 0 R>>", "")]
    public void What_is_hidden_or_never_drawn_is_left_behind(string resources, string page)
    {
        var pdf = new TestPdf
        {
            Catalogue = Layers,
            Contents = Stream(Heading + "/A Do"),
            Resources = resources,
            Page = page,
            Objects =
            [
                Form($"({Secret}) Tj"),
                "<</Type /OCG /Name (Old)>>",
                Form("", "/Resources <</XObject <</Undrawn 5 0 R>>>>"),
                Form($"({Secret}) Tj", "/OC <</Type /OCMD /OCGs [6 0 R]>>"),
            ],
        };

        AssertHasNoSecret(pdf.Copied());
    }

    [Fact]
    public void A_hidden_layer_loses_what_it_draws_and_keeps_what_outlasts_it()
    {
        const string content =
            "/OC /Off BDC 1 0 0 rg 0 0 9 9 re f 1 1 5 5 re W n BT (a \\) (EMC)) Tj ET /Span <</ActualText (b)>> BDC /Im Do EMC"
            + " BI /W 1 ID EMC EI EMC /OC /On BDC (c) Tj EMC";

        var shown = PdfContent.WithoutHidden(content, name => name == "/Off", _ => false);

        Assert.Equal("/OC /Off BDC 1 0 0 rg 1 1 5 5 re W n BT ET /Artifact BMC EMC EMC /OC /On BDC (c) Tj EMC", shown);
    }

    [Fact]
    public void Text_on_a_hidden_layer_cannot_be_found_in_the_copy()
    {
        var (copy, _) = new TestPdf
        {
            Catalogue = Layers,
            Contents = Stream($"/OC /L BDC BT /F1 9 Tf ({Secret}) Tj ET EMC {Heading}"),
            Resources = "/Properties <</L 6 0 R>>",
            Objects = ["null", "<</Type /OCG /Name (Old)>>"],
        }.Bind();

        Assert.Equal(
            [
                ["Core log"],
            ],
            ReportText.Pages(copy!)
        );
    }

    [Fact]
    public void A_redaction_that_was_only_marked_is_refused_by_its_page()
    {
        var (copy, messages) = new TestPdf
        {
            Kids = "3 0 R 5 0 R",
            Objects = ["<</Type /Page /Annots [<</Subtype /Redact /F 2 /Rect [50 770 200 800]>>]>>"],
        }.Bind();

        Assert.Null(copy);
        Assert.StartsWith("error unapplied-redaction: has a redaction on page 2 ", messages);
    }

    [Fact]
    public void The_linked_copy_holds_the_pages_and_nothing_else()
    {
        var pdf = new TestPdf
        {
            Catalogue =
                $"/OpenAction <</S /JavaScript /JS ({Secret})>> /Metadata 5 0 R /Names <</EmbeddedFiles <</Names [(a) <</EF <</F 5 0 R>>>>]>>>>",
            Objects = [Stream(Secret)],
        };
        using var site = new TestSite().Write(TestPdf.Path, pdf.ToBytes()).Build("--format", "html");

        var linked = File.ReadAllBytes(site.OutputPath("linked/Cores.pdf"));

        AssertHasNoSecret(Encoding.Latin1.GetString(linked));
        Assert.Equal(
            [
                ["Core log"],
            ],
            ReportText.Pages(linked)
        );
    }

    private static void AssertHasNoSecret(string copy)
    {
        Assert.DoesNotContain(Secret, copy);
        Assert.DoesNotContain(Convert.ToHexString(Encoding.ASCII.GetBytes(Secret)), copy);
    }
}
