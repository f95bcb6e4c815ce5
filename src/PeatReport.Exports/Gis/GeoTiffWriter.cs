using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using BitMiracle.LibTiff.Classic;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Exports.Gis;

/// <summary>A grid as a GeoTIFF of 32-bit floats, in strips.</summary>
internal static class GeoTiffWriter
{
    public const float NoData = -9999;

    private const int StripCells = 1 << 16;

    // GeoTIFF's tags and GDAL's, which LibTiff.NET must be told of.
    private const TiffTag ModelPixelScale = (TiffTag)33550;
    private const TiffTag ModelTiepoint = (TiffTag)33922;
    private const TiffTag GeoKeyDirectory = (TiffTag)34735;
    private const TiffTag GdalNoData = (TiffTag)42113;

    /// <param name="level">
    /// Null packs only a grid that will gain by it. Measured floats are noise to Deflate, which takes long to save
    /// nothing.
    /// </param>
    public static void Write(Grid grid, CoordinateSystem crs, Stream output, CompressionLevel? level = null)
    {
        var frame = grid.Frame;
        var stripRows = Math.Clamp(StripCells / frame.Columns, 1, frame.Rows);
        level ??= IsRepetitive(grid.Values) ? CompressionLevel.Fastest : null;

        // The library goes back to finish its header, and the output cannot seek.
        using var file = new MemoryStream(level is null ? sizeof(float) * (grid.Values.Length + StripCells) : 0);
        using var tiff = Tiff.ClientOpen("grid", "wl", file, new TiffStream());
        tiff.SetField(TiffTag.ROWSPERSTRIP, stripRows);
        tiff.SetField(TiffTag.COMPRESSION, level is null ? Compression.NONE : Compression.ADOBE_DEFLATE);
        SetTags(tiff, frame, crs);

        var buffer = new byte[sizeof(float) * stripRows * frame.Columns];
        for (var row = 0; row < frame.Rows; row += stripRows)
        {
            var cells = grid.Values.AsSpan(row * frame.Columns, Math.Min(stripRows, frame.Rows - row) * frame.Columns);
            var plain = WithNoData(cells, MemoryMarshal.Cast<byte, float>(buffer.AsSpan()));
            var packed = level is { } chosen ? Deflate(plain, chosen) : null;
            tiff.WriteRawStrip(row / stripRows, packed ?? buffer, packed?.Length ?? plain.Length);
        }

        tiff.WriteDirectory();
        file.WriteTo(output);
    }

    private static void SetTags(Tiff tiff, GridFrame frame, CoordinateSystem crs)
    {
        void SetArray<T>(TiffTag tag, TiffType type, T[] values)
        {
            tiff.MergeFieldInfo([new TiffFieldInfo(tag, -1, -1, type, FieldBit.Custom, true, true, $"{tag}")], 1);
            tiff.SetField(tag, values.Length, values);
        }

        tiff.SetField(TiffTag.IMAGEWIDTH, frame.Columns);
        tiff.SetField(TiffTag.IMAGELENGTH, frame.Rows);
        tiff.SetField(TiffTag.BITSPERSAMPLE, 32);
        tiff.SetField(TiffTag.SAMPLESPERPIXEL, 1);
        tiff.SetField(TiffTag.SAMPLEFORMAT, SampleFormat.IEEEFP);
        tiff.SetField(TiffTag.PHOTOMETRIC, Photometric.MINISBLACK);
        tiff.SetField(TiffTag.PLANARCONFIG, PlanarConfig.CONTIG);
        tiff.SetField(TiffTag.SOFTWARE, "PeatReport");
        SetArray(ModelPixelScale, TiffType.DOUBLE, [frame.CellWidth, frame.CellHeight, 0]);
        SetArray(ModelTiepoint, TiffType.DOUBLE, [0, 0, 0, frame.West, frame.North, 0]);
        SetArray(GeoKeyDirectory, TiffType.SHORT, GeoKeys(crs));
        SetArray(GdalNoData, TiffType.ASCII, Encoding.ASCII.GetBytes($"{NoData}\0"));
    }

    /// <summary>After the version, each key is its id, 0 and 1 for "one value, given here", and that value.</summary>
    private static short[] GeoKeys(CoordinateSystem crs)
    {
        short[] versionAndThreeKeys = [1, 1, 0, 3];
        short[] isProjected = [1024, 0, 1, 1];
        short[] pixelIsArea = [1025, 0, 1, 1];
        short[] system = [3072, 0, 1, (short)crs.Epsg];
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

    /// <summary>Uses the framework's native zlib, and not the library's managed port of it.</summary>
    private static byte[] Deflate(ReadOnlySpan<byte> strip, CompressionLevel level)
    {
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, level))
            deflate.Write(strip);
        return packed.ToArray();
    }
}
