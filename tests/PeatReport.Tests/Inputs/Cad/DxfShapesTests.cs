using System.Text;
using NetTopologySuite.Geometries;
using static PeatReport.Tests.Support.TestDrawing;

namespace PeatReport.Tests.Inputs.Cad;

/// <summary>Where the entities of a drawing lie. Each expected value is worked by hand.</summary>
public sealed class DxfShapesTests
{
    private const string Ell = "LWPOLYLINE|8|0|10|1|20|2|10|11|20|2|10|11|20|7";

    [Theory]
    [InlineData("", "0 0, 10 0, 10 5")]
    [InlineData("|41|2|42|3", "0 0, 20 0, 20 15")]
    [InlineData("|50|90", "0 0, 0 10, -5 10")]
    [InlineData("|41|-1|50|90", "0 0, 0 -10, -5 -10")]
    public void A_block_is_moved_from_its_base_point_and_scaled_and_then_turned(string groups, string expected)
    {
        var drawing = new TestDrawing().Block("Ell|10|1|20|2", Ell).With($"INSERT|8|A|2|ELL|{At(0, 0)}{groups}");
        Assert.Equal(expected, Local(Assert.Single(Shapes(drawing))));
    }

    [Fact]
    public void A_mirrored_block_has_its_own_x_axis_to_the_west()
    {
        var drawing = new TestDrawing()
            .Block("Ell|10|1|20|2", Ell)
            .With("INSERT|8|A|2|Ell|10|-600100|20|700000|230|-1");
        Assert.Equal("100 0, 90 0, 90 5", Local(Assert.Single(Shapes(drawing))));
    }

    [Fact]
    public void Nested_blocks_are_placed_from_the_inside_out()
    {
        var drawing = new TestDrawing()
            .Block("Ell|10|1|20|2", Ell)
            .Block("Outer", "INSERT|8|0|2|Ell|10|100|20|0|50|90")
            .With($"INSERT|8|A|2|Outer|{At(0, 0)}|41|2");
        Assert.Equal("200 0, 200 10, 190 10", Local(Assert.Single(Shapes(drawing))));
    }

    [Fact]
    public void An_array_is_turned_with_its_block_but_not_scaled()
    {
        var drawing = new TestDrawing()
            .Block("Dot", "POINT|10|0|20|0")
            .With($"INSERT|8|A|2|Dot|{At(0, 0)}|41|5|50|90|70|2|71|2|44|30|45|40");
        Assert.Equal(["0 0", "0 30", "-40 0", "-40 30"], Shapes(drawing).Select(Local));
    }

    [Fact]
    public void A_tilted_circle_is_an_ellipse_in_plan()
    {
        // Its x axis points west, and its y axis is (0, -0.8, 0.6).
        var circle = Assert.Single(
            Shapes(Of("CIRCLE|8|A|10|-600000|20|-560000|30|420000|40|10|210|0|220|0.6|230|0.8"))
        );
        Assert.Equal(new Envelope(599_990, 600_010, 699_992, 700_008), circle.EnvelopeInternal);
    }

    [Fact]
    public void A_polyline_in_three_dimensions_is_read_in_plan_without_its_control_points()
    {
        var drawing = Of(
            "POLYLINE|8|A|70|12",
            $"VERTEX|{At(0, 0)}|30|350",
            $"VERTEX|{At(9, 9)}|70|48",
            $"VERTEX|{At(30, 40)}|30|360",
            "SEQEND"
        );
        Assert.Equal("0 0, 30 40", Local(Assert.Single(Shapes(drawing))));
    }

    [Fact]
    public void An_ellipse_runs_anticlockwise_from_its_major_axis()
    {
        var quarter = Assert.Single(Shapes(Of($"ELLIPSE|8|A|{At(0, 0)}|11|0|21|20|40|0.5|41|0|42|{Math.PI / 2}")));
        Assert.Matches("^0 20, .* -10 0$", Local(quarter));

        var whole = Assert.Single(Shapes(Of($"ELLIPSE|8|A|{At(0, 0)}|11|0|21|20|40|0.5|41|0|42|6.283185")));
        Assert.Equal(Math.PI * 20 * 10, whole.Area, 1.0);
    }

    [Fact]
    public void A_rational_spline_traces_a_true_quarter_circle()
    {
        var controls = $"{At(50, 0)}|41|1|{At(50, 50)}|41|{Math.Sqrt(0.5)}|{At(0, 50)}|41|1";
        var spline = Assert.Single(Shapes(Of($"SPLINE|8|A|71|2|40|0|40|0|40|0|40|1|40|1|40|1|{controls}")));

        Assert.All(spline.Coordinates, vertex =>
            Assert.Equal(50, vertex.Distance(new Coordinate(600_000, 700_000)), 0.001)
        );
        Assert.Equal(25 * Math.PI, spline.Length, 0.05);
    }

    [Fact]
    public void A_spline_with_only_fit_points_is_a_natural_cubic()
    {
        // Half way along the first span, a natural cubic through 0, h and 0 is at 11/16 of h.
        var spline = Assert.Single(Shapes(Of($"SPLINE|8|A|71|3|{At(0, 0, 11)}|{At(40, 16, 11)}|{At(80, 0, 11)}")));
        Assert.Matches("^0 0, .* 20 11, .* 40 16, .* 80 0$", Local(spline));
    }

