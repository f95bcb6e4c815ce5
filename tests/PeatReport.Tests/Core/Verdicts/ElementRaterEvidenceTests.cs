using System.Text.RegularExpressions;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Verdicts;

namespace PeatReport.Tests.Core.Verdicts;

/// <summary>What the engineer has recorded near an element sets its rating. The footprint reaches 12.5 m.</summary>
public class ElementRaterEvidenceTests
{
    private const string VaneHeading = "id,easting,northing,depth_m,strength_kpa";

    /// <summary>Undrained under the surcharge, F is cu ÷ 2.088.</summary>
    private static readonly Hillside Hill = new Hillside().WithPeat(2);

    public static TheoryData<string> Methods => ["register", "weighted", "susceptibility"];

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_crack_within_50_m_sets_a_floor_and_is_named_wherever_a_reader_looks(string method)
    {
        var report = Cracked(Hill with { Method = method }, -60).Compose();

        Assert.Equal(RiskRating.Medium, report.Assessment.Elements[0].Rating);
        Assert.All((string[])["summary", "conclusions", "mitigation"], chapter =>
            Assert.Matches("crack[^.]*K9", ReportText.Section(report.Document, chapter))
        );
        Assert.Empty(Cracked(Hill with { Method = method }, -65).Judge().Floors);
    }

    [Theory]
    [InlineData("E1")]
    [InlineData("K9")]
    public void A_reason_on_record_lifts_that_floor_and_the_summary_gives_it_once(string subject)
    {
        var report = Cracked(Hill, -60).Accepting("crack-near-works", subject).Compose();

        Assert.Equal(Verdict.Acceptable, report.Assessment.Verdict);
        Assert.Single(Regex.Matches(ReportText.Section(report.Document, "summary"), "Inspected"));
    }

    [Theory]
    [InlineData(20, 2.0, "High")]
    [InlineData(20, 2.5, "Medium")]
    [InlineData(150, 2.0, "Medium")]
    [InlineData(150, 2.8, "Negligible")]
    [InlineData(170, 2.5, "Negligible")]
    public void A_weak_vane_counts_in_full_on_the_ground_and_as_Medium_within_150_m(
        double across,
        double kpa,
        string rating
    ) =>
        Assert.Equal(
            rating,
            $"{Hill.With("vanes.csv", VaneHeading, $"V1,{Hill.At(0, across)},1.5,{kpa}").Judge().Rating}"
        );

    [Theory]
    [InlineData(1.5, "9", false)]
    [InlineData(0.3, "9", true)]
    [InlineData(1.5, "<9", true)]
    public void Only_a_true_reading_low_in_the_peat_stands_in_front_of_a_weak_vane(
        double depth,
        string kpa,
        bool isWeak
    )
    {
        var tested = Hill.With(
            "vanes.csv",
            VaneHeading,
            $"V1,{Hill.At(0, 100)},1.5,2",
            $"V2,{Hill.At(0, 0)},{depth},{kpa}"
        );

        Assert.Equal(isWeak, tested.Judge().Floors.Any(floor => floor.Kind == FloorKind.WeakVane));
    }

    /// <summary>Prandtl: 5.14 × 4 kPa under 10 kPa for each metre.</summary>
    [Theory]
    [InlineData(1.5, null, "Acceptable")]
    [InlineData(2, 1.028, "Conditional")]
    [InlineData(4, 0.514, "Unacceptable")]
    public void A_store_on_level_bog_is_checked_for_bearing(double height, double? fos, string verdict)
    {
        var store = Hill with
        {
            Kind = "deposition_area",
            SlopeDegrees = 0.5,
            StrengthKpa = 4,
            Columns = [("storage_depth_m", $"{height}")],
        };
        var assessment = store.Assess();
        var bearing = assessment.Elements[0].Floors.SingleOrDefault(floor => floor.Kind == FloorKind.Bearing);

        Assert.Equal(
            (fos, verdict),
            (bearing?.Fos is { } found ? Math.Round(found, 3) : (double?)null, $"{assessment.Verdict}")
        );
    }

    /// <summary>2 kPa ÷ (10 × 2 × sin 12° cos 12°) is 0.49.</summary>
    [Fact]
    public void Peat_heaped_on_bare_ground_is_checked_as_a_slope_of_its_own()
    {
        var store = Hill.WithPeat(0) with
        {
            Kind = "deposition_area",
            SlopeDegrees = 12,
            Columns = [("storage_depth_m", "2")],
        };
        var assessment = store.Assess();

        Assert.Equal(
            0.49,
            assessment.Elements[0].Floors.Single(floor => floor.Kind == FloorKind.Heap).Fos!.Value,
            0.005
        );
        Assert.Equal(Verdict.Unacceptable, assessment.Verdict);
    }

