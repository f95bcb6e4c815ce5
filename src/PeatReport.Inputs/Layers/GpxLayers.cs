using System.Globalization;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>The waypoints, routes and tracks of a GPS receiver, as three layers.</summary>
internal static class GpxLayers
{
    private static readonly (string Element, string Layer)[] Layers =
    [
        ("wpt", "waypoints"),
        ("rte", "routes"),
        ("trk", "tracks"),
    ];

    private static readonly (string Element, string Column)[] Columns =
    [
        ("name", "name"),
        ("cmt", "comment"),
        ("desc", "description"),
        ("sym", "symbol"),
        ("type", "type"),
    ];

    public static IReadOnlyList<Sheet> Read(byte[] bytes, LayerFile file)
    {
        var root = XmlTree.Parse(bytes, file.Settings.Encoding);
        if (root.Name.LocalName != "gpx")
            throw new InputFault($"is XML, but not GPX: it starts with <{root.Name.LocalName}>", root.Line());

        List<Sheet> sheets = [];
        foreach (var (element, name) in Layers.Where(layer => root.Child(layer.Element) is not null))
        {
            var layer = new LayerBuilder(file, name);
            foreach (var item in root.Children(element))
                layer.Add(FeatureOf(item, file));
            sheets.Add(layer.ToSheet(DeclaredCrs.Of(CoordinateSystems.Wgs84)));
        }

        return sheets;
    }

    private static Feature FeatureOf(XElement item, LayerFile file)
    {
        var geometry = item.Name.LocalName switch
        {
            "wpt" => new Point(Vertex(item)),
            "rte" => LineOf(item, "rtept"),
            _ => Shapes.Collected(item.Children("trkseg").Select(segment => LineOf(segment, "trkpt"))),
        };
        List<FeatureValue> attributes = [.. Extensions(item), .. OwnColumns(item)];
        string[] notes = geometry is Point ? [item.TextOf("cmt"), item.TextOf("desc")] : [];
        return new Feature(item.Line(), geometry, DepthNotes.AddTo(attributes, notes, file));
    }

    /// <summary>
    /// An item's standard GPX fields, less the type "user" that Garmin BaseCamp gives every waypoint.
    /// </summary>
    private static IEnumerable<FeatureValue> OwnColumns(XElement item) =>
        Columns
            .Select(column => new FeatureValue(column.Column, item.TextOf(column.Element)))
            .Where(value => value is not ({ Text: "" } or { Name: "type", Text: "user" }));

    /// <summary>
    /// The values in an item's extensions, where GDAL and QGIS put a layer's attributes. Garmin's "Depth" is in metres.
    /// </summary>
    private static IEnumerable<FeatureValue> Extensions(XElement item) =>
        from value in item.Child("extensions")?.Descendants() ?? []
        where !value.HasElements
        let isGarminDepth = value.Name.LocalName == "Depth" && value.Name.NamespaceName.Contains("garmin.com")
        select new FeatureValue(isGarminDepth ? "depth_m" : value.Name.LocalName, value.Value);

    private static Geometry? LineOf(XElement parent, string pointName) =>
        Shapes.Line([.. parent.Children(pointName).Select(Vertex)]);

    private static Coordinate Vertex(XElement point) => new(Degrees(point, "lon"), Degrees(point, "lat"));

    private static double Degrees(XElement point, string axis)
    {
        var text = point.Attribute(axis)?.Value ?? throw new InputFault($"this point has no {axis}", point.Line());
        return
            double.TryParse(text.Replace(',', '.'), NumberStyles.Float, null, out var degrees)
            && double.IsFinite(degrees)
            ? degrees
            : throw new InputFault($"{axis} \"{text}\" is not a number", point.Line());
    }
}
