using PeatReport.Core.Sites;

namespace PeatReport.Tests.Inputs.Gazetteer;

public class SurroundingsFinderTests
{
    /// <summary>Town centres by their grid references: Lerwick HU 476 414, and Letterkenny C 167 113.</summary>
    [Theory]
    [InlineData("EPSG:27700", "441600,1149400", "Lerwick", 10, 323)]
    [InlineData("EPSG:29903", "209700,411300", "Letterkenny", 7, 270)]
    public void The_nearest_town_is_given_with_its_distance_and_bearing(
        string crs,
        string at,
        string town,
        double km,
        double bearing
    )
    {
        var around = Around(crs, at)!;
        var nearest = around.Towns.First(each => each.Name == town);

        Assert.Equal(km, nearest.Position.DistanceTo(around.Centre) / 1000, tolerance: 1);
        Assert.Equal(bearing, nearest.Position.BearingTo(around.Centre), tolerance: 6);
        Assert.Equal(
            around.Towns.Min(each => each.Position.DistanceTo(around.Centre)),
            around.Towns[0].Position.DistanceTo(around.Centre)
        );
    }

    [Theory]
    [InlineData("EPSG:2157", "600000,700000", false)]
    [InlineData("EPSG:27700", "226000,974500", true)] // Cape Wrath.
    public void The_outline_is_too_coarse_only_by_the_coast(string crs, string at, bool isByCoast) =>
        Assert.Equal(isByCoast, Around(crs, at)?.IsByCoast);

    [Theory]
    [InlineData("EPSG:32633", "500000,6500000")] // Sweden.
    [InlineData("EPSG:27700", "1000,1000")] // A local grid, which falls in the Atlantic.
    public void A_site_that_is_not_in_Ireland_or_Britain_has_no_location(string crs, string at) =>
        Assert.Null(Around(crs, at));

    [Fact]
    public void The_engineer_s_own_location_map_takes_the_place_of_ours()
    {
        using var site = new TestSite().Write(
            "figures/01 Site location.jpg",
            Benchmarks.Synthetic.SyntheticRecords.Bytes("picture.jpg")
        );
        var figures = site.Compose().Document.Blocks.OfType<PeatReport.Publishing.Structure.Figure>();

        Assert.IsType<PeatReport.Publishing.Structure.Picture>(
            Assert.Single(figures, figure => figure.Caption.Anchor.Contains("location")).Graphic
        );
    }

    private static Surroundings? Around(string crs, string at)
    {
        var folder = new MemoryFolder()
            .Write("site.yaml", TestSite.Yaml.Replace("EPSG:2157", crs))
            .Write("probes.csv", $"id,x,y,depth_m\nP1,{at},1\n");
        return new ReadSite(folder).Site.Desk.Surroundings;
    }
}
