using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Survey;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Layout;

internal static class LayoutTable
{
    private static readonly NumberRange WidthMetres = new(0.1, 1000);

    private static readonly Column Id = new("id", ColumnKind.Id, "element", "element id", "name", "label", "ref", "turbine", "turbine id", "turbine no");
    private static readonly Column Kind = new("kind", ColumnKind.Text, "type", "element type");
    private static readonly Column Shape = new("geometry", ColumnKind.Text, "wkt", "geom");
    private static readonly Column Watercourse = new("watercourse_m", ColumnKind.Value, "distance to watercourse", "watercourse distance", "distance to water") { Units = [Unit.Metres] };
    private static readonly Column Sensitive = new("sensitive", ColumnKind.Value);
    private static readonly Column Width = new("width_m", ColumnKind.Value) { Units = Unit.Lengths };
    private static readonly Column Construction = new("construction", ColumnKind.Value);

    private static readonly TableSchema Schema = new(
        "layout", [Id, Kind], [PositionColumns.Easting, PositionColumns.Northing, Shape, Watercourse, Sensitive, Width, Construction]);

    public static (IReadOnlyList<Element> Elements, ElementNames Names) Read(TableReader reader, FindingList findings)
    {
        var tables = reader.Read(Schema);
        List<Element> elements = [.. tables.OfType<Table>().SelectMany(table => table.Rows).Select(Read).Where(element => element.Id.Length > 0)];

        Dictionary<string, Place> firstSeen = new(StringComparer.OrdinalIgnoreCase);
        foreach (var element in elements.Where(element => !firstSeen.TryAdd(element.Id, element.Source)))
            findings.Error("repeated-element", element.Source, $"element \"{element.Id}\" is also at {firstSeen[element.Id]}", "give each element its own id");

        return (elements, new ElementNames(firstSeen.Keys, isComplete: !tables.Contains(null)));
    }

    private static Element Read(Row row) =>
        new(row[Id].Required().Raw, row[Kind].Required().Choice<ElementKind>() ?? ElementKind.Other, ReadGeometry(row), row.Place)
        {
            Watercourse = WaterDistanceText.Read(row[Watercourse]),
            Sensitive = row[Sensitive].YesOrNo() ?? false,
            WidthMetres = row.Measure(Width, WidthMetres),
            Construction = row[Construction].Choice<Construction>(),
        };

    private static Geometry? ReadGeometry(Row row)
    {
        var field = row[Shape];
        if (field.IsEmpty)
            return PositionColumns.Read(row, required: false)?.ToPoint();

        try
        {
            var geometry = new WKTReader().Read(field.Raw);
            if (geometry.IsValid)
                return geometry.IsEmpty ? null : geometry;
            field.Reject("bad-geometry", "crosses itself or has no length");
        }
        catch (Exception error) when (error is ParseException or ArgumentException)
        {
            field.Reject("bad-geometry", "is not well-known text", "for example: LINESTRING (660100 758200, 660400 758350), in quotes");
        }

        return null;
    }
}
