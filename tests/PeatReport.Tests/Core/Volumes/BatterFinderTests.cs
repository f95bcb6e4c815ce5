using static PeatReport.Tests.Support.SlopeSite;

namespace PeatReport.Tests.Core.Volumes;

public class BatterFinderTests
{
    [Fact]
    public void A_pad_digs_wedges_along_its_sides_and_a_cone_at_its_corners()
    {
        using var site = LevelBog.Of(2, "", $"Pad,hardstand,,{Box(0, 0, 40, 50)}");

        var volumes = site.Calculate().Volumes!;

        // 180 m of wedge, 4 m by 2 m, is 720 m³. A cone of 4 m radius and 2 m height is 33.5 m³.
        Assert.Equal(753.5, volumes.BatterM3!.Value, 0.1);
        Assert.Equal(4753.5, volumes.TotalM3, 0.1);

        // Below 0.3 m: 2,000 × 1.7, and 180 × 1.7², and π × 3.4² × 1.7 / 3.
        Assert.Equal(3400 + 520.2 + 20.58, volumes.CatotelmM3, 0.1);
        Assert.Equal(volumes.TotalM3, volumes.AcrotelmM3 + volumes.CatotelmM3, 1e-6);
    }

    [Fact]
    public void Two_pads_that_touch_dig_what_one_does()
    {
        using var site = LevelBog.Of(
            2,
            "",
            $"West,hardstand,,{Box(0, 0, 20, 50)}",
            $"East,compound,,{Box(20, 0, 40, 50)}"
        );

        Assert.Equal(4753.5, site.Calculate().Volumes!.TotalM3, 5.0);
    }

    [Fact]
    public void A_cable_digs_an_upright_trench_and_a_thin_layer_is_peaty_soil()
    {
        using var site = LevelBog.Of(0.4, "", $"Cable,cable,,{Line(0, 0, 200, 0)}");

        var volumes = site.Calculate().Volumes!;

        Assert.Equal((0, 0), (volumes.BatterM3, volumes.AcrotelmM3));
        Assert.Equal(200 * 1 * 0.4, volumes.PeatySoilM3!.Value, 0.5);
    }
}
