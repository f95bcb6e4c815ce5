using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Layers;

/// <summary>Placemarks, a layer to each folder. Links to other files are not followed.</summary>
internal static partial class KmlLayers
{
    private const long MostCharacters = 500_000_000;

    public static IReadOnlyList<Sheet> ReadArchive(byte[] bytes, string path)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        var documents = archive.Entries.Where(entry => InputFiles.Extension(entry.Name) == ".kml").ToList();
        if (documents.Count == 0)
            throw new InputFault("holds no .kml file");

        // GDAL puts each layer in a file of its own, and only links to them from doc.kml.
        return [.. documents.SelectMany(entry => Read(entry.Open(), path))];
    }

    public static IReadOnlyList<Sheet> Read(byte[] bytes, string path) => Read(new MemoryStream(bytes), path);

    private static List<Sheet> Read(Stream stream, string path)
    {
        XDocument document;
        try
        {
            using var reader = XmlReader.Create(stream, new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CloseInput = true, MaxCharactersInDocument = MostCharacters });
            document = XDocument.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException error)
        {
            throw new InputFault($"is damaged or cut short: {error.Message.Split(" Line ")[0].TrimEnd('.')}", Math.Max(1, error.LineNumber));
        }

        return
        [
            .. Below(document, "Placemark").GroupBy(placemark => placemark.Parent).Select(folder => Feature.ToSheet(
                [.. folder.Select(placemark => new Feature(LineOf(placemark), GeometryOf(placemark), [.. Attributes(placemark)]))],
                path,
                Child(folder.Key, "name")?.Value.Trim(),
                DeclaredCrs.Of(CoordinateSystems.Wgs84))),
        ];
    }

    private static IEnumerable<(string, string)> Attributes(XElement placemark) =>
        Below(placemark, "Data").Concat(Below(placemark, "SimpleData")).Select(data => ((string?)data.Attribute("name") ?? "", (Child(data, "value") ?? data).Value))
            .Append(("name", Child(placemark, "name")?.Value ?? ""));

    private static Geometry? GeometryOf(XElement placemark)
    {
        var factory = GeometryFactory.Default;
        LinearRing Ring(XElement ring) => Coordinates(ring) is var points && points.Length > 0 && points[0].Equals2D(points[^1]) ? new LinearRing(points) : new LinearRing([.. points, .. points.Take(1)]);
        IEnumerable<LinearRing> Rings(XElement polygon, string side) => Below(polygon, side).SelectMany(boundary => Below(boundary, "LinearRing")).Select(Ring);

        try
        {
            List<Geometry> parts =
            [
                .. Below(placemark, "Point").Select(point => factory.CreatePoint(Coordinates(point).FirstOrDefault())),
                .. Below(placemark, "LineString").Select(line => factory.CreateLineString(Coordinates(line))),
                .. Below(placemark, "LinearRing").Where(ring => ring.Parent?.Parent?.Name.LocalName != "Polygon").Select(ring => factory.CreateLineString(Coordinates(ring))),
                .. Below(placemark, "Polygon").Select(polygon => factory.CreatePolygon(Rings(polygon, "outerBoundaryIs").FirstOrDefault(), [.. Rings(polygon, "innerBoundaryIs")])),
            ];
            return parts.Count == 0 ? null : factory.BuildGeometry(parts);
        }
        catch (Exception error) when (error is FormatException or ArgumentException or IndexOutOfRangeException)
        {
            throw new InputFault($"this placemark's coordinates cannot be read: {error.Message.TrimEnd('.')}", LineOf(placemark));
        }
    }

    private static Coordinate[] Coordinates(XElement shape) =>
    [
        .. SpacedComma().Replace(Child(shape, "coordinates")?.Value ?? "", ",").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(tuple => tuple.Split(',')).Select(numbers => new Coordinate(double.Parse(numbers[0]), double.Parse(numbers[1]))),
    ];

    // By local name, since KML has had several namespaces.
    private static IEnumerable<XElement> Below(XContainer parent, string name) => parent.Descendants().Where(element => element.Name.LocalName == name);

    private static XElement? Child(XElement? parent, string name) => parent?.Elements().FirstOrDefault(element => element.Name.LocalName == name);

    private static int LineOf(IXmlLineInfo element) => element.LineNumber;

    [GeneratedRegex(@"\s*,\s*")]
    private static partial Regex SpacedComma();
}
