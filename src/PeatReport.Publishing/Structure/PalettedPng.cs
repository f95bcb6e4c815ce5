using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using SkiaSharp;

namespace PeatReport.Publishing.Structure;

/// <summary>
/// Reads back what <see cref="PalettedImage.ToPng"/> wrote, which a PDF can then hold at a byte a pixel.
/// </summary>
internal static class PalettedPng
{
    private const int SignatureBytes = 8;

    /// <summary>The bytes before a chunk's data: its length and its name. Its checksum comes after.</summary>
    private const int BytesBefore = 8;
    private const int BytesAfter = 4;
    private const long MaxPixels = 1 << 26;

    /// <summary>Reads a paletted PNG, or gives null for any other image.</summary>
    public static PalettedImage? Read(byte[] png)
    {
        if (
            ChunksOf(png)
            is not [("IHDR", var header), ("PLTE", var colours), ("tRNS", var opacities), ("IDAT", var rows), _]
        )
        {
            return null;
        }

        // Eight bits to a pixel, indexed colour, and the usual methods without interlace.
        if (header is not [_, _, _, _, _, _, _, _, 8, 3, 0, 0, 0] || colours.Length != 3 * opacities.Length)
            return null;

        var width = BinaryPrimitives.ReadInt32BigEndian(header);
        var height = BinaryPrimitives.ReadInt32BigEndian(header.AsSpan(sizeof(int)));
        if (
            width <= 0
            || height <= 0
            || (long)width * height > MaxPixels
            || Unpacked(rows, width, height) is not { } pixels
        )
        {
            return null;
        }

        SKColor[] palette =
        [
            .. colours.Chunk(3).Zip(opacities, (rgb, alpha) => new SKColor(rgb[0], rgb[1], rgb[2], alpha)),
        ];
        return pixels.Max() < palette.Length ? new PalettedImage(width, height, pixels, palette) : null;
    }

    private static List<(string Name, byte[] Data)> ChunksOf(byte[] png)
    {
        List<(string Name, byte[] Data)> chunks = [];
        var rest = png.AsSpan(Math.Min(SignatureBytes, png.Length));
        while (rest.Length >= BytesBefore + BytesAfter)
        {
            var length = BinaryPrimitives.ReadInt32BigEndian(rest);
            if (length < 0 || length > rest.Length - BytesBefore - BytesAfter)
                break;
            chunks.Add(
                (Encoding.ASCII.GetString(rest[sizeof(int)..BytesBefore]), rest.Slice(BytesBefore, length).ToArray())
            );
            rest = rest[(BytesBefore + length + BytesAfter)..];
        }

        return chunks;
    }

    /// <summary>Decompresses the rows. Null if they are damaged or filtered.</summary>
    private static byte[]? Unpacked(byte[] packed, int width, int height)
    {
        var pixels = new byte[width * height];
        using var rows = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
        try
        {
            for (var row = 0; row < height; row++)
            {
                if (rows.ReadByte() != 0)
                    return null;
                rows.ReadExactly(pixels, row * width, width);
            }
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            return null;
        }

        return pixels;
    }
}
