using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;

namespace PeatReport.Tests.Core.Grids;

public class DistancesTests
{
    [Fact]
    public void Distances_equal_those_of_NetTopologySuite()
    {
        var random = new Random(5);
        Coordinate Anywhere() => new(random.Next(100), random.Next(100));
        Geometry Shape() =>
            random.Next(5) switch
            {
                0 => new Point(Anywhere()),
                1 => new LineString([Anywhere(), Anywhere(), Anywhere(), Anywhere()]),
                2 => new Point(Anywhere()).Buffer(random.Next(1, 50), 2),
                3 => new Point(Anywhere()).Buffer(40, 2).Boundary.Buffer(3, 2),
                _ => new MultiPoint([new Point(Anywhere()), new Point(Anywhere())]),
            };

        for (var i = 0; i < 1000; i++)
        {
            var (one, other) = (Shape(), Shape());
            var expected = one.Distance(other);

            Assert.Equal(expected, one.DistanceTo(other), 1e-9);
            Assert.True(one.IsWithin(other, expected + 1e-9));
            Assert.False(expected > 0 && one.IsWithin(other, 0.999 * expected));
        }
    }

    [Fact]
    public void Nothing_is_near_an_empty_shape() => Assert.False(new Point(0, 0).IsWithin(Polygon.Empty, 1e9));
}
