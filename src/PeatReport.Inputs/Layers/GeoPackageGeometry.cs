using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Union;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>
/// A GeoPackage's header and well-known binary, in plan. Curves, which NetTopologySuite does not read, become chords.
/// </summary>
internal sealed class GeoPackageGeometry
{
    private const double RadiansPerChord = Math.PI / 180;
    private const int VertexBytes = 16;
    private const int MinPartBytes = 9;

    /// <summary>
    /// PostGIS's flags for a height and a measure. The standard adds 1000 and 2000 to the type instead.
    /// </summary>
    private const int ZFlag = 1 << 31;
    private const int MFlag = 1 << 30;

    /// <summary>The size of the envelope, indexed by the header's code for which axes it has.</summary>
    private static readonly int[] EnvelopeBytes = [0, 32, 48, 48, 64];

    private readonly ByteCursor cursor;
    private long vertexCount;

    private GeoPackageGeometry(byte[] blob) => cursor = new ByteCursor(blob);

    private enum WkbType
    {
        Point = 1,
        LineString = 2,
        Polygon = 3,
        MultiPoint = 4,
        MultiLineString = 5,
        MultiPolygon = 6,
        GeometryCollection = 7,
        CircularString = 8,
        CompoundCurve = 9,
        CurvePolygon = 10,
        MultiCurve = 11,
        MultiSurface = 12,
        PolyhedralSurface = 15,
        Tin = 16,
        Triangle = 17,
    }

    public static Geometry? Read(byte[] blob)
    {
        if (blob is not [(byte)'G', (byte)'P', _, var flags, ..] || ((flags >> 1) & 7) >= EnvelopeBytes.Length)
            throw new FormatException("it is not in GeoPackage's form");

        var reader = new GeoPackageGeometry(blob);
        reader.cursor.Skip(8 + EnvelopeBytes[(flags >> 1) & 7]);
        return reader.Next(depth: 0);
    }

    private Geometry? Next(int depth)
    {
        TableSize.Require(depth, Limits.Nesting, "levels of collections");
        cursor.IsBigEndian = cursor.Byte() == 0;
        var code = cursor.Integer();
        var standardCode = code & ~(ZFlag | MFlag);
        var extraAxes = int.PopCount(code & (ZFlag | MFlag)) + int.PopCount(standardCode / 1000);
        var extraBytes = sizeof(double) * extraAxes;
        return (WkbType)(standardCode % 1000) switch
        {
            WkbType.Point => NextPoint(extraBytes),
            WkbType.LineString => Shapes.Line(Vertices(extraBytes)),
            WkbType.CircularString => Shapes.Line(Chords(Vertices(extraBytes))),
            WkbType.CompoundCurve => Shapes.Line(EndToEnd(Parts(depth))),
            WkbType.Polygon or WkbType.Triangle => Shapes.AreaWithHoles(Rings(extraBytes)),
            WkbType.CurvePolygon => Shapes.AreaWithHoles([.. Parts(depth).Select(ring => ring.Coordinates)]),
            WkbType.PolyhedralSurface or WkbType.Tin => UnionOfFaces(Parts(depth)),
            >= WkbType.MultiPoint and <= WkbType.MultiSurface => Shapes.Collected(Parts(depth)),
            _ => throw new FormatException($"its type, {standardCode}, is not one that GeoPackage defines"),
        };
    }

    /// <summary>Reads a point. Null for an empty one, which is written as NaN.</summary>
    private Point? NextPoint(int extraBytes)
    {
        var (x, y) = (cursor.Number(), cursor.Number());
        cursor.Skip(extraBytes);
        AddVertices(1);
        return double.IsNaN(x) && double.IsNaN(y) ? null : new Point(Shapes.Vertex(x, y));
    }

    private Coordinate[] Vertices(int extraBytes)
    {
        var vertices = new Coordinate[cursor.Count(VertexBytes + extraBytes)];
        AddVertices(vertices.Length);
        for (var i = 0; i < vertices.Length; i++)
        {
            vertices[i] = cursor.Vertex();
            cursor.Skip(extraBytes);
        }

        return vertices;
    }

    private List<Coordinate[]> Rings(int extraBytes) =>
        [.. Enumerable.Range(0, cursor.Count(sizeof(int))).Select(_ => Vertices(extraBytes))];

    private List<Geometry> Parts(int depth)
    {
        var parts = Enumerable.Range(0, cursor.Count(MinPartBytes)).Select(_ => Next(depth + 1));
        return [.. parts.OfType<Geometry>()];
    }

    /// <summary>
    /// A circular string as chords. Each arc is its start, a point on it, and its end, which starts the next.
    /// </summary>
    private Coordinate[] Chords(Coordinate[] controls)
    {
        if (controls.Length % 2 == 0 && controls.Length > 0)
            throw new FormatException("an arc lacks one of its three points");

        List<Coordinate> vertices = [.. controls.Take(1)];
        for (var i = 2; i < controls.Length; i += 2)
        {
            var between = Between(controls[i - 2], controls[i - 1], controls[i]);
            AddVertices(between.Length);
            vertices.AddRange([.. between, controls[i]]);
        }

        return [.. vertices];
    }

    private static Coordinate[] Between(Coordinate start, Coordinate on, Coordinate end) =>
        CircularArc.Through(start, on, end) is { } arc ? arc.Vertices(RadiansPerChord)[1..^1] : [on];

    private static Coordinate[] EndToEnd(List<Geometry> pieces) =>
        new CoordinateList(
            [.. pieces.SelectMany(piece => piece.Coordinates)],
            allowRepeated: false
        ).ToCoordinateArray();

    /// <summary>
    /// The area that a surface's faces cover. They share their edges, which the parts of a polygon may not.
    /// </summary>
    private static Geometry? UnionOfFaces(List<Geometry> faces) =>
        UnaryUnionOp.Union(faces.FindAll(face => face.IsValid));

    private void AddVertices(int count) => TableSize.Require(vertexCount += count, Limits.Vertices, "vertices");
}
