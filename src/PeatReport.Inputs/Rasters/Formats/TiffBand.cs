using PeatReport.Core.Concurrency;
using PeatReport.Inputs.Rasters.Tiffs;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>
/// One band of a TIFF. Only the columns of blocks that are wanted are decoded, and only a few rows of them are held.
/// </summary>
/// <param name="band">The band's index, from 0.</param>
internal sealed class TiffBand(Stream stream, TiffImage image, int band) : IBand
{
    private readonly TiffLayout layout = image.Layout;
    private BlockBatch? current;

    /// <summary>
    /// The next batch, which is unpacked while the current one is read, since unpacking is most of the work.
    /// </summary>
    private Lazy<BlockBatch>? next;

    public void Read(int row, int firstColumn, Span<double> stored)
    {
        var (blockRow, rowInBlock) = Math.DivRem(row, layout.BlockHeight);
        var batch = current?.Holds(blockRow) == true ? current : MoveTo(blockRow, firstColumn, stored.Length);
        var done = 0;
        while (done < stored.Length)
        {
            var (blockColumn, columnInBlock) = Math.DivRem(firstColumn + done, layout.BlockWidth);
            var part = stored.Slice(done, Math.Min(layout.BlockWidth - columnInBlock, stored.Length - done));
            if (batch.At(blockRow, blockColumn) is { } block)
            {
                var bytes = block.AsSpan(rowInBlock * image.RowBytes, image.RowBytes);
                var firstSample = columnInBlock * layout.BandsInBlock + layout.PlaceInPixel(band);
                image.Samples.Read(bytes, firstSample, layout.BandsInBlock, part);
            }
            else
            {
                part.Fill(double.NaN);
            }

            done += part.Length;
        }
    }

    /// <summary>Waits until nothing more is being read from the file.</summary>
    public void Finish() => _ = next?.Value;

    private BlockBatch MoveTo(int blockRow, int firstColumn, int columns)
    {
        var spare = next is null ? null : current;
        current = next?.Value ?? current ?? NewBatch(firstColumn, columns);
        if (!current.Holds(blockRow))
            current.FilledFrom(blockRow);

        next = null;
        var nextRow = current.EndRow;
        if (nextRow < layout.BlocksDown && current.CanDoubleBuffer)
        {
            var following = spare ?? NewBatch(firstColumn, columns);
            next = ParallelWork.Start(() => following.FilledFrom(nextRow));
        }

        return current;
    }

    private BlockBatch NewBatch(int firstColumn, int columns)
    {
        var first = firstColumn / layout.BlockWidth;
        var last = (firstColumn + columns - 1) / layout.BlockWidth;
        return new BlockBatch(stream, image, band, first, last - first + 1);
    }
}
