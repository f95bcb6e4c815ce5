using System.Buffers.Binary;
using NetTopologySuite.Geometries;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>
/// The shapes of a .shp file, in plan. They are found through the .shx where there is one, since a file that was
/// edited in place keeps its old shapes and has the new ones at its end.
/// </summary>
internal sealed class ShapeRecords
{
    private const int HeaderBytes = 100;
    private const int FileCode = 9994;
    private const int FileLengthOffset = 24;
    private const int RecordHeaderBytes = 8;
    private const int IndexEntryBytes = 8;
    private const int BoxBytes = 32;
    private const int VertexBytes = 16;

    private readonly byte[] bytes;
    private readonly List<long> offsets;

    public ShapeRecords(byte[] bytes, byte[]? index, int maxRecords)
    {
        this.bytes = bytes;
        if (!HasHeader(bytes))
            throw new InputFault("is not a shapefile");

        var length = ReadWordsAsBytes(bytes, FileLengthOffset);
        if (length > bytes.Length)
        {
            throw new InputFault(
                $"is cut short: it should have {length} bytes, but has {bytes.Length}",
                hint: "copy it again"
            );
        }

        offsets = [.. (index is null or [] ? ScanOffsets(length) : IndexOffsets(index)).Take(maxRecords + 1)];
        TableSize.Require(offsets.Count, maxRecords, "rows or features");
    }

    public int Count => offsets.Count;

    public Geometry? GeometryOf(int record) =>
        Feature.ReadGeometry($"feature {record + 1}", record + 1, () => Read(ContentAt(offsets[record])));

    /// <summary>The box that a record states, which is quick to read. Null for a point, and for a faulty record.</summary>
    public Envelope? ExtentOf(int record)
    {
        var boxStart = offsets[record] + RecordHeaderBytes + sizeof(int);
        if (boxStart + BoxBytes > bytes.Length || ReadWordsAsBytes(bytes, offsets[record] + 4) < sizeof(int) + BoxBytes)
            return null;

        var box = new ByteCursor(bytes.AsMemory((int)boxStart - sizeof(int), sizeof(int) + BoxBytes));
        if (box.Integer() % 10 is not (3 or 5 or 8))
            return null;

        var (west, south, east, north) = (box.Number(), box.Number(), box.Number(), box.Number());
        return new Envelope(west, east, south, north) is { MaxExtent: > 0 } extent ? extent : null;
    }

    private static bool HasHeader(byte[] file) =>
        file.Length >= HeaderBytes && BinaryPrimitives.ReadInt32BigEndian(file) == FileCode;

    /// <summary>Reads a length or an offset, which the file gives in 16-bit words, as bytes.</summary>
    private static long ReadWordsAsBytes(byte[] file, long offset) =>
        2L * BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan((int)offset));

    private IEnumerable<long> ScanOffsets(long length)
    {
        for (
            long at = HeaderBytes;
            at + RecordHeaderBytes <= length;
            at += RecordHeaderBytes + ReadWordsAsBytes(bytes, at + 4)
        )
        {
            yield return at;
        }
    }

    private static IEnumerable<long> IndexOffsets(byte[] index)
    {
        if (!HasHeader(index) || ReadWordsAsBytes(index, FileLengthOffset) > index.Length)
            throw new InputFault("its .shx file is damaged or cut short", hint: "copy it again");

        var length = ReadWordsAsBytes(index, FileLengthOffset);
        for (var at = HeaderBytes; at + IndexEntryBytes <= length; at += IndexEntryBytes)
            yield return ReadWordsAsBytes(index, at);
    }

    private ByteCursor ContentAt(long offset)
    {
        var start = offset + RecordHeaderBytes;
        if (offset < HeaderBytes || start > bytes.Length || start + ReadWordsAsBytes(bytes, offset + 4) > bytes.Length)
            throw new FormatException("it lies outside the file");
        return new ByteCursor(bytes.AsMemory((int)start, (int)ReadWordsAsBytes(bytes, offset + 4)));
    }

    /// <summary>
    /// Reads one shape in plan. Each type has variants with heights and with measures, which come last and are not
    /// needed.
    /// </summary>
    private static Geometry? Read(ByteCursor content) =>
        content.Integer() switch
        {
            0 => null,
            1 or 11 or 21 => SinglePoint(content),
            8 or 18 or 28 => Points(content),
            3 or 13 or 23 => Shapes.Collected(Parts(content).Select(Shapes.Line)),
            5 or 15 or 25 => Shapes.AreaByWinding(Parts(content)),
            31 => throw new FormatException("it is a 3D multipatch, so export its footprint as a polygon"),
            var type => throw new FormatException($"its type, {type}, is not one that shapefiles define"),
        };

    /// <summary>
    /// Reads a point. Null for an empty one, which Esri writes as NaN or as the lowest number there is.
    /// </summary>
    private static Point? SinglePoint(ByteCursor content)
    {
        const double noData = -1e38;
        var (x, y) = (content.Number(), content.Number());
        return x > noData || y > noData ? new Point(Shapes.Vertex(x, y)) : null;
    }

    private static Geometry? Points(ByteCursor content)
    {
        content.Skip(BoxBytes);
        return Shapes.Collected(
            Enumerable.Range(0, content.Count(VertexBytes)).Select(_ => new Point(content.Vertex()))
        );
    }

    private static List<Coordinate[]> Parts(ByteCursor content)
    {
        content.Skip(BoxBytes);
        var partCount = content.Count(sizeof(int));
        var vertexCount = content.Count(VertexBytes);
        if (vertexCount == 0)
            return [];

        List<int> starts = [.. Enumerable.Range(0, partCount).Select(_ => content.Integer()), vertexCount];
        if (starts[0] != 0 || partCount > vertexCount || !starts.SequenceEqual(starts.Order()))
            throw new FormatException("its parts do not fit its vertices");

        Coordinate[] vertices = [.. Enumerable.Range(0, vertexCount).Select(_ => content.Vertex())];
        return [.. starts.Zip(starts.Skip(1), (start, end) => vertices[start..end])];
    }
}
