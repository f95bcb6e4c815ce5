using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Publishing.Figures;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Tests.Publishing.Figures;

public sealed class PictureLibraryTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Photographs_and_maps_are_numbered_captioned_and_shown_once()
    {
        site.Write("photos/10 Drain at T1.jpg", Image(80, 60))
            .Write("photos/2-bog-pool.JPG", Image(80, 60))
            .Write("photos/IMG_1.jpg", Image(80, 60))
            .Write("photos/captions.csv", "file,caption\nimg_1.jpg,Looking *north*\n")
            .Write("figures/soils.png", Image(80, 60, SKEncodedImageFormat.Png))
            .Write("figures/bed rock.png", Image(80, 60, SKEncodedImageFormat.Png))
            .Write(
                "text/desk-study.md",
                "See [see: figures/bed rock.png] and [see: "
                    + "photos/IMG_1.jpg].\n\n![Solid geology](<../figures/bed rock.png>)"
            )
            .Write("templates/logo.png", Image(40, 20, SKEncodedImageFormat.Png))
            .Write("templates/theme.yaml", "logo: logo.png")
            .Append("site.yaml", "document: { appendices: { photographs: true } }\n")
            .Build();
        var document = site.Compose().Document;

        Assert.EndsWith(
            "See Figure 2.1 and Photograph E.3.\n\nFigure 2.1: Solid geology\n\nFigure 2.2: Soils",
            ReportText.Section(document, "desk-study")
        );
        Assert.Equal(
            "Photograph E.1: Bog pool\n\nPhotograph E.2: Drain at T1\n\nPhotograph E.3: Looking *north*",
            ReportText.Section(document, "photographs")
        );
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(site.OutputPath("report.pdf"));
        Assert.Equal(6, pdf.GetPages().Sum(page => page.GetImages().Count()));
    }

    [Fact]
    public void A_camera_photograph_is_turned_upright_and_scaled_down()
    {
        // An EXIF segment holding only orientation 6: the picture's left side is really its top.
        byte[] exif =
        [
            0xFF,
            0xE1,
            0,
            34,
            .. "Exif\0\0MM\0*"u8,
            0,
            0,
            0,
            8,
            0,
            1,
            1,
            0x12,
            0,
            3,
            0,
            0,
            0,
            1,
            0,
            6,
            0,
            0,
            0,
            0,
            0,
            0,
        ];
        var jpeg = Image(4000, 3000);
        site.Write("photos/a.jpg", [.. jpeg[..2], .. exif, .. jpeg[2..]]);
        var picture = site.Compose()
            .Survey()
            .Blocks.OfType<Figure>()
            .Select(figure => figure.Graphic)
            .OfType<Picture>()
            .Single();

        using var decoded = SKBitmap.Decode(picture.Bytes);
        Assert.Equal((750, 1000), (decoded.Width, decoded.Height));
        Assert.True(decoded.GetPixel(375, 50).Red > 200 && decoded.GetPixel(375, 950).Blue > 200);
    }

    [Fact]
    public void A_damaged_picture_is_refused_by_name()
    {
        site.Write("photos/a.jpg", "not a picture").Write("photos/b.jpg", Image(800, 600)[..1500]);

        Assert.Contains("photos/a.jpg: error: is not a JPEG or PNG picture", site.Refusal());
        Assert.Contains("photos/b.jpg: error: is damaged or cut short", site.Refusal());
    }

    [Fact]
    public void Check_finds_a_photograph_that_is_cut_short_and_passes_one_with_a_trailer()
    {
        site.Write("photos/a.jpg", [.. Image(800, 600), 1, 2, 3]).Write("photos/b.jpg", Image(800, 600)[..1500]);

        var said = site.Check().Errors;

        Assert.Contains("photos/b.jpg: error: is damaged or cut short", said);
        Assert.DoesNotContain("photos/a.jpg", said);
    }

    [Fact]
    public void A_photograph_that_changes_after_it_was_hashed_is_not_used()
    {
        site.Write("photos/a.jpg", Image(80, 60));
        var sources = new Pipeline(new DiskFolder(site.Folder), new FindingList(), Progress.None).Read()!.Sources;
        site.Write("photos/a.jpg", Image(60, 80));

        var error = Assert.Throws<IOException>(new PictureLibrary(sources).PrepareAll);

        Assert.Equal("photos/a.jpg changed while it was being used", error.Message);
    }

    [Fact]
    public void A_later_build_decodes_only_the_photographs_that_changed()
    {
        ReportSources Read() =>
            new Pipeline(new DiskFolder(site.Folder), new FindingList(), Progress.None).Read()!.Sources;
        Picture Prepared(PictureLibrary library, string path) =>
            library.Prepare(library.Find(path)!, new FindingList())!;
        site.Write("photos/a.jpg", Image(80, 60)).Write("photos/b.jpg", Image(80, 60));
        var first = new PictureLibrary(Read());
        first.PrepareAll();

        site.Write("photos/b.jpg", Image(40, 60));
        var second = new PictureLibrary(Read(), first);

        Assert.Same(Prepared(first, "photos/a.jpg"), Prepared(second, "photos/a.jpg"));
        Assert.Equal(40, Prepared(second, "photos/b.jpg").Width);
    }

    /// <summary>Red on the left, blue on the right.</summary>
    private static byte[] Image(int width, int height, SKEncodedImageFormat format = SKEncodedImageFormat.Jpeg)
    {
        using var bitmap = new SKBitmap(width, height);
        bitmap.Erase(SKColors.Blue);
        bitmap.Erase(SKColors.Red, new SKRectI(0, 0, width / 2, height));
        return bitmap.Encode(format, 80).ToArray();
    }
}
