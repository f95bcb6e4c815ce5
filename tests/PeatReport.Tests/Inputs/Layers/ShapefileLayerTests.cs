using static PeatReport.Tests.Support.TestShapefile;

namespace PeatReport.Tests.Inputs.Layers;

public sealed class ShapefileLayerTests
{
    private static readonly byte[] Stream = Shape(3, [0, 0, 100, 0]);

    [Fact]
    public void Empty_and_deleted_records_are_left_out_and_counted()
    {
        var site = Site(Shapes(NullShape, Stream, Stream), Table(0, " Gone", "*Old", " Burn"));

        Assert.Equal("Burn", Assert.Single(site.Site.Watercourses).Name);
        Assert.Equal(
            ["watercourses: 1 with no geometry", "watercourses: 1 marked as deleted"],
            site.LeftOut("watercourses.shp")
        );
        Assert.Contains(
            "warning watercourses.shp:1 feature \"Gone\" of layer \"watercourses\" has no geometry",
            site.Messages
        );
    }

    [Fact]
    public void A_shape_that_was_edited_in_place_is_found_through_the_index()
    {
        byte[][] shapes = [Stream, Shape(3, [0, 0, 0, 30]), Shape(3, [0, 0, 250, 0])];
        var site = Site(Shapes(shapes), Table(0, " A", " B")).Write("watercourses.shx", Index(shapes, 2, 1));
        Assert.Equal(
            ["A 250", "B 30"],
            site.Site.Watercourses.Select(water => $"{water.Name} {water.Geometry.Length}")
        );
    }

    [Fact]
    public void A_table_of_another_version_is_refused() =>
        Assert.Contains(
            "has 2 shapes, but its .dbf file has 1 rows",
            Site(Shapes(Stream, Stream), Table(0, " A")).Messages
        );

    [Fact]
    public void A_hole_belongs_to_the_outline_around_it_whatever_their_order()
    {
        var lakes = Shape(
            5,
            [0, 0, 0, 50, 50, 50, 50, 0, 0, 0],
            [90, 0, 90, 9, 99, 9, 99, 0, 90, 0],
            [5, 5, 15, 5, 15, 15, 5, 15, 5, 5]
        );
        Assert.Equal(2500 + 81 - 100, Site(Shapes(lakes), Table(0, " A")).Site.Watercourses[0].Geometry.Area);
    }

    [Theory]
    [InlineData("885914", 0, "Tþ", "Tŷ")]
    [InlineData("ISO-8859-2", 0, "£yna", "Łyna")]
    [InlineData("88591", 0, "Móin", "Móin")]
    [InlineData("ANSI 1250\r\n", 87, "£yna", "Łyna")]
    [InlineData("OEM 850", 0, "M¢in", "Móin")]
    [InlineData("UTF8", 0, "MÃ³inÃ", "Móin")]
    [InlineData(null, 2, "M¢in", "Móin")]
    [InlineData(null, 200, "£yna", "Łyna")]
    [InlineData(null, 87, "MÃ³in", "Móin")]
    [InlineData("System", 0, "Móin", "Móin")]
    public void Text_is_in_the_code_page_of_the_cpg_or_else_of_the_table(
        string? cpg,
        byte languageId,
        string bytes,
        string expected
    )
    {
        var site = Site(Shapes(Stream), Table(languageId, $" {bytes}"));
        if (cpg is not null)
            site.Write("watercourses.cpg", cpg);
        Assert.Equal(expected, site.Site.Watercourses[0].Name);
    }

    private static LayerSite Site(byte[] shapes, byte[] table) =>
        new LayerSite().Write("watercourses.shp", shapes).Write("watercourses.dbf", table);
}
