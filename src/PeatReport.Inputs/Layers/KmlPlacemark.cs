using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using NetTopologySuite.Geometries;

namespace PeatReport.Inputs.Layers;

/// <summary>The geometry and attributes of one placemark.</summary>
internal static partial class KmlPlacemark
{
    public static Feature Read(XElement placemark, LayerFile file)
    {
        var line = placemark.Line();
        var geometry = Feature.ReadGeometry("this placemark", line, () => GeometryOf(placemark));
        var description = KmlDescription.Of(placemark.Child("description"));
        var data = ExtendedData(placemark);
        List<FeatureValue> attributes =
        [
            .. data.Count > 0 ? data : description.Attributes,
            new("name", placemark.TextOf("name")),
        ];
        return new Feature(line, geometry, DepthNotes.AddTo(attributes, [description.Text], file));
    }

    private static List<FeatureValue> ExtendedData(XElement placemark) =>
        [
            .. placemark
                .Below("Data")
                .Concat(placemark.Below("SimpleData"))
                .Select(data => new FeatureValue(
                    data.Attribute("name")?.Value ?? "",
                    (data.Child("value") ?? data).Value
                )),
        ];

    private static Geometry? GeometryOf(XElement placemark)
    {
        List<Geometry> parts = [.. placemark.Elements().SelectMany(Parts).OfType<Geometry>()];

        // Google Earth labels a line or an area only if a point is put with it.
        var hasLabelPoint = parts.Count > 1 && parts.Count(part => part is Point) == 1;
        return Shapes.Collected(hasLabelPoint ? parts.Where(part => part is not Point) : parts);
    }

    private static IEnumerable<Geometry?> Parts(XElement shape) =>
        shape.Name.LocalName switch
        {
            "MultiGeometry" or "MultiTrack" or "GeometryCollection" => shape.Elements().SelectMany(Parts),
            "Point" => [Shapes.Line([.. Coordinates(shape).Take(1)])],
            "LineString" or "LinearRing" => [Shapes.Line(Coordinates(shape))],
            "Polygon" => Polygons(shape),
            "Track" => [Shapes.Line(TrackVertices(shape))],
            "Model" => shape
                .Children("Location")
                .Select(at => new Point(Vertex([at.TextOf("longitude"), at.TextOf("latitude")]))),
            _ => [],
        };

    private static IEnumerable<Geometry?> Polygons(XElement polygon)
    {
        IEnumerable<Coordinate[]> Rings(string side) =>
            polygon.Children(side).SelectMany(boundary => boundary.Below("LinearRing")).Select(Coordinates);

        // The standard allows one outline, but some programs write several.
        return Rings("outerBoundaryIs")
            .Select((outline, i) => Shapes.AreaWithHoles([outline, .. i == 0 ? Rings("innerBoundaryIs") : []]));
    }

    private static Coordinate[] Coordinates(XElement shape)
    {
        var tuples = Words(SpacedComma().Replace(shape.TextOf("coordinates"), ","));
        return [.. tuples.Select(tuple => Vertex(tuple.TrimEnd(',').Split(',')))];
    }

    /// <summary>
    /// A track's vertices, less the empty position that it has for each moment at which the receiver had no fix.
    /// </summary>
    private static Coordinate[] TrackVertices(XElement track)
    {
        var positions = track.Children("coord").Select(position => Words(position.Value.Replace(',', ' ')));
        return [.. positions.Where(numbers => numbers.Length > 0).Select(Vertex)];
    }

    /// <summary>
    /// Parses a vertex. More than three numbers are decimal commas, or vertices run together, and either would be
    /// misread.
    /// </summary>
    private static Coordinate Vertex(string[] numbers) =>
        numbers.Length is 2 or 3
        && double.TryParse(numbers[0], NumberStyles.Float, null, out var longitude)
        && double.TryParse(numbers[1], NumberStyles.Float, null, out var latitude)
            ? Shapes.Vertex(longitude, latitude)
            : throw new FormatException($"\"{string.Join(',', numbers.Take(6))}\" is not a longitude and a latitude");

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"\s*,\s*", RegexOptions.NonBacktracking)]
    private static partial Regex SpacedComma();
}
