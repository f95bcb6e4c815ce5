using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;

namespace PeatReport.Tests.Core.Grids;

public class ShapeIndexTests
{
    [Fact]
    public void Every_shape_comes_once_with_the_nearest_first_however_far_off_it_is()
    {
        var random = new Random(2);
        List<Point> points =
        [
            .. Enumerable.Range(0, 300).Select(_ => new Point(random.Next(50_000), random.Next(50_000))),
        ];
        var from = new Point(100, 900);

        var index = new ShapeIndex<Point>(points, point => point);

        Assert.Equal(points.OrderBy(from.Distance), index.NearestFirst(from).Select(each => each.Item));
        Assert.Equal(points.Min(from.Distance), index.NearestTo(from).Metres, 1e-9);
    }

    [Fact]
    public void The_nearest_shape_need_not_have_the_nearest_envelope()
    {
        Geometry[] shapes = [new LineString([new(0, 100), new(100, 0)]), new Point(-20, 0)];

        Assert.Equal((shapes[1], 20), new ShapeIndex<Geometry>(shapes, shape => shape).NearestTo(new Point(0, 0)));
    }
}
