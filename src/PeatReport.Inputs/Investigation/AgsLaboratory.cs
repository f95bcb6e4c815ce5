using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Investigation;

/// <summary>The laboratory results in an AGS file: moisture, density, and the chemistry that describes peat.</summary>
internal static class AgsLaboratory
{
    public static readonly string[] Groups = ["LNMC", "LDEN", "GCHM"];

    /// <summary>Gathers one location's rows into a sample for each depth.</summary>
    public static List<LaboratorySample> Read(string log, IEnumerable<AgsRow> rows, FileAccount account)
    {
        List<(double Depth, Place Place, LaboratoryTest Test, double? Value)> found = [];
        foreach (var row in rows)
        {
            var results = ResultsIn(row).Where(result => result.Value is not null).ToList();
            var depth = row[row["SPEC_DPTH"].IsEmpty ? "SAMP_TOP" : "SPEC_DPTH"].Optional().Number(LogReader.Depths);
            if (depth is { } metres && results.Count > 0)
                found.AddRange(results.Select(result => (metres, row.Place, result.Test, result.Value)));
            else
                account.LeaveOut(1, "of a laboratory test that is not reported");
        }

        return
        [
            .. found
                .GroupBy(result => result.Depth)
                .Select(sample => new LaboratorySample(log, sample.Key, sample.First().Place)
                {
                    Results = LaboratoryResults.Known(sample.Select(result => (result.Test, result.Value))),
                }),
        ];
    }

    private static IEnumerable<(LaboratoryTest Test, double? Value)> ResultsIn(AgsRow row)
    {
        (LaboratoryTest, double?) Result(LaboratoryTest test, string heading)
        {
            var unit = Unit.Named(row.Group.Units?[row.Group.ColumnOf(heading)] ?? "");
            return (test, LaboratoryResults.Read(test, row[heading], Unit.Densities.Contains(unit) ? unit : null));
        }

        return row.Group.Name switch
        {
            "LNMC" => [Result(LaboratoryTest.MoisturePercent, "LNMC_MC")],
            "LDEN" =>
            [
                Result(LaboratoryTest.BulkDensityGCm3, "LDEN_BDEN"),
                Result(LaboratoryTest.DryDensityGCm3, "LDEN_DDEN"),
                Result(LaboratoryTest.MoisturePercent, "LDEN_MC"),
            ],
            _ => ChemicalTestIn(row) is { } test ? [Result(test, "GCHM_RESL")] : [],
        };
    }

    /// <summary>Laboratories choose their own codes, so the determinand's name is tried too.</summary>
    private static LaboratoryTest? ChemicalTestIn(AgsRow row)
    {
        string[] names = [Spelling.Fold(row["GCHM_CODE"].Raw), Spelling.Fold(row["GCHM_NAME"].Raw)];
        bool IsCalled(params string[] known) => names.Intersect(known).Any();

        if (IsCalled("ph", "phvalue"))
            return LaboratoryTest.Ph;
        if (!row["GCHM_UNIT"].Raw.Contains('%'))
            return null;
        if (IsCalled("loi", "lossonignition"))
            return LaboratoryTest.LossOnIgnitionPercent;
        return IsCalled("toc", "totalorganiccarbon", "totalcarbon", "carbon") ? LaboratoryTest.CarbonPercent : null;
    }
}
