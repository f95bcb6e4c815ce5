using PeatReport.Core.Measures;
using PeatReport.Core.Register;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Weighted;

namespace PeatReport.Tests.Core.Runouts;

/// <summary>What a slide would reach. Distances run from the edge of the footprint, 12.5 m from its middle.</summary>
public class SlideTracerTests
{
    private static readonly Hillside Hill = new();

    [Theory]
    [InlineData(110, 0, 5)]
    [InlineData(115, 0, 4)]
    [InlineData(110, 20, 5)]
    [InlineData(110, 30, 1)]
    [InlineData(-60, 0, 1)]
    [InlineData(240, 0, 4)]
    public void A_house_sets_the_impact_only_in_the_path_and_a_stream_does_not_shield_it(
        double down,
        double across,
        int impact
    )
    {
        var register = (RiskRegister)(Hill with { House = (down, across) }).Judge().Risk;
        Assert.Equal(impact, register.Impact);
    }

    /// <summary>The terrain ends 260 m below the turbine, so the house may well be in the path.</summary>
    [Fact]
    public void A_house_beyond_the_terrain_is_taken_to_be_reached()
    {
        var element = (Hill with { House = (400, 0), StreamsDownMetres = [-200] }).Judge();

        Assert.False(element.Setting.Reached.Single().IsTraced);
        Assert.Equal(3, ((RiskRegister)element.Risk).Impact);
    }

    [Theory]
    [InlineData(70, "Unacceptable")]
    [InlineData(-70, "Acceptable")]
    public void Warning_signs_condemn_the_site_only_above_a_house(double down, string verdict) =>
        Assert.Equal(verdict, $"{(Hill with { Score = 4, House = (down, 0) }).Assess().Verdict}");

    /// <summary>At 4° the ground rises 1 m in 14.3 m.</summary>
    [Theory]
    [InlineData(60, 47.5)]
    [InlineData(-25, 12.5)]
    [InlineData(-30, 207.5)]
    public void Water_counts_below_the_footprint_and_up_to_1_m_above_it(double down, double metres)
    {
        var element = (Hill with { StreamsDownMetres = [down, 220] }).Judge();
        Assert.Equal(metres, element.Watercourse!.NearestMetres, 0.2);
    }

    [Fact]
    public void Where_all_the_water_is_uphill_none_is_within_reach() =>
        Assert.Equal("> 500", (Hill with { StreamsDownMetres = [-60] }).Judge().Watercourse!.Band);

    [Theory]
    [InlineData(70, "", 3)]
    [InlineData(-70, "", 0)]
    [InlineData(70, "E1,buildings,1,\n", 3)]
    [InlineData(70, "E1,buildings,1,A ruin\n", 1)]
    public void The_weighted_method_derives_its_buildings_unless_a_comment_says_why_not(
        double down,
        string observed,
        double rating
    )
    {
        var hill = Hill with
        {
            Method = "weighted",
            House = (down, 0),
            Files = [("observations.csv", "element,factor,score,comment\nE1,piping,0,\n" + observed)],
        };
        var sheet = (WeightedRisk)hill.Judge().Risk;

        Assert.Equal(rating, sheet.Consequence.Single(row => row.Factor.Key == "buildings").After);
    }

    /// <summary>
    /// At 2.5 kPa under the surcharge, 3 m of peat has F of 0.90 at 4° and 1.20 at 3°; 2 m has 0.80 at 6°.
    /// </summary>
    [Theory]
    [InlineData("register", 3, 4, true)]
    [InlineData("weighted", 3, 4, true)]
    [InlineData("register", 3, 3, false)]
    [InlineData("register", 2, 6, false)]
    public void Deep_peat_that_would_fail_at_Derrybrien_s_strength_is_mapped_and_changes_no_score(
        string method,
        double depth,
        double degrees,
        bool isMapped
    )
    {
        var assessment = (Hill.WithPeat(depth) with { Method = method, SlopeDegrees = degrees }).Assess();

        Assert.Equal(isMapped, assessment.Bursts.SquareMetres > 0);
        Assert.Equal(isMapped, assessment.Elements[0].Setting.IsOnBurstGround);
        Assert.Equal(Verdict.Acceptable, assessment.Verdict);
    }

    [Theory]
    [InlineData(null, "Medium")]
    [InlineData(7.0, "Medium")]
    [InlineData(8.0, "Negligible")]
    public void Under_susceptibility_it_is_a_source_until_vanes_show_the_design_strength(double? vane, string rating)
    {
        var deep = Hill.WithPeat(3) with
        {
            Method = "susceptibility",
            House = (50, 0),
            VaneKpa = vane,
            VaneDepthMetres = 2,
        };
        Assert.Equal(Enum.Parse<RiskRating>(rating), deep.Judge().Rating);
    }
}
