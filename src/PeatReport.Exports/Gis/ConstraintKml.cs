using System.Text;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Office;
using PeatReport.Results.Layers;

namespace PeatReport.Exports.Gis;

/// <summary>Constraints for Google Earth, in a folder for each kind and coloured as on the plan.</summary>
/// <param name="toDegrees">Gives longitude as the easting, and latitude as the northing.</param>
internal sealed class ConstraintKml(FigureContext context, Func<Position, Position> toDegrees)
{
    private const string FillOpacity = "99";
    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    public byte[] Write(IReadOnlyList<Constraint> constraints)
    {
        var kinds = constraints.GroupBy(constraint => constraint.Kind).ToList();
        var document = Tag(
            "Document",
            Name(context.Assessment.Site.Project.Name),
            kinds.Select(alike => StyleOf(alike.Key)),
            kinds.Select(alike => Tag("Folder", Name(LookOf(alike.Key).Name), alike.Select(PlacemarkOf)))
        );
        return XmlFile.BytesOf(Tag("kml", document));
    }

    private XElement StyleOf(ConstraintKind kind) =>
        Tag(
            "Style",
            new XAttribute("id", kind.Key()),
            Tag("LineStyle", Tag("color", Hex("ff", LookOf(kind).Outline))),
            Tag("PolyStyle", Tag("color", Hex(FillOpacity, LookOf(kind).Fill)))
        );

    private XElement PlacemarkOf(Constraint constraint)
    {
        var kind = constraint.Kind;
        var areas = PolygonExtracter.GetPolygons(constraint.Outline).Cast<Polygon>();
        return Tag(
            "Placemark",
            Name(constraint.Name ?? LookOf(kind).Name),
            Tag("styleUrl", $"#{kind.Key()}"),
            Tag("ExtendedData", Data("kind", kind.Key()), Data("priority", $"{kind.Order()}")),
            Tag("MultiGeometry", areas.Select(PolygonOf))
        );
    }

    /// <summary>The standard has outer rings run anticlockwise, and inner ones the other way.</summary>
    private XElement PolygonOf(Polygon area) =>
        Tag(
            "Polygon",
            Tag("tessellate", 1),
            Tag("outerBoundaryIs", RingOf(area.Shell, isAnticlockwise: true)),
            area.Holes.Select(hole => Tag("innerBoundaryIs", RingOf(hole, isAnticlockwise: false)))
        );

    private XElement RingOf(LinearRing ring, bool isAnticlockwise)
    {
        var corners = ring.IsCCW == isAnticlockwise ? ring.Coordinates : Enumerable.Reverse(ring.Coordinates);
        var text = new StringBuilder();
        foreach (var corner in corners)
        {
            var (longitude, latitude) = toDegrees(Position.Of(corner));
            text.Append($"{longitude:F7},{latitude:F7} ");
        }

        return Tag("LinearRing", Tag("coordinates", text.ToString().TrimEnd()));
    }

    private ConstraintStyle LookOf(ConstraintKind kind) =>
        ConstraintStyle.Of(kind, context.Assessment.Site.GroundRules, context.Labels);

    /// <summary>KML writes a colour backwards.</summary>
    private static string Hex(string opacity, Colour colour) =>
        $"{opacity}{colour.Blue:x2}{colour.Green:x2}{colour.Red:x2}";

    private static XElement Data(string name, string value) =>
        Tag("Data", new XAttribute("name", name), Tag("value", value));

    private static XElement Name(string text) => Tag("name", XmlText.Allowed(text));

    private static XElement Tag(string name, params object[] content) => new(Kml + name, content);
}
