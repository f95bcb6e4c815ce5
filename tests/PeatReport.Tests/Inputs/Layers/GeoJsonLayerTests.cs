using static PeatReport.Tests.Inputs.Layers.LayerFileTests;

namespace PeatReport.Tests.Inputs.Layers;

public sealed class GeoJsonLayerTests
{
    private const string East = "[[600000,700000,5,1],[600100,700000,5,2]]";
    private const string North = "[[600000,700050],[600000,700090]]";

    [Fact]
    public void Empty_features_are_left_out_and_a_ring_need_not_close()
    {
        var json = Collection(
            ("", "Point", "[]"),
            ("", "MultiLineString", "[[]]"),
            ("", "Polygon", "[[[600000,700000],[600040,700000],[600040,700030]]]")
        );
        var site = new LayerSite().Write("watercourses.geojson", json);

        Assert.Equal(600, Assert.Single(site.Site.Watercourses).Geometry.Area);
        Assert.Equal(["watercourses: 2 with no geometry"], site.LeftOut("watercourses.geojson"));
    }

    [Fact]
    public void A_bare_NaN_is_a_missing_value()
    {
        var json = Collection(("\"name\": \"NaN\", \"width_m\": NaN", "LineString", East));
        var track = Assert.Single(new LayerSite().Write("layout/Tracks.geojson", json).Site.Elements);
        Assert.Equal(("NaN", null), (track.Id, track.WidthMetres));
    }

    [Fact]
    public void Esris_json_is_read_and_a_download_that_stopped_short_is_reported()
    {
        const string json = $$"""
            { "spatialReference": { "wkid": 2157 }, "exceededTransferLimit": true,
              "features": [{ "attributes": { "NAME": "Burn" }, "geometry": { "paths": [{{East}}] } }] }
            """;
        var site = new LayerSite().Write("watercourses.json", json);

        Assert.Equal(["Burn 100"], site.Site.Watercourses.Select(water => $"{water.Name} {water.Geometry.Length}"));
        Assert.Contains("holds only some of its layer's features", site.Messages);
    }

    [Fact]
    public void A_column_of_zeros_is_no_id_and_a_type_that_is_no_kind_gives_way_to_the_layers_name()
    {
        const string properties = "\"Id\": 0, \"Type\": \"New\"";
        var site = new LayerSite().Write(
            "layout/Tracks.geojson",
            Collection((properties, "LineString", East), (properties, "LineString", North))
        );
        Assert.Equal(
            ["Tracks 1 Track", "Tracks 2 Track"],
            site.Site.Elements.Select(element => $"{element.Id} {element.Kind}")
        );
    }

    [Fact]
    public void A_type_that_is_no_kind_is_refused_among_types_that_are()
    {
        var json = Collection(
            ("\"type\": \"track\"", "LineString", East),
            ("\"type\": \"fence\"", "LineString", North)
        );
        Assert.Contains("type \"fence\" is not known", new LayerSite().Write("layout/Tracks.geojson", json).Messages);
    }

    [Fact]
    public void A_compound_drawn_as_a_line_round_it_is_an_area()
    {
        const string outline = "[[600000,700000],[600060,700000],[600060,700040],[600000,700040],[600000,700001]]";
        var site = new LayerSite().Write("layout/Compound.geojson", Collection(("", "LineString", outline)));
        Assert.Equal(2400, site.Site.Elements[0].Geometry!.Area);
    }
}
