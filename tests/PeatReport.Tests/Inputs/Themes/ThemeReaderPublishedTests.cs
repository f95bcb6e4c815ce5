using PeatReport.Inputs.Projections;

namespace PeatReport.Tests.Inputs.Themes;

/// <summary>Synthetic maps in the forms that European publishers use.</summary>
public class ThemeReaderPublishedTests
{
    private const string Cells = "ncols 2\nnrows 1\nxllcorner 599950\nyllcorner 699980\ncellsize 50\n1 2\n";

    [Theory]
    [InlineData("<CategoryNames><Category/><Category>Bog</Category><Category>Heath</Category></CategoryNames>")]
    [InlineData(
        "<GDALRasterAttributeTable><FieldDefn><Name>Code</Name><Usage>5</Usage></FieldDefn>"
            + "<FieldDefn><Name>Cover</Name><Usage>2</Usage></FieldDefn>"
            + "<Row><F>2</F><F>Heath</F></Row><Row><F>1</F><F>Bog</F></Row></GDALRasterAttributeTable>"
    )]
    public void A_raster_s_classes_are_named_in_its_aux_xml(string names)
    {
        var aux = $"<PAMDataset><PAMRasterBand band='1'>{names}</PAMRasterBand></PAMDataset>";
        var map = new ReadSite(ReadSite.Probed().Write("maps/Land.asc", Cells).Write("maps/Land.asc.aux.xml", aux))
            .Site
            .Desk
            .Maps[0];

        Assert.Equal("Bog", map.Classes[(int)map.Cells!.At(new Position(599_975, 700_005))!].Label);
        Assert.Equal(["Bog", "Heath"], map.Classes.Select(each => each.Label));
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void Or_in_a_vat_dbf()
    {
        using var site = new TestSite()
            .Write("maps/Land.asc", Cells)
            .Write("names.csv", "VALUE,COUNT,LABEL3\n1,1,Bog\n2,1,Heath\n");
        Programs.Ask("ogr2ogr", site.PathOf("maps/Land.asc.vat.dbf"), site.PathOf("names.csv"));

        Assert.Equal(["Bog", "Heath"], site.Compose().Assessment.Site.Desk.Maps[0].Classes.Select(each => each.Label));
    }

    /// <summary>The coordinates are GDAL's for 600000 E, 700000 N in Irish Transverse Mercator, and so is the text.</summary>
    [Theory]
    [InlineData(
        3035,
        3128183.773,
        3475940.834,
        """PROJCS["ETRS_1989_LAEA",GEOGCS["GCS_ETRS_1989",DATUM["D_ETRS_1989",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Azimuthal_Equal_Area"],PARAMETER["False_Easting",4321000.0],PARAMETER["False_Northing",3210000.0],PARAMETER["Central_Meridian",10.0],PARAMETER["Latitude_Of_Origin",52.0],UNIT["Meter",1.0]]"""
    )]
    [InlineData(
        3857,
        -890555.926,
        6992371.983,
        """PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Mercator_Auxiliary_Sphere"],PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",0.0],PARAMETER["Standard_Parallel_1",0.0],PARAMETER["Auxiliary_Sphere_Type",0.0],UNIT["Meter",1.0]]"""
    )]
    public void European_and_web_grids_are_converted_both_ways(int epsg, double x, double y, string esriText)
    {
        var (crs, itm) = (CoordinateSystems.ByCode(epsg)!, CoordinateSystems.IrishTransverseMercator);
        var layer =
            $$"""{ "type": "Point", "coordinates": [{{x}}, {{y}}], "crs": { "properties": { "name": "EPSG:{{epsg}}" } } }""";
        var map = new ReadSite(ThemeSite.With(layer)).Site.Desk.Maps[0];

        Assert.InRange(map.Features[0].Geometry.Distance(new Position(600_000, 700_000).ToPoint()), 0, 0.01);
        Assert.InRange(new Reprojection(itm, crs).Apply(600_000, 700_000).DistanceTo(new Position(x, y)), 0, 0.01);
        Assert.Equal(crs, DeclaredCrs.FromWkt(esriText)?.Known);
    }

    [Fact]
    public void Neither_can_be_the_site_s_own_grid() =>
        Assert.Contains(
            "distorts distances",
            new ReadSite(ReadSite.Probed().Write("site.yaml", TestSite.Yaml.Replace("2157", "3857"))).Refusal
        );
}
