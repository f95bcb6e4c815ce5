using PeatReport.Tests.Inputs.Themes;

namespace PeatReport.Tests.Inputs.Styles;

public class StyleFileTests
{
    private const string Symbols = """
        <symbols>
          <symbol name="0"><layer><prop k="color" v="255,0,0,255"/></layer></symbol>
          <symbol name="1"><layer><Option type="Map"><Option name="color" value="0,0,255,255,rgb:0,0,1,1"/></Option></layer></symbol>
          <symbol name="2"><layer><prop k="style" v="no"/><prop k="outline_color" v="0,0,0,255"/></layer></symbol>
        </symbols>
        """;

    private static readonly string Layer = ThemeSite.Strips(
        "\"SOIL\": \"peat\", \"depth\": 2",
        "\"SOIL\": \"till\", \"depth\": 10",
        "\"SOIL\": \"rock\", \"depth\": null"
    );

    [Theory]
    [InlineData(
        "categorizedSymbol",
        "soil",
        """<categories><category value="peat" label="Bog" symbol="0"/><category value="" label="Other" symbol="1"/></categories>""",
        "Bog #ff0000|Other #0000ff|Other #0000ff"
    )]
    [InlineData(
        "categorizedSymbol",
        "SOIL",
        """<categories><category label="Firm" symbol="1"><val value="till"/><val value="rock"/></category></categories>""",
        "peat|Firm #0000ff|Firm #0000ff"
    )]
    [InlineData(
        "graduatedSymbol",
        "depth",
        """<ranges><range lower="0.0" upper="2.0" label="Thin" symbol="0"/><range lower="2.0" upper="11" label="Thick" symbol="1"/></ranges>""",
        "Thin #ff0000|Thick #0000ff|"
    )]
    [InlineData(
        "RuleRenderer",
        "",
        """<rules><rule filter="ELSE" label="Rest" symbol="1"/><rule filter="&quot;SOIL&quot; IN ('peat', 'till') AND NOT (depth &gt;= 3)" label="Soft" symbol="0"/></rules>""",
        "Soft #ff0000|Rest #0000ff|Rest #0000ff"
    )]
    [InlineData(
        "RuleRenderer",
        "",
        """<rules><rule filter="depth IS NOT NULL" label="Soil" symbol="1"><rule filter="SOIL ILIKE 'P%'" label="Peat" symbol="0"/></rule><rule filter="ELSE" label="Bare" symbol="0"/></rules>""",
        "Peat #ff0000|Soil #0000ff|Bare #ff0000"
    )]
    [InlineData(
        "RuleRenderer",
        "",
        """<rules><rule filter="depth &gt; 0" label="Any" symbol="0"/><rule filter="depth &gt; 5" label="Deep" symbol="1"/><rule label="Outline" symbol="2"/></rules>""",
        "Any #ff0000|Deep #0000ff|Outline #000000"
    )]
    [InlineData(
        "RuleRenderer",
        "",
        """<rules><rule filter="depth &gt; 0" label="Any" symbol="0"/><rule filter="depth &gt; 5" label="Off" symbol="1" checkstate="0"/><rule filter="ELSE" label="Rest" symbol="1"/></rules>""",
        "Any #ff0000|Any #ff0000|Rest #0000ff"
    )]
    public void A_QGIS_style_gives_labels_and_colours(string type, string attribute, string classes, string expected) =>
        Assert.Equal(
            expected.Split('|'),
            ThemeSite.Classes(Styled("qml", Qml(type, attribute, classes)).Site.Desk.Maps[0])
        );

    [Fact]
    public void So_does_an_SLD()
    {
        static string Rule(string title, string filter, string colour) =>
            $"""<se:Rule><se:Description><se:Title>{title}</se:Title></se:Description>{filter}<se:PolygonSymbolizer><se:Fill><se:SvgParameter name="fill">{colour}</se:SvgParameter></se:Fill></se:PolygonSymbolizer></se:Rule>""";

        const string deep =
            "<ogc:Filter><ogc:PropertyIsGreaterThan><ogc:PropertyName>depth</ogc:PropertyName><ogc:Literal>3</ogc:Literal></ogc:PropertyIsGreaterThan></ogc:Filter>";
        var sld =
            $"<StyledLayerDescriptor>{Rule("Rest", "<se:ElseFilter/>", "#00FF00")}{Rule("Deep", deep, "#112233")}</StyledLayerDescriptor>";

        Assert.Equal(
            ["Rest #00ff00", "Deep #112233", "Rest #00ff00"],
            ThemeSite.Classes(Styled("sld", sld).Site.Desk.Maps[0])
        );
    }

