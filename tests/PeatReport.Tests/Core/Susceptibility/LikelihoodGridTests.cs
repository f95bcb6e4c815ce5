using PeatReport.Core.Susceptibility;
using static PeatReport.Tests.Support.SlopeSite;

namespace PeatReport.Tests.Core.Susceptibility;

public sealed class LikelihoodGridTests : IDisposable
{
    private readonly TestSite site = Of();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Even_ground_is_one_facet_with_the_sum_worked_by_hand()
    {
        var grid = Likelihood();
        Assert.Equal([13f], grid.Score.Values.Where(score => !float.IsNaN(score)).Distinct());
        Assert.Equal(1, grid.FacetCount);
        Assert.Null(grid.Score.At(new Position(600_245, 700_245)));
    }

    [Fact]
    public void Maps_outrank_defaults_and_the_worse_of_two_that_overlap_counts()
    {
        site.Layer(
                "factors/substrate",
                "class",
                $"Iron pan,{Box(0, -50, 100, 50)}",
                $"bedrock,{Box(-100, -50, 50, 50)}"
            )
            .Layer("factors/forestry", "forestry", $"\"Felled, rows oblique\",{Box(-100, 100, -50, 150)}");
        var grid = Likelihood();
        Assert.Equal(
            [12, 14, 14, 16, 13],
            [At(grid, -55, 5), At(grid, 25, 5), At(grid, 75, 5), At(grid, -75, 125), At(grid, 75, 125)]
        );
        Assert.Equal(4, grid.FacetCount);
    }

    [Fact]
    public void A_feature_smaller_than_a_cell_raises_a_score_but_does_not_lower_one()
    {
        site.Layer("factors/geomorphology", "class", $"pipes,{Box(1, 1, 2, 2)}", $"heavily eroded,{Box(21, 1, 22, 2)}");
        var grid = Likelihood();
        Assert.Equal([14, 13], [At(grid, 5, 5), At(grid, 25, 5)]);
    }

    /// <summary>The contours run north and south.</summary>
    [Theory]
    [InlineData(0, 3)]
    [InlineData(14, 3)]
    [InlineData(-16, 2)]
    [InlineData(59, 2)]
    [InlineData(61, 1)]
    [InlineData(90, 1)]
    [InlineData(170, 3)]
    public void A_drain_scores_by_its_angle_to_the_contour_for_25_m_either_side(double bearing, int score)
    {
        var (east, north) = Math.SinCos(double.DegreesToRadians(bearing));
        site.Layer("factors/drains", "id", $"D1,{Line(5 - 90 * east, 5 - 90 * north, 5 + 90 * east, 5 + 90 * north)}");
        var grid = Likelihood();
        Assert.Equal(
            [13 + score, 13 + score, 13],
            [At(grid, 5, 5), At(grid, 5 + 17 * north, 5 - 17 * east), At(grid, 5 + 33 * north, 5 - 33 * east)]
        );
    }

    [Theory]
    [InlineData(-0.001, 12)]
    [InlineData(0.001, 11)]
    public void Curvature_is_read_from_the_terrain(double bend, int sum)
    {
        site.Write(
            "terrain.asc",
            TestTerrain.Of((x, _) => 300 + 0.12 * x + bend * Math.Min(x * x, 6400), Wide).ToAscii()
        );
        Assert.Equal(sum, At(Likelihood(), 5, 5));
    }

    [Fact]
    public void A_factor_with_no_map_and_no_default_takes_its_worst_score_with_a_warning()
    {
        site.Replace("site.yaml", ", land_use: grazing", "");
        Assert.Equal(16, At(Likelihood(), 5, 5));
        Assert.Contains("warning: land_use is neither mapped nor given a default", site.Check().Errors);
    }

    [Fact]
    public void Ground_below_the_required_factor_is_a_source_whatever_its_score()
    {
        site.Replace("site.yaml", "substrate: unknown", "substrate: bedrock");
        Assert.Empty(site.Build("--format", "html").Results["sources"]!.AsArray());
        Assert.Equal("Negligible", (string?)site.Results["elements"]![0]!["rating"]);

        var source = site.Replace("site.yaml", "undrained_strength_kpa: 8", "undrained_strength_kpa: 2.3").Source();
        Assert.Equal((true, 3), ((bool)source["falls_short"]!, (int)source["likelihood"]!));
    }

    [Fact]
    public void An_element_with_no_position_is_not_rated()
    {
        site.Write("layout.csv", "id,kind\nT1,turbine\n")
            .Write("probes.csv", "id,easting,northing,depth_m,element\nP1,600000,700000,1,T1\n")
            .Build("--format", "html");
        Assert.Equal(("incomplete", null), ((string?)site.Results["verdict"], site.Results["elements"]![0]!["rating"]));
    }

    [Fact]
    public void Every_fault_in_the_layers_is_reported_with_what_is_allowed()
    {
        var errors = site.Layer("factors/substrate", "class", $"sand,{Box(0, 0, 9, 9)}")
            .Layer("factors/drains", "id", $"D1,{Box(0, 0, 9, 9)}")
            .Layer("receptors", "name,consequence", $"Pond,6,{Box(0, 0, 9, 9)}")
            .Replace("site.yaml", "forestry: none", "forestry: dense")
            .Refusal();
        Assert.Contains("factors/substrate.csv:2: error: class \"sand\" is not known", errors);
        Assert.Contains("clay, iron pan, unknown, granular, bedrock", errors);
        Assert.Contains("felled, rows oblique; felled, rows downslope", errors);
        Assert.Contains("drains must be lines", errors);
        Assert.Contains("receptors.csv:2: error: consequence \"6\" is out of range", errors);
    }

    [Fact]
    public void A_misspelt_layer_is_an_error() =>
        Assert.Contains(
            "did you mean \"substrate\"?",
            site.Layer("factors/substrat", "class", $"clay,{Box(0, 0, 9, 9)}").Refusal()
        );

    [Fact]
    public void The_method_needs_terrain() =>
        Assert.Contains(
            "site.yaml:10: error: the susceptibility method needs terrain",
            site.Delete("terrain.asc").Refusal()
        );

    private static int At(LikelihoodGrid grid, double east, double north) =>
        (int)grid.Score.At(new Position(600_000 + east, 700_000 + north))!;

    private LikelihoodGrid Likelihood() => ((SusceptibilityStudy)site.Compose().Assessment.Study).Likelihood;
}
