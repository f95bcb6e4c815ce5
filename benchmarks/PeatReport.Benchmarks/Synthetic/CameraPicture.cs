using SkiaSharp;

namespace PeatReport.Benchmarks.Synthetic;

/// <summary>A picture of 12 megapixels, with enough grain to be as large and as slow to decode as a photograph.</summary>
internal static class CameraPicture
{
    private const int Width = 4000;
    private const int Height = 3000;

    public static byte[] Jpeg()
    {
        var noise = new Noise(3);
        SKColor At(int x, int y)
        {
            var shade = 120 + 50 * noise.Smooth(x, y, 400) + 25 * noise.Smooth(x, y, 25) + 16 * noise.At(x, y);
            return new SKColor((byte)shade, (byte)(0.9 * shade), (byte)(0.6 * shade));
        }

        using var bitmap = new SKBitmap(Width, Height);
        bitmap.Pixels = [.. Enumerable.Range(0, Width * Height).Select(pixel => At(pixel % Width, pixel / Width))];
        using var encoded = bitmap.Encode(SKEncodedImageFormat.Jpeg, 82);
        return encoded.ToArray();
    }
}
