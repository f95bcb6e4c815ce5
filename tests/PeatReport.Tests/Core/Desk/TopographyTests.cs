namespace PeatReport.Tests.Core.Desk;

public class TopographyTests
{
    [Fact]
    public void A_plane_is_described_by_its_levels_slope_and_aspect()
    {
        var hill = new Hillside().With("boundary.csv", "geometry", SlopeSite.Box(-100, -100, 100, 100));

        var ground = hill.Compose().Assessment.Desk.Topography!;

        // The outermost cells' centres are 97.5 m from the middle, on a slope of 4°.
        Assert.Equal(2006.82, ground.Highest.Metres, 0.01);
        Assert.Equal(1993.18, ground.Lowest.Metres, 0.01);
        Assert.Equal(4, ground.SteepestDegrees, 0.01);
        Assert.Equal([(90, 1)], ground.Aspects);
        Assert.Empty(ground.Summits);
    }

    [Fact]
    public void Works_drain_to_the_stream_below_them_and_not_to_the_nearer_one_above()
    {
        var hill = new Hillside().With(
            "watercourses.csv",
            "name,geometry",
            $"Above,{SlopeSite.Line(-60, -130, -60, 130)}",
            $"Below,{SlopeSite.Line(200, -130, 200, 130)}"
        );

        Assert.Equal("Below", Assert.Single(hill.Compose().Assessment.Desk.Catchments).Water.Name);
    }
}
