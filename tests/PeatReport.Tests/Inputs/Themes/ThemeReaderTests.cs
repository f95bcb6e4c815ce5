using System.Text;
using PeatReport.Core.Desk;
using PeatReport.Core.Sources;

namespace PeatReport.Tests.Inputs.Themes;

public class ThemeReaderTests
{
    /// <summary>100 m by 10 m, from 599,975 E.</summary>
    private const string Compound =
        "id,kind,geometry\nC1,compound,\"POLYGON ((599975 700000, 600075 700000, 600075 700010, 599975 700010, 599975 700000))\"\n";

    [Fact]
    public void A_footprint_is_shared_among_its_classes_and_what_is_blank_stays_unmapped()
    {
        var cover = CoverOf(ThemeSite.With(ThemeSite.Strips("\"class\": \"Peat\"")));

        Assert.Equal(("Peat", 0.25), (cover.Classes.Single().Class.Label, cover.Classes[0].Share));
        Assert.Equal(0.75, cover.UnmappedShare);
    }

    [Fact]
    public void Overlapping_areas_of_one_class_count_once_and_a_line_only_touches()
    {
        const string area =
            "SAC,\"POLYGON ((599900 699900, 600025 699900, 600025 700100, 599900 700100, 599900 699900))\"\n";
        var cover = CoverOf(
            ReadSite
                .Probed()
                .Write(
                    "maps/Sites.csv",
                    $"name,geometry\n{area}{area}Fault,\"LINESTRING (600050 699000, 600050 701000)\"\n"
                )
        );

        Assert.Equal([("SAC", 0.5), ("Fault", null)], cover.Classes.Select(each => (each.Class.Label, each.Share)));
    }

    [Fact]
    public void Where_nothing_touches_an_element_the_nearest_is_given()
    {
        var cover = CoverOf(
            ReadSite.Probed().Write("maps/Wells.csv", "name,x,y\nFar,600200,700005\nNear,600105,700005\n")
        );

        Assert.Equal(("Near", 30.0), (cover.Nearest?.Class.Label, cover.Nearest?.Metres));
    }

    [Fact]
    public void A_classed_raster_is_never_blended_and_takes_its_style()
    {
        const string grid =
            "ncols 3\nnrows 1\nxllcorner 599950\nyllcorner 699980\ncellsize 50\nNODATA_value -9\n1 30 -9\n";
        const string style =
            """<qgis><rasterrenderer type="paletted"><colorPalette><paletteEntry value="30" label="Bog" color="#804000"/></colorPalette></rasterrenderer></qgis>""";
        var cover = CoverOf(ReadSite.Probed().Write("maps/Cover.asc", grid).Write("maps/Cover.qml", style));

        Assert.Equal(
            [("Bog", Colour.Of(0x804000)), ("1", null)],
            cover.Classes.Select(each => (each.Class.Label, each.Class.Colour))
        );
        Assert.Equal(0.5, cover.Classes[0].Share!.Value, tolerance: 0.03);
        Assert.Equal(0.25, cover.UnmappedShare, tolerance: 0.03);
    }

    [Fact]
    public void A_layer_that_misses_the_site_is_a_warning_and_has_no_plan()
    {
        using var site = new TestSite().Write(
            "maps/Soils.geojson",
            ThemeSite.Strips("\"class\": \"Peat\"").Replace("690000", "709000")
        );
        var report = site.Compose();

        Assert.Contains(report.Results.Findings, finding =>
            finding is { Code: "map-misses-site", Severity: "warning" }
        );
        Assert.Contains(
            "This map shows nothing at or near the site",
            ReportText.Section(report.Document, "desk-study")
        );
    }

    [Fact]
    public void A_legend_has_only_the_classes_in_view()
    {
        var plan = Samples
            .Of("synthetic")
            .Text("report.html")
            .Split("<figure id=\"map-bedrock-geology\"")[1]
            .Split("</figure>")[0];

        Assert.Contains("Granite", plan);
        Assert.DoesNotContain("Limestone", plan);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Only_what_is_near_the_site_counts_towards_the_limit_on_rows()
    {
        var layer = new StringBuilder("""{ "type": "FeatureCollection", "features": [""");
        for (var i = 0; i <= Limits.Rows; i++)
        {
            layer.Append(
                $$$"""{"type":"Feature","properties":{"class":"A"},"geometry":{"type":"Point","coordinates":[{{{550_000 + 1000 * (i % 100)}}},{{{700_000 + 10 * (i / 100 * 40 % 9000 + i / 22_500)}}}]}},"""
            );
        }

        var read = new ReadSite(ThemeSite.With(layer.Append("]}").ToString()));

        Assert.InRange(read.Site.Desk.Maps[0].Features.Count, 1, 100);
        Assert.Matches("^250001 found, [0-9]+ used, [0-9]+ beyond the plans$", read.Account("maps/Soils.geojson"));
    }

    /// <summary>Each as GDAL writes it, in another coordinate system than the site's.</summary>
    [SkippableTheory]
    [Trait("Speed", "Slow")]
    [InlineData("ogr2ogr", "shp", "EPSG:29903")]
    [InlineData("ogr2ogr", "gpkg", "EPSG:4326")]
    [InlineData("ogr2ogr", "kml", "EPSG:4326")]
    [InlineData("gdalwarp", "tif", "EPSG:32629")]
    public void A_map_in_another_system_gives_the_same_shares(string program, string extension, string crs)
    {
        using var site = new TestSite()
            .Write("layout.csv", Compound)
            .Delete("observations.csv")
            .Replace("probes.csv", "T1", "");
        var source = Path.Combine(site.Scratch, program == "ogr2ogr" ? "source.geojson" : "source.asc");
        var cells = string.Concat(Enumerable.Repeat("1 2\n", 3));
        File.WriteAllText(
            source,
            program == "ogr2ogr"
                ? ThemeSite.Strips("\"class\": \"1\"", "\"class\": \"2\"")
                : $"ncols 2\nnrows 3\nxllcorner 599900\nyllcorner 699850\ncellsize 100\n{cells}"
        );
        Directory.CreateDirectory(site.PathOf("maps"));
        var target = site.PathOf($"maps/Soils.{extension}");
        string[] files =
            program == "ogr2ogr" ? ["-segmentize", "100", target, source] : ["-tr", "1", "1", source, target];
        Programs.Ask(program, ["-s_srs", "EPSG:2157", "-t_srs", crs, .. files]);
        var cover = site.Compose().Assessment.Desk.Maps[0].Elements[0];

        Assert.Equal(["2", "1"], cover.Classes.Select(each => each.Class.Label));
        Assert.Equal(0.75, cover.Classes[0].Share!.Value, tolerance: 0.03);
    }

    private static ElementCover CoverOf(MemoryFolder folder)
    {
        var site = new ReadSite(folder.Write("layout.csv", Compound)).Site;
        return MapCover.Of(site.Desk.Maps.Single(), site).Elements.Single();
    }
}
