using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters.Tiffs;

/// <summary>One image of a TIFF, whose tags have been checked, ready to be decoded a block at a time.</summary>
internal sealed class TiffImage
{
    private readonly TiffCompression compression;
    private readonly TiffPredictor predictor;
    private readonly int height;

    public TiffImage(TiffDirectory tags, long fileBytes, bool isSignedByte = false)
    {
        height = tags.Height;
        compression = TiffCompression.Of(tags);
        Samples = new TiffSamples(tags, isSignedByte);
        Layout = new TiffLayout(tags, fileBytes);
        predictor = new TiffPredictor(tags, compression, Samples.Bits, Layout.BandsInBlock);

        var rowBytes = Math.Ceiling((double)Layout.BlockWidth * Layout.BandsInBlock * Samples.Bits / 8);
        var blockBytes = rowBytes * Layout.BlockHeight;
        if (blockBytes * Layout.BlocksAcross > Limits.TiffBlockRowBytes)
        {
            throw new InputFault("is stored in blocks too large to read", hint: "export it again as a tiled GeoTIFF")
            {
                Code = InputFault.TooLarge,
            };
        }

        if (blockBytes > compression.BestRatio * fileBytes && !Layout.IsEmpty)
            throw TiffFile.Damaged("is damaged: it is too small to hold its blocks");
        RowBytes = (int)rowBytes;
    }

    public TiffLayout Layout { get; }

    public TiffSamples Samples { get; }

    /// <summary>The size of one row of one block.</summary>
    public int RowBytes { get; }

    public int BlockBytes => RowBytes * Layout.BlockHeight;

    /// <summary>
    /// Fills a block of <see cref="BlockBytes"/> with little-endian samples, down to the image's last row.
    /// </summary>
    public void Unpack(ArraySegment<byte> packed, int blockRow, Span<byte> block)
    {
        var rows = Math.Min(Layout.BlockHeight, height - blockRow * Layout.BlockHeight);
        var neededBytes = rows * RowBytes;
        if (compression.Unpack(packed, block) < neededBytes)
            throw TiffFile.Damaged("is damaged: part of it cannot be decoded");
        predictor.Restore(block[..neededBytes], RowBytes);
    }
}