    [Fact]
    public void A_hatch_has_holes_and_ends_before_its_seed_point()
    {
        var paths =
            $"92|2|72|0|73|1|93|4|{Corners(10, 10, 5, 4)}|97|0|92|3|72|0|73|1|93|4|{Corners(0, 0, 40, 30)}|97|0";
        var hatch = Assert.Single(Shapes(Of($"HATCH|8|A|10|0|20|0|91|2|{paths}|75|0|98|1|{At(900, 900)}")));
        Assert.Equal(1200 - 20, hatch.Area);
    }

    [Theory]
    [InlineData("50|0|51|180|73|1", 700_010)]
    [InlineData("50|0|51|180|73|0", 700_000)]
    public void A_hatchs_arc_may_run_either_way(string angles, double northernmost)
    {
        var edges = $"72|1|{At(-10, 0)}|{At(10, 0, 11)}|72|2|{At(0, 0)}|40|10|{angles}";
        var half = Assert.Single(Shapes(Of($"HATCH|8|A|91|1|92|1|93|2|{edges}|97|0|75|0")));

        Assert.Equal(50 * Math.PI, half.Area, 0.5);
        Assert.Equal(northernmost, half.EnvelopeInternal.MaxY);
    }

    [Fact]
    public void A_solid_has_its_corners_in_a_zigzag() =>
        Assert.Equal(
            200,
            Assert.Single(Shapes(Of($"SOLID|8|A|{At(0, 0)}|{At(20, 0, 11)}|{At(0, 10, 12)}|{At(20, 10, 13)}"))).Area
        );

    [Theory]
    [InlineData(@"MTEXT|1|\A1;{\fArial;\H0.7x;\C1;\LBP\l\~1}", "BP 1")]
    [InlineData(@"MTEXT|3|Borrow |1|pit\P\pxqc;\S1/2; \{a\}", "Borrow pit 1/2 {a}")]
    [InlineData(@"TEXT|1|%%uM\U+00F3in%%u %%c12", "Móin Ø12")]
    [InlineData(@"TEXT|1|{A}\P", @"{A}\P")]
    public void Text_is_read_without_its_codes(string text, string expected)
    {
        var site = new LayerSite().Write("layout.dxf", Of(Box("Borrow pit", 0, 0, 40, 30), $"{text}|{At(5, 5)}"));
        Assert.Equal(expected, Assert.Single(site.Site.Elements).Id);
    }

    [Fact]
    public void An_old_drawing_is_in_the_code_page_that_it_names()
    {
        // Byte A3 is Ł in Windows-1250, and £ in Windows-1252.
        var drawing = new TestDrawing()
            .Header("9|$DWGCODEPAGE|3|ANSI_1250")
            .With(Circle("WTG", 0, 0, 12), Text("WTG", 0, 0, "£1"));
        Assert.Equal("Ł1", new LayerSite().Write("layout.dxf", Encoding.Latin1.GetBytes(drawing)).Site.Elements[0].Id);
    }

    [Fact]
    public void A_drawing_in_millimetres_gets_a_hint_that_works()
    {
        var site = new LayerSite().Write("layout.dxf", Of("CIRCLE|8|WTG|10|600020000|20|700000000|40|12000"));
        Assert.Contains(
            "it may be drawn in millimetres (if it is, set inputs.layout.drawing_unit: mm in site.yaml)",
            site.Messages
        );

        var foundation = site.WithInputs("layout: { drawing_unit: mm }").Site.Elements[0].Geometry!;
        Assert.Equal(new Envelope(600_008, 600_032, 699_988, 700_012), foundation.EnvelopeInternal);
    }

    [Theory]
    [InlineData("10|600020000|20|700000000")]
    [InlineData("10|600020|20|700000")]
    public void A_header_that_says_millimetres_is_believed_only_where_metres_cannot_be(string position)
    {
        var drawing = new TestDrawing().Header("9|$INSUNITS|70|4").With($"POINT|8|A|{position}");
        Assert.Equal("20 0", Local(Assert.Single(Shapes(drawing))));
    }

    [Fact]
    public void A_block_that_holds_itself_is_refused()
    {
        var drawing = new TestDrawing()
            .Block("A", "INSERT|2|B|10|0|20|0")
            .Block("B", "INSERT|2|A|10|0|20|0")
            .With($"INSERT|8|WTG|2|A|{At(0, 0)}");
        Assert.Contains("block \"A\" holds itself", new LayerSite().Write("layout.dxf", drawing).Messages);
    }

    private static List<Geometry> Shapes(string drawing) =>
        [.. new LayerSite().Write("watercourses.dxf", drawing).Site.Watercourses.Select(water => water.Geometry)];

    private static string Local(Geometry geometry)
    {
        static double Rounded(double metres) => Math.Round(metres, 3) + 0.0;
        var vertices = geometry.Coordinates.Select(vertex =>
            $"{Rounded(vertex.X - 600_000)} {Rounded(vertex.Y - 700_000)}"
        );
        return string.Join(", ", vertices);
    }
}
