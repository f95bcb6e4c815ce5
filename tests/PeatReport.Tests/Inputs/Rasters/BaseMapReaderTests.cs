using PeatReport.Inputs.Rasters.Formats;
using PeatReport.Inputs.Rasters.Tiffs;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Tests.Inputs.Rasters;

public sealed class BaseMapReaderTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void A_base_map_may_be_a_GeoTIFF_in_another_system()
    {
        site.Write("../source.asc", TestTerrain.Of((x, _) => x < 100 ? 0 : 255).ToAscii());
        var options = "-s_srs EPSG:2157 -t_srs EPSG:32629 -ot Byte -srcnodata None -co COMPRESS=LZW";
        TestTerrain.Gdal("gdalwarp", options, site.PathOf("../source.asc"), site.PathOf("basemap.tif"));
        var (west, east) = DrawnEitherSideOfCentre();

        Assert.True(west.Red < 100 && east.Red > 230);
    }

    [SkippableTheory]
    [Trait("Speed", "Slow")]
    [InlineData("-b 1")]
    [InlineData("-b 1 -b mask -b 1 -co PHOTOMETRIC=RGB -co PREDICTOR=2")]
    [InlineData("-b 1 -b 1 -b mask -co PHOTOMETRIC=RGB -co INTERLEAVE=BAND -co TILED=YES")]
    [InlineData("-b 1 -co PHOTOMETRIC=PALETTE")]
    public void A_base_map_is_the_same_in_ZSTD_as_in_LZW(string options)
    {
        site.Write("../source.asc", TestTerrain.Hills().ToAscii());
        byte[] Pixels(string compression)
        {
            var (source, map) = (site.PathOf("../source.asc"), site.PathOf("basemap.tif"));
            TestTerrain.Gdal(
                "gdal_translate",
                $"-ot Byte -a_nodata none {options} -co COMPRESS={compression}",
                source,
                map
            );
            var bytes = File.ReadAllBytes(map);
            return TiffPicture.Decode(bytes, TiffFile.Directories(new MemoryStream(bytes))[0]);
        }

        Assert.Equal(Pixels("LZW"), Pixels("ZSTD"));
    }

    [Fact]
    public void A_base_map_is_drawn_where_its_world_file_puts_it()
    {
        // Red west of the plan's centre, blue east of it.
        using var bitmap = new SKBitmap(100, 100);
        bitmap.Erase(SKColors.Blue);
        bitmap.Erase(SKColors.Red, new SKRectI(0, 0, 60, 100));
        site.Write("basemap.png", bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray());
        Assert.Contains("basemap.png: error: does not say where it lies", site.Refusal());

        site.Write("basemap.pgw", "10\n0\n0\n-10\n599505\n700495\n").Build();
        var (west, east) = DrawnEitherSideOfCentre();
        Assert.True(west is { Red: > 230, Blue: < 100 } && east is { Red: < 100, Blue: > 230 });

        site.Replace("basemap.pgw", "599505", "499505");
        Assert.Contains("basemap.png: error: does not overlap the site", site.Refusal());
    }

    private (SKColor West, SKColor East) DrawnEitherSideOfCentre()
    {
        var graphics = site.Compose().Document.Blocks.OfType<Figure>().Select(figure => figure.Graphic);

        // The first sheet is the location map, which has a view of its own.
        var plan = graphics.OfType<Drawing>().Where(drawing => drawing.Sheet is not null).ElementAt(1);
        using var drawn = SKBitmap.Decode(Assert.Single(plan.Underlays).Raster.Bytes);
        SKColor At(int percentAcross) => drawn.GetPixel(drawn.Width * percentAcross / 100, drawn.Height / 2);

        return (At(45), At(55));
    }
}
