using PeatReport.Core.Grids;

namespace PeatReport.Tests.Inputs;

/// <summary>Two files that give one thing are compared. All the data is synthetic.</summary>
public class SiteReaderTwoSourcesTests
{
    [Theory]
    [InlineData(5, 1, true)]
    [InlineData(5, 0.3, false)]
    [InlineData(1, 12, true)]
    [InlineData(50, 30, true)]
    [InlineData(50, 6, false)]
    public void Terrain_tiles_that_disagree_where_they_overlap_are_both_named(
        double cellMetres,
        double higherMetres,
        bool isRefused
    )
    {
        static GridFrame Frame(double cell) => new(599_800, 700_200, cell, cell, (int)(400 / cell), (int)(400 / cell));
        var reading = new TerrainFolder()
            .Write("terrain/a.tif", TestTerrain.Of((x, _) => 200.5 + 0.11 * x, Frame(5)).ToTiff())
            .Write(
                "terrain/b.tif",
                TestTerrain.Of((x, _) => 200.5 + higherMetres + 0.11 * x, Frame(cellMetres)).ToTiff()
            )
            .Read();
        var said = string.Concat(reading.Complaints.Select(finding => $"{finding.Place} {finding.Message}"));

        Assert.Equal(isRefused, reading.Terrain is null);
        Assert.Equal(isRefused, said.Contains("terrain/a.tif") && said.Contains("terrain/b.tif"));
        Assert.Equal(isRefused, said.Contains($"by {higherMetres} m on average"));
    }

    [Theory]
    [InlineData("turbine", "POINT (600000 700000)", "turbine", "POINT (600040 700000)", true)]
    [InlineData("turbine", "POINT (600000 700000)", "turbine", "POINT (600400 700000)", false)]
    [InlineData("turbine", "POINT (600000 700000)", "hardstand", "POINT (600000 700000)", false)]
    [InlineData(
        "track",
        "LINESTRING (600000 700000, 600300 700000)",
        "track",
        "LINESTRING (600300 700000, 600000 700000)",
        true
    )]
    [InlineData(
        "track",
        "LINESTRING (600000 700000, 600300 700000)",
        "track",
        "LINESTRING (600150 699900, 600150 700100)",
        false
    )]
    public void Two_layouts_at_one_place_are_both_named(
        string kind,
        string shape,
        string otherKind,
        string otherShape,
        bool isRefused
    )
    {
        var folder = ReadSite
            .Probed()
            .Write("layout/a.csv", $"id,kind,geometry\nOld,{kind},\"{shape}\"")
            .Write("layout/b.csv", $"id,kind,geometry\nNew,{otherKind},\"{otherShape}\"");

        Assert.Equal(
            isRefused,
            new ReadSite(folder).Messages.Contains(
                "layout/b.csv:2: error: \"New\" is at the same place as \"Old\" at layout/a.csv:2"
            )
        );
    }
}
