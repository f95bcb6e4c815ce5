using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;

namespace PeatReport.Exports.Gis;

/// <summary>
/// A whole layout, with every column that a site can give it, so that reading it back changes nothing.
/// </summary>
internal static class LayoutGeoJson
{
    public const string FileName = "layout.geojson";

    /// <summary>One feature to a line, on the site's own grid. Coordinates keep every digit.</summary>
    public static OutputFile Of(IReadOnlyList<Element> elements, CoordinateSystem crs)
    {
        var options = new JsonSerializerOptions { Encoder = JsonFiles.Layout.Encoder };
        var features = elements.Select(element => FeatureOf(element).ToJsonString(options));
        var text = $$"""
            {"type":"FeatureCollection",
            "crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::{{crs.Epsg}}"} },
            "features":[
            {{string.Join(",\n", features)}}
            ]}

            """;
        return new OutputFile(FileName, () => Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n")));
    }

    private static JsonObject FeatureOf(Element element)
    {
        (string Key, JsonNode? Value)[] columns =
        [
            ("id", element.Id),
            ("kind", element.Kind.Key()),
            ("watercourse_m", element.Watercourse?.Band ?? (JsonNode?)element.Watercourse?.NearestMetres),
            ("sensitive", element.Sensitive ? "yes" : null),
            ("width_m", element.WidthMetres),
            ("construction", element.Construction?.Key()),
            ("founding_depth_m", element.FoundingDepthMetres),
            ("foundation", element.Foundation),
            ("storage_depth_m", element.StorageDepthMetres),
            ("fixed", element.IsFixed ? "yes" : null),
            ("placed", element.Geometry is null ? "no" : null),
        ];
        var filled = columns.Where(column => column.Value is not null);
        return new JsonObject
        {
            ["type"] = "Feature",
            ["properties"] = new JsonObject(filled.Select(column => KeyValuePair.Create(column.Key, column.Value))),
            ["geometry"] = element.Geometry is { } geometry ? GeometryOf(geometry) : null,
        };
    }

    private static JsonObject GeometryOf(Geometry geometry) =>
        geometry.OgcGeometryType == OgcGeometryType.GeometryCollection
            ? new()
            {
                ["type"] = geometry.GeometryType,
                ["geometries"] = ListOf(SlidePath.Parts(geometry).Select(GeometryOf)),
            }
            : new()
            {
                ["type"] = geometry is LineString ? "LineString" : geometry.GeometryType,
                ["coordinates"] = CoordinatesOf(geometry),
            };

    private static JsonArray CoordinatesOf(Geometry geometry) =>
        geometry switch
        {
            Point point => PairOf(point.Coordinate),
            LineString line => ListOf(line.Coordinates.Select(PairOf)),
            Polygon area => ListOf(area.InteriorRings.Prepend(area.ExteriorRing).Select(CoordinatesOf)),
            _ => ListOf(SlidePath.Parts(geometry).Select(CoordinatesOf)),
        };

    private static JsonArray PairOf(Coordinate point) => new(point.X, point.Y);

    private static JsonArray ListOf(IEnumerable<JsonNode> items) => new([.. items]);
}
