using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Slopes;
using PeatReport.Core.Verdicts;

namespace PeatReport.Tests.Core.Verdicts;

/// <summary>The codes in verdict_reasons, which scripts rely on, and what each is said of.</summary>
public class VerdictRulesTests
{
    private const string NoLayout = "id,kind,easting,northing\n";

    private static readonly Hillside Hill = new();

    [Fact]
    public void A_site_with_no_peat_says_so_of_the_site() =>
        Assert.Equal([new(Verdict.NoPeat, "no-peat", "site")], Hill.WithPeat(0).Assess().VerdictReasons);

    [Fact]
    public void One_reading_of_peat_is_enough_for_a_site_to_have_some()
    {
        var pocket = Hill with { Depth = (down, across) => down > 100 && across > 100 ? "1" : "0" };

        Assert.DoesNotContain(pocket.Assess().VerdictReasons, reason => reason.Code == "no-peat");
    }

    [Fact]
    public void Works_on_failing_ground_are_rated_high_and_stand_in_a_buffer()
    {
        var assessment = Scenarios.All["failing"].Assess();

        Assert.Equal(new(Verdict.Unacceptable, "rated-high", "E1"), assessment.VerdictReasons[0]);
        Assert.Contains(new(Verdict.Conditional, "works-in-buffer", "E1"), assessment.VerdictReasons);
        Assert.Equal(
            assessment.Restricted.Areas.Select(area => area.Id),
            SubjectsOf(assessment.VerdictReasons, "restricted-ground")
        );
    }

    [Fact]
    public void Reasons_of_one_verdict_go_by_code()
    {
        var reasons = Scenarios.All["below a bank"].Assess().VerdictReasons;

        Assert.Equal(["rated-medium", "restricted-ground"], reasons.Select(reason => reason.Code).Distinct());
    }

    [Fact]
    public void A_probe_that_falls_short_beyond_the_terrain_is_named_and_ids_go_in_natural_order()
    {
        var reasons = WithOnly("P10,610000,700000,3,15", "P9,610100,700000,3,15", "P8,610200,700000,1,1");

        Assert.Equal(["P9", "P10"], SubjectsOf(reasons, "probe-falls-short"));
    }

    [Fact]
    public void With_no_layout_a_probe_that_has_no_slope_is_a_gap()
    {
        var reasons = WithOnly("P1,610000,700000,1,", "P2,610100,700000,1,1");

        Assert.Equal([new(Verdict.Incomplete, "probe-without-slope", "P1")], reasons);
    }

    [Theory]
    [InlineData("1", "2")]
    [InlineData("1", "")]
    public void Acceptances_lift_a_gap_only_if_they_name_every_probe_at_fault(string first, string second)
    {
        string[] named = [.. new[] { first, second }.Where(id => id.Length > 0)];
        var accepted = named.Select(id => $"  - {{ code: depth-lower-bound, subject: U{id}, reason: Cored }}\n");
        var hill = Hill with
        {
            Files = [("probes.csv", "id,easting,northing,depth_m\nU1,600005,700000,>1\nU2,599995,700000,>1\n")],
            Settings = "accepted:\n" + string.Concat(accepted),
        };

        Assert.Equal(named.Length < 2, hill.Assess().VerdictReasons.Any(reason => reason.Code == "depth-lower-bound"));
    }

    [Theory]
    [InlineData(0.9, null, Verdict.Unacceptable, "section-fails")]
    [InlineData(null, null, Verdict.Incomplete, "section-not-solved")]
    [InlineData(1.2, null, Verdict.Conditional, "section-marginal")]
    [InlineData(1.5, 0.9, Verdict.Conditional, "section-ravels")]
    internal void A_slope_section_gives_its_own_reason(double? fos, double? skinFos, Verdict verdict, string code)
    {
        var slip = fos is { } solved ? new SlipResult(solved, default, Depth: 1, IsAtEdge: false) : null;
        var section = new SectionResult(
            new SlopeSection("Berm", [], 0, new Place("site.yaml")),
            [new SectionCase(Drainage.Drained, slip, slip)],
            skinFos,
            RequiredFos: 1.3
        );
        var sound = Hill.Assess();
        var rules = new VerdictRules(sound.Site, sound.Stability, sound.Elements, [], [section]);

        Assert.Equal([new(verdict, code, "Berm")], rules.Reasons());
    }

    [Fact]
    public void An_element_on_sound_peat_is_assessed_and_a_load_is_floating_only_where_it_is_said_to_be()
    {
        var store = (Hill with { Kind = "deposition_area" }).Judge();

        Assert.Equal(ElementStatus.Assessed, store.Status);
        Assert.NotNull(store.Ground?.Loaded);
        Assert.Null(store.Floating);
    }

    [Fact]
    public void A_floor_raises_only_a_rating_that_is_below_it()
    {
        var result = Scenarios.All["failing"].Judge();
        var floor = result.Floors[0];
        var own = result.MethodRating.GetValueOrDefault();

        Assert.False(result.IsRaisedBy(floor with { Rating = own }));
        Assert.True(result.IsRaisedBy(floor with { Rating = own + 1 }));
    }

    private static IReadOnlyList<VerdictReason> WithOnly(params string[] probes)
    {
        var table = string.Join('\n', ["id,easting,northing,depth_m,slope_deg", "P0,600000,700000,1,1", .. probes]);
        (string, string)[] files =
        [
            ("probes.csv", table),
            ("layout.csv", NoLayout),
            ("observations.csv", "element,factor,score\n"),
        ];
        return (Hill with { Files = files }).Assess().VerdictReasons;
    }

    private static IEnumerable<string> SubjectsOf(IEnumerable<VerdictReason> reasons, string code) =>
        reasons.Where(reason => reason.Code == code).Select(reason => reason.Subject);
}