    [Theory]
    [InlineData("heatmapRenderer", "", "", "has no plain classes")]
    [InlineData(
        "categorizedSymbol",
        "left(SOIL, 1)",
        """<category value="p" symbol="0"/>""",
        "not an attribute of the map"
    )]
    [InlineData(
        "RuleRenderer",
        "",
        """<rules><rule filter="$area &gt; 5" symbol="0"/></rules>""",
        "not a simple comparison"
    )]
    [InlineData("categorizedSymbol", "SOIL", "<category", "is damaged")]
    public void A_style_that_cannot_be_followed_gets_a_note_and_the_map_is_still_drawn(
        string type,
        string attribute,
        string classes,
        string cause
    )
    {
        var read = Styled("qml", Qml(type, attribute, classes));

        Assert.Equal(["peat", "till", "rock"], ThemeSite.Classes(read.Site.Desk.Maps[0]));
        Assert.Contains(cause, read.Findings.Single(finding => finding.Code == "style-not-followed").Message);
    }

    [Fact]
    public void Settings_choose_the_attribute_title_and_credit()
    {
        var map = new ReadSite(
            ThemeSite.With(Layer, "maps: { soils: { attribute: Depth, title: Drift, credit: Synthetic } }")
        )
            .Site
            .Desk
            .Maps[0];

        Assert.Equal(("Drift", "Synthetic"), (map.Title, map.Credit));
        Assert.Equal(["2", "10", ""], map.Classes.Select(each => each.Label));
    }

    [Theory]
    [InlineData(
        "maps: { Soils: { attribute: SOYL } }",
        "attribute \"SOYL\" is not in maps/Soils.geojson [did you mean \"SOIL\"?]"
    )]
    [InlineData("maps: { Soil: { title: A } }", "there is no map \"Soil\" in maps/ [did you mean \"Soils\"?]")]
    public void A_misspelt_setting_is_an_error(string settings, string message) =>
        Assert.Contains(message, new ReadSite(ThemeSite.With(Layer, settings)).Refusal);

    [Fact]
    public void Grades_of_a_hazard_are_listed_from_low_to_high()
    {
        var layer = ThemeSite.Strips("\"class\": \"High\"", "\"class\": \"Low\"", "\"class\": \"Moderately Low\"");

        Assert.Equal(
            ["Low", "Moderately Low", "High"],
            new ReadSite(ThemeSite.With(layer)).Site.Desk.Maps[0].Classes.Select(each => each.Label)
        );
    }

    [Fact]
    public void Codes_that_look_like_one_number_are_told_apart()
    {
        const string classes =
            """<category value="1.1" label="Till" symbol="0"/><category value="1.10" label="Bog" symbol="1"/><category value="2" label="Rock" symbol="0"/>""";
        var layer = ThemeSite.Strips("\"code\": \"1.10\"", "\"code\": \"1.1\"", "\"code\": 2.0");
        var read = new ReadSite(
            ThemeSite.With(layer).Write("maps/Soils.qml", Qml("categorizedSymbol", "code", classes))
        );

        Assert.Equal(["Bog #0000ff", "Till #ff0000", "Rock #ff0000"], ThemeSite.Classes(read.Site.Desk.Maps[0]));
    }

    [Fact]
    public void A_GeoPackage_may_hold_its_own_default_style()
    {
        static string Style(string label) =>
            Qml("categorizedSymbol", "code", $"""<category value="7" label="{label}" symbol="0"/>""")
                .Replace("'", "''");
        var sql = $"""
            CREATE TABLE soils (geom, name, code);
            INSERT INTO soils VALUES ({TestGeoPackage.Blob(TestGeoPackage.Wkb(1, 0, 0))}, 'Sheet 4', 7);
            CREATE TABLE layer_styles (f_table_name, styleQML, useAsDefault);
            INSERT INTO layer_styles VALUES ('soils', '{Style("Bog")}', 1), ('soils', '{Style("Trial")}', 0);
            """;
        var read = new ReadSite(ReadSite.Probed().Write("maps/Soils.gpkg", TestGeoPackage.Of(sql, "soils")));

        Assert.Equal(["Bog #ff0000"], ThemeSite.Classes(read.Site.Desk.Maps[0]));
    }

    [Theory]
    [InlineData("\"OBJECTID\": 1, \"GRIDCODE\": 5", "5", "was classed by its attribute \"GRIDCODE\"")]
    [InlineData("\"OBJECTID\": 1, \"Shape_Area\": 5", "Soils", "has no attribute that looks like a class")]
    public void Numbers_are_classes_unless_they_are_ids_or_sizes(string properties, string label, string note)
    {
        var read = new ReadSite(ThemeSite.With(ThemeSite.Strips(properties)));

        Assert.Equal([label], ThemeSite.Classes(read.Site.Desk.Maps[0]));
        Assert.Contains(note, read.Messages);
    }

    private static string Qml(string type, string attribute, string classes) =>
        $"""<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'><qgis><renderer-v2 type="{type}" attr="{attribute}">{classes}{Symbols}</renderer-v2></qgis>""";

    private static ReadSite Styled(string extension, string style) =>
        new(ThemeSite.With(Layer).Write($"maps/Soils.{extension}", style));
}
