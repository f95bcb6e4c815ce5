using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Trials;
using PeatReport.Core.Verdicts;
using PeatReport.Exports.Gis;

namespace PeatReport.Tests.Core.Micrositing;

using static PeatReport.Tests.Support.Designs;
using Outcome = PeatReport.Core.Trials.Outcome;

public class PositionSearchTests
{
    private static readonly string Turbine = $"T1,turbine,{Spot(0, 0)},";

    /// <summary>Shallower to the north, by 0.1 m in every 10 m.</summary>
    private static readonly Hillside Thinning = new()
    {
        Depth = (_, across) => $"{1.7 + across / 100:0.00}",
        SlopeDegrees = 2.5,
    };

    [Fact]
    [Trait("Speed", "Slow")]
    public void On_even_ground_nothing_is_bettered()
    {
        var hill = new Hillside().WithLayout(Turbine, $"A,track,{Line((0, -140), (0, -10))},");

        var (set, _) = hill.SavePeat();

        Assert.All(set.Elements, element =>
            Assert.Equal((Outcome.NotBettered, 0), (element.Outcome, element.MovedMetres))
        );
    }

    [Fact]
    public void A_turbine_takes_its_hardstand_and_its_track_to_the_shallowest_peat()
    {
        var hill = Thinning.WithLayout(
            Turbine,
            $"H1,hardstand,{Box(-50, -15, -14, 15)},",
            $"A,track,{Line((-32, 150), (-32, 15))},"
        );

        var (set, results) = hill.SavePeat();

        Assert.InRange(set["T1"].MovedMetres, 49, 50);
        Assert.InRange(Math.Abs(Math.IEEERemainder(set["T1"].BearingDegrees!.Value, 360)), 0, 15);
        Assert.Equal(
            (set["T1"].MovedMetres, set["T1"].BearingDegrees),
            (set["H1"].MovedMetres, set["H1"].BearingDegrees)
        );
        Assert.Equal(0, set["A"].After.Element.Geometry!.Distance(set["H1"].After.Element.Geometry), 0.01);
        Assert.Equal(set["A"].Before.Element.Geometry!.Coordinate, set["A"].After.Element.Geometry!.Coordinate);
        hill.AssertPromisesKept(set, results);
    }

    [Fact]
    public void A_lower_rating_outranks_less_peat()
    {
        // The peat thins towards a stream, 120 m below the turbine's edge. Beyond 150 m its impact is least.
        var hill = new Hillside
        {
            Depth = (down, _) => $"{1 - down / 400:0.00}",
            StreamsDownMetres = [132.5],
            Score = 3,
        };

        var turbine = hill.SavePeat().Set["E1"];

        Assert.Equal((RiskRating.Low, RiskRating.Negligible), (turbine.Before.Rating, turbine.After.Rating));
        Assert.InRange(turbine.After.Watercourse!.NearestMetres, 150, 161);
    }

