using System.Buffers.Binary;
using System.IO.Hashing;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Tests.Inputs.Desk;

public class PhotoPlacesTests
{
    // The types of TIFF's fields.
    private const ushort Text = 2;
    private const ushort Short = 3;
    private const ushort Fraction = 5;
    private const ushort Bytes = 7;

    [Theory]
    [InlineData(9, "A", null)]
    [InlineData(9, "V", "void")]
    [InlineData(11, "3", null)]
    [InlineData(11, "25", "dilution of precision of 25")]
    [InlineData(31, "8", null)]
    [InlineData(31, "1400", "1400 m out")]
    [InlineData(27, "ASCII\0\0\0GPS", null)]
    [InlineData(27, "ASCII\0\0\0CELLID", "phone network")]
    public void A_void_or_poor_fix_does_not_place_a_photograph(ushort tag, string value, string? cause)
    {
        Field quality = tag switch
        {
            9 => Words(tag, Text, value + '\0'),
            27 => Words(tag, Bytes, value),
            _ => Fractions(tag, int.Parse(value)),
        };

        // 53° 03' N, 8° W is about 25 m from the probe.
        var gps = Directory(
            26,
            Words(1, Text, "N\0"),
            Fractions(2, 53, 3, 0),
            Words(3, Text, "W\0"),
            Fractions(4, 8, 0, 0),
            quality
        );
        byte[] exif =
        [
            .. "Exif\0\0II*\0\b\0\0\0"u8,
            .. Directory(8, new Field(0x8825, 4, 1, BitConverter.GetBytes(26))),
            .. gps,
        ];
        byte[] jpeg = [0xFF, 0xD8, 0xFF, 0xE1, 0, (byte)(exif.Length + 2), .. exif, 0xFF, 0xD9];

        var read = new ReadSite(ReadSite.Probed().Write("photos/a.jpg", jpeg));

        Assert.Equal(cause is null ? 1 : 0, read.Site.Desk.Photos.Count);
        Assert.Matches(cause is null ? "^$" : $"photos/a.jpg: note: was not placed .*{cause}", read.Messages);
    }

    [Fact]
    public void A_PNG_is_turned_upright()
    {
        using var bitmap = new SKBitmap(40, 20);
        bitmap.Erase(SKColors.Blue);
        bitmap.Erase(SKColors.Red, new SKRectI(0, 0, 20, 20));
        var png = bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray();

        // Orientation 6: the left side is really the top. The chunk goes after the header, which ends at byte 33.
        byte[] chunk = [.. "eXIfII*\0\b\0\0\0"u8, .. Directory(8, new Field(0x0112, Short, 1, [6, 0]))];
        var checksum = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(checksum, Crc32.HashToUInt32(chunk));
        using var site = new TestSite().Write(
            "photos/a.png",
            [.. png[..33], 0, 0, 0, (byte)(chunk.Length - 4), .. chunk, .. checksum, .. png[33..]]
        );

        var picture = site.Compose()
            .Survey()
            .Blocks.OfType<Figure>()
            .Select(figure => figure.Graphic)
            .OfType<Picture>()
            .Single();

        using var upright = SKBitmap.Decode(picture.Bytes);
        Assert.Equal((20, 40, SKColors.Red), (upright.Width, upright.Height, upright.GetPixel(10, 5)));
    }

    private static Field Words(ushort tag, ushort type, string text) =>
        new(tag, type, text.Length, System.Text.Encoding.ASCII.GetBytes(text));

    private static Field Fractions(ushort tag, params int[] wholes) =>
        new(tag, Fraction, wholes.Length, [.. wholes.SelectMany(whole => BitConverter.GetBytes(whole + (1L << 32)))]);

    /// <param name="offset">Where it lies, from the TIFF header. Values of more than four bytes follow it.</param>
    private static byte[] Directory(int offset, params Field[] fields)
    {
        List<byte> entries = [(byte)fields.Length, 0];
        List<byte> values = [];
        foreach (var (tag, type, count, value) in fields)
        {
            var place = BitConverter.GetBytes(offset + 6 + 12 * fields.Length + values.Count);
            entries.AddRange([
                .. BitConverter.GetBytes(tag),
                .. BitConverter.GetBytes(type),
                .. BitConverter.GetBytes(count),
            ]);
            entries.AddRange(value.Length > 4 ? place : [.. value, .. new byte[4 - value.Length]]);
            values.AddRange(value.Length > 4 ? value : []);
        }

        return [.. entries, 0, 0, 0, 0, .. values];
    }

    private sealed record Field(ushort Tag, ushort Type, int Count, byte[] Value);
}
