using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;

namespace PeatReport.Tests.Core.Grids;

public class MeasuredLineTests
{
    [Theory]
    [InlineData(-5, 0, 0)]
    [InlineData(15, 15, 0)]
    [InlineData(30, 30, 0)]
    [InlineData(40, 30, 10)]
    [InlineData(99, 30, 40)]
    public void A_chainage_gives_its_point_or_the_nearer_end(double chainage, double x, double y)
    {
        var line = new MeasuredLine(new LineString([new(0, 0), new(30, 0), new(30, 0), new(30, 40)]));

        Assert.Equal(new Coordinate(x, y), line.PointAt(chainage));
    }
}
