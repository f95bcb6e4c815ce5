using System.Buffers.Binary;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Tests.Inputs.Rasters;

public sealed class MosaicReaderTests : IDisposable
{
    private readonly TestSite site = new();

    private Terrain Terrain => site.Compose().Assessment.Site.Terrain!;

    public void Dispose() => site.Dispose();

    [SkippableTheory]
    [Trait("Speed", "Slow")]
    [InlineData("-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co BIGTIFF=YES -co ENDIANNESS=BIG")]
    [InlineData("-ot Float32 -co NBITS=16")]
    [InlineData("-ot UInt16 -a_nodata 0 -co NBITS=11")]
    [InlineData("-ot UInt32 -a_nodata 0 -co NBITS=19 -co TILED=YES -co ENDIANNESS=BIG")]
    [InlineData("-ot Int64 -co COMPRESS=LZW")]
    [InlineData("-ot Int16 -a_srs EPSG:2157 -co GEOTIFF_KEYS_FLAVOR=ESRI_PE")]
    public void A_GeoTIFF_of_a_rare_kind_holds_what_GDAL_put_in_it(string options)
    {
        var source = TestTerrain.Of((x, y) => x > 100 && y > 0 ? double.NaN : Math.Round(150 + 0.07 * x + y / 50));
        site.Write("../source.asc", source.ToAscii());
        TestTerrain.Gdal("gdal_translate", options, site.PathOf("../source.asc"), site.PathOf("terrain.tif"));

        AssertHolds(source);
    }

    [Fact]
    public void Tiles_of_either_format_are_mosaicked_with_no_seam()
    {
        static Grid Quarter(int column, int row) =>
            TestTerrain.Hills(new GridFrame(599_500 + 500 * column, 700_500 - 500 * row, 10, 10, 50, 50));

        var fromWindows = Quarter(1, 0)
            .ToAscii()
            .Replace("xllcorner 600000", "XLLCENTER 600005")
            .Replace('.', ',')
            .Replace("\n", "\r\n");
        site.Write("terrain/a.asc", Quarter(0, 0).ToAscii())
            .Write("terrain/b.ASC", $"\uFEFF{fromWindows}")
            .Write("terrain/south/c.tif", Quarter(0, 1).ToTiff())
            .Write("terrain/south/d.asc", Quarter(1, 1).ToAscii())
            .Write("terrain/far.asc", TestTerrain.Hills(TestTerrain.Frame with { West = 700_000 }).ToAscii());

        AssertHolds(TestTerrain.Hills());
    }

    [SkippableTheory]
    [Trait("Speed", "Slow")]
    [InlineData(0.5)]
    [InlineData(2)]
    public void Fine_terrain_is_averaged_as_GDAL_averages_it(double cell)
    {
        var cells = (int)(200 / cell);
        var frame = new GridFrame(599_900, 700_100, cell, cell, cells, cells);
        site.Write("terrain.tif", TestTerrain.Of((x, y) => 20 + 3 * Math.Sin(x * y / 40), frame).ToTiff());
        var averaged = Path.Combine(site.Scratch, "averaged.tif");
        TestTerrain.Gdal("gdalwarp", "-r average -tr 5 5", site.PathOf("terrain.tif"), averaged);

        Assert.Equal(5, Terrain.ElevationMetres.Frame.CellWidth);
        Assert.Equal(1, TestTerrain.Agreement(Terrain.ElevationMetres, TestTerrain.ThroughGdal(averaged)));
    }

    /// <summary>The window reaches 500 m past the works, as far as a slide is followed.</summary>
    [Fact]
    public void Only_the_window_around_the_site_is_held()
    {
        site.Write("terrain.tif", TestTerrain.Plane(3, new GridFrame(590_000, 710_000, 10, 10, 2000, 2000)).ToTiff());
        Assert.InRange(Terrain.ElevationMetres.Frame.CellCount, 120 * 110, 160 * 160);
    }

    [SkippableTheory]
    [Trait("Speed", "Slow")]
    [InlineData(4326)]
    [InlineData(29903)]
    [InlineData(32629)]
    public void Terrain_in_another_system_is_resampled_to_the_same_slope_and_place(int epsg)
    {
        site.Write("../source.tif", TestTerrain.Plane(6).ToTiff()).Replace("probes.csv", "1.0,3,", "1.0,,");
        var options = $"-t_srs EPSG:{epsg} -r bilinear -et 0";
        TestTerrain.Gdal("gdalwarp", options, site.PathOf("../source.tif"), site.PathOf("terrain.tif"));

        Assert.True(Terrain.IsResampled);
        Assert.Equal(200, Terrain.ElevationMetres.Bilinear(600_000, 700_000), 0.2);
        Assert.Equal(6, site.Compose().Assessment.Probes[0].SlopeDegrees!.Value, 0.15);
    }

