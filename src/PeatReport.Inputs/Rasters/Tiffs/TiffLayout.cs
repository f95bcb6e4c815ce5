namespace PeatReport.Inputs.Rasters.Tiffs;

/// <summary>
/// How an image is cut into blocks, and where each lies in the file. A strip is a tile as wide as the image.
/// </summary>
internal sealed class TiffLayout
{
    private const int SeparatePlanes = 2;

    private readonly long[] offsets;
    private readonly long[] lengths;
    private readonly int blocksInPlane;
    private readonly bool isPlanar;

    public TiffLayout(TiffDirectory tags, long fileBytes)
    {
        var isTiled = tags.Has(TiffTag.TileOffsets);
        var stripHeight = Math.Min(tags.Whole(TiffTag.RowsPerStrip, tags.Height), tags.Height);
        BlockWidth = isTiled ? tags.Whole(TiffTag.TileWidth) : tags.Width;
        BlockHeight = isTiled ? tags.Whole(TiffTag.TileHeight) : stripHeight;
        offsets = tags.Wholes(isTiled ? TiffTag.TileOffsets : TiffTag.StripOffsets);
        lengths = tags.Wholes(isTiled ? TiffTag.TileByteCounts : TiffTag.StripByteCounts);
        isPlanar = tags.Whole(TiffTag.PlanarConfiguration) == SeparatePlanes;
        BandsInBlock = isPlanar ? 1 : tags.BandCount;

        BlocksAcross = BlocksOver(tags.Width, BlockWidth);
        BlocksDown = BlocksOver(tags.Height, BlockHeight);
        var inPlane = (double)BlocksAcross * BlocksDown;
        var listed = inPlane * (isPlanar ? tags.BandCount : 1);
        if (listed == 0 || BandsInBlock == 0 || listed != offsets.Length || listed != lengths.Length)
            throw TiffFile.Damaged("is damaged: its size does not match its list of blocks");
        if (offsets.Where((offset, block) => offset > fileBytes - lengths[block]).Any())
            throw TiffFile.Damaged("is cut short");
        blocksInPlane = (int)inPlane;
    }

    public int BlockWidth { get; }

    public int BlockHeight { get; }

    public int BlocksAcross { get; }

    public int BlocksDown { get; }

    /// <summary>How many samples a block holds together for each pixel.</summary>
    public int BandsInBlock { get; }

    /// <summary>Whether the file holds no blocks. A sparse file leaves out those that have no data.</summary>
    public bool IsEmpty => Array.TrueForAll(lengths, length => length == 0);

    /// <summary>Which of a pixel's samples in a block belongs to a band.</summary>
    public int PlaceInPixel(int band) => isPlanar ? 0 : band;

    /// <summary>Where a block lies in the file. The length is 0 for one that is left out.</summary>
    public (long Offset, long Length) Locate(int band, int blockRow, int blockColumn)
    {
        var plane = isPlanar ? band : 0;
        var block = plane * blocksInPlane + blockRow * BlocksAcross + blockColumn;
        return (offsets[block], lengths[block]);
    }

    private static int BlocksOver(int pixels, int blockPixels) =>
        blockPixels > 0 ? (int)Math.Ceiling((double)pixels / blockPixels) : 0;
}
