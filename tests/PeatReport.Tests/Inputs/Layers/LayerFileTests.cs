using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Projections;

namespace PeatReport.Tests.Inputs.Layers;

public sealed class LayerFileTests : IDisposable
{
    private const string Turbines = """
        { "type": "FeatureCollection", "crs": { "type": "name", "properties": { "name": "EPSG:2157" } }, "features": [
          { "type": "Feature", "properties": { "name": "Móin T1", "kind": "turbine", "depth_m": 1.234 }, "geometry": { "type": "Point", "coordinates": [600000, 700000] } },
          { "type": "Feature", "properties": { "name": "T2", "kind": "Met mast", "depth_m": 0 }, "geometry": { "type": "Point", "coordinates": [600200, 700100, 55] } } ] }
        """;

    private readonly TestSite site = new TestSite()
        .Delete("layout.csv", "observations.csv")
        .Replace("probes.csv", ",T1", ",");

    private Site Read => site.Compose().Assessment.Site;

    public void Dispose() => site.Dispose();

    [SkippableTheory]
    [InlineData("ESRI Shapefile", "shp", 2157)]
    [InlineData("ESRI Shapefile", "shp", 29902)]
    [InlineData("ESRI Shapefile", "shp", 32629)]
    [InlineData("ESRI Shapefile", "shp", 4326)]
    [InlineData("GeoJSON", "geojson", 4326)]
    [InlineData("GeoJSON", "geojson", 27700)]
    [InlineData("GPKG", "gpkg", 29903)]
    [InlineData("KML", "kml", 4326)]
    [InlineData("LIBKML", "kmz", 4326)]
    public void A_layer_written_by_GDAL_lands_where_it_should(string driver, string extension, int epsg)
    {
        var source = Path.Combine(site.Scratch, "source.geojson");
        File.WriteAllText(source, Turbines);
        foreach (var input in (string[])["layout", "probes"])
        {
            Programs.Ask(
                "ogr2ogr",
                "-f",
                driver,
                "-t_srs",
                $"EPSG:{epsg}",
                "-dim",
                "XY",
                site.PathOf($"{input}.{extension}"),
                source
            );
        }

        site.Delete("probes.csv");

        // Far outside Britain, GDAL shifts the British datum by other parameters.
        var tolerance = epsg == 27700 ? 100 : 1;
        Assert.Equal(
            [("Móin T1", ElementKind.Turbine), ("T2", ElementKind.MetMast)],
            Read.Elements.Select(element => (element.Id, element.Kind))
        );
        Assert.InRange(Read.Elements[1].Geometry!.Distance(new Point(600_200, 700_100)), 0, tolerance);
        Assert.Equal([1.234, 0], Read.Probes.Select(probe => probe.DepthMetres));
    }

    [Theory]
    [InlineData(4326, -8, 53.5, 2157, 600_000, 750_000)]
    [InlineData(4326, -9, 52, 32629, 500_000, 5_761_038.212)]
    public void Reprojection_agrees_with_PROJ_and_goes_back_again(
        int from,
        double x,
        double y,
        int to,
        double easting,
        double northing
    )
    {
        var (source, target) = (CoordinateSystems.ByCode(from)!, CoordinateSystems.ByCode(to)!);
        var there = new Reprojection(source, target).Apply(x, y);

        Assert.InRange(there.DistanceTo(new Position(easting, northing)), 0, 0.05);
        Assert.InRange(
            new Reprojection(target, source).Apply(there.Easting, there.Northing).DistanceTo(new Position(x, y)),
            0,
            1e-6
        );
    }

    [Fact]
    public void A_drawing_is_read_by_layer_and_named_by_its_text()
    {
        site.Write(
            "layout.dxf",
            TestDrawing.Of(
                "CIRCLE|8|WTG|10|600000|20|700000|40|12.5",
                "MTEXT|8|Labels|10|600020|20|700010|1|{\\fArial;T7}",
                "LINE|8|Access Roads|10|600000|20|700000|11|600100|21|700000",
                "LINE|8|Access Roads|10|600100|20|700000|11|600100|21|700050",
                "LWPOLYLINE|8|Cable|90|2|70|0|10|600000|20|700000|42|1|10|600100|20|700000",
                "POLYLINE|8|Compound|70|1",
                "VERTEX|10|600000|20|700100",
                "VERTEX|10|600040|20|700100",
                "VERTEX|10|600040|20|700130",
                "VERTEX|10|600000|20|700130",
                "SEQEND",
                "POINT|8|Trees|10|600500|20|700500",
                "REGION|8|Cable",
                "LINE|8|Cable|67|1|10|0|20|0|11|297|21|0"
            )
        );
        Assert.Contains(
            "layer \"Trees\" does not say what kind of element it holds\n  hint: in site.yaml, under inputs.layout.kinds",
            site.Refusal()
        );

        site.Append("site.yaml", "inputs: { layout: { kinds: { trees: ignore } } }");
        var elements = Read.Elements;
        Assert.Equal(
            ["T7 Turbine", "Access Roads 1 Track", "Cable 1 Cable", "Compound 1 Compound"],
            elements.Select(element => $"{element.Id} {element.Kind}")
        );
        Assert.Equal(Math.PI * 12.5 * 12.5, elements[0].Geometry!.Area, 1.0);
        Assert.Equal(150, elements[1].Geometry!.Length);
        Assert.Equal(1200, elements[3].Geometry!.Area);

        // A bulge of 1 is a half circle, anticlockwise, so from west to east it swings south.
        Assert.Equal(50 * Math.PI, elements[2].Geometry!.Length, 0.1);
        Assert.Equal(699_950, elements[2].Geometry!.EnvelopeInternal.MinY, 0.01);
        Assert.Contains("warning: 1 REGION on layer \"Cable\" could not be read", site.Check().Errors);
    }

