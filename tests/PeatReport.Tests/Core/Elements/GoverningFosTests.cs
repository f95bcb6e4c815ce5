using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;

namespace PeatReport.Tests.Core.Elements;

/// <summary>Loads and local patches. Expected factors are by hand, from cu ÷ ((10 z + q) sin β cos β).</summary>
public class GoverningFosTests
{
    private static readonly Hillside Hill = new();

    /// <summary>sin 4° cos 4° is 0.069587.</summary>
    [Theory]
    [InlineData(1, 1.572, "Acceptable")]
    [InlineData(2, 1.179, "Conditional")]
    [InlineData(3, 0.943, "Unacceptable")]
    public void A_store_is_checked_under_its_own_height_of_peat(double height, double fos, string verdict)
    {
        var store = Hill.WithPeat(2) with
        {
            Kind = "deposition_area",
            SlopeDegrees = 5.5,
            StrengthKpa = 4.5,
            Columns = [("storage_depth_m", $"{height}")],
        };
        var assessment = store.Assess();
        var ground = assessment.Elements[0].Ground!;

        Assert.Equal(10 * height, ground.Loaded!.Load.Kpa);
        Assert.Equal(fos, ground.Loaded.Fos, 0.002);
        Assert.Equal(fos, ground.Governing!.Value, 0.002);
        Assert.Equal(verdict, $"{assessment.Verdict}");
    }

    [Fact]
    public void A_floating_track_is_governed_by_its_own_load()
    {
        var track = Hill with
        {
            Kind = "track",
            HalfLengthMetres = 100,
            Columns = [("construction", "floating")],
            Settings = "floating_track: { load_kpa: 90 }",
        };
        var element = track.Judge();

        Assert.Equal(1.150, element.Setting.Governing!.Value, 0.002);
        Assert.Null(element.Setting.Governing.Case);
        Assert.Equal(RiskRating.Medium, element.Rating);
    }

    /// <summary>
    /// At 14°, 0.6 m of peat with cu of 3 has 2.13 unloaded and 0.80 under the surcharge; 0.4 m has 3.20 and 0.91.
    /// </summary>
    [Theory]
    [InlineData(0.6, -30, 0.799, "Unacceptable")]
    [InlineData(0.6, 25, 2.130, "Conditional")]
    [InlineData(0.4, -30, 3.195, "Conditional")]
    public void The_surcharge_governs_only_on_the_footprint_and_not_on_thin_soil(
        double depth,
        double bankFrom,
        double fos,
        string verdict
    )
    {
        var assessment = (Hill.WithPeat(depth).WithBank(14, bankFrom, 80) with { StrengthKpa = 3 }).Assess();

        Assert.Equal(fos, assessment.Elements[0].Setting.Governing!.Value, 0.005);
        Assert.Equal([Restriction.Stockpile], assessment.RestrictedAreas.Select(area => area.Kind));
        Assert.Equal(verdict, $"{assessment.Verdict}");
    }

    [Fact]
    public void A_hag_on_the_footprint_is_marginal_at_worst()
    {
        var assessment = WithHag(2.5).Assess();
        var governing = assessment.Elements[0].Setting.Governing!;

        Assert.True(governing.IsLocal);
        Assert.InRange(governing.Calculated, 0, 0.99);
        Assert.Equal((StabilityClass.Marginal, RiskRating.Medium), (governing.Class, assessment.Elements[0].Rating));
        Assert.Empty(assessment.RestrictedAreas);
    }

    [Theory]
    [InlineData(27.5)]
    [InlineData(72.5)]
    public void A_hag_elsewhere_is_counted_and_decides_nothing(double down)
    {
        var assessment = WithHag(down).Assess();

        Assert.Single(assessment.Restricted.LocalPatches);
        Assert.InRange(assessment.Restricted.LocalSquareMetres, 25, 225);
        Assert.Equal(Verdict.Acceptable, assessment.Verdict);
    }

    [Fact]
    public void Every_patch_that_is_counted_is_smaller_than_the_limit()
    {
        var patches = WithHag(72.5).Assess().Restricted.LocalPatches;

        Assert.NotEmpty(patches);
        Assert.All(patches, cells => Assert.InRange(cells.Count, 1, 9));
    }

    [Fact]
    public void The_size_of_a_local_patch_is_a_setting()
    {
        var assessment = (WithHag(2.5) with { Settings = "elements: { local_patch_m2: 20 }" }).Assess();
        Assert.Equal(Verdict.Unacceptable, assessment.Verdict);
    }

    /// <summary>It stands on the corner of four cells.</summary>
    [Fact]
    public void A_probe_with_a_measured_slope_is_never_local_and_lies_inside_its_buffer()
    {
        const string probes = "id,easting,northing,depth_m,slope_deg\nA,600000,700000,1,\nB,600100,700100,2,16\n";
        var assessment = (Hill with { Files = [("probes.csv", probes)] }).Assess();
        var area = Assert.Single(assessment.RestrictedAreas);

        Assert.Equal(Restriction.SafetyBuffer, area.Kind);
        Assert.True(area.Outline.Contains(new Position(600_100, 700_100).ToPoint()));
        Assert.Equal(Verdict.Conditional, assessment.Verdict);
    }

    /// <summary>
    /// At 45° the drained factor of 1 m of peat is 0.809. By the bare equation it would be 2.3 at 80°.
    /// </summary>
    [Fact]
    public void A_cliff_is_no_safer_than_a_slope_of_45_degrees()
    {
        var element = (Hill with { SlopeDegrees = 80 }).Judge();
        Assert.Equal(0.809, element.Ground!.Fos!.Value.Drained, 0.002);
    }

    /// <summary>A hummock is 0.3 m high and 4 m across, so its sides reach 25°.</summary>
    [Fact]
    public void Hummocks_in_laser_terrain_are_averaged_away()
    {
        var laser = Hill.WithPeat(2) with
        {
            CellMetres = 1,
            Relief = (down, across) => 0.3 * Math.Sin(down * Math.PI / 2) * Math.Cos(across * Math.PI / 2),
        };
        var averaged = laser.Assess();

        Assert.Equal(5, averaged.Grids!.Stability.Frame.CellWidth);
        Assert.Equal(4, averaged.Elements[0].Ground!.SlopeDegrees!.Max, 0.3);
        Assert.Equal(Verdict.Acceptable, averaged.Verdict);
    }

    [Fact]
    public void A_real_bank_in_laser_terrain_survives_the_averaging()
    {
        var element = (Hill.WithPeat(2).WithBank(16, -20, 20, halfWidth: 20) with { CellMetres = 1 }).Judge();
        Assert.Equal(0.786, element.Setting.Governing!.Value, 0.01);
    }

    /// <summary>One cell is 4.5 m proud, so that only the cells around it are steep.</summary>
    private static Hillside WithHag(double at) =>
        Hill.WithPeat(2) with
        {
            Relief = (down, across) => double.Hypot(down - at, across - 2.5) < 1 ? 4.5 : 0,
        };
}
