using PeatReport.Core.Elements;
using PeatReport.Core.Verdicts;

namespace PeatReport.Tests.Core.Elements;

public class EvidenceFinderTests
{
    private static readonly Hillside Hill = new();

    private static readonly Hillside Holed = Hill with
    {
        Relief = (down, across) => double.Hypot(down - 5, across - 5) < 4 ? double.NaN : 0,
    };

    public static TheoryData<string> Methods => ["register", "weighted", "susceptibility"];

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_sound_hillside_that_is_well_probed_has_no_reason_against_it(string method)
    {
        var assessment = (Hill with { Method = method }).Assess();

        Assert.Empty(assessment.VerdictReasons);
        Assert.Equal(Verdict.Acceptable, assessment.Verdict);
    }

    [Theory]
    [InlineData("register", "1")]
    [InlineData("weighted", "1")]
    [InlineData("susceptibility", "1")]
    [InlineData("register", "0")]
    public void Interpolation_is_not_evidence_of_peat_or_of_none(string method, string depth)
    {
        var unprobed = Hill with
        {
            Method = method,
            Depth = (down, across) => double.Hypot(down, across) < 39 ? null : depth,
        };
        var assessment = unprobed.Assess();

        Assert.Equal(
            new VerdictReason(Verdict.Incomplete, "element-without-reading", "E1"),
            assessment.VerdictReasons[0]
        );
        Assert.Equal(ElementStatus.Incomplete, assessment.Elements[0].Status);
    }

    /// <summary>The probes stop 160 m along it, and its square end is 2.5 m further on.</summary>
    [Theory]
    [InlineData(230, false)]
    [InlineData(240, true)]
    public void A_track_may_run_75_m_past_its_last_reading(double halfLength, bool isPartlySurveyed)
    {
        var track = (Hill with { Kind = "track", HalfLengthMetres = halfLength }).Judge();
        Assert.Equal(isPartlySurveyed, track.Gaps.Contains(Gap.PartlySurveyed));
    }

    [Fact]
    public void A_point_takes_the_size_of_its_kind()
    {
        var deepAt60 = Hill with { Depth = (down, _) => down >= 60 ? "2.5" : "0" };

        Assert.Equal(2.5, (deepAt60 with { Kind = "borrow_pit" }).Judge().Ground!.DepthMetres.Max, 1e-6);
        Assert.Equal(
            ElementStatus.NoPeat,
            (deepAt60 with { Kind = "met_mast", Settings = "grid: { max_distance_m: 20 }" }).Judge().Status
        );
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(20, false)]
    public void A_probe_that_missed_the_base_is_a_gap_on_the_footprint_alone(double at, bool isGap)
    {
        var element = (Hill with { Depth = (down, across) => (down, across) == (at, 0) ? ">1" : "1" }).Judge();
        Assert.Equal(isGap ? [Gap.DepthNotProven] : [], element.Gaps);
    }

    [Fact]
    public void A_hole_in_the_terrain_under_the_footprint_is_a_gap_only_in_peat()
    {
        Assert.Equal([Gap.NoSlope], Holed.Judge().Gaps);
        Assert.Empty(Holed.WithPeat(0).Judge().Gaps);
    }

    [Fact]
    public void The_peat_in_a_log_is_a_reading()
    {
        const string pit =
            "id,easting,northing,top_m,base_m,material\nTP1,600006,700006,0,2.8,peat\nTP1,,,2.8,3.5,till\n";
        var assessment = (Hill.WithPeat(0) with { Files = [("strata.csv", pit)] }).Assess();

        Assert.Equal(2.8, assessment.Elements[0].Ground!.DepthMetres.Max, 1e-6);
        Assert.NotEqual(Verdict.NoPeat, assessment.Verdict);
    }

    [Theory]
    [InlineData("other", false)]
    [InlineData("bog_pools", true)]
    public void Every_register_factor_but_other_must_be_recorded(string missing, bool isGap)
    {
        var element = Without(missing).Judge();
        Assert.Equal(isGap ? [Gap.FactorNotRecorded] : [], element.Gaps);
    }

    [Fact]
    public void An_element_s_own_observation_outranks_the_one_for_all()
    {
        var element = (
            Hill with
            {
                Files = [("observations.csv", "element,factor,value\n*,vegetation,sphagnum\nE1,vegetation,grass\n")],
            }
        ).Judge();
        Assert.Equal("grass or crops", element.Element.ObservationOf("vegetation")!.Value);
    }

    [Theory]
    [InlineData("depth-lower-bound")]
    [InlineData("element-without-slope")]
    [InlineData("factor-not-recorded")]
    public void An_acceptance_lifts_a_gap_and_the_summary_gives_its_reason(string code)
    {
        var gapped = code switch
        {
            "depth-lower-bound" => Hill with { Depth = (_, _) => ">1" },
            "element-without-slope" => Holed,
            _ => Without("bog_pools"),
        };
        var report = (gapped with { Settings = $"accepted: [{{ code: {code}, reason: Seen on site }}]" }).Compose();

        Assert.Equal(code, gapped.Assess().VerdictReasons.Single().Code);
        Assert.Equal(Verdict.Acceptable, report.Assessment.Verdict);
        Assert.Contains("Seen on site", ReportText.Section(report.Document, "summary"));
    }

    private static Hillside Without(string factor)
    {
        var rows = TestSite.Factors.Except([factor]).Select(recorded => $"E1,{recorded},1\n");
        return Hill with { Files = [("observations.csv", "element,factor,score\n" + string.Concat(rows))] };
    }
}
