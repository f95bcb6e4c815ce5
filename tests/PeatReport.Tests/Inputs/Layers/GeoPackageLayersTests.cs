using static PeatReport.Tests.Support.TestGeoPackage;

namespace PeatReport.Tests.Inputs.Layers;

public sealed class GeoPackageLayersTests
{
    private static readonly string Turbines = $"""
        CREATE TABLE turbines (id, geom);
        INSERT INTO turbines VALUES ('T1', {Blob(Wkb(1, 0, 0))});
        """;

    [Fact]
    public void An_area_bounded_by_an_arc_bulges_to_the_side_of_its_middle_point()
    {
        var halfDisc = Nested(10, Nested(9, Wkb(8, -50, 0, 0, 50, 50, 0), Wkb(2, 50, 0, -50, 0)));
        var lake = Water(Blob(Nested(12, halfDisc))).Site.Watercourses[0].Geometry;

        Assert.Equal(1250 * Math.PI, lake.Area, 0.5);
        Assert.Equal(700_050, lake.EnvelopeInternal.MaxY, 0.001);
    }

    [Theory]
    [InlineData(new double[] { 0, 0, 20, 0, 0, 0 }, 20 * Math.PI)]
    [InlineData(new double[] { 0, 0, 20, 0, 50, 0 }, 50)]
    [InlineData(new double[] { 10, 0, -10, 0, 0, -10 }, 15 * Math.PI)]
    public void An_arc_may_be_whole_or_straight_or_more_than_half(double[] points, double length) =>
        Assert.Equal(length, Water(Blob(Wkb(8, points))).Site.Watercourses[0].Geometry.Length, 0.01);

    [Fact]
    public void Null_and_empty_geometries_are_left_out()
    {
        var site = Water("NULL", Blob(Wkb(1, double.NaN, double.NaN)), Blob(Nested(5)), Blob(Wkb(2, 0, 0, 9, 0)));
        Assert.Single(site.Site.Watercourses);
        Assert.Equal(["water: 3 with no geometry"], site.LeftOut("watercourses.gpkg"));
    }

    [Fact]
    public void A_view_is_read_but_for_what_it_repeats()
    {
        var sql = $"""
            {Turbines}
            CREATE TABLE spare AS SELECT 'T2' AS id, {Blob(Wkb(1, 60, 0))} AS geom;
            CREATE VIEW all_turbines AS SELECT * FROM turbines UNION ALL SELECT * FROM spare;
            """;
        var site = new LayerSite().Write("layout.gpkg", Of(sql, "turbines", "all_turbines"));

        Assert.Equal(["T1", "T2"], site.Site.Elements.Select(element => element.Id));
        Assert.Equal(["all_turbines: 1 in a view that repeats a table"], site.LeftOut("layout.gpkg"));
        Assert.Equal(2, site.WithInputs("layout: { layer: all_turbines }").Site.Elements.Count);
    }

    [Fact]
    public void A_view_that_needs_a_GIS_is_named()
    {
        var sql = $"{Turbines} CREATE VIEW pads AS SELECT ST_Buffer(geom, 20) AS geom FROM turbines;";
        var site = new LayerSite().Write("layout.gpkg", Of(sql, "turbines", "pads"));

        Assert.Single(site.Site.Elements);
        Assert.Contains("the view \"pads\" could not be read: no such function: ST_Buffer (", site.Messages);
    }

    [Fact]
    public void A_view_that_never_ends_is_stopped()
    {
        const string sql =
            "CREATE VIEW v AS WITH RECURSIVE n(geom) AS (SELECT 1 UNION ALL SELECT 1 FROM n) "
            + "SELECT * FROM n WHERE geom = 2;";
        Assert.Contains("has a view that takes too long", new LayerSite().Write("layout.gpkg", Of(sql, "v")).Messages);
    }

    [Fact]
    public void A_table_with_no_geometry_may_have_its_positions_in_columns()
    {
        const string sql = """
            CREATE TABLE survey AS SELECT 'P7' AS id, 600010 AS easting, 700000 AS northing, 1.5 AS depth_m;
            INSERT INTO gpkg_contents VALUES ('survey', 'attributes');
            """;
        var probe = Assert.Single(new LayerSite().Write("probes.gpkg", Of(sql)).Site.Probes);
        Assert.Equal(("P7", 600_010, 1.5), (probe.Id, probe.Position.Easting, probe.DepthMetres));
    }

    private static LayerSite Water(params string[] blobs)
    {
        var rows = blobs.Select(blob => $"INSERT INTO water VALUES ({blob});");
        return new LayerSite().Write(
            "watercourses.gpkg",
            Of($"CREATE TABLE water (geom); {string.Concat(rows)}", "water")
        );
    }
}
