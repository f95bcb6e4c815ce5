using CsCheck;
using static PeatReport.Tests.Support.LevelBog;
using static PeatReport.Tests.Support.SlopeSite;

namespace PeatReport.Tests.Core.Management;

public class PeatManagementTests
{
    private static readonly string Pad = $"Pad,compound,,{Box(0, 0, 40, 50)}";

    [Fact]
    public void What_is_dug_is_what_is_placed_plus_the_surplus() =>
        Gen.Select(Gen.Int[3, 20], Gen.Int[10, 150], Gen.Int[60, 300], Gen.Int[10, 13], Gen.Bool)
            .ForAll(
                sample =>
                {
                    var (decimetres, storeWidth, trackLength, bulking, isTemporary) = sample;
                    using var site = Of(
                        decimetres / 10.0,
                        $"{Verges}earthworks: {{ bulking: {bulking / 10.0} }}\n",
                        $"Pad,compound,{isTemporary},{Box(0, 0, 40, 50)}",
                        $"Track,track,,{Line(40, 20, trackLength, 20, trackLength, 120)}",
                        $"Store,deposition_area,,{Box(-10 - storeWidth, 0, -10, 80)}"
                    );

                    var results = site.Calculate();

                    var plan = results.Management!;
                    var placed = plan.Reuse.Sum(place => place.PlacedM3);
                    Assert.Equal(results.Volumes!.TotalM3 * bulking / 10, placed + plan.SurplusM3, 1e-3);
                    Assert.Equal(placed, plan.Hauls.Sum(haul => haul.M3), 1e-3);
                    Assert.All(plan.Reuse, place => Assert.InRange(place.PlacedM3, 0, place.CapacityM3 + 1e-3));
                },
                cases: 12
            );

    [Fact]
    public void A_haul_follows_the_track_and_not_the_straight_line()
    {
        using var site = Of(
            1,
            $"management: {{}}\n{Upright}",
            $"Pad,compound,,{Box(-10, -10, 10, 10)}",
            $"Track,track,,{Line(0, 0, 300, 0, 300, 100, 40, 100)}",
            $"Store,deposition_area,,{Box(-60, 50, 40, 150)}"
        );

        // 300 + 100 + 260 m of track, and 50 m to the middle of the store.
        Assert.Equal(710, site.Managed().Hauls.Single(haul => haul.From == "Pad").DistanceM, 1.0);
    }

    [Fact]
    public void Carbon_is_volume_times_density_and_content_with_the_range_of_the_results()
    {
        using var site = Of(2, Verges + Upright, Pad)
            .Write("laboratory.csv", "log,depth_m,dry_density_g_cm3,carbon_percent\nC1,0.5,0.08,48\nC1,1.5,0.12,52\n");

        var carbon = site.Managed().Carbon!;

        Assert.Equal(4000 * 0.1 * 0.5, carbon.Tonnes, 0.01);
        Assert.Equal(733.33, carbon.Co2Tonnes, 0.01);
        Assert.Equal(4000 * 0.08 * 0.48, carbon.LeastTonnes, 0.01);
        Assert.Equal(4000 * 0.12 * 0.52, carbon.GreatestTonnes, 0.01);
    }

    [Fact]
    public void Carbon_has_no_default()
    {
        using var site = Of(2, Verges, Pad);

        Assert.Null(site.Managed().Carbon);
        Assert.Contains("nothing gives dry_density_g_cm3 or carbon_percent", site.Check().Errors);
    }
}
