using System.Runtime.InteropServices;
using System.Text;

namespace PeatReport.Exports.Gis;

/// <summary>From TIFF 6.0, then GeoTIFF, then GDAL.</summary>
internal enum TiffField : ushort
{
    ImageWidth = 256,
    ImageLength = 257,
    BitsPerSample = 258,
    Compression = 259,
    PhotometricInterpretation = 262,
    StripOffsets = 273,
    SamplesPerPixel = 277,
    RowsPerStrip = 278,
    StripByteCounts = 279,
    SampleFormat = 339,
    ModelPixelScale = 33550,
    ModelTiepoint = 33922,
    GeoKeyDirectory = 34735,
    GdalNoData = 42113,
}

/// <summary>The start of a little-endian TIFF of one image. Fields must be added in the order of their codes.</summary>
internal sealed class TiffDirectoryWriter
{
    private const int HeaderBytes = 8;
    private const int EntryBytes = 12;

    /// <summary>A value of up to this length sits in its entry; longer ones follow the directory.</summary>
    private const int InlineBytes = 4;

    private readonly List<Entry> entries = [];

    private enum FieldType : ushort
    {
        Ascii = 2,
        Short = 3,
        Long = 4,
        Double = 12,
    }

    public void AddText(TiffField field, string text) =>
        Add<byte>(field, FieldType.Ascii, Encoding.ASCII.GetBytes($"{text}\0"));

    public void AddShorts(TiffField field, params ReadOnlySpan<ushort> values) => Add(field, FieldType.Short, values);

    public void AddLongs(TiffField field, params ReadOnlySpan<int> values) => Add(field, FieldType.Long, values);

    public void AddDoubles(TiffField field, params ReadOnlySpan<double> values) => Add(field, FieldType.Double, values);

    public byte[] ToBytes()
    {
        using var head = new MemoryStream();
        using var writer = new BinaryWriter(head);
        writer.Write("II*\0"u8);
        writer.Write(HeaderBytes);
        writer.Write((ushort)entries.Count);

        var nextValueAt = HeaderBytes + sizeof(ushort) + EntryBytes * entries.Count + sizeof(int);
        foreach (var (field, type, count, bytes) in entries)
        {
            writer.Write((ushort)field);
            writer.Write((ushort)type);
            writer.Write(count);
            if (bytes.Length <= InlineBytes)
            {
                writer.Write(bytes);
                writer.Write(new byte[InlineBytes - bytes.Length]);
            }
            else
            {
                writer.Write(nextValueAt);
                nextValueAt += bytes.Length;
            }
        }

        const int noNextImage = 0;
        writer.Write(noNextImage);
        foreach (var entry in entries.Where(entry => entry.Bytes.Length > InlineBytes))
            writer.Write(entry.Bytes);
        return head.ToArray();
    }

    private void Add<T>(TiffField field, FieldType type, ReadOnlySpan<T> values)
        where T : struct => entries.Add(new Entry(field, type, values.Length, MemoryMarshal.AsBytes(values).ToArray()));

    private sealed record Entry(TiffField Field, FieldType Type, int Count, byte[] Bytes);
}
