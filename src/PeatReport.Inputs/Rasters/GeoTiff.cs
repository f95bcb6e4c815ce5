using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using BitMiracle.LibTiff.Classic;
using PeatReport.Core.Grids;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters;

/// <summary>A GeoTIFF of one band of numbers. Only the strips or tiles that are wanted are decoded.</summary>
internal static partial class GeoTiff
{
    private const int MetadataTag = 42112, NoDataTag = 42113;
    private const long LargestBlockBytes = 1L << 30;

    private delegate double Sample(ReadOnlySpan<byte> bytes);

    public static RasterTile Open(Stream stream, string path, InputFiles files)
    {
        using var tiff = TiffFile.Open(stream);
        if (tiff.Whole(TiffTag.SAMPLESPERPIXEL, 1) > 1 || tiff.Whole(TiffTag.PHOTOMETRIC) == (int)Photometric.PALETTE)
            throw new InputFault("is a picture, and not one band of elevations", hint: "a map to draw the plans over is named basemap");

        var (placement, crs) = Georeference.Of(tiff, path, files);
        if (placement.MatrixEntries is not [> 0 and var width, 0, var west, 0, < 0 and var height, var north] || !double.IsFinite(width + west + height + north))
            throw new InputFault("is rotated or upside down", hint: "export it again with north up");

        var frame = new GridFrame(west, north, width, -height, tiff.Whole(TiffTag.IMAGEWIDTH), tiff.Whole(TiffTag.IMAGELENGTH));
        return new RasterTile(path, frame, crs, (file, grid) => CopyInto(file, frame, grid));
    }

    private static void CopyInto(Stream stream, GridFrame frame, Grid grid)
    {
        using var tiff = TiffFile.Open(stream);
        var (read, size) = SampleReader(tiff);
        var isTiled = tiff.IsTiled();
        var (blockWidth, blockHeight) = isTiled
            ? (tiff.Whole(TiffTag.TILEWIDTH), tiff.Whole(TiffTag.TILELENGTH))
            : (frame.Columns, (int)Math.Min((uint)tiff.Whole(TiffTag.ROWSPERSTRIP, -1), (uint)frame.Rows));
        if ((long)blockWidth * blockHeight * size is <= 0 or > LargestBlockBytes)
            throw new InputFault("is stored in blocks too large to read", hint: "export it again as a tiled GeoTIFF");

        var (offsets, lengths) = (Longs(tiff, isTiled ? TiffTag.TILEOFFSETS : TiffTag.STRIPOFFSETS), Longs(tiff, isTiled ? TiffTag.TILEBYTECOUNTS : TiffTag.STRIPBYTECOUNTS));
        if (offsets.Zip(lengths).Any(part => part.First + part.Second > stream.Length))
            throw new InputFault("is cut short", hint: "export or copy it again");

        // As a float, since that is how a 32-bit file holds the value that its tag prints in full.
        var noData = tiff.Text(NoDataTag) is { } text && double.TryParse(text, out var declared) ? (float)declared : float.NaN;
        var (scale, offset) = (Adjustment(tiff, "scale") ?? 1, Adjustment(tiff, "offset") ?? 0);
        var (left, top) = frame.OffsetOf(grid.Frame);
        var (right, bottom) = (Math.Min(frame.Columns, left + grid.Frame.Columns), Math.Min(frame.Rows, top + grid.Frame.Rows));
        var block = new byte[blockWidth * blockHeight * size];
        for (var y = Math.Max(0, top) / blockHeight * blockHeight; y < bottom; y += blockHeight)
        {
            for (var x = Math.Max(0, left) / blockWidth * blockWidth; x < right; x += blockWidth)
            {
                // A block of no bytes is one that a sparse file left out.
                var index = isTiled ? tiff.ComputeTile(x, y, 0, 0) : y / blockHeight;
                if (lengths[index] == 0)
                    continue;
                if ((isTiled ? tiff.ReadEncodedTile(index, block, 0, -1) : tiff.ReadEncodedStrip(index, block, 0, -1)) < 0)
                    throw new InputFault("is damaged: part of it cannot be decoded", hint: "export or copy it again");

                for (var row = Math.Max(y, top); row < Math.Min(y + blockHeight, bottom); row++)
                {
                    var values = grid.Row(row - top);
                    for (var column = Math.Max(x, left); column < Math.Min(x + blockWidth, right); column++)
                    {
                        if (read(block.AsSpan(((row - y) * blockWidth + column - x) * size)) is var value && (float)value != noData && !double.IsNaN(value))
                            values[column - left] = (float)(value * scale + offset);
                    }
                }
            }
        }
    }

    private static (Sample Read, int Bytes) SampleReader(Tiff tiff)
    {
        var (format, bits) = ((SampleFormat)tiff.Whole(TiffTag.SAMPLEFORMAT, (int)SampleFormat.UINT), tiff.Whole(TiffTag.BITSPERSAMPLE));
        Sample read = (format, bits) switch
        {
            (SampleFormat.IEEEFP, 32) => bytes => MemoryMarshal.Read<float>(bytes),
            (SampleFormat.IEEEFP, 64) => MemoryMarshal.Read<double>,
            (SampleFormat.INT, 8) => bytes => (sbyte)bytes[0],
            (SampleFormat.INT, 16) => bytes => MemoryMarshal.Read<short>(bytes),
            (SampleFormat.INT, 32) => bytes => MemoryMarshal.Read<int>(bytes),
            (SampleFormat.UINT, 8) => bytes => bytes[0],
            (SampleFormat.UINT, 16) => bytes => MemoryMarshal.Read<ushort>(bytes),
            (SampleFormat.UINT, 32) => bytes => MemoryMarshal.Read<uint>(bytes),
            _ => throw new InputFault($"holds {bits}-bit numbers of a kind that cannot be read", hint: "export it again as 32-bit floating point"),
        };
        return (read, bits / 8);
    }

    private static long[] Longs(Tiff tiff, TiffTag tag) => tiff.GetField(tag) is [var values, ..] ? values.TolongArray() : throw new InputFault("is damaged: it does not say where its data lies");

    /// <summary>GDAL notes here how stored integers become metres.</summary>
    private static double? Adjustment(Tiff tiff, string role) =>
        Items().Matches(tiff.Text(MetadataTag) ?? "").Where(item => item.Groups[1].Value == role).Select(item => (double?)double.Parse(item.Groups[2].Value)).FirstOrDefault();

    [GeneratedRegex("role=\"(scale|offset)\"[^>]*>([^<]+)<")]
    private static partial Regex Items();
}
