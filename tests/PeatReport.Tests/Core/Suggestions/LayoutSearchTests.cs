using NetTopologySuite.Geometries;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Sites;
using PeatReport.Core.Suggestions;
using PeatReport.Core.Trials;

namespace PeatReport.Tests.Core.Suggestions;

using static PeatReport.Tests.Support.Designs;
using Outcome = PeatReport.Core.Trials.Outcome;

[Trait("Speed", "Slow")]
public class LayoutSearchTests
{
    private static readonly string Turbine = $"T1,turbine,{Spot(0, 0)},";

    /// <summary>Shallower to the north, by 0.1 m in every 10 m.</summary>
    private static readonly Hillside Thinning = new()
    {
        Depth = (_, across) => $"{1.7 + across / 100:0.00}",
        SlopeDegrees = 2.5,
    };

    [Fact]
    public void What_has_no_problem_is_left_alone_unless_peat_is_to_be_saved()
    {
        var hill = Thinning.WithLayout(Turbine, $"A,track,{Line((-140, -100), (-70, 0), (-140, 100))},");

        Assert.All(hill.Suggest().Set.Elements, element => Assert.Equal(Outcome.NoProblem, element.Outcome));
        Assert.All(hill.SavePeat().Set.Elements, element => Assert.True(element.IsChanged));
    }

    [Fact]
    public void A_problem_that_no_move_mends_is_no_reason_to_save_peat_and_is_reported()
    {
        // No position within the radius puts all of the turbine 50 m from the crack.
        var hill = Thinning.WithLayout(Turbine).With("features.csv", $"id,kind,geometry\nC1,crack,{Spot(0, 0)}\n");

        var (set, results) = hill.Suggest();

        Assert.Equal((false, true), (set["T1"].IsChanged, results.Elements[0].IsUnresolved));
        Assert.Contains("Nothing was found for T1", ReportText.Of(hill.ComposeSuggestions().Document.Document));
    }

    [Theory]
    [InlineData("turbine")]
    [InlineData("met_mast")]
    public void A_turbine_comes_no_more_than_a_twentieth_nearer_to_its_neighbour(string kind)
    {
        var (set, _) = Thinning.WithLayout(Turbine, $"N,{kind},{Spot(0, 140)},yes").SavePeat();

        Assert.True(set["T1"].IsChanged);
        Assert.InRange(set["T1"].After.Element.Geometry!.Distance(set["N"].After.Element.Geometry), 133, 135);
    }

    [Fact]
    public void A_borrow_pit_stays_as_near_to_its_track_and_the_track_to_it()
    {
        var pit = $"Pit,borrow_pit,{Box(-20, 0, 20, 30)},";
        var track = $"A,track,{Line((-140, -120), (-40, -25), (40, -25), (140, -120))},";
        var thinningSouth = Thinning with { Depth = (_, across) => $"{1.7 - across / 100:0.00}" };

        foreach (var hill in (Hillside[])[Thinning, thinningSouth])
        {
            var (set, _) = hill.WithLayout(pit, track).SavePeat();

            Assert.InRange(set["Pit"].After.FootprintOf().Distance(set["A"].After.FootprintOf()), 0, 23.5);
        }
    }

    [Fact]
    public void The_radius_is_from_the_position_as_drawn()
    {
        var assessed = Thinning.WithLayout(Turbine).SavePeat(withinMetres: 10).Set.Before;
        var drawn = assessed.Site.Elements[0];
        var moved = drawn with { Geometry = new Offset(0, 20).From(drawn.Geometry!), AsDrawn = drawn.Geometry };
        var rules = new GroundRules { Siting = new() { SavesPeat = true } };
        var again = assessed.ForLayout(assessed.Site with { Elements = [moved], GroundRules = rules });

        var found = LayoutSearch.Of(again, again.Grids!, (_, _) => { });

        Assert.InRange(found.Elements[0].Geometry!.Distance(drawn.Geometry), 49, 50);
    }

    [Fact]
    public void Stepping_away_from_a_weak_vane_is_no_gain()
    {
        var hill = new Hillside { VaneKpa = 1 };

        var (set, _) = hill.Suggest();

        var turbine = set["E1"].Before.Element;
        var away = turbine with { Geometry = new Offset(0, 50).From(turbine.Geometry!) };
        Assert.Equal(
            RiskRating.Medium,
            set.Before.ForLayout(set.Before.Site with { Elements = [away] }).Elements[0].Rating
        );
        Assert.Equal((RiskRating.High, false), (set["E1"].Before.Rating, set["E1"].IsChanged));
    }

    [Fact]
    public void A_track_leaves_its_line_only_near_a_flush_and_says_that_it_avoids_it()
    {
        var hill = new Hillside { Settings = "elements: { least_bend_radius_m: 30 }" }
            .WithLayout($"A,track,{Line((-100, -150), (0, -150), (0, 150))},")
            .With("features.csv", $"id,kind,geometry\nF9,flush,{Spot(5, 60)}\n");

        var (set, results) = hill.Suggest();

        var line = set["A"].After.Element.Geometry!;
        Assert.Equal([new("flush", "F9")], results.Elements[0].Avoids);
        Assert.InRange(line.Distance(new Point(600_005, 700_060)), 27.5, 40);
        Assert.Equal(0, line.Distance(new Point(600_000, 699_850)), 0.01);
    }

    [Fact]
    public void A_crossing_that_is_not_needed_is_avoided_and_named()
    {
        var hill = new Hillside { StreamsDownMetres = [] }
            .WithLayout($"A,track,{Line((-120, -100), (-120, 100), (120, 100), (120, -100))},")
            .With("watercourses.csv", $"name,geometry\nBurn,{Line((0, 40), (0, 250))}\n");

        Assert.Equal([new("crossing", "Burn")], hill.SavePeat().Results.Elements[0].Avoids);
    }

    [Fact]
    public void A_track_whose_construction_is_not_stated_is_still_taken_round_a_restriction()
    {
        var hill = new Hillside
        {
            StrengthKpa = 4,
            SlopeDegrees = 5.5,
            SurchargeKpa = 5,
        }
            .WithPeat(1.5)
            .With("layout.csv", $"id,kind,geometry\nA,track,{Line((0, -140), (0, 140))}\n")
            .With("restrictions.csv", $"geometry\n{Box(-20, -20, 20, 20)}\n");

        var track = hill.Suggest().Set["A"];

        Assert.Equal([Gap.ConstructionNotStated], track.Before.Gaps);
        Assert.Equal([Gap.ConstructionNotStated], track.After.Gaps);
        Assert.Equal(Gain.Constraint, track.Proposal!.Gain);
    }

    [Fact]
    public void A_store_in_the_layout_is_taken_off_peat_over_two_metres_deep()
    {
        var hill = new Hillside { SlopeDegrees = 1, Depth = (_, across) => $"{1.9 + across / 100:0.00}" };

        var store = hill.WithLayout($"S,deposition_area,{Box(-20, -20, 20, 20)},").Suggest().Set["S"];

        Assert.Equal(["deep_peat"], store.Avoids.Select(each => each.Kind));
        Assert.InRange(store.After.FootprintOf().EnvelopeInternal.MinY - 700_000, -15, 0);
    }
}
