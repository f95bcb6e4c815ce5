using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Register;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;

namespace PeatReport.Tests.Core.Verdicts;

public sealed class ElementRaterTests : IDisposable
{
    private readonly TestSite site = new();

    private ElementResult Turbine => site.Compose().Assessment.Elements[0];

    private RiskRegister Register => Assert.IsType<RiskRegister>(Turbine.Risk);

    public void Dispose() => site.Dispose();

    [Fact]
    public void Ground_is_the_probes_within_reach_and_those_that_name_it_from_near_enough()
    {
        // The turbine's footprint has a radius of 12.5 m.
        site.Write(
            "probes.csv",
            TestSite.ProbeHeader
                + "in,600037.5,700000,1,3,\nout,600037.6,700000,1,3,\nnamed,600112.5,700000,1,3,T1\n"
                + "moved,600113.5,700000,1,3,T1\n"
        );

        Assert.Equal(["in", "named"], Turbine.Ground!.Probes.Select(result => result.Probe.Id));
        Assert.Contains(
            "probes.csv:5: warning: probe \"moved\" names \"T1\" but is 101 m from it",
            site.Check().Errors
        );
    }

    [Fact]
    public void The_reach_is_a_setting()
    {
        site.Append("site.yaml", "elements: { reach_m: 250 }\n");
        Assert.Equal(2, Turbine.Ground!.Probes.Count);
    }

    [Fact]
    public void A_line_takes_the_probes_along_it()
    {
        site.Write(
            "layout.csv",
            "id,kind,watercourse_m,geometry\nT1,track,200,\"LINESTRING (600000 700000, 600400 700200)\"\n"
        );
        Assert.Equal(2, Turbine.Ground!.Probes.Count);
    }

    [Fact]
    public void Each_case_takes_its_own_lowest_probe()
    {
        site.Write(
                "probes.csv",
                "id,easting,northing,depth_m,slope_deg,undrained_strength_kpa,cohesion_kpa\n"
                    + "soft,600000,700000,1,15,5,\nloose,600001,700000,1,15,,2\n"
            )
            .Append("site.yaml", "  water_unit_weight_kn_m3: 10\n");

        Assert.Equal(2.0, Turbine.Ground!.Fos!.Value.Undrained, 1e-9);
        Assert.Equal(0.8, Turbine.Ground!.Fos!.Value.Drained, 1e-9);
    }

    [Fact]
    public void Level_ground_is_stable_and_has_no_infinity()
    {
        site.Write("probes.csv", TestSite.ProbeHeader + "P1,600000,700000,3,0,T1\n").Build("--format", "html");

        Assert.Equal("acceptable", (string?)site.Results["verdict"]);
        Assert.Null(site.Results["probes"]![0]!["fos"]);
        Assert.Equal("level", (string?)site.Results["probes"]![0]!["stability"]);
        Assert.Equal(1, Register.Rows[0].Before.Probability);
        Assert.DoesNotMatch("Infinity|∞|NaN", ReportText.Of(site.Compose().Document));
    }

    [Theory]
    [InlineData("151", "", 1)]
    [InlineData("150", "", 2)]
    [InlineData("100", "", 3)]
    [InlineData("50", "", 4)]
    [InlineData("50", "yes", 5)]
    [InlineData("51", "yes", 3)]
    [InlineData("> 150", "", 1)]
    [InlineData(">= 150", "", 2)]
    [InlineData("100 - 150", "", 2)]
    [InlineData("50 – 100 m", "", 3)]
    [InlineData("< 50", "", 4)]
    [InlineData("< 200", "", 4)]
    public void Impact_follows_the_distance_to_water(string distance, string sensitive, int impact)
    {
        site.Write(
            "layout.csv",
            $"id,kind,easting,northing,watercourse_m,sensitive\nT1,turbine,600000,700000,{distance},{sensitive}\n"
        );
        Assert.Equal(impact, Register.Impact);
    }

    [Fact]
    public void Probability_and_rating_follow_the_published_scales()
    {
        var scales = Assert.IsType<RegisterMethod>(site.Compose().Assessment.Method).Scales;

        Assert.Equal(
            [1, 2, 2, 3, 3, 4, 4, 5, 5],
            new[] { 1.3, 1.299, 1.2, 1.199, 1.101, 1.1, 1.001, 1.0, 0.5 }.Select(scales.Probability)
        );
        Assert.Equal(
            ["", "Negligible", "Low", "Low", "Medium", "Medium", "High"],
            new int?[] { 0, 4, 5, 10, 11, 16, 17 }.Select(risk => $"{scales.Rating(risk)}")
        );
    }

