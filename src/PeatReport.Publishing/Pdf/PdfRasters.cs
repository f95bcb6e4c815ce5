using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf;

/// <summary>
/// Puts paletted images in a PDF. Skia would unpack a paletted image to four bytes a pixel and pack that again. It is
/// given a blank instead, for which the image is then substituted.
/// </summary>
internal sealed class PdfRasters : IDisposable
{
    /// <summary>A blank is known by its size: one row, and wider than any real image.</summary>
    private const int MinBlankWidth = 4001;

    private readonly Dictionary<PalettedImage, SKImage> blanks = [];

    public SKImage ImageFor(Raster raster)
    {
        if (raster.Paletted is not { } image)
            return raster.Image;
        if (blanks.TryGetValue(image, out var blank))
            return blank;
        var size = new SKImageInfo(MinBlankWidth + blanks.Count, 1, SKColorType.Gray8, SKAlphaType.Opaque);
        return blanks[image] = SKImage.FromPixelCopy(size, new byte[size.Width]);
    }

    public void Substitute(PdfUpdate update)
    {
        foreach (var (image, blank) in blanks)
        {
            // Skia leaves out an image that is wholly clipped away.
            foreach (
                var number in update
                    .Find($"<</Type /XObject\n/Subtype /Image\n/Width {blank.Width}\n/Height 1\n")
                    .Take(1)
            )
            {
                Replace(update, number, image);
            }
        }
    }

    public void Dispose()
    {
        foreach (var blank in blanks.Values)
            blank.Dispose();
    }

    /// <summary>
    /// Replaces a blank with an indexed image and its soft mask (ISO 32000-1, 8.9.5). Predictor 10 reads rows packed as
    /// in a PNG.
    /// </summary>
    private static void Replace(PdfUpdate update, int number, PalettedImage image)
    {
        var shared =
            $"/Type /XObject /Subtype /Image /Width {image.Width} /Height {image.Height} /BitsPerComponent 8"
            + $" /Filter /FlateDecode /DecodeParms <</Predictor 10 /Columns {image.Width}>>";
        var palette = $"[/Indexed /DeviceRGB {image.Palette.Count - 1} <{Convert.ToHexString(image.PaletteBytes)}>]";
        var mask = update.Reserve();
        update.SetStream(number, $"{shared} /ColorSpace {palette} /SMask {mask} 0 R", image.PackedIndexes);
        update.SetStream(mask, $"{shared} /ColorSpace /DeviceGray", image.PackedOpacities);
    }
}
