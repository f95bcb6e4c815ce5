using System.Text;
using UglyToad.PdfPig;
using static PeatReport.Tests.Support.TestPdf;

namespace PeatReport.Tests.Inputs.Binding;

/// <summary>What is lodged looks as the original did, or a finding names the page.</summary>
public class PdfCopierTests
{
    private const string Picture = "/Subtype /Image /Width 2 /Height 1 /BitsPerComponent 8";

    [Theory]
    [InlineData("<FEFFD800 4142>", "<FEFFD8004142>")]
    [InlineData("(\u00FF\u00FE\\000\u00D8\\)\\n)", "<FFFE00D8290A>")]
    [InlineData("(\u00EF\u00BB\u00BF(\u0080)\\\r\n\\7)", "<EFBBBF28802907>")]
    public void A_palette_keeps_its_bytes_though_it_starts_as_text_would(string palette, string hex)
    {
        var pdf = new TestPdf
        {
            Contents = Stream("/P Do"),
            Resources = "/XObject <</P 5 0 R>>",
            Objects = [Stream("\0\u0001", $"{Picture} /ColorSpace [/Indexed /DeviceRGB 1 {palette}]")],
        };

        Assert.Contains(hex, pdf.Copied());
    }

    [Fact]
    public void Names_keep_their_bytes_in_any_encoding()
    {
        var copy = new TestPdf
        {
            Contents = Stream("/M#F3in Do /M#C3#B3in Do"),
            Resources = "/XObject <</M#F3in 5 0 R /M#C3#B3in 6 0 R>>",
            Objects = [Form("% western", "/Name /#82l#82r"), Form("% unicode")],
        }.Copied();

        Assert.All(["/M#F3in ", "/M#C3#B3in ", "/#82l#82r", "% western", "% unicode"], part =>
            Assert.Contains(part, copy)
        );
    }

    [Fact]
    public void A_form_with_no_resources_keeps_those_of_the_page_that_it_uses()
    {
        var pdf = new TestPdf
        {
            Contents = Stream("/A Do"),
            Resources = "/XObject <</A 5 0 R>>",
            Objects = [Form(Heading)],
        };

        Assert.Contains("/BaseFont /Courier", pdf.Copied());
    }

    [Theory]
    [InlineData("", "/Annots [<</Subtype /Widget /Rect [9 9 99 29] /Parent <</V (pH 4)>>>>]", "form fields on page 1")]
    [InlineData(
        "/AcroForm <</NeedAppearances true>>",
        "/Annots [<</Subtype /Widget /Rect [9 9 99 29] /V (pH 4) /AP <</N 5 0 R>>>>]",
        "form fields on page 1"
    )]
    [InlineData("", "/Annots [<</Subtype /FileAttachment /Rect [9 9 29 29]>>]", "other object on page 1")]
    [InlineData("/Collection <<>>", "", "is a portfolio")]
    [InlineData("/NeedsRendering true", "", "only its placeholder")]
    public void What_cannot_be_shown_is_named(string catalogue, string page, string loss)
    {
        var (copy, messages) = new TestPdf
        {
            Catalogue = catalogue,
            Page = page,
            Objects = [Form("")],
        }.Bind();

        Assert.NotNull(copy);
        Assert.Matches($"^warning pdf-not-as-original: .*{loss}", messages);
    }

    [Fact]
    public void A_field_that_is_empty_or_already_drawn_needs_no_warning()
    {
        const string fields =
            "/Annots [<</Subtype /Widget /Rect [9 9 99 29] /V ()>> <</Subtype /Widget /Rect [9 39 99 59] /V (4) /AP <</N 5 0 R>>>>]";

        Assert.Equal(
            "",
            new TestPdf { Page = fields, Objects = [Form(Heading)] }
                .Bind()
                .Messages
        );
    }

    [Theory]
    [InlineData(0, "")]
    [InlineData(4, "")]
    [InlineData(12, "error bad-file: is damaged: part of a page is cut short\n")]
    public void A_packed_page_may_lack_its_checksum_but_no_more(int bytesCut, string messages)
    {
        var packed = Deflated(Heading)[..^bytesCut];

        Assert.Equal(
            messages,
            new TestPdf { Contents = Stream(packed, "/Filter /FlateDecode") }
                .Bind()
                .Messages
        );
    }

    [Fact]
    public void Wrong_offsets_and_lengths_are_forgiven_as_viewers_forgive_them()
    {
        var shifted = Encoding.Latin1.GetString(new TestPdf().ToBytes()).Replace("(Core log)", "(Core log, revised)");

        Assert.Equal("Core log, revised", TextOf(Bind(Encoding.Latin1.GetBytes(shifted))));
    }

    /// <summary>The example of ISO 32000-1, 7.4.4.2.</summary>
    [Fact]
    public void Streams_are_measured_without_being_unpacked()
    {
        Assert.Equal(10, PeatReport.Inputs.Binding.UnpackedLength.OfLzw(Convert.FromHexString("800B6050220C0C8501")));
        Assert.Equal(2 + 128, PeatReport.Inputs.Binding.UnpackedLength.OfRunLength([1, 7, 7, 129, 7, 128]));
    }

    [SkippableTheory]
    [Trait("Speed", "Slow")]
    [InlineData("--object-streams=generate --linearize")]
    [InlineData("--allow-weak-crypto --encrypt - owner 40 --")]
    [InlineData("--allow-weak-crypto --encrypt - owner 128 --use-aes=n --")]
    [InlineData("--object-streams=generate --encrypt - owner 128 --use-aes=y --cleartext-metadata --")]
    [InlineData("--encrypt - owner 256 --force-R5 --")]
    [InlineData("--object-streams=generate --encrypt - owner 256 --modify=assembly --")]
    public void One_that_opens_with_no_password_is_bound(string options)
    {
        var bound = Bind(Rewritten(options));

        Assert.Equal("Core log", TextOf(bound));
        Assert.Contains(Convert.ToHexString("Checked"u8), Encoding.Latin1.GetString(bound.Copy!));
    }

    [SkippableTheory]
    [Trait("Speed", "Slow")]
    [InlineData("--encrypt secret owner 256 --", "needs a password")]
    [InlineData("--encrypt secret owner 128 --use-aes=y --", "needs a password")]
    [InlineData("--encrypt - owner 256 --modify=none --", "does not allow")]
    [InlineData("--encrypt - owner 256 --extract=n --", "does not allow")]
    [InlineData("--encrypt - owner 256 --print=none --", "does not allow")]
    public void One_with_a_password_or_a_ban_is_refused(string options, string cause) =>
        Assert.Matches($"^error encrypted-pdf: .*{cause}", Bind(Rewritten(options)).Messages);

    /// <param name="options">For qpdf, with a dash for the empty password.</param>
    private static byte[] Rewritten(string options)
    {
        var pdf = new TestPdf { Page = "/Annots [<</Subtype /Text /Rect [9 9 29 29] /Contents (Checked)>>]" };
        using var site = new TestSite().Write(TestPdf.Path, pdf.ToBytes());
        var arguments = options.Split(' ').Select(word => word == "-" ? "" : word);
        Programs.Ask("qpdf", [.. arguments, site.PathOf(TestPdf.Path), "--replace-input"]);
        return File.ReadAllBytes(site.PathOf(TestPdf.Path));
    }

    private static string TextOf((byte[]? Copy, string Messages) bound)
    {
        Assert.True(bound.Copy is not null, bound.Messages);
        using var pdf = PdfDocument.Open(bound.Copy);
        return Assert.Single(pdf.GetPages()).Text;
    }
}
