namespace PeatReport.Tests.Core.Desk;

public class RouteProfileTests
{
    /// <summary>The probes end 160 m each way, and a reading speaks for 75 m.</summary>
    [Fact]
    public void A_route_s_length_beyond_the_readings_is_not_surveyed_and_has_no_factor()
    {
        var track = new Hillside { Kind = "track", HalfLengthMetres = 250 }.WithPeat(1.5);
        var assessment = track.Compose().Assessment;
        var route = assessment.Desk.Routes.Single();
        var classes = assessment.Site.Classes;

        Assert.Equal(30, route.NotSurveyedMetres, 3);
        Assert.Equal([0, 0, 470, 0, 0], route.MetresByDepth(classes.DepthMetres).Select(metres => Math.Round(metres)));
        Assert.Equal(500, route.MetresBySlope(classes.SlopeDegrees)[1], 3);
        Assert.Null(route.Stations[0].Fos);

        // Drained, with no surcharge: (4 + (15 − 14.715) cos²4° tan 25°) / (15 sin 4° cos 4°).
        Assert.Equal(3.959, route.Stations[50].Fos!.Value, 2);
    }

    [Fact]
    public void With_no_terrain_depth_is_interpolated_near_the_probes_and_nowhere_else()
    {
        using var site = new TestSite().Write(
            "probes.csv",
            TestSite.ProbeHeader + "P1,600002.5,700002.5,1,3,T1\nP2,600102.5,700002.5,2,3,\n"
        );
        var depths = site.Compose().Assessment.DepthsWithoutTerrain!.DepthMetres;

        Assert.Equal(1.5, depths.At(new Position(600_052.5, 700_002.5)));
        Assert.Null(depths.At(new Position(600_052.5, 700_149)));
    }

    [Fact]
    public void Probes_that_are_all_out_of_each_other_s_range_stay_as_dots()
    {
        using var site = new TestSite();

        Assert.Null(site.Compose().Assessment.DepthsWithoutTerrain);
    }
}
