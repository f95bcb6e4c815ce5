using PeatReport.Core.Landform;

namespace PeatReport.Tests.Core.Landform;

public class SlopePositionTests
{
    private static readonly Position Middle = new(600_000, 700_000);

    [Theory]
    [InlineData(0, 0, "Level")]
    [InlineData(-1, -1, "Summit")]
    [InlineData(1, 1, "Hollow")]
    [InlineData(1, -1, "Saddle")]
    [InlineData(-0.3, 0, "Ridge")]
    public void The_middle_of_a_quadratic_surface_is_named(double east, double north, string expected)
    {
        var terrain = TestTerrain.Of((x, y) => 300 + (east * x * x + north * y * y) / 2000);

        Assert.Equal(expected, $"{SlopePosition.At(terrain, Middle)!.Kind}");
    }

    [Fact]
    public void A_plane_that_rises_to_the_east_is_a_flank_facing_west()
    {
        var position = SlopePosition.At(TestTerrain.Plane(5), Middle)!;

        Assert.Equal(LandformKind.Flank, position.Kind);
        Assert.Equal(270, position.AspectDegrees!.Value, 0.1);
    }

    [Fact]
    public void The_edge_of_the_terrain_has_none() =>
        Assert.Null(SlopePosition.At(TestTerrain.Plane(5), new(599_520, 700_000)));
}