    [Fact]
    public void A_score_with_a_comment_outranks_a_value_and_nothing_lowers_a_risk_but_the_engineer()
    {
        site.Write(
            "observations.csv",
            "element,factor,value,score,residual_score,comment\nT1,sub_peat_flow,Yes,,,\n"
                + "T1,surface_water,springs,2,,Seasonal\nT1,vegetation,rushes,,1,\n"
        );

        Assert.Equal(
            [(1, 1), (4, 4), (2, 2), (null, null), (3, 1)],
            Register.Rows.Take(5).Select(row => (row.Before.Probability, row.After.Probability))
        );
        Assert.Equal(11, Register.Rows.Count);
        Assert.Contains("has no observation of previous_failures, slope_shape", site.Check().Errors);
        Assert.Contains(
            "Some risk factors were not recorded at T1",
            ReportText.Section(site.Compose().Document, "summary")
        );
    }

    [Theory]
    [InlineData("layout.csv", "> 150", "", "NoWatercourse")]
    [InlineData("probes.csv", "1.0,3,T1", "1.0,,T1", "NoSlope")]
    [InlineData("layout.csv", "600000,700000", "605000,700000", "NotSurveyed")]
    public void A_gap_leaves_an_element_unrated_and_the_site_incomplete(
        string file,
        string old,
        string replacement,
        string gap
    )
    {
        site.Replace(file, old, replacement);

        Assert.Equal([gap], Turbine.Gaps.Select(found => found.ToString()));
        Assert.Null(Turbine.Rating);
        Assert.Equal(Verdict.Incomplete, site.Compose().Assessment.Verdict);
    }

    [Fact]
    public void Observations_and_water_are_needed_only_on_peat()
    {
        site.Delete("observations.csv").Replace("layout.csv", "> 150", "");
        Assert.Equal([Gap.NoWatercourse, Gap.NoObservations], Turbine.Gaps);

        site.Replace("probes.csv", "1.0,3,T1", "0,,T1");
        Assert.Equal(ElementStatus.NoPeat, Turbine.Status);
        Assert.Equal(Verdict.Acceptable, site.Compose().Assessment.Verdict);
    }

    [Theory]
    [InlineData(2, "Low", "Acceptable")]
    [InlineData(3, "Medium", "Conditional")]
    [InlineData(5, "High", "Unacceptable")]
    public void The_rating_after_controls_sets_the_verdict(int residual, string rating, string verdict)
    {
        site.Replace("layout.csv", "> 150", "20")
            .Replace("observations.csv", "T1,vegetation,1,", $"T1,vegetation,5,{residual}");
        Assert.Equal(RiskRating.High, Turbine.Rating);

        site.Write("controls.csv", "element,measure\nT1,Drain the flush\n");

        Assert.Equal(
            (RiskRating.High, rating, verdict),
            (Turbine.Risk.Before, $"{Turbine.Rating}", $"{site.Compose().Assessment.Verdict}")
        );
    }

    [Fact]
    public void A_known_failure_outranks_a_gap()
    {
        site.Replace("probes.csv", "1.0,3,T1", "3,20,T1").Append("layout.csv", "T2,turbine,605000,700000,\n");
        Assert.Equal(Verdict.Unacceptable, site.Compose().Assessment.Verdict);
    }

    [Fact]
    public void A_probe_may_have_its_own_required_factor()
    {
        site.Write(
            "probes.csv",
            "id,easting,northing,depth_m,slope_deg,required_fos\nA,600000,700000,1,8,\nB,600001,700000,1,8,3\n"
        );
        Assert.Equal(
            [StabilityClass.Acceptable, StabilityClass.Marginal],
            site.Compose().Assessment.Probes.Select(result => result.Class)
        );
    }

    [Fact]
    public void Water_sensitivity_runs_from_dry_to_saturated()
    {
        // 2 m at 15° with c′ 4 and φ′ 25°: (4 + σ′ × 0.93301 × 0.46631) / 5, where σ′ falls from 20 to 0.
        site.Write("probes.csv", TestSite.ProbeHeader + "P1,600000,700000,2,15,T1\n")
            .Append("site.yaml", "  water_unit_weight_kn_m3: 10\n  water_level: 0.2\n");
        var levels = site.Compose().Assessment.WaterLevels;

        Assert.Equal([2.54, 2.11, 1.67, 1.24, 0.8], levels.Select(level => Math.Round(level.Drained, 2)));
        Assert.Equal([0, 0, 0, 1, 1], levels.Select(level => level.ProbesBelowRequired));
    }

    [Fact]
    public void Statistics_tell_all_probes_from_those_in_peat()
    {
        site.Write(
            "probes.csv",
            TestSite.ProbeHeader
                + "a,600000,700000,0,,\nb,600001,700000,0.5,2,\nc,600002,700000,1,4,\nd,600003,700000,4.5,1,\n"
        );
        var survey = site.Compose().Assessment.Survey;

        Assert.Equal(
            (4, 0, 1.5, 0.75, 4.5),
            (
                survey.DepthMetres!.Count,
                survey.DepthMetres.Min,
                survey.DepthMetres.Mean,
                survey.DepthMetres.Median,
                survey.DepthMetres.Max
            )
        );
        Assert.Equal((3, 2.0), (survey.PeatDepthMetres!.Count, survey.PeatDepthMetres.Mean));
        Assert.Equal([1, 1, 0, 0, 1], survey.DepthClasses.Select(band => band.Count));
    }
}
