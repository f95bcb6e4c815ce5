using System.Buffers;
using System.Runtime.ExceptionServices;
using PeatReport.Core.Concurrency;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters.Tiffs;

/// <summary>
/// A few megabytes of one band's blocks, unpacked in parallel. Rows and columns here are of blocks, and not of cells.
/// </summary>
internal sealed class BlockBatch
{
    private const int BatchBytes = 4 << 20;

    private readonly Stream stream;
    private readonly TiffImage image;
    private readonly int band;
    private readonly int firstColumn;
    private readonly int columns;
    private readonly Block[] blocks;
    private int firstRow;

    public BlockBatch(Stream stream, TiffImage image, int band, int firstColumn, int columns)
    {
        this.stream = stream;
        this.image = image;
        this.band = band;
        this.firstColumn = firstColumn;
        this.columns = columns;
        var rows = Math.Clamp(BatchBytes / columns / image.BlockBytes, 1, image.Layout.BlocksDown);
        blocks = new Block[rows * columns];
    }

    /// <summary>The row after the last that the batch holds.</summary>
    public int EndRow { get; private set; }

    /// <summary>Whether the batch is small enough for two to be held at once.</summary>
    public bool CanDoubleBuffer => (long)blocks.Length * image.BlockBytes <= 8 * BatchBytes;

    public bool Holds(int row) => row >= firstRow && row < EndRow;

    /// <summary>Refills the batch with the blocks from a row onwards.</summary>
    public BlockBatch FilledFrom(int row)
    {
        firstRow = row;
        EndRow = Math.Min(row + blocks.Length / columns, image.Layout.BlocksDown);
        ParallelWork.For((EndRow - firstRow) * columns, Unpack);
        return this;
    }

    /// <summary>A block's unpacked bytes. Null for one that a sparse file leaves out.</summary>
    public byte[]? At(int row, int column)
    {
        // A batch runs on past the rows that are wanted, and damage there is no fault.
        var block = blocks[(row - firstRow) * columns + column - firstColumn];
        block.Fault?.Throw();
        return block.IsPresent ? block.Bytes : null;
    }

    private void Unpack(int index)
    {
        var row = firstRow + index / columns;
        var (offset, length) = image.Layout.Locate(band, row, firstColumn + index % columns);
        ref var block = ref blocks[index];
        block = new Block(block.Bytes, IsPresent: length != 0, Fault: null);
        if (!block.IsPresent)
            return;

        try
        {
            block.Bytes ??= new byte[image.BlockBytes];
            var packed = ReadPacked(offset, length);
            image.Unpack(packed, row, block.Bytes);
            ArrayPool<byte>.Shared.Return(packed.Array!);
        }
        catch (InputFault fault)
        {
            block.Fault = ExceptionDispatchInfo.Capture(fault);
        }
    }

    private ArraySegment<byte> ReadPacked(long offset, long length)
    {
        lock (stream)
        {
            TiffFile.Seek(stream, offset, length);
            var packed = new ArraySegment<byte>(ArrayPool<byte>.Shared.Rent((int)length), 0, (int)length);
            stream.ReadExactly(packed);
            return packed;
        }
    }

    /// <param name="Bytes">The block's buffer, which is reused from batch to batch.</param>
    private record struct Block(byte[]? Bytes, bool IsPresent, ExceptionDispatchInfo? Fault);
}
