using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Verdicts;

namespace PeatReport.Tests.Core.Elements;

public class FloorFinderTests
{
    /// <summary>Undrained under the surcharge, F is cu ÷ 2.088.</summary>
    private static readonly Hillside Hill = new Hillside().WithPeat(2);

    [Theory]
    [InlineData("register", 2.0, "Unstable", "High")]
    [InlineData("weighted", 2.0, "Unstable", "High")]
    [InlineData("susceptibility", 2.0, "Unstable", "High")]
    [InlineData("register", 2.1, "Marginal", "Medium")]
    [InlineData("weighted", 2.7, "Marginal", "Medium")]
    [InlineData("susceptibility", 2.7, "Marginal", "Medium")]
    public void Ground_that_falls_short_sets_a_floor_and_the_method_s_own_rating_stays(
        string method,
        double strength,
        string kind,
        string rating
    )
    {
        var element = (Hill with { Method = method, StrengthKpa = strength }).Judge();
        var floor = Assert.Single(element.Floors);

        Assert.Equal((kind, rating), ($"{floor.Kind}", $"{element.Rating}"));
        Assert.Equal(strength / 2.088, floor.Fos!.Value, 0.002);
        Assert.True(element.MethodRating < element.Rating);
        Assert.True(element.IsRaisedBy(floor));
    }

    [Fact]
    public void Ground_that_just_reaches_the_required_value_sets_none() =>
        Assert.Empty((Hill with { StrengthKpa = 2.72 }).Judge().Floors);

    /// <summary>
    /// At 16° the drained F is 0.79, and at 11° it is 1.11. The footprint ends 12.5 m from its middle.
    /// </summary>
    [Theory]
    [InlineData(16, 60, 100, true)]
    [InlineData(16, -100, -60, true)]
    [InlineData(16, 100, 140, true)]
    [InlineData(16, 125, 160, false)]
    [InlineData(16, -160, -125, true)]
    [InlineData(11, 60, 100, false)]
    public void Failing_ground_counts_within_100_m_below_or_where_its_slide_would_arrive_from_above(
        double degrees,
        double from,
        double to,
        bool counts
    )
    {
        var assessment = Hill.WithBank(degrees, from, to).Assess();
        var element = assessment.Elements[0];

        Assert.Equal(counts ? [FloorKind.FailingNearby] : [], element.Floors.Select(floor => floor.Kind));
        Assert.Equal(counts ? from < 0 : null, element.Setting.FailingNearby?.IsAbove);
        Assert.Equal(counts ? RiskRating.Medium : RiskRating.Negligible, element.Rating);
        Assert.Equal(Verdict.Conditional, assessment.Verdict);
    }

    [Fact]
    public void Failing_ground_along_the_contour_does_not_count()
    {
        var beside = Hill.WithBank(16, -20, 20, centre: 150, halfWidth: 60) with
        {
            Settings = "elements: { reach_m: 5 }",
        };
        var assessment = beside.Assess();
        var nearest = assessment.Stability.Weak!.FailingCells.Min(cell =>
            assessment.Grids!.Stability.Frame.CentreOf(cell).DistanceTo(Hill.Centre)
        );

        Assert.InRange(nearest, 30, 100);
        Assert.Null(assessment.Elements[0].Setting.FailingNearby);
    }

    [Theory]
    [InlineData(2.7, true)]
    [InlineData(2.8, false)]
    public void The_footprint_is_checked_at_its_lowest_vane(double vane, bool fallsShort)
    {
        var element = (Hill with { VaneKpa = vane }).Judge();

        Assert.Equal(
            fallsShort ? [Math.Round(vane / 2.088, 2)] : [],
            element.Floors.Select(floor => Math.Round(floor.Fos!.Value, 2))
        );
        Assert.Equal(fallsShort ? RiskRating.Medium : RiskRating.Negligible, element.Rating);
    }

    [Fact]
    public void A_gap_does_not_hide_a_floor_and_every_reason_is_listed()
    {
        var assessment = (Hill with { StrengthKpa = 1.5, Depth = (_, _) => ">2" }).Assess();

        Assert.Equal(Verdict.Unacceptable, assessment.Verdict);
        Assert.Equal(
            [
                "Unacceptable rated-high E1",
                "Incomplete depth-lower-bound E1",
                "Conditional restricted-ground SB1",
                "Conditional works-in-buffer E1",
            ],
            assessment.VerdictReasons.Select(reason => $"{reason.Verdict} {reason.Code} {reason.Subject}")
        );
    }

    [Fact]
    public void A_floor_that_bites_is_named_beside_the_method_s_rating()
    {
        var document = (Hill with { StrengthKpa = 2 }).Compose().Document;
        Assert.Matches(@"E1 \| Low \| High \| .*0\.96.* \| High", ReportText.Section(document, "floors"));
    }
}
