using static PeatReport.Tests.Support.LevelBog;
using static PeatReport.Tests.Support.SlopeSite;

namespace PeatReport.Tests.Core.Management;

public class ReuseFinderTests
{
    private static readonly string Track = $"Track,track,,{Line(0, 0, 200, 0)}";

    private static readonly string Store = $"Store,deposition_area,,{Box(0, 50, 50, 90)}";

    [Fact]
    public void Verges_take_their_length_times_width_and_depth_on_each_side()
    {
        using var site = Of(1, Verges, Track);

        var verge = Assert.Single(site.Managed().Reuse);

        Assert.Equal("verge", verge.Kind);
        Assert.Equal(2 * 200 * 2 * 0.5, verge.CapacityM3, 0.5);
    }

    [Fact]
    public void Verges_with_no_dimensions_take_no_credit()
    {
        using var site = Of(1, "management: {}\n", Track);

        Assert.Empty(site.Managed().Reuse);
    }

    [Fact]
    public void No_verge_lies_in_the_buffer_of_a_watercourse()
    {
        using var site = Of(1, Verges, Track).Layer("watercourses", "name", $"Burn,{Line(100, -300, 100, 300)}");

        Assert.Equal(2 * 100 * 2 * 0.5, site.Managed().Reuse.Single().CapacityM3, 0.5);
    }

    [Fact]
    public void A_verge_is_no_deeper_than_its_ground_can_carry()
    {
        var hill = new Hillside
        {
            Kind = "track",
            HalfLengthMetres = 50,
            Columns = [("construction", "founded")],
            Settings = Verges,
            SlopeDegrees = 8,
            StrengthKpa = 2.2,
            SurchargeKpa = 0,
        };

        var place = hill.Assess().Balance.Places.Single();

        // F = 2.2 / (10 (1 + h) sin 8° cos 8°) is 1.3 where h is 0.228 m.
        Assert.Equal(2 * 100 * 2 * 0.228, place.Capacity, 1.5);
    }

    [Theory]
    [InlineData("", "batter", 753.5)]
    [InlineData("yes", "reinstatement", 4753.5)]
    public void Batters_go_back_and_so_does_all_of_a_temporary_pad(string temporary, string kind, double expected)
    {
        using var site = Of(2, Verges, $"Pad,compound,{temporary},{Box(0, 0, 40, 50)}");

        var plan = site.Managed();

        Assert.Equal(kind, plan.Reuse.Single().Kind);
        Assert.Equal(expected, plan.Reuse.Single().PlacedM3, 0.1);
        Assert.Equal(4753.5 - expected, plan.SurplusM3, 0.1);
    }

    [Fact]
    public void A_store_on_deep_peat_takes_nothing_and_the_plan_says_why()
    {
        using var site = Of(2.5, Verges, Track, Store);

        Assert.Equal(0, site.Managed().Reuse.Single(place => place.Id == "Store").CapacityM3);
        Assert.Contains(
            "No peat is assigned to Store, because it lies on more than 2 m of peat.",
            ReportText.Of(site.Compose().Plan())
        );
    }

    [Fact]
    public void A_store_on_ground_that_nobody_probed_takes_nothing()
    {
        using var site = Of(1, Verges, Track, $"Store,deposition_area,,{Box(2000, 0, 2050, 40)}");

        Assert.Equal(0, site.Managed().Reuse.Single(place => place.Id == "Store").CapacityM3);
    }
}
