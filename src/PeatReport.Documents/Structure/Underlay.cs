using SkiaSharp;

namespace PeatReport.Documents.Structure;

/// <summary>Pixels beneath a drawing's line work, placed in its points.</summary>
internal sealed record Underlay(Raster Raster, SKRect Box, SKRect Clip);

/// <summary>An image that is made only if a format asks for it, and that each format stores once however many plans share it.</summary>
internal sealed class Raster
{
    private readonly Lazy<SKImage> image;
    private readonly Lazy<byte[]> encoded;

    /// <param name="isPhotograph">Stored as JPEG, which has no transparency.</param>
    public Raster(Func<SKImage> make, bool isPhotograph = false)
    {
        MediaType = isPhotograph ? "image/jpeg" : "image/png";
        var pixels = new Lazy<SKImage>(make);
        encoded = new(() =>
        {
            using var pixmap = pixels.Value.PeekPixels();
            using var data = isPhotograph ? pixmap.Encode(SKEncodedImageFormat.Jpeg, 80) : pixmap.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, 3));
            return data?.ToArray() ?? [];
        });
        image = isPhotograph ? new(() => SKImage.FromEncodedData(encoded.Value)) : pixels;
    }

    public Raster(byte[] bytes, string mediaType) => (encoded, image, MediaType) = (new(bytes), new(() => SKImage.FromEncodedData(bytes)), mediaType);

    public string MediaType { get; }

    public SKImage Image => image.Value;

    public byte[] Bytes => encoded.Value;

    /// <summary>Blue, green, red and alpha in each pixel, not premultiplied, which is how <see cref="SKColor"/> holds them.</summary>
    public static SKImage FromPixels(int width, int height, SKColor[] pixels) =>
        SKImage.FromPixelCopy(new SKImageInfo(width, height, SKColorType.Bgra8888, SKAlphaType.Unpremul), System.Runtime.InteropServices.MemoryMarshal.AsBytes(pixels.AsSpan()));
}
