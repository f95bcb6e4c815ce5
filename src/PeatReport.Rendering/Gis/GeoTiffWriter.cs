using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Rendering.Gis;

/// <summary>A grid as a GeoTIFF of 32-bit floats, in Deflate strips.</summary>
internal static class GeoTiffWriter
{
    public const float NoData = -9999;

    private const int StripCells = 1 << 16;
    private const int HeaderBytes = 8;
    private const ushort Ascii = 2, Short = 3, Long = 4, Double = 12;

    public static byte[] Write(Grid grid, CoordinateSystem crs, CompressionLevel level = CompressionLevel.Fastest)
    {
        var frame = grid.Frame;
        var stripRows = Math.Clamp(StripCells / frame.Columns, 1, frame.Rows);
        var strips = new byte[(frame.Rows + stripRows - 1) / stripRows][];
        Parallel.For(0, strips.Length, i => strips[i] = Packed(grid.Values.AsSpan(i * stripRows * frame.Columns, Math.Min(stripRows, frame.Rows - i * stripRows) * frame.Columns), level));

        var (offsets, end) = (new int[strips.Length], HeaderBytes);
        for (var i = 0; i < strips.Length; end += strips[i++].Length)
            offsets[i] = end;

        using var file = new MemoryStream(end + 1024 + 8 * strips.Length);
        using var writer = new BinaryWriter(file);
        writer.Write("II*\0"u8);
        writer.Write(end + end % 2);
        Array.ForEach(strips, writer.Write);
        writer.Write(new byte[end % 2]);
        WriteDirectory(writer,
        [
            Entry(256, Long, frame.Columns),
            Entry(257, Long, frame.Rows),
            Entry<ushort>(258, Short, 32), // bits in a sample
            Entry<ushort>(259, Short, 8), // Deflate
            Entry<ushort>(262, Short, 1), // black is zero
            Entry(273, Long, offsets),
            Entry<ushort>(277, Short, 1), // one band
            Entry(278, Long, stripRows),
            Entry(279, Long, Array.ConvertAll(strips, strip => strip.Length)),
            Entry<ushort>(339, Short, 3), // floating point
            Entry(33550, Double, frame.CellWidth, frame.CellHeight, 0),
            Entry(33922, Double, 0, 0, 0, frame.West, frame.North, 0),
            Entry<ushort>(34735, Short, 1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, (ushort)crs.Epsg), // projected; a pixel is an area; the EPSG code
            Entry(42113, Ascii, Encoding.ASCII.GetBytes($"{NoData}\0")),
        ]);
        return file.ToArray();
    }

    private static byte[] Packed(ReadOnlySpan<float> cells, CompressionLevel level)
    {
        var values = cells.ToArray();
        foreach (ref var value in values.AsSpan())
            value = float.IsNaN(value) ? NoData : value;

        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, level))
            deflate.Write(MemoryMarshal.AsBytes(values.AsSpan()));
        return packed.ToArray();
    }

    private static (ushort Tag, ushort Type, int Count, byte[] Bytes) Entry<T>(ushort tag, ushort type, params T[] values)
        where T : struct => (tag, type, values.Length, MemoryMarshal.AsBytes(values.AsSpan()).ToArray());

    /// <summary>A value of up to four bytes sits in its entry; longer ones follow the directory.</summary>
    private static void WriteDirectory(BinaryWriter writer, (ushort Tag, ushort Type, int Count, byte[] Bytes)[] entries)
    {
        var next = (int)writer.BaseStream.Position + 2 + 12 * entries.Length + 4;
        writer.Write((ushort)entries.Length);
        foreach (var (tag, type, count, bytes) in entries)
        {
            writer.Write(tag);
            writer.Write(type);
            writer.Write(count);
            writer.Write(bytes.Length > 4 ? BitConverter.GetBytes(next) : [.. bytes, .. new byte[4 - bytes.Length]]);
            next += bytes.Length > 4 ? bytes.Length : 0;
        }

        writer.Write(0);
        foreach (var entry in entries.Where(entry => entry.Bytes.Length > 4))
            writer.Write(entry.Bytes);
    }
}
