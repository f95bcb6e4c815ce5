using System.Text;
using NetTopologySuite.Geometries;

namespace PeatReport.Tests.Inputs.Layers;

public sealed class KmlLayersAndGpxTests
{
    private const string Point = "<Point><coordinates>-8,53.0505</coordinates></Point>";
    private const string Line = "<LineString><coordinates>-8,53.05 -8,53.051</coordinates></LineString>";

    /// <summary>0.001° of latitude at 53° N, on ITM's central meridian, where the scale is 0.99982.</summary>
    private const double LineMetres = 111.27;

    [Theory]
    [InlineData(
        "<![CDATA[<table><tr><td>P1</td></tr><tr><td><table>"
            + "<tr bgcolor='x'><td>Depth_m</td><td>1.2</td></tr>"
            + "<tr><td>Slope</td><td>&lt;Null&gt;</td></tr></table></td></tr></table>]]>"
    )]
    [InlineData("&lt;TABLE&gt;&lt;TR&gt;&lt;TH&gt;Depth (cm)&lt;TD&gt;&lt;b&gt;120&lt;/b&gt;&lt;/TABLE&gt;")]
    [InlineData(
        "<table><tr><th>By</th><th>Depth_m</th><th>On</th></tr><tr><td>A</td><td>1.2</td><td>B</td></tr></table>"
    )]
    [InlineData("<![CDATA[<B>By</B> = A<BR><B>Peat depth</B> = 1.2&nbsp;m<BR>]]>")]
    [InlineData("120 cm, wet")]
    public void A_placemarks_description_may_hold_its_attributes(string description)
    {
        var site = new LayerSite().Write(
            "probes.kml",
            Kml($"<Placemark><description>{description}</description>{Point}</Placemark>")
        );
        Assert.Equal(1.2, Assert.Single(site.Site.Probes).DepthMetres);
    }

    [Fact]
    public void Typed_data_outranks_the_description()
    {
        const string data =
            "<ExtendedData><SchemaData><SimpleData name='depth_m'>2.5</SimpleData></SchemaData></ExtendedData>";
        var site = new LayerSite().Write(
            "probes.kml",
            Kml($"<Placemark><description>Depth: 9</description>{data}{Point}</Placemark>")
        );
        Assert.Equal(2.5, site.Site.Probes[0].DepthMetres);
    }

    [Theory]
    [InlineData("ISO-8859-1", "Móin &amp; Co", "Móin & Co")]
    [InlineData("windows-1250", "£yna", "Łyna")]
    public void Kml_is_read_in_its_declared_encoding_and_may_leave_prefixes_undeclared(
        string encoding,
        string name,
        string expected
    )
    {
        var placemark = $"<Placemark xsi:type='a'><name>{name}</name><gx:x/>{Line}</Placemark>";
        var bytes = Encoding.Latin1.GetBytes($"<?xml version='1.0' encoding='{encoding}'?>{Kml(placemark)}");
        var read = new LayerSite().Write("watercourses.kml", bytes).Site.Watercourses[0].Name;
        Assert.Equal(expected, read);
    }

    [Theory]
    [InlineData("Burn & Co")]
    [InlineData("Móin")]
    public void Kml_that_is_not_well_formed_is_refused_at_its_line(string name)
    {
        var kml = Kml($"\n<Placemark><name>{name}</name>{Line}</Placemark>");
        var bytes = Encoding.Latin1.GetBytes($"<?xml version='1.0' encoding='UTF-8'?>{kml}");
        var messages = new LayerSite().Write("watercourses.kml", bytes).Messages;

        Assert.Contains("error watercourses.kml:2 is damaged", messages);
        Assert.Contains("write each & as &amp; and save it in the encoding", messages);
    }

    [Theory]
    [InlineData($"<MultiGeometry>{Point}<MultiGeometry>{Line}</MultiGeometry></MultiGeometry>")]
    [InlineData(
        "<gx:MultiTrack><gx:Track><gx:coord>-8 53.05 9</gx:coord><gx:coord/>"
            + "<gx:coord>-8 53.051 9</gx:coord></gx:Track></gx:MultiTrack>"
    )]
    public void A_line_may_have_a_label_point_or_be_a_track(string shape)
    {
        var site = new LayerSite().Write("watercourses.kml", Kml($"<Placemark>{shape}</Placemark>"));
        Assert.Equal(LineMetres, Assert.IsType<LineString>(site.Site.Watercourses[0].Geometry).Length, 0.02);
    }

