using CsCheck;
using NetTopologySuite.Geometries;
using PeatReport.Core.Routing;
using PeatReport.Core.Trials;

namespace PeatReport.Tests.Core.Trials;

public class BendsTests
{
    /// <summary>By hand, the circle through a corner of 60° and the points 10 m to each side has a radius of 10 m.</summary>
    [Fact]
    public void A_kink_is_a_tight_bend_however_long_its_straights()
    {
        var kinked = new LineString([new(-500, 0), new(0, 0), new(250, 250 * Math.Sqrt(3))]);

        Assert.Equal(10, Bends.TightestMetres(kinked), 1e-6);
        Assert.True(Bends.TightestMetres(new LineString([new(0, 0), new(50, 0), new(90, 0)])) > 1e6);
    }

    [Fact]
    public void A_curve_that_is_set_out_measures_its_own_radius() =>
        Gen.Select(Gen.Double[30, 200], Gen.Double[50, 130], Gen.OneOfConst(-1, 1))
            .ForAll(
                curve =>
                {
                    var (radius, degrees, side) = curve;
                    var (sin, cos) = Math.SinCos(double.DegreesToRadians(side * degrees));

                    var line = CurvedLine.Through([new(-900, 0), new(0, 0), new(900 * cos, 900 * sin)], radius);

                    var drawn = RouteGeometry.Through(line.Points.Select(point => point.ToCoordinate()));
                    Assert.Equal(0, line.OverlapMetres);
                    Assert.InRange(Bends.TightestMetres(drawn), 0.96 * radius, 1.02 * radius);
                },
                cases: 50
            );
}
