using System.Text;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rasters.Tiffs;
using ZstdSharp;

namespace PeatReport.Tests.Inputs.Rasters.Formats;

/// <summary>The ways in which one raster can be placed and stored.</summary>
public sealed class RasterFileTests
{
    private static readonly Grid Hills = TestTerrain.Hills(TestTerrain.SmallFrame);

    private readonly TerrainFolder site = new();
    private readonly TestTiff tiff = TestTiff.Of(Hills);

    [Theory]
    [InlineData("terrain.tfw", "10\n0\n0\n-10\n599885\n700095\n")]
    [InlineData("terrain.WLD", "10,0\r\n1e-12\r\n0,0\r\n-10,0\r\n599885,0\r\n700095,0")]
    [InlineData(
        "terrain.tif.aux.xml",
        "<PAMDataset><GeoTransform>599880, 10, 0, 700100, 0, -10</GeoTransform></PAMDataset>"
    )]
    [InlineData("terrain.tab", "!table\n(599880,700100) (0,0),\n(600120,700100) (24,0),\n(600120,699900) (24,20)")]
    public void A_sidecar_may_place_a_TIFF_and_is_hashed(string sidecar, string text)
    {
        var reading = site.Write("terrain.tif", tiff.ToBytes()).Write(sidecar, text).Read();

        reading.AssertHolds(Hills);
        Assert.Contains(reading.Inputs, input => input.Path == sidecar);
    }

    [Fact]
    public void The_aux_xml_outranks_the_files_own_place_and_system()
    {
        site.Write("terrain.tif", tiff.At(TestTerrain.Frame).WithKeys((3072, 27700)).ToBytes());
        site.Write(
            "terrain.tif.aux.xml",
            "<PAMDataset><SRS>EPSG:2157</SRS><GeoTransform>599880,10,0,700100,0,-10</GeoTransform></PAMDataset>"
        );

        site.Read().AssertHolds(Hills);
    }

    [Fact]
    public void A_point_raster_is_tied_at_its_first_cells_centre()
    {
        tiff.At(Hills.Frame with { West = 599_885, North = 700_095 }).WithKeys((1025, 2));

        site.Write("terrain.tif", tiff.ToBytes()).Read().AssertHolds(Hills);
    }

    [Fact]
    public void Rows_may_run_from_the_south()
    {
        var flipped = Grid.ByRow(Hills.Frame, (row, values) => Hills.Row(Hills.Frame.Rows - 1 - row).CopyTo(values));
        site.Write("terrain.tif", TestTiff.Of(flipped).ToBytes()).Write("terrain.tfw", "10 0 0 10 599885 699905");

        site.Read().AssertHolds(Hills);
    }

    [Theory]
    [InlineData("10 1 1 -10 599885 700095", "terrain.tif", "is rotated")]
    [InlineData("10 0 0 -10 599885", "terrain.tfw", "must hold six numbers")]
    public void A_placement_that_cannot_be_used_is_refused(string world, string file, string cause)
    {
        site.Write("terrain.tif", tiff.ToBytes()).Write("terrain.tfw", world);

        site.Read().AssertSaysOnly(Severity.Error, file, cause);
    }

    [Fact]
    public void ZSTD_is_unpacked()
    {
        using var compressor = new Compressor();
        tiff.At(Hills.Frame)
            .With(TiffTag.Compression, 50000)
            .WithStrips((strip, _) => compressor.Wrap(strip).ToArray());

        site.Write("terrain.tif", tiff.ToBytes()).Read().AssertHolds(Hills);
    }

    [Theory]
    [InlineData(7, "JPEG")]
    [InlineData(34887, "LERC")]
    [InlineData(34925, "LZMA")]
    public void A_compression_that_cannot_be_read_is_named(int code, string name)
    {
        site.Write("terrain.tif", tiff.At(Hills.Frame).With(TiffTag.Compression, code).ToBytes());

        site.Read().AssertSaysOnly(Severity.Error, "terrain.tif", $"is compressed with {name}, which cannot be read");
    }

    [Fact]
    public void Of_several_bands_the_first_is_read_and_the_rest_are_owned_to()
    {
        var bands = TestTiff.Of(Hills, Hills.Map(_ => 3), Hills.Map(_ => 0)).At(Hills.Frame);
        var reading = site.Write("terrain.tif", bands.ToBytes()).Read();

        Assert.Equal(Hills.Values, reading.Heights.Values);
        reading.AssertSaysOnly(Severity.Warning, "terrain.tif", "has 3 bands, and only the first was read");
    }

    [Fact]
    public void A_colour_picture_is_not_terrain()
    {
        site.Write("terrain.tif", TestTiff.Of(Hills, Hills, Hills).With(TiffTag.Photometric, 2).ToBytes());

        site.Read().AssertSaysOnly(Severity.Error, "terrain.tif", "is a picture");
    }

    [Fact]
    public void Too_many_images_are_refused()
    {
        site.Write("terrain.tif", tiff.ToBytes([.. Enumerable.Repeat(tiff, 100)]));

        site.Read().AssertSaysOnly(Severity.Error, "terrain.tif", "holds more than 100 images");
    }

    [Theory]
    [InlineData("NCOLS\t24\rNROWS\t20\rXLLCENTRE\t599885\rYLLCENTER\t699905\rCELLSIZE\t10,0\r")]
    [InlineData("nrows 20\nncols 24\n\nxllcorner 5.9988e5\nyllcorner 699900\ndx 10\ndy 10\nbyteorder LSBFIRST\n")]
    [InlineData("north: 700100\nsouth: 699900\neast: 600120\nwest: 599880\nrows: 20\ncols: 24\nnull: *\n")]
    public void An_ASCII_grids_header_has_many_forms(string header) =>
        site.Write("terrain.asc", header + string.Join('\n', Hills.Values)).Read().AssertHolds(Hills);

    [Theory]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "\uFEFF")]
    public void An_ASCII_grid_may_be_saved_as_Unicode(string encoding, string mark) =>
        site.Write("terrain.asc", Encoding.GetEncoding(encoding).GetBytes(mark + Hills.ToAscii()))
            .Read()
            .AssertHolds(Hills);

    [Theory]
    [InlineData("Projection TRANSVERSE\nParameters\n0.9996 /* scale\n-2 0 0.0\n49 0 0.0\n400000.0\n-100000.0", 27700)]
    [InlineData("Projection GREATBRITAIN_GRID\nUnits METERS", 27700)]
    [InlineData("Projection UTM\nZone 29\nDatum WGS84\nUnits METERS", 32629)]
    [InlineData("Projection GEOGRAPHIC\nDatum WGS84\nUnits DD", 4326)]
    [InlineData("Projection UTM\nZone 29\nDatum EUR_M\nUnits METERS", null)]
    [InlineData("Projection UTM\nZone 29\nDatum WGS84\nUnits FEET", null)]
    [InlineData("Projection GREATBRITAIN_GRID\nXshift 1000", null)]
    public void An_ArcInfo_prj_is_known_only_when_all_of_it_fits(string prj, int? epsg) =>
        Assert.Equal(epsg, DeclaredCrs.FromWkt(prj)!.Known?.Epsg);
}
