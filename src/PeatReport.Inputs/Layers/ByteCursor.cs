using System.Buffers.Binary;
using NetTopologySuite.Geometries;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>Reads the numbers of one binary geometry in order, and never past its end.</summary>
internal sealed class ByteCursor(ReadOnlyMemory<byte> bytes)
{
    private int position;

    public bool IsBigEndian { get; set; }

    public byte Byte() => Take(1)[0];

    public int Integer() =>
        IsBigEndian ? BinaryPrimitives.ReadInt32BigEndian(Take(4)) : BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    public double Number() =>
        IsBigEndian ? BinaryPrimitives.ReadDoubleBigEndian(Take(8)) : BinaryPrimitives.ReadDoubleLittleEndian(Take(8));

    public Coordinate Vertex() => Shapes.Vertex(Number(), Number());

    /// <summary>
    /// Reads a count of the items that follow, and checks that they fit before any room is made for them.
    /// </summary>
    public int Count(int minBytesEach)
    {
        var count = Integer();
        if (count < 0 || (long)count * minBytesEach > bytes.Length - position)
            throw new FormatException("it counts more parts or vertices than it holds");
        TableSize.Require(count, Limits.Vertices, "vertices");
        return count;
    }

    public void Skip(int count) => Take(count);

    private ReadOnlySpan<byte> Take(int count)
    {
        if (count > bytes.Length - position)
            throw new FormatException("it is cut short");
        position += count;
        return bytes.Span.Slice(position - count, count);
    }
}
