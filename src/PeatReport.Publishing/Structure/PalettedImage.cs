using System.IO.Compression;
using System.IO.Hashing;
using SkiaSharp;

namespace PeatReport.Publishing.Structure;

/// <summary>
/// An image of a few colours, packed once as the rows of a PNG, which a PDF can hold just as they are.
/// </summary>
internal sealed class PalettedImage
{
    private static readonly byte[] Signature = [0x89, .. "PNG\r\n\u001a\n"u8];

    private readonly ZLibCompressionOptions packing;

    /// <param name="pixels">Row by row, an index into the palette.</param>
    public PalettedImage(int width, int height, byte[] pixels, SKColor[] palette, int compressionLevel = 3)
    {
        packing = new() { CompressionLevel = compressionLevel };
        Width = width;
        Height = height;
        Palette = palette;
        byte[] indexes = [.. palette.Select((_, i) => (byte)i)];
        byte[] opacities = [.. palette.Select(colour => colour.Alpha)];
        PackedIndexes = Packed(pixels, indexes);

        // In a hillshade each index is its own opacity, so one packing serves for both.
        PackedOpacities = opacities.SequenceEqual(indexes) ? PackedIndexes : Packed(pixels, opacities);
    }

    public int Width { get; }

    public int Height { get; }

    public IReadOnlyList<SKColor> Palette { get; }

    public byte[] PackedIndexes { get; }

    public byte[] PackedOpacities { get; }

    /// <summary>Red, green and blue for each entry of the palette.</summary>
    public byte[] PaletteBytes => [.. Palette.SelectMany(colour => new[] { colour.Red, colour.Green, colour.Blue })];

    public byte[] ToPng() =>
        [
            .. Signature,
            .. Chunk([.. "IHDR"u8, .. Header()]),
            .. Chunk([.. "PLTE"u8, .. PaletteBytes]),
            .. Chunk([.. "tRNS"u8, .. Palette.Select(colour => colour.Alpha)]),
            .. Chunk([.. "IDAT"u8, .. PackedIndexes]),
            .. Chunk([.. "IEND"u8]),
        ];

    private byte[] Header()
    {
        const byte bitsInPixel = 8;
        const byte indexedColour = 3;
        byte[] usualMethodsWithoutInterlace = [0, 0, 0];
        return
        [
            .. BigEndian((uint)Width),
            .. BigEndian((uint)Height),
            bitsInPixel,
            indexedColour,
            .. usualMethodsWithoutInterlace,
        ];
    }

    private static byte[] Chunk(byte[] nameAndData) =>
        [.. BigEndian((uint)nameAndData.Length - 4), .. nameAndData, .. BigEndian(Crc32.HashToUInt32(nameAndData))];

    private static byte[] BigEndian(uint number) =>
        [(byte)(number >> 24), (byte)(number >> 16), (byte)(number >> 8), (byte)number];

    /// <summary>Compresses the rows. Each starts with a 0, which says that it is not filtered.</summary>
    private byte[] Packed(byte[] pixels, byte[] valueOf)
    {
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, packing))
        {
            var row = new byte[1 + Width];
            for (var start = 0; start < pixels.Length; start += Width)
            {
                var indexes = pixels.AsSpan(start, Width);
                for (var x = 0; x < indexes.Length; x++)
                    row[1 + x] = valueOf[indexes[x]];
                deflate.Write(row);
            }
        }

        return packed.ToArray();
    }
}
