namespace PeatReport.Tests.Inputs.Layers;

/// <summary>Small files that stand for far more than a site may hold.</summary>
public sealed class LayerFileLimitTests
{
    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(12, 10, "", "more than 500,000 entities once its blocks are expanded")]
    [InlineData(1, 1, "|70|2000000000|71|2000000000", "more than 500,000 entities once its blocks are expanded")]
    [InlineData(40, 1, "", "more than 32 levels of blocks")]
    public void Blocks_are_expanded_only_so_far(int levels, int insertsInEach, string array, string message)
    {
        var drawing = new TestDrawing().Block("B0", "POINT|10|0|20|0");
        for (var level = 1; level <= levels; level++)
            drawing.Block($"B{level}", [.. Enumerable.Repeat($"INSERT|2|B{level - 1}|10|0|20|0", insertsInEach)]);

        var text = drawing.With($"INSERT|2|B{levels}|{TestDrawing.At(0, 0)}{array}");
        Assert.Contains(message, new LayerSite().Write("layout.dxf", text).Messages);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void What_a_block_hides_counts_too()
    {
        var hidden = "LWPOLYLINE|60|1" + string.Concat(Enumerable.Repeat("|10|0|20|0", 10_000));
        var drawing = new TestDrawing().Block("B", hidden).With("INSERT|2|B|10|0|20|0|70|1000");
        Assert.Contains(
            "more than 12,000,000 lines once its blocks",
            new LayerSite().Write("layout.dxf", drawing).Messages
        );
    }

    [Fact]
    public void Collections_in_a_GeoPackage_are_nested_only_so_deep()
    {
        var nested = TestGeoPackage.Wkb(1, 0, 0);
        for (var level = 0; level < 40; level++)
            nested = TestGeoPackage.Nested(7, nested);

        var site = new LayerSite().Write("watercourses.gpkg", LayerSamples.GeoPackageWith(nested));
        Assert.Contains("more than 32 levels of collections", site.Messages);
    }

    [Fact]
    public void A_zip_inside_a_zip_is_measured_before_it_is_unpacked()
    {
        const int lengthOffset = 24;
        var inner = LayerSite.Zip("a.csv", "a");
        BitConverter.GetBytes(300 << 20).CopyTo(inner, inner.AsSpan().IndexOf("PK\u0001\u0002"u8) + lengthOffset);

        var site = new LayerSite().Write("vanes.zip", LayerSite.Zip(("inner.zip", inner)));
        Assert.Contains("error vanes.zip unpacks to more than 200 MB", site.Messages);
    }

    [Theory]
    [InlineData("terrain", ".asc")]
    [InlineData("maps", ".geojson")]
    public void Zips_are_limited_together_before_any_is_unpacked(string folder, string extension)
    {
        const int lengthOffset = 24;
        var zip = LayerSite.Zip($"a{extension}", "a");
        BitConverter.GetBytes(150 << 20).CopyTo(zip, zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + lengthOffset);
        var files = ReadSite.Probed();
        for (var i = 1; i <= 9; i++)
            files.Write($"{folder}/{i}.zip", zip);

        var error = Assert.Single(new ReadSite(files).Findings);

        Assert.Equal(($"{folder}/7.zip", "too-large"), (error.Place.File, error.Code));
        Assert.EndsWith("more than 1,000 MB in all", error.Message);
    }

    [Fact]
    public void A_zip_four_deep_is_refused()
    {
        var zip = LayerSite.Zip("a.csv", "a");
        for (var depth = 2; depth <= 4; depth++)
            zip = LayerSite.Zip(("inner.zip", zip));

        Assert.Contains(
            "error vanes.zip holds zips more than 3 deep",
            new LayerSite().Write("vanes.zip", zip).Messages
        );
    }

    [Fact]
    public void A_zip_holds_no_more_files_than_a_folder()
    {
        var zip = LayerSite.Zip([.. Enumerable.Range(0, 20_001).Select(i => ($"{i}.csv", Array.Empty<byte>()))]);
        Assert.Contains("holds more than 20,000 files", new LayerSite().Write("vanes.zip", zip).Messages);
    }
}
