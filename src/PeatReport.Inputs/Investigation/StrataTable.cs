using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Investigation;

/// <summary>
/// Logs as a table with a row for each stratum. A pit's id and position may be on its first row alone.
/// </summary>
internal static class StrataTable
{
    private static readonly Column Id = new(
        "id",
        ColumnKind.Text,
        "pit, pit id, trial pit, hole, hole id, location id, location, name, ref"
    );

    private static readonly Column Top = new("top_m", ColumnKind.Value, "from, depth from, top depth")
    {
        Units = Unit.Lengths,
    };

    private static readonly Column Base = new("base_m", ColumnKind.Value, "to, depth to, base depth, bottom")
    {
        Units = Unit.Lengths,
    };

    private static readonly Column Material = new("material", ColumnKind.Text, "soil, soil type, lithology");
    private static readonly Column Description = new("description", ColumnKind.Text, "stratum, strata description");
    private static readonly Column Remark = new("remark", ColumnKind.Text, "remarks, comment, comments, notes");
    private static readonly Column Humification = new(
        "humification",
        ColumnKind.Text,
        "von post, von post h, von post humification, von post class, von post scale, h value, h"
    );
    private static readonly Column Wetness = new(
        "wetness",
        ColumnKind.Text,
        "von post b, von post wetness, b value, b"
    );

    public static TableSchema Schema { get; } =
        new(LogReader.Input, [Id, Top, Base], [Material, Description, Remark, Humification, Wetness], IsPlaced: true);

    public static List<GroundLog> Read(InputTable table, RowPlacer placer)
    {
        var id = "";
        List<PitRow> rows = [];
        foreach (var (row, geometry) in placer.Place(table, required: false))
        {
            if (id.Length == 0 || !row[Id].IsEmpty)
                id = row[Id].Required().Raw;
            rows.Add(new PitRow(id, row, geometry?.InteriorPoint.Coordinate));
        }

        return [.. rows.GroupBy(row => row.Id, StringComparer.OrdinalIgnoreCase).Select(pit => ReadLog([.. pit]))];
    }

    private static GroundLog ReadLog(List<PitRow> pit)
    {
        var (id, first, _) = pit[0];
        var at = pit.Find(row => row.At is not null)?.At;
        foreach (var (_, row, _) in pit.Where(row => row.At?.Distance(at) > LogReader.SamePlaceMetres))
        {
            var message = $"\"{id}\" has another position in an earlier row";
            row.Table.Findings.Error("log-in-two-places", row.Place, message, "give each pit its own id");
        }

        var strata = pit.Select(row => ReadStratum(row.Row)).OfType<Stratum>();
        return new GroundLog(id, at is null ? null : Position.Of(at), [.. strata], first.Place);
    }

    private static Stratum? ReadStratum(Row row)
    {
        var table = row.Table;
        var usualUnit = table.Settings.DepthUnit ?? table.HeaderOf(Base)?.Unit ?? table.HeaderOf(Top)?.Unit;
        double? Depth(Column column) =>
            row.RequiredMeasure(column, LogReader.Depths, table.HeaderOf(column)?.Unit ?? usualUnit);

        if ((Depth(Top), Depth(Base)) is not ({ } top, { } bottom))
            return null;

        var (named, description) = (row[Material].Raw, row[Description]);
        var logged = SoilNames.Principal(named) ?? SoilNames.Principal(description.Raw) ?? GroundMaterial.Unknown;
        var material = MadeGround.OrPeat(logged, row.Place, table.Findings, named, description.Raw);
        var stratum = new Stratum(top, bottom, material, row.Place)
        {
            IsStiff = SoilNames.IsStiff(material, named, description.Raw),
            Description = description.Text,
            Remark = row[Remark].Text,
            Humification = ReadGrade(row, Humification, VonPost.Humification),
            Wetness = ReadGrade(row, Wetness, VonPost.Wetness),
        };
        return VonPost.WithClassesIn(
            stratum,
            $"{row[Humification].Raw}; {named}; {description.Raw}; {row[Remark].Raw}"
        );
    }

    /// <summary>Reads a von Post class. It changes no result, so a fault in it is only a warning.</summary>
    private static Grade? ReadGrade(Row row, Column column, Func<Field, Grade?> read)
    {
        var faults = new FindingList();
        var grade = read(row[column] with { Findings = faults });
        foreach (var fault in faults.Sorted())
        {
            row.Table.Findings.Add(fault.AsHousekeeping() with { Message = $"{fault.Message}, and was left out" });
        }

        return grade;
    }

    private sealed record PitRow(string Id, Row Row, Coordinate? At);
}
