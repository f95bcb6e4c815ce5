using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Exports.Gis;

/// <summary>A grid as a GeoTIFF of 32-bit floats, in strips.</summary>
internal static class GeoTiffWriter
{
    public const float NoData = -9999;

    private const int StripCells = 1 << 16;

    // Values of TIFF fields.
    private const ushort Uncompressed = 1;
    private const ushort Deflate = 8;
    private const ushort BlackIsZero = 1;
    private const ushort FloatingPoint = 3;

    /// <param name="level">
    /// Null packs only a grid that will gain by it. Measured floats are noise to Deflate, which takes long to save
    /// nothing.
    /// </param>
    public static void Write(Grid grid, CoordinateSystem crs, Stream output, CompressionLevel? level = null)
    {
        var frame = grid.Frame;
        var stripRows = Math.Clamp(StripCells / frame.Columns, 1, frame.Rows);
        var numbers = Enumerable.Range(0, (frame.Rows + stripRows - 1) / stripRows);
        var scratch = new float[stripRows * frame.Columns];
        int CellsIn(int strip) => Math.Min(stripRows, frame.Rows - strip * stripRows) * frame.Columns;
        Span<byte> Strip(int strip) => WithNoData(grid.Values.AsSpan(strip * scratch.Length, CellsIn(strip)), scratch);

        level ??= IsRepetitive(grid.Values) ? CompressionLevel.Fastest : null;
        var packed = level is { } chosen ? numbers.Select(strip => Packed(Strip(strip), chosen)).ToList() : null;
        int[] lengths = [.. numbers.Select(strip => packed?[strip].Length ?? sizeof(float) * CellsIn(strip))];
        var strips = new Strips(stripRows, lengths, IsPacked: packed is not null);

        // The head says where the strips start, but its own length does not depend on that.
        var headLength = Head(frame, crs, strips, firstStripAt: 0).Length;
        output.Write(Head(frame, crs, strips, firstStripAt: headLength));
        foreach (var strip in numbers)
            output.Write(packed?[strip] ?? Strip(strip));
    }

    private static byte[] Head(GridFrame frame, CoordinateSystem crs, Strips strips, int firstStripAt)
    {
        var offsets = new int[strips.Lengths.Length];
        offsets[0] = firstStripAt;
        for (var i = 1; i < offsets.Length; i++)
            offsets[i] = offsets[i - 1] + strips.Lengths[i - 1];

        var directory = new TiffDirectoryWriter();
        directory.AddLongs(TiffField.ImageWidth, frame.Columns);
        directory.AddLongs(TiffField.ImageLength, frame.Rows);
        directory.AddShorts(TiffField.BitsPerSample, 32);
        directory.AddShorts(TiffField.Compression, strips.IsPacked ? Deflate : Uncompressed);
        directory.AddShorts(TiffField.PhotometricInterpretation, BlackIsZero);
        directory.AddLongs(TiffField.StripOffsets, offsets);
        directory.AddShorts(TiffField.SamplesPerPixel, 1);
        directory.AddLongs(TiffField.RowsPerStrip, strips.RowsInEach);
        directory.AddLongs(TiffField.StripByteCounts, strips.Lengths);
        directory.AddShorts(TiffField.SampleFormat, FloatingPoint);
        directory.AddDoubles(TiffField.ModelPixelScale, frame.CellWidth, frame.CellHeight, 0);
        directory.AddDoubles(TiffField.ModelTiepoint, 0, 0, 0, frame.West, frame.North, 0);
        directory.AddShorts(TiffField.GeoKeyDirectory, GeoKeys(crs));
        directory.AddText(TiffField.GdalNoData, $"{NoData}");
        return directory.ToBytes();
    }

    /// <summary>After the version, each key is its id, 0 and 1 for "one value, given here", and that value.</summary>
    private static ushort[] GeoKeys(CoordinateSystem crs)
    {
        ushort[] versionAndThreeKeys = [1, 1, 0, 3];
        ushort[] isProjected = [1024, 0, 1, 1];
        ushort[] pixelIsArea = [1025, 0, 1, 1];
        ushort[] system = [3072, 0, 1, (ushort)crs.Epsg];
        return [.. versionAndThreeKeys, .. isProjected, .. pixelIsArea, .. system];
    }

    /// <summary>
    /// Whether a third of a sample of the cells are the same as the next, as classes and empty ground are.
    /// </summary>
    private static bool IsRepetitive(float[] values)
    {
        // A prime, so that the sample seldom keeps to a few columns.
        const int stride = 101;
        var repeats = 0;
        for (var i = 1; i < values.Length; i += stride)
            repeats += values[i].Equals(values[i - 1]) ? 1 : 0;
        return 3 * repeats > values.Length / stride;
    }

    private static Span<byte> WithNoData(ReadOnlySpan<float> cells, Span<float> scratch)
    {
        var i = 0;
        for (; i <= cells.Length - Vector128<float>.Count; i += Vector128<float>.Count)
        {
            var values = Vector128.Create(cells[i..]);
            Vector128.ConditionalSelect(Vector128.IsNaN(values), Vector128.Create(NoData), values).CopyTo(scratch[i..]);
        }

        for (; i < cells.Length; i++)
            scratch[i] = float.IsNaN(cells[i]) ? NoData : cells[i];
        return MemoryMarshal.AsBytes(scratch[..cells.Length]);
    }

    private static byte[] Packed(ReadOnlySpan<byte> strip, CompressionLevel level)
    {
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, level))
            deflate.Write(strip);
        return packed.ToArray();
    }

    /// <param name="Lengths">Of each strip, in bytes as it is stored.</param>
    private sealed record Strips(int RowsInEach, int[] Lengths, bool IsPacked);
}
