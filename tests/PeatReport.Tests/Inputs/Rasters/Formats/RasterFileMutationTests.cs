using System.Text;
using PeatReport.Core.Grids;
using PeatReport.Inputs.Rasters.Tiffs;
using ZstdSharp;

namespace PeatReport.Tests.Inputs.Rasters.Formats;

/// <summary>
/// A raster's masks, packings and sidecars, damaged as <see cref="SiteReaderMutationTests"/> damages whole inputs.
/// </summary>
[Trait("Speed", "Slow")]
public sealed class RasterFileMutationTests
{
    private static readonly Grid Hills = TestTerrain.Hills(new GridFrame(599_900, 700_100, 50, 50, 4, 4));

    private static readonly Dictionary<string, string> Sidecars = new()
    {
        ["terrain.tfw"] = "50\n0\n0\n-50\n599925\n700075\n",
        ["terrain.tab"] = "!table\n(599900,700100) (0,0),\n(600100,700100) (4,0),\n(600100,699900) (4,4)\n",
        ["terrain.prj"] = "Projection TRANSVERSE\nZunits 10\nParameters\n0.99982\n-8 0 0\n53 30 0\n600000\n750000\n",
        ["terrain.tif.aux.xml"] = """
            <PAMDataset>
            <SRS>EPSG:2157</SRS>
            <GeoTransform>599900, 50, 0, 700100, 0, -50</GeoTransform>
            <PAMRasterBand band="1">
            <NoDataValue>-1</NoDataValue><Scale>2</Scale><Offset>3</Offset><UnitType>ft</UnitType>
            </PAMRasterBand>
            </PAMDataset>
            """,
    };

    public static TheoryData<string> Files => [.. Sidecars.Keys, "terrain.tif", "terrain.tif.msk"];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_damaged_part_is_refused_in_the_readers_own_words_or_read(string name)
    {
        var whole = Whole(name);
        var isPlacedBySidecar = name is "terrain.tfw" or "terrain.tab";
        var tiff = isPlacedBySidecar ? TestTiff.Of(Hills) : TestTiff.Of(Hills).At(Hills.Frame);
        var site = new TerrainFolder().Write("terrain.tif", tiff.ToBytes()).Write(name, whole);
        Assert.NotEmpty(site.Read().Heights.Values);

        var refused = 0;
        for (var seed = 0; seed < SiteReaderMutationTests.Mutants; seed++)
        {
            var reading = site.Write(name, new Mutator(seed).Damage(whole)).Read();
            foreach (var finding in reading.Findings)
                Assert.False(SiteReaderMutationTests.Tripped.IsMatch(finding.Message), $"seed {seed}: {finding}");
            refused += reading.Terrain is null ? 1 : 0;
        }

        Assert.NotEqual(0, refused);
    }

    private static byte[] Whole(string name) =>
        name switch
        {
            "terrain.tif" => PackedWithAlphaAndMask(),
            "terrain.tif.msk" => TestTiff.MaskOf(Hills).ToBytes(),
            _ => Encoding.UTF8.GetBytes(Sidecars[name]),
        };

    private static byte[] PackedWithAlphaAndMask()
    {
        using var compressor = new Compressor();
        return TestTiff
            .Of(Hills, Hills)
            .At(Hills.Frame)
            .WithKeys((3072, 2157), (4099, 9002))
            .With(TiffTag.ExtraSamples, 2)
            .With(TiffTag.Compression, 50000)
            .WithStrips((strip, _) => compressor.Wrap(strip).ToArray())
            .ToBytes(TestTiff.MaskOf(Hills));
    }
}