    [Fact]
    public void Features_that_share_an_id_are_one_element()
    {
        site.Write(
            "layout/tracks.geojson",
            Collection(
                ("\"id\": \"A\", \"width_m\": 4", "LineString", "[[600000,700000],[600100,700000]]"),
                ("\"id\": \"A\", \"width_m\": 6", "LineString", "[[600100,700000],[600100,700080]]")
            )
        );
        var track = Assert.Single(Read.Elements);

        Assert.Equal(
            (ElementKind.Track, 180, 6, "LineString"),
            (track.Kind, track.Geometry!.Length, track.WidthMetres, track.Geometry.GeometryType)
        );
    }

    [Fact]
    public void Kml_folders_are_layers()
    {
        site.Write(
            "layout.kml",
            """
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document>
            <Folder><name>Turbines</name><Placemark><name>T1</name><Point><coordinates>-8, 53.05057, 0</coordinates></Point></Placemark></Folder>
            <Folder><name>Borrow pits</name><Placemark><name>BP1</name><Polygon><outerBoundaryIs><LinearRing>
            <coordinates>-8,53.05 -7.999,53.05 -7.999,53.051</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></Folder>
            </Document></kml>
            """
        );
        Assert.Equal(
            ["T1 Turbine Point 2", "BP1 BorrowPit Polygon 3"],
            Read.Elements.Select(element =>
                $"{element.Id} {element.Kind} {element.Geometry!.GeometryType} {element.Source.Line}"
            )
        );
    }

    [Fact]
    public void Layers_that_miss_each_other_are_named()
    {
        site.Write("watercourses.geojson", Collection(("", "LineString", "[[500000,600000],[500100,600000]]")));
        Assert.Contains(
            "watercourses.geojson: error: does not overlap probes.csv: it lies around 500050 E, 600000 N, and probes.csv around 600100 E, 700050 N, 141.4 km apart",
            site.Refusal()
        );
    }

    [Fact]
    public void A_system_that_cannot_be_converted_is_refused_by_name() =>
        Assert.Contains(
            "layout.geojson: error: is in EPSG:2154, which this program cannot convert",
            site.Write("layout.geojson", Turbines.Replace("2157", "2154")).Refusal()
        );

    [Theory]
    [InlineData("layout.geojson")]
    [InlineData("layout.kml")]
    [InlineData("layout.kmz")]
    [InlineData("layout.gpx")]
    [InlineData("layout.zip")]
    [InlineData("layout.dxf")]
    [InlineData("layout.gpkg")]
    [InlineData("layout.shp")]
    [InlineData("layout.xlsx")]
    [InlineData("terrain.tif")]
    [InlineData("terrain.asc")]
    [InlineData("basemap.tif")]
    public void A_file_that_is_empty_or_is_not_what_it_claims_is_refused(string file)
    {
        foreach (var content in (string[])["", "Lorem ipsum\ndolor sit amet", "\0\u0001\u0002\u0003\u0004"])
            Assert.Matches($@"(?m)^{file}(:\d+)?: error: ", site.Write(file, content).Refusal());
    }

    [SkippableTheory]
    [InlineData("ESRI Shapefile", "shp", "shp")]
    [InlineData("ESRI Shapefile", "shp", "dbf")]
    [InlineData("GeoJSON", "geojson", "geojson")]
    [InlineData("GPKG", "gpkg", "gpkg")]
    [InlineData("KML", "kml", "kml")]
    [InlineData("LIBKML", "kmz", "kmz")]
    [InlineData("DXF", "dxf", "dxf")]
    public void A_layer_cut_short_is_refused(string driver, string extension, string cut)
    {
        Programs.Ask(
            "ogr2ogr",
            "-f",
            driver,
            site.PathOf($"watercourses.{extension}"),
            Path.Combine(site.Write("../source.geojson", Turbines).Scratch, "source.geojson"),
            "-dim",
            "XY"
        );
        Assert.Equal(2, Read.Watercourses.Count);

        var whole = File.ReadAllBytes(site.PathOf($"watercourses.{cut}"));
        foreach (var share in (double[])[0.3, 0.6, 0.9])
        {
            Assert.Matches(
                $@"(?m)^watercourses.{extension}(:\d+)?: error: ",
                site.Write($"watercourses.{cut}", whole[..(int)(share * whole.Length)]).Refusal()
            );
        }
    }

    internal static string Collection(params (string Properties, string Type, string Coordinates)[] features) =>
        $$"""{ "type": "FeatureCollection", "features": [{{string.Join(',', features.Select(feature =>
            $$"""{ "type": "Feature", "properties": { {{feature.Properties}} }, "geometry": { "type": "{{feature.Type}}", "coordinates": {{feature.Coordinates}} } }"""))}}] }""";
}
