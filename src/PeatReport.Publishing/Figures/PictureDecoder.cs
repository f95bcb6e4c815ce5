using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Figures;

/// <summary>
/// Decodes photographs and maps, and turns them upright and scales them down, since planning portals cap file sizes.
/// </summary>
internal sealed class PictureDecoder(FindingList findings)
{
    /// <summary>The longest side of a map or diagram, which is about 300 dpi across the text.</summary>
    private const int FigurePixels = 2000;

    /// <summary>The longest side of a photograph, which is about 190 dpi as it is shown, two to a page.</summary>
    private const int PhotographPixels = 1000;

    private const int JpegQuality = 80;

    /// <summary>
    /// Decodes a picture, upright and scaled for print. Null, with an error, if it cannot be decoded whole.
    /// </summary>
    public Picture? ForPrint(SourceImage image)
    {
        using var codec = Open(image);
        if (codec is null)
            return null;

        var maxPixels = image.IsPhotograph ? PhotographPixels : FigurePixels;
        var scale = Math.Min(1f, (float)maxPixels / Math.Max(codec.Info.Width, codec.Info.Height));

        // A JPEG decodes at a half, a quarter or an eighth of its size for a fraction of the work.
        var decodedScale = MathF.Pow(2, MathF.Ceiling(MathF.Log2(scale)));
        using var decoded = Decode(codec, codec.GetScaledDimensions(decodedScale), image);
        if (decoded is null)
            return null;

        var width = Math.Max(1, MathF.Round(codec.Info.Width * scale));
        var height = Math.Max(1, MathF.Round(codec.Info.Height * scale));
        using var upright = Upright(decoded, (SKEncodedOrigin?)image.Orientation ?? codec.EncodedOrigin, width, height);

        var isJpeg = codec.EncodedFormat == SKEncodedImageFormat.Jpeg;
        var format = isJpeg ? SKEncodedImageFormat.Jpeg : SKEncodedImageFormat.Png;
        using var encoded = upright.Encode(format, JpegQuality);
        return new Picture(upright.Width, upright.Height, encoded.ToArray(), isJpeg ? "image/jpeg" : "image/png");
    }

    /// <summary>Decodes a picture at full size and as stored, for one whose pixels are tied to the ground.</summary>
    public SKImage? Decode(SourceImage image)
    {
        using var codec = Open(image);
        return codec is null ? null : Decode(codec, codec.Info.Size, image);
    }

    /// <summary>The bytes go straight to Skia, which frees them sooner than the garbage collector would.</summary>
    public static SKData BytesOf(SourceImage image)
    {
        using var stream = image.Open();
        var data = SKData.Create(stream.Length);
        stream.ReadExactly(data.Span);
        return data;
    }

    private SKCodec? Open(SourceImage image)
    {
        using var data = BytesOf(image);
        var codec = SKCodec.Create(data);
        if (codec is null)
            Refuse(image, "is not a JPEG or PNG picture");
        return codec;
    }

    private SKImage? Decode(SKCodec codec, SKSizeI size, SourceImage image)
    {
        if ((long)size.Width * size.Height > Limits.Pixels)
        {
            findings.Error(
                "too-large",
                new Place(image.Path),
                $"has more than {Limits.Pixels:N0} pixels",
                "save it at a smaller size"
            );
            return null;
        }

        var info = new SKImageInfo(size.Width, size.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using var bitmap = new SKBitmap(info.WithColorSpace(SKColorSpace.CreateSrgb()));
        if (codec.GetPixels(bitmap.Info, bitmap.GetPixels()) != SKCodecResult.Success)
        {
            Refuse(image, "is damaged or cut short");
            return null;
        }

        bitmap.SetImmutable();
        return SKImage.FromBitmap(bitmap);
    }

    private static SKBitmap Upright(SKImage image, SKEncodedOrigin origin, float width, float height)
    {
        var isTurned = origin >= SKEncodedOrigin.LeftTop;
        var (across, down) = isTurned ? (height, width) : (width, height);
        var upright = new SKBitmap(new SKImageInfo((int)across, (int)down, SKColorType.Rgba8888, SKAlphaType.Premul));
        using var canvas = new SKCanvas(upright);
        canvas.Clear(SKColors.Transparent);
        canvas.SetMatrix(UprightMatrix(origin, width, height));
        var smooth = new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear);
        canvas.DrawImage(image, SKRect.Create(width, height), smooth);
        return upright;
    }

    /// <summary>The matrix that undoes one of EXIF's eight orientations.</summary>
    private static SKMatrix UprightMatrix(SKEncodedOrigin origin, float width, float height) =>
        origin switch
        {
            SKEncodedOrigin.TopRight => new SKMatrix(-1, 0, width, 0, 1, 0, 0, 0, 1),
            SKEncodedOrigin.BottomRight => new SKMatrix(-1, 0, width, 0, -1, height, 0, 0, 1),
            SKEncodedOrigin.BottomLeft => new SKMatrix(1, 0, 0, 0, -1, height, 0, 0, 1),
            SKEncodedOrigin.LeftTop => new SKMatrix(0, 1, 0, 1, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightTop => new SKMatrix(0, -1, height, 1, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightBottom => new SKMatrix(0, -1, height, -1, 0, width, 0, 0, 1),
            SKEncodedOrigin.LeftBottom => new SKMatrix(0, 1, 0, -1, 0, width, 0, 0, 1),
            _ => SKMatrix.Identity,
        };

    private void Refuse(SourceImage image, string cause) =>
        findings.Error("bad-picture", new Place(image.Path), cause, "save it again as a JPEG or PNG");
}
