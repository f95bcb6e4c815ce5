using static PeatReport.Tests.Support.TestDrawing;

namespace PeatReport.Tests.Inputs.Cad;

/// <summary>Which elements a drawing shows, and what they are called.</summary>
public sealed class DxfLayersTests
{
    /// <summary>Of 72 chords, as a circle of radius 12 m is read.</summary>
    private const string Foundation = "452 m²";

    private static readonly string[] Rotor =
    [
        "CIRCLE|10|0|20|0|40|2",
        "CIRCLE|10|0|20|0|40|65",
        "LINE|10|0|20|2|11|0|21|65",
        "LWPOLYLINE|70|1|10|1|20|-1|10|56|20|-32|10|10|20|-9",
    ];

    [Fact]
    public void A_symbol_is_a_point_and_is_named_by_the_tag_of_its_id()
    {
        var drawing = new TestDrawing()
            .Block("V136", Rotor)
            .With(
                $"INSERT|8|WTG|2|V136|{At(0, 0)}",
                "ATTRIB|2|MODEL_NO|1|V136",
                "ATTRIB|2|TYPE|1|Geared",
                "ATTRIB|2|WTG_NO|1|07",
                "SEQEND",
                $"INSERT|8|WTG|2|V136|{At(70, 0)}",
                Text("Labels", 75, 5, "T8")
            );
        Assert.Equal(["07 Turbine at 0 0", "T8 Turbine at 70 0"], Elements(drawing));
    }

    [Fact]
    public void A_symbol_that_draws_its_foundation_keeps_it()
    {
        var drawing = new TestDrawing()
            .Block("V136", [.. Rotor, "CIRCLE|8|Concrete|10|0|20|0|40|12"])
            .With($"INSERT|8|WTG|2|V136|{At(0, 0)}");
        Assert.Equal([$"WTG 1 Turbine {Foundation}"], Elements(drawing));
    }

    [Fact]
    public void A_block_that_holds_the_layout_is_not_one_turbine()
    {
        var drawing = new TestDrawing()
            .Block("Cross", "LINE|10|-2|20|0|11|2|21|0", "LINE|10|0|20|-2|11|0|21|2")
            .Block("All", "INSERT|2|Cross|10|0|20|0", "INSERT|2|Cross|10|60|20|0", "LINE|8|Track|10|0|20|9|11|60|21|9")
            .With($"INSERT|8|WTG|2|All|{At(0, 0)}");
        Assert.Equal(["WTG 1 Turbine at 0 0", "WTG 2 Turbine at 60 0", "Track 1 Track 60 m"], Elements(drawing));
    }

    [Fact]
    public void A_turbine_drawn_in_parts_on_several_layers_is_one_element_and_its_neighbour_is_another()
    {
        var drawing = Of(
            Circle("WTG rotor", 0, 0, 65),
            Circle("WTG base", 0, 0, 12),
            $"POINT|8|WTG|{At(0, 0)}",
            Line("WTG", -3, 0, 3, 0),
            Circle("WTG rotor", 50, 0, 65),
            Text("WTG", 14, 0, "T1")
        );
        Assert.Equal([$"T1 Turbine {Foundation}", "WTG rotor 1 Turbine at 50 0"], Elements(drawing));
    }

    [Fact]
    public void Two_turbines_with_one_name_are_refused()
    {
        var drawing = Of(
            Circle("WTG", 0, 0, 12),
            Text("WTG", 0, 0, "T1"),
            Circle("WTG", 300, 0, 12),
            Text("WTG", 300, 0, "T1")
        );
        Assert.Contains("element \"T1\" is also at", Site(drawing).Messages);
    }

    [Fact]
    public void A_turbine_keeps_the_name_that_it_shares_with_its_hardstand()
    {
        var drawing = new TestDrawing()
            .Block(
                "Set",
                "CIRCLE|10|0|20|0|40|12",
                "LWPOLYLINE|8|Hardstand|70|1|10|15|20|0|10|65|20|0|10|65|20|30|10|15|20|30"
            )
            .With($"INSERT|8|WTG|2|Set|{At(0, 0)}", "ATTRIB|2|ID|1|T3");
        Assert.Equal([$"T3 Turbine {Foundation}", "T3 hardstand Hardstand 1500 m²"], Elements(drawing));
    }

    [Fact]
    public void An_outline_with_its_hatch_and_its_detail_is_one_element()
    {
        var drawing = Of(
            Box("Compound", 0, 0, 60, 40),
            $"HATCH|8|Compound fill|91|1|92|2|93|4|{Corners(0, 0, 60, 40)}|75|0",
            Box("Compound", 5, 5, 12, 10),
            Line("Compound", 30, 0, 30, 40)
        );
        Assert.Equal(["Compound fill 1 Compound 2400 m²"], Elements(drawing));
        Assert.Equal(
            ["Compound: 2 detail inside an outline", "Compound: 1 drawn twice"],
            Site(drawing).LeftOut("layout.dxf").OrderDescending()
        );
    }

