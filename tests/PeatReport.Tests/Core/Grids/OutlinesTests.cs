using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;

namespace PeatReport.Tests.Core.Grids;

public class OutlinesTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(0.1)]
    public void An_arc_from_CAD_is_thinned_to_much_the_same_few_vertices_however_many_it_had(double spacingMetres)
    {
        // A chord of 5.7 m lies 2 cm from an arc of radius 200 m, and halving may leave chords half as long.
        var angles = Enumerable.Range(0, (int)(300 / spacingMetres) + 1).Select(i => i * spacingMetres / 200);
        var arc = new LineString([
            .. angles.Select(angle => new Coordinate(200 * Math.Cos(angle), 200 * Math.Sin(angle))),
        ]);

        var thinned = Outlines.Thinned(arc);

        Assert.InRange(thinned.NumPoints, 300 / 5.7, 300 / 2.8);
        Assert.All(arc.Coordinates, vertex => Assert.InRange(thinned.Distance(new Point(vertex)), 0, 0.02));
    }

    [Fact]
    public void A_line_of_few_vertices_keeps_even_those_in_a_straight()
    {
        var line = new LineString([new(0, 0), new(50, 0), new(100, 0)]);

        Assert.Same(line, Outlines.Thinned(line));
    }
}
