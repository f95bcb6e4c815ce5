using NetTopologySuite.Geometries;
using PeatReport.Inputs.Projections;

namespace PeatReport.Tests.Inputs.Projections;

public sealed class Ostn15Tests
{
    private const double MetresInDegree = 111_300;

    private static readonly Reprojection ToGrid = new(CoordinateSystems.Wgs84, CoordinateSystems.BritishNationalGrid);
    private static readonly Reprojection ToDegrees = new(
        CoordinateSystems.BritishNationalGrid,
        CoordinateSystems.Wgs84
    );

    /// <summary>The grid positions are from Perl's Geo::Coordinates::OSGB 2.20.</summary>
    [Theory]
    [InlineData(-1.3, 60.3, 438_791.887, 1_157_521.881)]
    [InlineData(-6.6, 58.2, 129_836.520, 932_698.766)]
    [InlineData(-2.61, 55.04, 361_115.614, 571_890.553)]
    [InlineData(-3.7, 52.4, 284_435.604, 279_356.958)]
    [InlineData(-3.95, 50.6, 262_095.156, 79_625.141)]
    public void Upland_points_agree_with_another_program(
        double longitude,
        double latitude,
        double east,
        double north
    ) => AssertBothWays(new Coordinate(longitude, latitude), new Position(east, north));

    [SkippableFact]
    [Trait("Speed", "Slow")]
    [Trait("Data", "Public")]
    public void Ordnance_Surveys_forty_test_points_are_met()
    {
        var given = Points("ostn15/OSTN15_OSGM15_TestInput_ETRStoOSGB.txt");
        var expected = Points("ostn15/OSTN15_OSGM15_TestOutput_ETRStoOSGB.txt");

        Assert.Equal(40, given.Count);
        foreach (var (id, (latitude, longitude)) in given)
            AssertBothWays(new Coordinate(longitude, latitude), new Position(expected[id].First, expected[id].Second));
    }

    /// <summary>Kerry is west of the table. The grid position is PROJ's, by the same seven parameters.</summary>
    [Fact]
    public void Off_the_table_seven_parameters_serve() =>
        AssertBothWays(new Coordinate(-9, 52), new Position(-80180.256, 256677.949), withinMetres: 0.1);

    private static Dictionary<string, (double First, double Second)> Points(string file) =>
        File.ReadLines(Repository.PublicData(file))
            .Where(line => line.StartsWith("TP", StringComparison.Ordinal))
            .Select(line => line.Split(','))
            .ToDictionary(cells => cells[0], cells => (double.Parse(cells[1]), double.Parse(cells[2])));

    private static void AssertBothWays(Coordinate degrees, Position grid, double withinMetres = 0.002)
    {
        Assert.InRange(ToGrid.Apply(degrees.X, degrees.Y).DistanceTo(grid), 0, withinMetres);

        var back = ToDegrees.Apply(grid.Easting, grid.Northing);
        var eastDegrees = (back.Easting - degrees.X) * Math.Cos(double.DegreesToRadians(degrees.Y));
        Assert.InRange(double.Hypot(eastDegrees, back.Northing - degrees.Y) * MetresInDegree, 0, withinMetres);
    }
}
