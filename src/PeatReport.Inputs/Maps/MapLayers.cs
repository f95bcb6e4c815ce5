using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Union;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Maps;

/// <summary>
/// Reads the watercourses, receptors and barriers, the boundary, and the engineer's own restrictions.
/// </summary>
internal sealed class MapLayers(TableReader reader, RowPlacer placer, FindingList findings)
{
    /// <summary>The length of open line that is put down to corners that overshoot.</summary>
    private const double OvershootMetres = 10;

    public static readonly Column Consequence = new("consequence", ColumnKind.Value, "consequenc");

    private static readonly Column Name = new(
        "name",
        ColumnKind.Text,
        "name1",
        "river name",
        "reason",
        "description",
        "id"
    );
    private static readonly Column Sensitive = new("sensitive", ColumnKind.Value);
    private static readonly Column Existing = new("existing", ColumnKind.Value);
    private static readonly Column Kind = new("kind", ColumnKind.Text);

    private static readonly Column ReceptorName = new("name", ColumnKind.Text, "id", "description", "receptor");
    private static readonly Column ReceptorKind = new("kind", ColumnKind.Text, "type");
    private static readonly string[] WaterKinds = ["watercourse", "watercourses", "river", "stream", "burn"];

    /// <param name="needConsequences">
    /// Whether a receptor with no consequence is an error. Otherwise it takes the gravest, with a warning.
    /// </param>
    public IReadOnlyList<Receptor> ReadReceptors(bool needConsequences)
    {
        const string hint = "give each receptor a consequence from 1 to 5";
        Column[] required = needConsequences ? [Consequence] : [];
        Column[] optional = [ReceptorName, ReceptorKind, Consequence];
        var schema = new TableSchema("receptors", required, [.. optional.Except(required)], IsPlaced: true);
        var features = Features(schema).ToList();
        var unrated = features.ConvertAll(feature => feature.Row).FindAll(row => row[Consequence].IsEmpty);
        if (needConsequences)
        {
            unrated.ForEach(row => row[Consequence].Required(hint));
        }
        else if (unrated is [var first, ..])
        {
            findings.Warning(
                FindingCodes.ReceptorWithoutConsequence,
                first.Place,
                $"receptors with no consequence take {Receptor.GravestConsequence} ({unrated.Count}, starting here)",
                hint
            );
        }

        return [.. features.Select(feature => ReadReceptor(feature.Row, feature.Geometry))];
    }

    public IReadOnlyList<DebrisBarrier> ReadBarriers() =>
        [
            .. Features(Tables("barriers", Existing))
                .Select(feature => new DebrisBarrier(feature.Geometry, feature.Row[Existing].YesOrNo() ?? false)),
        ];

    public IReadOnlyList<Watercourse> ReadWatercourses() =>
        [
            .. Features(Tables("watercourses", Name, Sensitive, Consequence))
                .Select(feature => new Watercourse(
                    feature.Geometry,
                    feature.Row[Name].Text,
                    feature.Row[Sensitive].YesOrNo() ?? false,
                    feature.Row[Consequence].Whole(1, 5)
                )),
        ];

    public IEnumerable<(Row Row, Geometry Geometry)> Features(TableSchema schema) =>
        Features(reader.Read(schema).OfType<InputTable>());

    /// <summary>
    /// Reads the site's boundary. Lines that close, or nearly do, count as the area that they enclose.
    /// </summary>
    public Geometry? ReadBoundary()
    {
        var errorsBefore = findings.ErrorCount;
        var tables = Tables("boundary");
        List<Geometry> areas = [];
        foreach (var table in tables)
        {
            if (Shapes.Collected(Features([table]).Select(feature => feature.Geometry)) is { } drawn)
                areas.AddRange(Enclosed(drawn, table.Sheet.Place));
        }

        if (tables.Count > 0 && areas.Count == 0 && findings.ErrorCount == errorsBefore)
        {
            findings.Error(
                "bad-geometry",
                tables[0].Sheet.Place,
                "encloses no area",
                "draw the boundary as a polygon, or as a line that closes"
            );
        }

        return areas.Count == 0 ? null : UnaryUnionOp.Union(areas);
    }

    public IReadOnlyList<DrawnRestriction> ReadRestrictions()
    {
        List<DrawnRestriction> restrictions = [];
        foreach (var (row, geometry) in Features(Tables("restrictions", Name, Kind)))
        {
            var kind = row[Kind].Choice<Restriction>() ?? Restriction.SafetyBuffer;
            if (Enclosed(geometry, row.Place) is { Count: > 0 } areas)
            {
                restrictions.Add(new DrawnRestriction(UnaryUnionOp.Union(areas), kind, row[Name].Text));
            }
            else
            {
                findings.Error(
                    "bad-geometry",
                    row.Place,
                    $"is a {geometry.GeometryType}, but a restriction must be an area"
                );
            }
        }

        return restrictions;
    }

    public static List<Geometry> Areas(Geometry geometry) => Enclosure.Of(geometry).Areas;

    private List<Geometry> Enclosed(Geometry geometry, Place place)
    {
        var enclosure = Enclosure.Of(geometry);
        Enclosure.NoteGap(enclosure.GapMetres, place, findings);
        if (enclosure.OpenMetres > OvershootMetres)
        {
            findings.Warning(
                FindingCodes.OpenOutline,
                place,
                $"{enclosure.OpenMetres:0} m of line encloses no area, and was left out",
                "if it is an outline, close it"
            );
        }

        return enclosure.Areas;
    }

    private static Receptor ReadReceptor(Row row, Geometry geometry) =>
        new(
            geometry,
            row[ReceptorName].Text,
            row[ReceptorKind].Text,
            row[Consequence].Whole(1, Receptor.GravestConsequence) ?? Receptor.GravestConsequence,
            WaterKinds.Contains(Spelling.Fold(row[ReceptorKind].Raw))
        );

    private List<InputTable> Tables(string input, params Column[] columns) =>
        [.. reader.Read(new TableSchema(input, [], columns, IsPlaced: true)).OfType<InputTable>()];

    private IEnumerable<(Row Row, Geometry Geometry)> Features(IEnumerable<InputTable> tables) =>
        tables
            .SelectMany(table => placer.Place(table, required: true))
            .Where(placed => placed.Geometry is not null)
            .Select(placed => (placed.Row, placed.Geometry!));
}
