using CsCheck;
using NetTopologySuite.Geometries;
using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;
using PeatReport.Documents.Plans;

namespace PeatReport.Tests.Core.Depths;

public class DepthSurfaceTests
{
    private static readonly Position Centre = new(600_005, 700_005);
    private static readonly GridFrame Small = new(599_900, 700_100, 10, 10, 20, 20);

    public static TheoryData<string> Patterns => ["scattered", "gridded", "staggered", "doubled"];

    [Fact]
    public void A_plane_has_its_slope_and_aspect_and_no_curvature_even_on_oblong_cells()
    {
        // Rising 0.3 east and 0.4 north: a gradient of 0.5, facing 180° + atan(3/4).
        var plane = TestTerrain.Of((x, y) => 300 + 0.3 * x + 0.4 * y, Small with { CellHeight = 8 });

        Assert.Equal(26.565, HornSlope.SlopeDegrees(plane).At(Centre)!.Value, 0.001);
        Assert.Equal(216.870, HornSlope.AspectDegrees(plane).At(Centre)!.Value, 0.001);
        Assert.Equal(0, ZevenbergenThorneCurvature.Profile(plane).At(Centre)!.Value, 1e-5);
        Assert.Null(HornSlope.SlopeDegrees(plane).At(new Position(599_905, 700_005)));
    }

    [Fact]
    public void A_spur_is_convex_across_and_a_hollowing_slope_concave_down()
    {
        // At y = 5 the ground falls due west; its second derivatives are 0.004 down the slope and −0.002 across it.
        var spur = TestTerrain.Of((x, y) => 0.2 * x + 0.002 * x * x - 0.001 * (y - 5) * (y - 5), Small);

        Assert.Equal(-0.004, ZevenbergenThorneCurvature.Profile(spur).At(Centre)!.Value, 1e-6);
        Assert.Equal(0.002, ZevenbergenThorneCurvature.Plan(spur).At(Centre)!.Value, 1e-6);
    }

    [Fact]
    public void Inverse_distance_matches_a_hand_calculation_and_stops_at_its_radius()
    {
        // 1 m at 10 m and 4 m at 20 m: (1/100 + 4/400) / (1/100 + 1/400).
        var grid = new InverseDistance(Points([(15, 5, 1), (-15, 5, 4), (15, 5, 0)]), 50).OnGrid(Small);

        Assert.Equal(1.6, grid.At(Centre)!.Value, 1e-6);
        Assert.Equal(1, grid.At(new Position(600_015, 700_005)));
        Assert.Equal(1, grid.At(new Position(600_065, 700_005)));
        Assert.Null(grid.At(new Position(600_075, 700_005)));
    }

    [Fact]
    public void Inverse_distance_finds_the_same_twelve_as_a_search_of_every_probe() =>
        Scatter(80)
            .ForAll(
                probes =>
                {
                    var grid = new InverseDistance(Points(probes), 70).OnGrid(Small);
                    Assert.All(Enumerable.Range(0, 400), cell =>
                    {
                        var at = Small.CentreOf(cell);
                        var near = probes
                            .Select(probe =>
                                (
                                    probe.Depth,
                                    Distance: at.DistanceTo(new Position(600_000 + probe.X, 700_000 + probe.Y))
                                )
                            )
                            .Where(probe => probe.Distance <= 70)
                            .OrderBy(probe => probe.Distance)
                            .Take(12)
                            .ToList();
                        Assert.Equal(
                            near.Sum(probe => probe.Depth / probe.Distance / probe.Distance)
                                / near.Sum(probe => 1 / probe.Distance / probe.Distance),
                            grid.Values[cell],
                            1e-5
                        );
                    });
                },
                cases: 10
            );

    [Theory]
    [MemberData(nameof(Patterns))]
    public void Natural_neighbour_reproduces_a_plane_within_the_probes(string pattern) =>
        Scatter(60)
            .ForAll(
                scatter =>
                {
                    static double Plane(double x, double y) => 3 + 0.011 * x - 0.007 * y;
                    var lattice = Enumerable
                        .Range(0, 100)
                        .Select(i => (X: -95.0 + i % 10 * 20, Y: -95.0 + i / 10 * 20))
                        .ToList();
                    var places = pattern switch
                    {
                        "scattered" => scatter.Select(probe => (probe.X, probe.Y)),
                        "gridded" => lattice,
                        "staggered" => lattice.Select((at, i) => (X: at.X + i / 10 % 2 * 10, at.Y)),
                        _ => lattice.Concat(lattice).Concat(scatter.Select(probe => (probe.X, Y: 5.0))),
                    };
                    var points = Points([.. places.Select(at => (at.X, at.Y, Plane(at.X, at.Y)))]);
                    var interpolation = new SibsonInterpolation(points, 500);
                    var grid = interpolation.OnGrid(Small);
                    var hull = new MultiPoint([
                        .. places.Select(at => new Point(600_000 + at.X, 700_000 + at.Y)),
                    ]).ConvexHull();

                    var inside = Enumerable
                        .Range(0, 400)
                        .Where(cell => hull.Covers(Small.CentreOf(cell).ToPoint()))
                        .ToList();
                    Assert.True(inside.Count > 200);
                    Assert.All(inside, cell =>
                        Assert.Equal(
                            Plane(Small.CentreOf(cell).Easting - 600_000, Small.CentreOf(cell).Northing - 700_000),
                            grid.Values[cell],
                            1e-5
                        )
                    );
                    Assert.All(
                        points
                            .All.Index()
                            .Where(point =>
                                hull.Boundary.Distance(
                                    new Point(
                                        points.Origin.Easting + point.Item.X,
                                        points.Origin.Northing + point.Item.Y
                                    )
                                ) > 1e-3
                            ),
                        point => Assert.Equal(point.Item.DepthMetres, interpolation.Without(point.Index), 1e-6)
                    );
                },
                cases: 12
            );

