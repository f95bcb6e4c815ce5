using PeatReport.Core.Grids;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Rasters.Tiffs;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>GDAL's .msk: a TIFF beside a raster, and of its size, that is zero where the raster has no data.</summary>
internal sealed class MaskFile
{
    private readonly string path;
    private readonly byte[] bytes;
    private readonly TiffImage image;

    public MaskFile(string path, byte[] bytes, GridFrame raster)
    {
        var tags = TiffFile.Directories(new MemoryStream(bytes))[0];
        if (tags.Width != raster.Columns || tags.Height != raster.Rows)
        {
            throw new InputFault(
                $"has {tags.Width} by {tags.Height} cells, but its raster has {raster.Columns} by {raster.Rows}",
                hint: "export the raster again, or delete the mask if it is left from another"
            );
        }

        this.path = path;
        this.bytes = bytes;
        image = new TiffImage(tags, bytes.Length);
    }

    public IBand Open() => new Band(path, new TiffBand(new MemoryStream(bytes), image, 0));

    /// <summary>
    /// The mask's band. It is decoded while its raster is being read, so a fault must say which file is meant.
    /// </summary>
    private sealed class Band(string path, IBand cells) : IBand
    {
        public void Read(int row, int firstColumn, Span<double> stored)
        {
            try
            {
                cells.Read(row, firstColumn, stored);
            }
            catch (InputFault fault)
            {
                throw TiffFile.Damaged($"its mask {Path.GetFileName(path)} {fault.Message}");
            }
        }
    }
}