    [Fact]
    public void A_marker_on_a_layer_of_works_is_a_point()
    {
        var drawing = new TestDrawing()
            .Block("Mark", "CIRCLE|10|0|20|0|40|1")
            .With($"INSERT|8|Substation|2|Mark|{At(5, 5)}");
        Assert.Equal(["Substation 1 Substation at 5 5"], Elements(drawing));
    }

    [Fact]
    public void A_track_drawn_twice_is_one_and_a_track_beside_it_is_another()
    {
        var drawing = Of(
            Line("Track", 0, 0, 50, 0),
            Line("Track", 50, 0, 0, 0),
            Line("Track", 50.004, 0, 100, 0),
            $"LWPOLYLINE|8|Track|{At(100, 0)}|{At(0, 0)}",
            Box("Track", 0, 1, 20, 20)
        );
        Assert.Equal(["Track 1 Track 100 m", "Track 2 Track 80 m"], Elements(drawing));
    }

    [Fact]
    public void An_outline_that_nearly_closes_is_closed()
    {
        var drawing = Of($"LWPOLYLINE|8|Compound|{Corners(0, 0, 60, 40)}|{At(0, 1.5)}");
        Assert.Equal(["Compound 1 Compound 2400 m²"], Elements(drawing));
        Assert.Contains("an outline's ends are 1.5 m apart, and it was closed", Site(drawing).Messages);
    }

    [Fact]
    public void Sides_that_overshoot_enclose_their_area()
    {
        var drawing = Of(
            Line("Compound", -1, 0, 61, 0),
            Line("Compound", 60, -1, 60, 41),
            Line("Compound", 61, 40, -1, 40),
            Line("Compound", 0, 41, 0, -1)
        );
        Assert.Equal(["Compound 1 Compound 2400 m²"], Elements(drawing));
    }

    [Fact]
    public void An_outline_that_is_far_from_closed_is_reported() =>
        Assert.Matches(
            "warning layout.dxf:[0-9]+ \"Compound 1\" is a line that does not close",
            Site(Of($"LWPOLYLINE|8|Compound|{Corners(0, 0, 60, 40)}")).Messages
        );

    [Fact]
    public void A_boundary_is_closed_and_a_stray_line_is_reported()
    {
        var drawing = Of($"LWPOLYLINE|8|Red|{Corners(0, 0, 500, 400)}|{At(0, 4)}", Line("Red", 600, 0, 700, 0));
        var site = new LayerSite().Write("boundary.dxf", drawing);

        Assert.Equal(200_000, site.Site.Boundary!.Area);
        Assert.Contains("100 m of line encloses no area", site.Messages);
    }

    [Theory]
    [InlineData("Trees", "Oak")]
    [InlineData("Contours", "355")]
    [InlineData("WTG", "352.40")]
    [InlineData("Track", "Spur 2")]
    public void Nearer_text_that_is_about_something_else_names_no_turbine(string layer, string text)
    {
        var drawing = Of($"POINT|8|WTG|{At(0, 0)}", Text(layer, 2, 0, text), Text("Notes", 30, 0, "North"));
        var site = Site(drawing).WithInputs("layout: { kinds: { Trees: ignore } }");
        Assert.Equal("North", Assert.Single(site.Site.Elements).Id);
    }

    [Fact]
    public void A_leader_names_what_it_points_at()
    {
        var leader = $@"MULTILEADER|8|Notes|{At(400, 400)}|304|T5\PE 600000|304|LEADER_LINE{{|{At(1, 1)}|305|}}";
        Assert.Equal(["T5 Turbine at 0 0"], Elements(Of($"POINT|8|WTG|{At(0, 0)}", leader)));
    }

    [Fact]
    public void The_attributes_of_a_surveys_blocks_are_its_columns()
    {
        var drawing = new TestDrawing()
            .Block("X", "LINE|10|-1|20|-1|11|1|21|1", "LINE|10|-1|20|1|11|1|21|-1", "ATTDEF|2|SUBSTRATE|1|till|70|2")
            .With(
                $"INSERT|8|Survey|2|X|{At(0, 0)}",
                "ATTRIB|2|DEPTH_M|1|1.25",
                "ATTRIB|2|PT_NO|1|41",
                $"INSERT|8|Survey|2|X|{At(0.5, 0)}",
                "ATTRIB|2|DEPTH_M|1|0.8|70|1",
                "ATTRIB|2|PT_NO|1|42"
            );
        var probes = new LayerSite().Write("probes.dxf", drawing).Site.Probes;
        Assert.Equal(
            ["41 1.25 till", "42 0.8 till"],
            probes.Select(probe => $"{probe.Id} {probe.DepthMetres} {probe.Substrate}")
        );
    }

    private static LayerSite Site(string drawing) => new LayerSite().Write("layout.dxf", drawing);

    private static List<string> Elements(string drawing) =>
        [.. Site(drawing).Site.Elements.Select(element => $"{element.Id} {element.Kind} {Size(element.Geometry!)}")];

    private static string Size(NetTopologySuite.Geometries.Geometry shape) =>
        shape switch
        {
            { Area: > 0 } => $"{shape.Area:0} m²",
            { Length: > 0 } => $"{shape.Length:0} m",
            _ => $"at {shape.Coordinate.X - 600_000:0.#} {shape.Coordinate.Y - 700_000:0.#}",
        };
}
