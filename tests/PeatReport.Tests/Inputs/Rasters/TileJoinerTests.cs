using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;

namespace PeatReport.Tests.Inputs.Rasters;

/// <summary>
/// Tiles of one hillside must join with no gap, which would hide ground, and no step, which would be a false bank.
/// </summary>
public sealed class TileJoinerTests
{
    /// <summary>Averaging by area ripples a plane by centimetres where a fine cell straddles two coarse ones.</summary>
    private const double RippleMetres = 0.07;

    private readonly TerrainFolder site = new();

    /// <param name="edgeMetres">Where the west tile ends, east of the site's centre.</param>
    /// <param name="gapMetres">Between the tiles. Negative for an overlap.</param>
    /// <param name="slipMetres">How far north the east tile's grid is moved.</param>
    [Theory]
    [InlineData(5, 25, 0, 0, 0)]
    [InlineData(25, 5, 0, 0, 0)]
    [InlineData(5, 50, 0, -70, 13)]
    [InlineData(5, 5, 0, 0, 2)]
    [InlineData(5, 5, 0, 3, 0)]
    [InlineData(5, 5, 0, -2.5, 2.5)]
    [InlineData(1, 0.5, 3, 0, 0)]
    [InlineData(1, 2, 3, 0, 0, RippleMetres)]
    [InlineData(1, 1, 2, 0.4, 0.3, RippleMetres)]
    [InlineData(2, 10, 4, 0, 5, RippleMetres)]
    public void Tiles_of_a_plane_join_as_that_plane(
        double westCell,
        double eastCell,
        double edgeMetres,
        double gapMetres,
        double slipMetres,
        double withinMetres = 0.005
    )
    {
        var west = Tile(westCell, -300, 300 + edgeMetres);
        var east = Tile(eastCell, edgeMetres + gapMetres, 300) with { North = 700_300 + slipMetres };
        site.Write("terrain/west.tif", TestTerrain.Of(Plane, west).ToTiff());
        var reading = site.Write("terrain/east.tif", TestTerrain.Of(Plane, east).ToTiff()).Read();

        Assert.Empty(reading.Complaints);
        Assert.InRange(WorstError(reading.Heights, Plane), 0, withinMetres);
    }

    [Fact]
    public void Four_fine_tiles_on_four_grids_leave_no_hole_at_their_corner()
    {
        GridFrame[] quarters =
        [
            new(599_700, 700_300, 0.5, 0.5, 605, 605),
            new(600_002.5, 700_300.5, 1, 1, 300, 303),
            new(599_700.5, 699_997.5, 2, 2, 151, 150),
            new(600_002.5, 699_997.5, 2.5, 2.5, 120, 120),
        ];
        foreach (var (number, quarter) in quarters.Index())
            site.Write($"terrain/{number}.tif", TestTerrain.Of(Plane, quarter).ToTiff());

        Assert.InRange(WorstError(site.Read().Heights, Plane), 0, RippleMetres);
    }

    [Fact]
    public void A_step_between_two_surveys_is_spread_over_the_coarser()
    {
        WriteLevels(101.5, 100.5);
        var heights = site.Read().Heights;
        var row = heights.Row(heights.Frame.RowAt(700_000)).ToArray();

        Assert.Empty(site.Read().Complaints);
        Assert.Equal(101.5, heights.At(new Position(599_998, 700_000)));
        Assert.Equal(100.5, heights.At(new Position(600_120, 700_000)));
        Assert.All(row.Zip(row[1..]), pair => Assert.Equal(pair.First, pair.Second, tolerance: 0.06));
    }

    [Fact]
    public void Tiles_on_different_height_datums_are_warned_of()
    {
        WriteLevels(156.5, 100.5);

        site.Read().AssertSaysOnly(Severity.Warning, "terrain/east.tif", "differs by 56 m on average");
    }

    [Fact]
    public void A_true_gap_between_tiles_stays_a_gap()
    {
        site.Write("terrain/west.tif", TestTerrain.Of(Plane, Tile(5, -300, 300)).ToTiff());
        var heights = site.Write("terrain/east.tif", TestTerrain.Of(Plane, Tile(25, 15, 300)).ToTiff()).Read().Heights;

        Assert.All([2, 7, 12], x => Assert.Null(heights.At(new Position(600_000 + x, 700_000))));
    }

    [Fact]
    public void Fine_terrain_keeps_its_slope_up_to_a_ragged_edge()
    {
        var clipped = TestTerrain.Of((x, y) => x + 0.3 * y > 40 ? double.NaN : Plane(x, y), Tile(1, -300, 600));
        var heights = site.Write("terrain.tif", clipped.ToTiff()).Read().Heights;

        Assert.InRange(ErrorsOf(heights, Plane).Where(double.IsFinite).Max(), 0, 0.005);
    }

    [Fact]
    public void Zeros_that_fill_a_coarse_tile_are_not_smeared_into_a_cliff()
    {
        var filled = TestTerrain.Of((x, y) => x > 125 ? 0 : Plane(x, y), Tile(25, 0, 300));
        site.Write("terrain/west.tif", TestTerrain.Of(Plane, Tile(5, -300, 300)).ToTiff());
        var reading = site.Write("terrain/east.tif", filled.ToTiff()).Read();

        Assert.InRange(ErrorsOf(reading.Heights, Plane).Where(double.IsFinite).Max(), 0, 0.005);
        Assert.Equal(175 * 600, reading.Terrain!.ZeroedSquareMetres, 1e-3);
    }

    private static double Plane(double x, double y) => 200.3 + 0.14 * x - 0.09 * y;

    /// <summary>600 m tall, from so far east of the site's centre.</summary>
    private static GridFrame Tile(double cell, double westMetres, double widthMetres) =>
        new(600_000 + westMetres, 700_300, cell, cell, (int)(widthMetres / cell), (int)(600 / cell));

    /// <summary>NaN if there is any gap.</summary>
    private static double WorstError(Grid heights, Func<double, double, double> truth) =>
        ErrorsOf(heights, truth).Aggregate(Math.Max);

    /// <summary>At each cell within 200 m of the centre each way, and NaN at a gap.</summary>
    private static IEnumerable<double> ErrorsOf(Grid heights, Func<double, double, double> truth)
    {
        foreach (var (cell, height) in heights.Values.Index())
        {
            var centre = heights.Frame.CentreOf(cell);
            var (x, y) = (centre.Easting - 600_000, centre.Northing - 700_000);
            if (Math.Abs(x) < 200 && Math.Abs(y) < 200)
                yield return Math.Abs(height - truth(x, y));
        }
    }

    private void WriteLevels(double westMetres, double eastMetres)
    {
        site.Write("terrain/west.tif", TestTerrain.Of((_, _) => westMetres, Tile(5, -300, 300)).ToTiff());
        site.Write("terrain/east.tif", TestTerrain.Of((_, _) => eastMetres, Tile(25, 0, 300)).ToTiff());
    }
}