    [Fact]
    public void Decimal_commas_are_refused_and_not_taken_for_whole_degrees()
    {
        var site = new LayerSite().Write(
            "layout.kml",
            Kml("<Placemark><Point><coordinates>-8,1,53,05</coordinates></Point></Placemark>")
        );
        Assert.Contains("\"-8,1,53,05\" is not a longitude and a latitude", site.Messages);
    }

    [Fact]
    public void A_folder_takes_its_kind_from_the_folders_around_it()
    {
        static string Nested(string outer, string id) =>
            $"<Folder><name>{outer}</name><Folder><name>Phase 1</name>"
            + $"<Placemark><name>{id}</name>{Line}</Placemark></Folder></Folder>";

        var site = new LayerSite().Write("layout.kml", Kml(Nested("Cables", "A") + Nested("Fences", "B")));
        var cable = Assert.Single(site.WithInputs("layout: { kinds: { Fences: ignore } }").Site.Elements);
        Assert.Equal("A Cable", $"{cable.Id} {cable.Kind}");
    }

    [Fact]
    public void All_that_is_not_a_feature_is_counted()
    {
        var content = $"""
            <name>Water</name><Placemark>{Line}</Placemark><Placemark/><GroundOverlay/>
            <NetworkLink><Link><href>more.kml</href></Link></NetworkLink>
            <Folder><name>Feature Labels (Water)</name><Placemark>{Point}</Placemark></Folder>
            """;
        var site = new LayerSite().Write("watercourses.kmz", LayerSite.Zip("doc.kml", Kml(content)));
        string[] expected =
        [
            "Water: 1 with no geometry",
            "Water: 1 a picture laid over the map",
            "Water: 1 a link to another file, which is not followed",
            "Feature Labels (Water): 1 the label of another feature",
        ];

        Assert.Equal(expected, site.LeftOut("watercourses.kmz"));
        Assert.Single(site.Site.Watercourses);
        Assert.Contains("the link to \"more.kml\" was not followed", site.Messages);
    }

    [Theory]
    [InlineData("<cmt>1.2 m</cmt><desc>1.2 m</desc>", 1.2)]
    [InlineData("<cmt>12-APR-18 10:23:45</cmt><desc>Depth: 85CM; by the fence</desc>", 0.85)]
    [InlineData("<cmt>10 m from the fence, 1,5m deep</cmt>", 1.5)]
    [InlineData("<desc>No peat</desc>", 0)]
    [InlineData("<cmt>0.4</cmt>", 0.4)]
    [InlineData("<cmt>3</cmt><extensions><ogr:depth_cm>70</ogr:depth_cm></extensions>", 0.7)]
    public void A_waypoints_note_may_give_its_depth(string body, double depthMetres)
    {
        var probe = Assert.Single(Waypoint(body).Site.Probes);
        Assert.Equal(("007", depthMetres), (probe.Id, probe.DepthMetres));
        Assert.Equal(600_000, probe.Position.Easting, 0.01);
    }

    [Theory]
    [InlineData("<ele>3.5</ele>")]
    [InlineData("<cmt>10 m from the fence</cmt>")]
    [InlineData("<cmt>12, wet</cmt>")]
    [InlineData("<cmt>1.2 m</cmt><desc>2 m</desc>")]
    public void A_depth_is_never_guessed_from_other_numbers(string body) =>
        Assert.Contains("there is no depth_m column", Waypoint(body).Messages);

    [Fact]
    public void A_track_is_not_joined_across_the_gap_between_its_segments()
    {
        static string Segment(string longitude) =>
            $"<trkseg><trkpt lat='53.05' lon='{longitude}'/><trkpt lat='53.051' lon='{longitude}'/></trkseg>";

        var site = new LayerSite().Write(
            "watercourses.gpx",
            $"<gpx><trk>{Segment("-8")}{Segment("-8.01")}</trk></gpx>"
        );
        Assert.Equal(2 * LineMetres, site.Site.Watercourses[0].Geometry.Length, 0.05);
    }

    private static string Kml(string content) =>
        $"<kml xmlns='http://www.opengis.net/kml/2.2'><Document>{content}</Document></kml>";

    private static LayerSite Waypoint(string body) =>
        new LayerSite().Write(
            "probes.gpx",
            $"""
            <gpx xmlns="http://www.topografix.com/GPX/1/1">
            <wpt lat="53.0505" lon="-8"><name>007</name>{body}</wpt>
            <trk><trkseg><trkpt lat="53.05" lon="-8"/><trkpt lat="53.051" lon="-8"/></trkseg></trk>
            </gpx>
            """
        );
}