    [Fact]
    public void A_fine_tile_outranks_a_coarse_one_which_fills_the_rest()
    {
        var coarse = TestTerrain.Of((_, _) => 100, new GridFrame(599_000, 701_000, 50, 50, 40, 40));
        var fine = TestTerrain.Of((_, _) => 101, new GridFrame(599_950, 700_050, 5, 5, 20, 20));
        site.Write("terrain/coarse.asc", coarse.ToAscii()).Write("terrain/fine.asc", fine.ToAscii());
        var grid = Terrain.ElevationMetres;

        Assert.Equal(5, grid.Frame.CellWidth);
        Assert.Equal(101, grid.At(new Position(600_000, 700_000)));
        Assert.Equal(100, grid.At(new Position(600_300, 700_100)));
    }

    [Fact]
    public void An_undeclared_no_data_value_is_not_taken_for_a_cliff()
    {
        var text = TestTerrain.Of((x, _) => x > 50 ? double.NaN : 200).ToAscii();
        var reading = new TerrainFolder().Write("terrain.asc", text.Replace("NODATA_value -9999\n", "")).Read();

        reading.AssertSaysOnly(Severity.Warning, "terrain.asc", "cells of the terrain are below -500 m");
        Assert.Equal([float.NaN, 200], reading.Heights.Values.Distinct().Order());
    }

    [Fact]
    public void Elevations_with_their_bytes_reversed_are_not_taken_for_level_ground()
    {
        static double Reversed(float height) =>
            BitConverter.Int32BitsToSingle(BinaryPrimitives.ReverseEndianness(BitConverter.SingleToInt32Bits(height)));

        site.Write("terrain.tif", TestTerrain.Of((x, _) => Math.Round(200 + x / 9)).Map(Reversed).ToTiff());

        Assert.Contains("bytes seem to be in the wrong order", site.Refusal());
    }

    [Fact]
    public void A_faulty_ASCII_grid_is_refused_with_its_cause()
    {
        var text = TestTerrain.Hills().ToAscii();
        var empty = TestTerrain.Of((_, _) => double.NaN).ToAscii();
        string Refusal(string ascii) => site.Write("terrain.asc", ascii).Refusal();

        Assert.Matches(@"terrain.asc:\d+: error: is cut short: it has \d+ of its 10000 values", Refusal(text[..^2000]));
        Assert.Contains("terrain.asc:107: error: has more than the 10000 values", Refusal(text + "5\n"));
        Assert.Contains("its header has no cellsize", Refusal(text.Replace("cellsize", "size")));
        Assert.Contains("it lies around 500000 E, 700000 N", Refusal(text.Replace("599500", "499500")));
        Assert.Contains("terrain.asc: error: has no elevations over the site", Refusal(empty));
    }

    [Fact]
    public void A_faulty_GeoTIFF_is_refused_with_its_cause()
    {
        var tiff = TestTerrain.Hills().ToTiff();
        string Refusal(byte[] bytes) => site.Write("terrain.tif", bytes).Refusal();

        Assert.Contains("terrain.tif: error: is damaged or cut short", Refusal(tiff[..(tiff.Length / 2)]));
        Assert.Contains(
            "terrain.tif: error: is damaged",
            Refusal([.. tiff[..1000], .. new byte[5000], .. tiff[6000..]])
        );
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Sidecars_are_frozen_with_an_issued_revision()
    {
        var gaps = TestTerrain.Of((x, _) => x > 300 ? double.NaN : 1);
        site.Write("terrain.tif", TestTerrain.Plane(3).ToTiff())
            .Write("terrain.tif.msk", TestTiff.MaskOf(gaps).ToBytes())
            .Write("terrain.tif.aux.xml", TestTerrain.AuxXml("<UnitType>ft</UnitType>"))
            .Issue()
            .Delete("terrain.tif.msk", "terrain.tif.aux.xml");

        Assert.Equal(3, Directory.GetFiles(site.PathOf("issued"), "terrain*", SearchOption.AllDirectories).Length);
        Assert.Equal(0, site.Verify("A").Status);
    }

    private void AssertHolds(Grid expected)
    {
        var (grid, isResampled, _) = Terrain;

        Assert.False(isResampled);
        Assert.True(grid.Frame.CellCount > 2000 && expected.Frame.IsAlignedWith(grid.Frame));
        Assert.Equal(expected.Cropped(grid.Frame).Values, grid.Values);
    }
}
