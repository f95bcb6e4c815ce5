using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Investigation;

/// <summary>Laboratory results as a table, with a row for each sample.</summary>
internal static class LaboratoryTable
{
    private static readonly Column Log = new(
        "log",
        ColumnKind.Text,
        "log id, core, core id, pit, trial pit, hole, hole id, location id, location, id, sample, sample id, name"
    );

    private static readonly Column Depth = new(
        "depth_m",
        ColumnKind.Value,
        "sample depth, specimen depth, top, depth from, from"
    )
    {
        Units = Unit.Lengths,
    };

    private static readonly Dictionary<LaboratoryTest, Column> Tests = new()
    {
        [LaboratoryTest.MoisturePercent] = new(
            "moisture_percent",
            ColumnKind.Value,
            "moisture content, natural moisture content, water content, mc, nmc"
        ),
        [LaboratoryTest.LossOnIgnitionPercent] = new(
            "loss_on_ignition_percent",
            ColumnKind.Value,
            "loi, organic content, organic matter"
        ),
        [LaboratoryTest.BulkDensityGCm3] = new("bulk_density_g_cm3", ColumnKind.Value, "wet density, wet bulk density")
        {
            Units = Unit.Densities,
        },
        [LaboratoryTest.DryDensityGCm3] = new("dry_density_g_cm3", ColumnKind.Value, "dry bulk density, dbd")
        {
            Units = Unit.Densities,
        },
        [LaboratoryTest.CarbonPercent] = new(
            "carbon_percent",
            ColumnKind.Value,
            "carbon content, total carbon, organic carbon, total organic carbon, toc"
        ),
        [LaboratoryTest.Ph] = new("ph", ColumnKind.Value, "ph value"),
    };

    private static readonly TableSchema Schema = new("laboratory", [Log, Depth], [.. Tests.Values]);

    /// <summary>A schema for each test, any of which tells this table from one of probes.</summary>
    public static IEnumerable<TableSchema> WithEachTest =>
        Tests.Values.Select(test => new TableSchema(Schema.Input, [Log, Depth, test], []));

    /// <summary>The table's samples and those in the logs' own files, by log and depth.</summary>
    public static IReadOnlyList<LaboratorySample> Read(TableReader reader, IReadOnlyList<GroundLog> logs)
    {
        var byId = logs.ToLookup(log => Spelling.Fold(log.Id));
        LaboratorySample InGround(LaboratorySample sample) =>
            sample with
            {
                Material = byId[Spelling.Fold(sample.Log)].FirstOrDefault()?.StratumAt(sample.DepthMetres)?.Material,
            };

        var tabled = reader.Read(Schema).OfType<InputTable>().SelectMany(table => Read(table, InGround));
        var all = tabled.Concat(logs.SelectMany(log => log.Tested).Select(InGround));
        return [.. all.OrderBy(sample => sample.Log, NaturalOrder.Instance).ThenBy(sample => sample.DepthMetres)];
    }

    private static List<LaboratorySample> Read(InputTable table, Func<LaboratorySample, LaboratorySample> inGround)
    {
        if (!Tests.Values.Any(table.Has))
        {
            var hint = $"name one: {string.Join(", ", Tests.Values.Select(test => test.Key))}";
            table.Findings.Error("missing-column", table.HeaderPlace, "has no column of laboratory results", hint);
        }

        var log = "";
        List<LaboratorySample> samples = [];
        foreach (var row in table.Rows)
        {
            if (log.Length == 0 || !row[Log].IsEmpty)
                log = row[Log].Required().Raw;
            var results = LaboratoryResults.Known(
                Tests.Select(test =>
                    (
                        test.Key,
                        LaboratoryResults.Read(
                            test.Key,
                            row[test.Value],
                            test.Value.Units is null ? null : table.HeaderOf(test.Value)?.Unit
                        )
                    )
                )
            );
            if (results.Count == 0)
                table.Account.LeaveOut(1, "with no result");
            else if (MiddleDepth(row) is { } depth)
                samples.Add(inGround(new LaboratorySample(log, depth, row.Place) { Results = results }));
            if (samples is [.., var last] && last.Source == row.Place)
                RejectFractions(last, row);
        }

        return samples;
    }

    /// <summary>A sample's depth, or the middle of a range such as 0.2–0.4.</summary>
    private static double? MiddleDepth(Row row)
    {
        var field = row[Depth].Required();
        var unit = row.Table.Settings.DepthUnit ?? row.Table.HeaderOf(Depth)?.Unit;
        var ends = Amount.EndsOf(field.Raw, Unit.Lengths).Select(end => end.Read(field, unit));
        return field.Within(LogReader.Depths, ends.Average());
    }

    /// <summary>Peat is about half carbon, so 0.52 is a fraction that would understate it a hundredfold.</summary>
    private static void RejectFractions(LaboratorySample sample, Row row)
    {
        foreach (var test in (LaboratoryTest[])[LaboratoryTest.CarbonPercent, LaboratoryTest.LossOnIgnitionPercent])
        {
            if (sample.IsPeat && sample[test] <= 1)
                row[Tests[test]].Reject("out-of-range", "is too low for peat", "write it as a percentage, such as 52");
        }
    }
}
