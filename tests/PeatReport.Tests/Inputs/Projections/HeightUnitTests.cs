using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Inputs.Rasters.Tiffs;

namespace PeatReport.Tests.Inputs.Projections;

/// <summary>Stored numbers become metres, wherever the file says how.</summary>
public sealed class HeightUnitTests
{
    private const double Foot = 0.3048;
    private const string ArcInfoItm =
        "Projection TRANSVERSE\nParameters\n0.99982\n-8 0 0.0\n53 30 0.0\n600000\n750000\n";
    private const string EsriItm = """
        PROJCS["ITM",PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",600000.0],
        PARAMETER["False_Northing",750000.0],PARAMETER["Central_Meridian",-8.0],UNIT["Meter",1.0]]
        """;

    private static readonly Grid Stored = TestTerrain.Of((x, _) => 1000 + x, TestTerrain.SmallFrame);

    private readonly TerrainFolder site = new();
    private readonly TestTiff tiff = TestTiff.Of(Stored).At(Stored.Frame);

    [Theory]
    [InlineData("m", 1)]
    [InlineData("Metres above sea level", 1)]
    [InlineData("mAOD", 1)]
    [InlineData("unknown", 1)]
    [InlineData("cm", 0.01)]
    [InlineData("millimeters", 0.001)]
    [InlineData("ft", Foot)]
    [InlineData("US survey foot", 0.3048006096)]
    public void A_unit_in_GDALs_metadata_applies_after_the_scale_and_offset(string unit, double metres)
    {
        tiff.With(
            TiffTag.GdalMetadata,
            $"""
            <GDALMetadata>
              <Item name="SCALE">10000</Item>
              <Item name="SCALE" sample="1" role="scale">7</Item>
              <Item name="OFFSET" sample="0" role="offset">300</Item>
              <Item role="scale" sample="0" name="SCALE">0.5</Item>
              <Item name="UNITTYPE" sample="0" role="unittype">{unit}</Item>
            </GDALMetadata>
            """
        );

        AssertTiffHolds(0.5 * metres, 300 * metres);
    }

    [Theory]
    [InlineData(4099, 9002, Foot)]
    [InlineData(4096, 8228, Foot)]
    [InlineData(4096, 5754, 0.3048007491)]
    [InlineData(4096, 5731, 1)]
    public void A_vertical_system_gives_its_unit(int key, int code, double metres)
    {
        tiff.WithKeys((3072, 2157), (key, code));

        AssertTiffHolds(metres, 0);
    }

    [Theory]
    [InlineData(true, 0.01, 300)]
    [InlineData(false, 1, 0)]
    public void The_placements_third_terms_scale_only_under_a_vertical_system(
        bool isVertical,
        double scale,
        double offset
    )
    {
        tiff.WithDoubles(TiffTag.PixelScale, 10, 10, 0.01)
            .WithDoubles(TiffTag.TiePoint, 0, 0, 0, Stored.Frame.West, Stored.Frame.North, 300)
            .WithKeys(isVertical ? (4096, 5731) : (3072, 2157));

        AssertTiffHolds(scale, offset);
    }

    [Fact]
    public void The_aux_xml_outranks_the_tags()
    {
        tiff.With(TiffTag.GdalMetadata, """<Item name="SCALE" sample="0" role="scale">3</Item>""")
            .WithKeys((4099, 9001));
        site.Write(
            "terrain.tif.aux.xml",
            TestTerrain.AuxXml("<UnitType>ft</UnitType><Offset>5</Offset><Scale>2</Scale>")
        );

        AssertTiffHolds(2 * Foot, 5 * Foot);
    }

    [Theory]
    [InlineData(ArcInfoItm + "Zunits NO", 1)]
    [InlineData(ArcInfoItm + "Zunits FEET", Foot)]
    [InlineData(ArcInfoItm + "Zunits 100", 0.01)]
    [InlineData("Projection UNKNOWN\nZunits FEET", Foot)]
    [InlineData(EsriItm, 1)]
    [InlineData(EsriItm + """,VERTCS["A",PARAMETER["Direction",1.0],UNIT["foot",0.3048]]""", Foot)]
    public void A_prj_may_give_the_unit(string prj, double metres)
    {
        var reading = site.Write("terrain.asc", Stored.ToAscii()).Write("terrain.prj", prj).Read();

        reading.AssertHolds(Stored.Map(stored => stored * metres), 1e-4);
        Assert.Equal(metres != 1, reading.Findings.Any(finding => finding.Message.Contains("converted to metres")));
    }

    [Fact]
    public void A_unit_that_is_no_length_is_warned_of()
    {
        site.Write("terrain.tif", tiff.ToBytes());
        site.Write("terrain.tif.aux.xml", TestTerrain.AuxXml("<UnitType>degree</UnitType>"));

        site.Read().AssertSaysOnly(Severity.Warning, "terrain.tif", "\"degree\", which is not a length");
    }

    [Theory]
    [InlineData("0")]
    [InlineData("tenth")]
    public void A_scale_that_cannot_be_right_is_refused(string scale)
    {
        site.Write("terrain.tif", tiff.ToBytes());
        site.Write("terrain.tif.aux.xml", TestTerrain.AuxXml($"<Scale>{scale}</Scale>"));

        site.Read().AssertSaysOnly(Severity.Error, "terrain.tif.aux.xml", $"gives \"{scale}\" as its scale");
    }

    private void AssertTiffHolds(double scale, double offset) =>
        site.Write("terrain.tif", tiff.ToBytes())
            .Read()
            .AssertHolds(Stored.Map(stored => stored * scale + offset), 1e-4);
}