    [Fact]
    public void Natural_neighbour_weights_by_area_and_not_by_triangle()
    {
        // At the centre of a square each corner gives a quarter; either diagonal alone would give 0 or 2.
        var grid = new SibsonInterpolation(
            Points([(-15, -15, 4), (25, -15, 0), (25, 25, 0), (-15, 25, 0)]),
            150
        ).OnGrid(Small);
        Assert.Equal(1, grid.At(Centre)!.Value, 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(9)]
    public void Natural_neighbour_falls_back_where_the_probes_make_no_triangle(int count)
    {
        var points = Points([.. Enumerable.Range(0, count).Select(i => (5 + 7.3 * i, 5 + 3.1 * i, 1.0 + i))]);
        Assert.Equal(
            new InverseDistance(points, 60).OnGrid(Small).Values,
            new SibsonInterpolation(points, 60).OnGrid(Small).Values
        );
    }

    [Fact]
    public void The_leave_one_out_error_matches_a_hand_calculation()
    {
        // Predictions: 2.2, 2 and 1.8, against 1, 2 and 3. The fourth probe has no neighbour.
        var points = Points([(0, 0, 1), (10, 0, 2), (20, 0, 3), (900, 0, 9)]);
        var error = LeaveOneOutError.Of(points, new InverseDistance(points, 150))!;

        Assert.Equal(
            (3, 0.98, 0.8, 0, 1.2),
            (
                error.Count,
                Math.Round(error.RootMeanSquareMetres, 2),
                Math.Round(error.MeanAbsoluteMetres, 9),
                Math.Round(error.BiasMetres, 9),
                Math.Round(error.WorstUnderestimateMetres, 9)
            )
        );
    }

    [Fact]
    public void A_coarser_cell_takes_the_mean_by_area()
    {
        var fine = new Grid(new GridFrame(0, 10, 10, 10, 3, 1), [1, 4, float.NaN]);

        // 10 m of the first and 2 m of the second; then 8 m of the second; then nothing.
        Assert.Equal([1.5f, 4, float.NaN], fine.Averaged(new GridFrame(0, 10, 12, 10, 3, 1)).Values);
    }

    [Fact]
    public void Regions_are_valid_polygons_that_hold_exactly_their_cells() =>
        Gen
            .Bool.Array[400]
            .ForAll(
                chosen =>
                {
                    List<int> cells = [.. Enumerable.Range(0, 400).Where(cell => chosen[cell])];
                    var regions = CellRegions.Of(Small, cells).ToList();

                    Assert.All(regions, region => Assert.True(region.Outline.IsValid));
                    Assert.All(regions, region =>
                        Assert.Equal(
                            region.Cells,
                            CellFinder
                                .Inside(Small, region.Outline)
                                .SelectMany(run => Enumerable.Range(run.Start, run.Length))
                                .Order()
                        )
                    );
                    Assert.Equal(100.0 * cells.Count, regions.Sum(region => region.Outline.Area));
                },
                cases: 40
            );

    [Fact]
    public void Cells_near_a_shape_are_those_that_geometry_says_are() =>
        Scatter(3)
            .ForAll(
                corners =>
                {
                    Coordinate[] path = [.. corners.Select(at => new Coordinate(600_000 + at.X, 700_000 + at.Y))];
                    foreach (
                        var shape in new Geometry[]
                        {
                            new Point(path[0]),
                            new LineString(path),
                            new Polygon(new LinearRing([.. path, path[0]])),
                        }
                    )
                    {
                        bool IsNear(int cell) =>
                            Small.CentreOf(cell) is var at
                            && shape.IsWithinDistance(
                                shape.Factory.ToGeometry(
                                    new Envelope(at.Easting - 5, at.Easting + 5, at.Northing - 5, at.Northing + 5)
                                ),
                                3.7
                            );
                        Assert.Equal(Enumerable.Range(0, 400).Where(IsNear), CellFinder.Near(Small, shape, 3.7));
                    }
                },
                cases: 30
            );

    [Fact]
    public void Contours_of_a_cone_are_closed_circles()
    {
        var contours = Contours
            .Of(TestTerrain.Of((x, y) => 100 - double.Hypot(x, y) / 10), 10)
            .Where(contour => contour.Level > 50)
            .ToList();

        Assert.Equal([60, 70, 80, 90], contours.Select(contour => contour.Level));
        Assert.All(contours, contour => Assert.True(((LineString)contour.Line).IsClosed));
        Assert.All(contours, contour =>
            Assert.All(contour.Line.Coordinates, point =>
                Assert.Equal(10 * (100 - contour.Level), point.Distance(new Coordinate(600_000, 700_000)), 0.5)
            )
        );
    }

    /// <summary>To the centimetre, and seldom equidistant from anything.</summary>
    private static Gen<(double X, double Y, double Depth)[]> Scatter(int count) =>
        Gen.Select(Gen.Int[-11_000, 11_000], Gen.Int[-11_000, 11_000], Gen.Int[0, 50], (x, y, depth) =>
            (x / 100.0 + 0.003, y / 100.0, depth / 10.0)
        ).Array[count];

    private static DepthPoints Points((double X, double Y, double Depth)[] probes) =>
        new([
            .. probes.Select(probe => new Probe(
                "",
                new Position(600_000 + probe.X, 700_000 + probe.Y),
                probe.Depth,
                new DesignParameters(1, 1, 1),
                new Place("")
            )),
        ]);
}