    [Theory]
    [InlineData("T1")]
    [InlineData("H1")]
    public void What_is_fixed_stays_and_so_does_what_goes_with_it(string id)
    {
        string Row(string row) => row.StartsWith(id, StringComparison.Ordinal) ? row + "yes" : row;

        var (set, _) = Thinning.WithLayout(Row(Turbine), Row($"H1,hardstand,{Box(-50, -15, -14, 15)},")).SavePeat();

        Assert.All(set.Elements, element => Assert.Equal(Outcome.Fixed, element.Outcome));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_turbine_stays_on_the_end_of_a_track_that_is_fixed()
    {
        var (set, _) = Thinning.WithLayout(Turbine, $"A,track,{Line((0, -100), (0, -12))},yes").SavePeat();

        Assert.InRange(set["T1"].After.FootprintOf().Distance(set["A"].After.FootprintOf()), 0, 0.5);
        Assert.Equal(set["A"].Before.Element.Geometry, set["A"].After.Element.Geometry);
    }

    /// <summary>A build would take the probe that names the turbine as evidence for it anywhere within 100 m. Nearer than that, the peat thins only by interpolation.</summary>
    [Fact]
    [Trait("Speed", "Slow")]
    public void Ground_is_not_suggested_on_the_word_of_a_probe_that_names_the_old_position()
    {
        const string probes = """
            id,easting,northing,depth_m,element
            P1,600000,700000,2,E1
            P2,600000,700140,0,
            P3,599940,700130,0,
            P4,600060,700130,0,
            """;

        var (set, _) = new Hillside { SlopeDegrees = 2 }
            .With("probes.csv", probes)
            .SavePeat(withinMetres: 70);

        Assert.Equal(Outcome.NotBettered, set["E1"].Outcome);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void An_element_that_is_incomplete_wherever_it_stands_is_not_moved()
    {
        var unwalked = Thinning.With("observations.csv", "element,factor,score\nE1,vegetation,1\n");

        Assert.Equal(Outcome.NoAlternative, unwalked.SavePeat(withinMetres: 10).Set["E1"].Outcome);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_structure_keeps_clear_of_constraints_and_of_other_works()
    {
        var hill = Thinning
            .WithLayout(Turbine, $"M,compound,{Box(0, 30, 80, 90)},yes")
            .With("restrictions.csv", $"name,geometry\nKeep off,{Box(-80, 45, 0, 90)}\n");

        var (set, _) = hill.SavePeat();

        var footprint = set["T1"].After.FootprintOf();
        Assert.InRange(footprint.Distance(set.After.RestrictedAreas.Single().Outline), 0.001, 2);
        Assert.True(footprint.Distance(set["M"].After.FootprintOf()) > 10);
    }

    [Fact]
    public void A_structure_on_a_constraint_leaves_it_by_the_shortest_way()
    {
        var hill = new Hillside().With("restrictions.csv", $"name,geometry\nKeep off,{Box(-80, -80, 10, 80)}\n");

        var turbine = hill.Suggest().Set["E1"];

        Assert.Equal((Gain.Constraint, 23, 90), (turbine.Proposal!.Gain, turbine.MovedMetres, turbine.BearingDegrees));
    }

    [Fact]
    public void Every_column_of_the_layout_and_an_element_with_no_position_are_read_back()
    {
        var layout = $"""
            id,kind,geometry,watercourse_m,sensitive,width_m,construction,founding_depth_m,foundation,storage_depth_m,fixed
            "T ""1"" <ó>",turbine,{Spot(0.123456789, 0)},50 - 100,yes,20.5,founded,3.5,Piled,,yes
            Cable,cable,,> 150,,,floating,,,,
            Pit,borrow_pit,{Box(60, 60, 90, 90)},< 50,,,,,,1.25,yes
            Mast,met_mast,"MULTIPOINT ((600050 699950), (600060 699950))",120.5,,,,,,,yes
            """;
        var hill = new Hillside().With("layout.csv", layout);
        var site = hill.Assess().Site;
        var written = LayoutGeoJson.Of(site.Elements, site.Project.Crs);

        var read = new ReadSite(
            new HillsideFiles(hill).Folder().Delete("layout.csv").Write(written.Path, written.ToBytes())
        );

        static Element Bare(Element element) => element with { Source = default, Observations = [], Controls = [] };
        Assert.Equal(site.Elements.Select(Bare), read.Site.Elements.Select(Bare));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_suggested_store_holds_what_was_promised_and_is_on_gentle_ground()
    {
        var hill = new Hillside { SlopeDegrees = 2 }
            .WithBank(6, -200, 0)
            .WithLayout(Turbine + "yes");

        var (set, results) = hill.SavePeat();

        var built = hill.Rebuild(
            [.. set.After.Site.Elements, .. set.Stores.Select(place => place.Store.Element)],
            set.After.Site.Project.Crs
        );
        Assert.NotEmpty(results.Stores);
        Assert.Equal(
            results.Stores.Select(store => store.CapacityM3),
            built.Volumes!.Stores.Select(store => store.CapacityM3)
        );
        Assert.All(set.Stores, place => Assert.True(place.Store.Element.Geometry!.EnvelopeInternal.MinX >= 600_000));
        Assert.Equal(Verdict.Acceptable, built.Verdict);

        // By hand, the frustum of a pyramid 100 m square and 1 m high, with sides of 1 in 3.
        Assert.Equal((100 * 100 + 100 * 94 + 94 * 94) / 3.0, results.Stores[0].CapacityM3, 1.0);
    }
}
