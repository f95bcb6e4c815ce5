using PeatReport.Core.Sites;

namespace PeatReport.Tests.Inputs.Investigation;

public sealed class LaboratoryTableTests : IDisposable
{
    private readonly TestSite site = new();

    private IReadOnlyList<LaboratorySample> Read => site.Compose().Assessment.Site.Laboratory;

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_laboratory_s_own_headings_units_and_ranges_are_read()
    {
        site.Write(
            "laboratory.csv",
            "Core,Depth (m),Moisture content (%),Dry density (kg/m3),pH\nC1,0.2-0.4,850%,95,3.9\n,1.0,910,<10,\n"
        );

        Assert.Equal(
            [("C1", 0.3, 850, 0.095), ("C1", 1, 910, null)],
            Read.Select(sample =>
                (
                    sample.Log,
                    Math.Round(sample.DepthMetres, 6),
                    sample[LaboratoryTest.MoisturePercent],
                    sample[LaboratoryTest.DryDensityGCm3]
                )
            )
        );
    }

    [Fact]
    public void A_fraction_is_not_taken_for_a_percentage() =>
        Assert.Matches(
            "laboratory.csv:2: error: .*is too low for peat",
            site.Write("laboratory.csv", "log,depth_m,carbon_percent\nC1,1,0.52\n").Refusal()
        );

    [Fact]
    public void The_tests_in_an_AGS_file_are_gathered_by_depth()
    {
        site.Write(
            "ground.ags",
            """
            "GROUP","LOCA"
            "HEADING","LOCA_ID","LOCA_NATE","LOCA_NATN"
            "DATA","C1","600000","700000"

            "GROUP","GEOL"
            "HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"
            "DATA","C1","0","1","Brown PEAT"

            "GROUP","LNMC"
            "HEADING","LOCA_ID","SAMP_TOP","LNMC_MC"
            "DATA","C1","0.5","820"

            "GROUP","GCHM"
            "HEADING","LOCA_ID","SAMP_TOP","GCHM_CODE","GCHM_RESL","GCHM_UNIT"
            "DATA","C1","0.5","TOC","51","%"
            """
        );

        var sample = Assert.Single(Read);

        Assert.Equal(
            (820, 51, true),
            (sample[LaboratoryTest.MoisturePercent], sample[LaboratoryTest.CarbonPercent], sample.IsPeat)
        );
    }
}
