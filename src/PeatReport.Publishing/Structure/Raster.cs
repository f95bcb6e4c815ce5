using SkiaSharp;

namespace PeatReport.Publishing.Structure;

/// <summary>Pixels beneath a drawing's line work, placed in its points.</summary>
internal sealed record Underlay(Raster Raster, SKRect Box, SKRect Clip);

/// <summary>
/// An image that is made only if a format asks for it, and that each format stores once however many plans share it.
/// </summary>
internal sealed class Raster
{
    private readonly Lazy<PalettedImage?> paletted;
    private readonly Lazy<byte[]> encoded;
    private readonly Lazy<SKImage> image;

    public Raster(Func<byte[]> encode, string mediaType)
    {
        MediaType = mediaType;
        encoded = new(encode);
        paletted = new(() => mediaType == "image/png" ? PalettedPng.Read(Bytes) : null);
        image = new(Decode);
    }

    public Raster(Func<PalettedImage> make)
    {
        MediaType = "image/png";
        var shared = new Lazy<PalettedImage>(make);
        paletted = new(() => shared.Value);
        encoded = new(() => shared.Value.ToPng());
        image = new(Decode);
    }

    public string MediaType { get; }

    public byte[] Bytes => encoded.Value;

    public SKImage Image => image.Value;

    /// <summary>The image in its paletted form, or null for a photograph or a base map.</summary>
    public PalettedImage? Paletted => paletted.Value;

    private SKImage Decode() => SKImage.FromEncodedData(Bytes);
}
