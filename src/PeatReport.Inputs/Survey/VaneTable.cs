using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Survey;

internal static class VaneTable
{
    private static readonly Column Id = new(
        "id",
        ColumnKind.Text,
        "vane id, vane no, test id, test no, location id, probe id, probe no, location, name, ref"
    );

    private static readonly Column Depth = new("depth_m", ColumnKind.Value, "test depth, vane depth")
    {
        Units = Unit.Lengths,
    };

    private static readonly Column Strength = new(
        "strength_kpa",
        ColumnKind.Value,
        "shear strength, undrained strength, undrained shear strength, vane strength, vane shear strength",
        "peak strength, peak shear strength, peak undrained shear strength, peak vane strength, peak, cu, su"
    )
    {
        Units = [Unit.Kilopascals],
    };

    public static readonly TableSchema Schema = new("vanes", [Depth, Strength], [Id], IsPlaced: true);

    /// <summary>Reads the vanes, each with its table, in whose account a later step may leave it out.</summary>
    public static IReadOnlyList<(VaneReading Vane, InputTable Table)> Read(TableReader reader, RowPlacer placer) =>
        [.. reader.Read(Schema).OfType<InputTable>().SelectMany(table => Read(Tested(table), placer))];

    private static InputTable Tested(InputTable table)
    {
        static bool IsUntested(Row row) =>
            VaneStrength.WasNotMeasured(row[Strength].Raw) || SurveyRows.IsBlankBut(row, Id);

        var data = SurveyRows.WithoutRemarks(table, Strength);
        return SurveyRows.WithoutUntaken(data, IsUntested, FindingCodes.VaneWithoutStrength, "not tested");
    }

    private static IEnumerable<(VaneReading, InputTable)> Read(InputTable table, RowPlacer placer)
    {
        var depthUnit = DepthUnits.Of(table, Depth);
        foreach (var (row, position) in placer.PlacePoints(table))
        {
            var depthMetres = depthUnit is null ? null : row.RequiredMeasure(Depth, DepthUnits.Metres, depthUnit);
            var strengthKpa = VaneStrength.Kpa(row[Strength].Required());
            if (position is { } at && depthMetres is { } depth && strengthKpa is { } strength)
            {
                yield return (
                    new VaneReading(SurveyRows.IdOf(row, Id), at, depth, strength, row.Place)
                    {
                        Bound = VaneStrength.BoundOf(row[Strength].Raw),
                    },
                    table
                );
            }
        }
    }
}