    /// <summary>Under the assumed 22.3 kPa, 3 kPa bears with F = 0.69.</summary>
    [Theory]
    [InlineData("floating", "rated-medium")]
    [InlineData("", "construction-not-stated")]
    [InlineData("founded", null)]
    public void A_track_on_soft_bog_must_be_borne_if_it_floats_or_may_float(string built, string? reason)
    {
        var track = Hill with
        {
            Kind = "track",
            HalfLengthMetres = 40,
            SlopeDegrees = 0.8,
            StrengthKpa = 3,
            Columns = [("construction", built)],
        };

        Assert.Equal(reason, track.Assess().VerdictReasons.SingleOrDefault()?.Code);
    }

    /// <summary>Floated, 5 kPa ÷ (42.3 × sin 7° cos 7°) is 0.98.</summary>
    [Theory]
    [InlineData(7, true)]
    [InlineData(8, false)]
    public void No_track_is_taken_to_float_on_steep_ground(double degrees, bool isGap)
    {
        var track = Hill with { Kind = "track", HalfLengthMetres = 40, SlopeDegrees = degrees, StrengthKpa = 5 };

        Assert.Equal(isGap, track.Judge().Gaps.Contains(Gap.ConstructionNotStated));
    }

    /// <summary>The pipe scores 4. The house is below the other end of the track, which is shorter than one section.</summary>
    [Fact]
    public void A_pipe_at_one_end_of_a_track_is_not_scored_against_a_house_at_the_other()
    {
        var track = Hill with { Kind = "track", HalfLengthMetres = 60, House = (50, -55) };
        Hillside Piped(double across) =>
            track.With("features.csv", "kind,easting,northing", $"pipe,{Hill.At(0, across)}");

        Assert.Equal((RiskRating.Low, RiskRating.High), (Piped(55).Judge().Rating, Piped(-55).Judge().Rating));
    }

    /// <summary>6 kPa ÷ ((20 + 3 × 18) × sin 6° cos 6°) is 0.78, and 0.69 with the surcharge.</summary>
    [Fact]
    public void Fill_above_logged_peat_is_a_load_on_it()
    {
        var at = Hill.At(3, 3);
        var filled = (Hill with { SlopeDegrees = 6, StrengthKpa = 6 }).With(
            "strata.csv",
            "id,easting,northing,top_m,base_m,material",
            $"B1,{at},0,3,made_ground",
            $"B1,{at},3,5,peat",
            $"B1,{at},5,6,till"
        );

        Assert.Equal(0.69, filled.Judge().Setting.Governing!.Calculated, 0.005);
    }

    [Theory]
    [InlineData(15, 8, null)]
    [InlineData(20, 4, null)]
    [InlineData(20, 8, "untested-strength")]
    public void A_high_strength_that_no_vane_shows_is_a_gap_only_where_it_is_needed(
        double kpa,
        double degrees,
        string? gap
    ) =>
        Assert.Equal(
            gap,
            (Hill with { StrengthKpa = kpa, SlopeDegrees = degrees })
                .Judge()
                .Gaps.Select(found => found.Code().Name)
                .SingleOrDefault()
        );

    [Theory]
    [InlineData(0.4, null)]
    [InlineData(2, "coarse-terrain")]
    public void Coarse_terrain_is_a_gap_only_where_a_bank_would_matter(double depth, string? gap) =>
        Assert.Equal(
            gap,
            (Hill.WithPeat(depth) with { CellMetres = 26 })
                .Judge()
                .Gaps.Select(found => found.Code().Name)
                .SingleOrDefault()
        );

    [Theory]
    [InlineData("yes", "Negligible")]
    [InlineData("", "High")]
    public void A_barrier_counts_before_controls_only_if_it_exists(string existing, string before)
    {
        var wall = $"\"LINESTRING ({Hill.At(30, -80).Replace(',', ' ')}, {Hill.At(30, 80).Replace(',', ' ')})\"";
        var report = (Hill with { Score = 4, House = (70, 0) })
            .With("barriers.csv", "existing,geometry", $"{existing},{wall}")
            .Compose();
        var element = report.Assessment.Elements[0];

        Assert.Equal((before, "Negligible"), ($"{element.RatingBeforeControls}", $"{element.Rating}"));
        Assert.Equal(
            existing == "yes",
            ReportText.Section(report.Document, "summary").Contains("take no credit for controls")
        );
    }

    [Fact]
    public void The_summary_says_when_a_rule_is_relaxed()
    {
        var report = (Hill with { Settings = "elements: { fall_line_m: 20 }" }).Compose();

        Assert.Contains(
            "20 m, which is less cautious than the usual 100 m",
            ReportText.Section(report.Document, "summary")
        );
    }

    private static Hillside Cracked(Hillside hill, double down) =>
        hill.With("features.csv", "id,kind,easting,northing", $"K9,crack,{hill.At(down, 0)}");
}
