using System.IO.Compression;
using PeatReport.Application.Outputs;

namespace PeatReport.Tests.Exports.Gis;

public sealed class GeoTiffWriterTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(CompressionLevel.Fastest)]
    public void A_grid_has_the_same_bytes_each_time_and_is_recognised_as_an_output(CompressionLevel? level)
    {
        var tiff = TestTerrain.Hills().ToTiff(level);

        Assert.Equal(tiff, TestTerrain.Hills().ToTiff(level));
        Assert.True(IsOurs(tiff));
    }

    [Fact]
    public void The_start_of_a_grid_from_an_earlier_release_is_recognised_as_an_output() =>
        Assert.True(IsOurs(Convert.FromHexString("49492A00080000000E00000104000100")));

    [SkippableTheory]
    [Trait("Speed", "Slow")]
    [InlineData(null)]
    [InlineData(CompressionLevel.Fastest)]
    public void Gdal_reads_every_cell_and_its_copy_is_not_taken_for_an_output(CompressionLevel? level)
    {
        // Two strips, the second of them short.
        var grid = TestTerrain
            .Hills(TestTerrain.Frame with { Columns = 300, Rows = 250 })
            .Map(height => height > 280 ? double.NaN : height);
        using var site = new TestSite();
        site.Write("ours.tif", grid.ToTiff(level));

        var read = TestTerrain.ThroughGdal(site.PathOf("ours.tif"));
        TestTerrain.Gdal("gdal_translate", "", site.PathOf("ours.tif"), site.PathOf("copy.tif"));

        Assert.Equal(grid.Frame, read.Frame);
        Assert.Equal(grid.Values, read.Values);
        Assert.False(IsOurs(File.ReadAllBytes(site.PathOf("copy.tif"))));
    }

    private static bool IsOurs(byte[] tiff) => OutputSignatures.Match(new MemoryFolder().Write("a.tif", tiff), "a.tif");
}
