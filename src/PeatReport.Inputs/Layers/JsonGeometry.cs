using System.Text.Json;
using NetTopologySuite.Geometries;

namespace PeatReport.Inputs.Layers;

/// <summary>
/// A geometry of GeoJSON or of Esri's JSON, in plan.
/// Empty parts and rings that do not close are taken as GDAL takes them.
/// </summary>
internal static class JsonGeometry
{
    /// <summary>A member of a JSON object. Null where it is absent or is JSON's null.</summary>
    public static JsonElement? Member(this JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object
        && parent.TryGetProperty(name, out var member)
        && member.ValueKind != JsonValueKind.Null
            ? member
            : null;

    public static Geometry? Read(JsonElement? geometry)
    {
        if (geometry is not { } shape)
            return null;
        if (shape.Member("type") is not { } type)
            return ReadEsri(shape);

        var coordinates = shape.Member("coordinates");
        return type.ToString().ToLowerInvariant() switch
        {
            "point" => PointAt(coordinates),
            "multipoint" => Shapes.Collected(Items(coordinates).Select(point => PointAt(point))),
            "linestring" => Shapes.Line(Vertices(coordinates)),
            "multilinestring" => Shapes.Collected(Paths(coordinates).Select(Shapes.Line)),
            "polygon" => Shapes.AreaWithHoles(Paths(coordinates)),
            "multipolygon" => Shapes.Collected(Items(coordinates).Select(rings => Shapes.AreaWithHoles(Paths(rings)))),
            "geometrycollection" => Shapes.Collected(Items(shape.Member("geometries")).Select(part => Read(part))),
            _ => throw new FormatException($"\"{type}\" is not a type of GeoJSON"),
        };
    }

    private static Geometry? ReadEsri(JsonElement shape)
    {
        if (shape.Member("x") is { ValueKind: JsonValueKind.Number } x)
            return new Point(Shapes.Vertex(Number(x), Number(shape.Member("y"))));
        if (shape.Member("points") is { } points)
            return Shapes.Collected(Items(points).Select(point => PointAt(point)));
        if (shape.Member("paths") is { } paths)
            return Shapes.Collected(Paths(paths).Select(Shapes.Line));
        if (shape.Member("rings") is { } rings)
            return Shapes.AreaByWinding(Paths(rings));
        if ((shape.Member("curvePaths") ?? shape.Member("curveRings")) is not null)
            throw new FormatException("it has Esri's curves, so export the layer as GeoJSON");
        return shape.Member("coordinates") is null ? null : throw new FormatException("it has no type");
    }

    private static Point? PointAt(JsonElement? position) =>
        position is { } numbers && Items(numbers).Count > 0 ? new Point(Vertex(numbers)) : null;

    private static List<Coordinate[]> Paths(JsonElement? list) => Items(list).ConvertAll(path => Vertices(path));

    private static Coordinate[] Vertices(JsonElement? list) => [.. Items(list).Select(Vertex)];

    private static Coordinate Vertex(JsonElement position) =>
        position.ValueKind == JsonValueKind.Array && position.GetArrayLength() >= 2
            ? Shapes.Vertex(Number(position[0]), Number(position[1]))
            : throw new FormatException("a position is not a pair of numbers");

    private static double Number(JsonElement? value) =>
        value is { ValueKind: JsonValueKind.Number } number && number.TryGetDouble(out var coordinate)
            ? coordinate
            : throw new FormatException("a coordinate is not a number");

    private static List<JsonElement> Items(JsonElement? list) =>
        list switch
        {
            null => [],
            { ValueKind: JsonValueKind.Array } items => [.. items.EnumerateArray()],
            _ => throw new FormatException("its coordinates are not nested as its type needs"),
        };
}
