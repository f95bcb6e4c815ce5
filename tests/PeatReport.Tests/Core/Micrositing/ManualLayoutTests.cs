using System.Text.Json.Nodes;
using CsCheck;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using PeatReport.Application.Building;
using PeatReport.Application.Editing;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Suggestions;
using PeatReport.Inputs.Files;
using PeatReport.Tests.Workbench.Exploring;
using PeatReport.Workbench.Exploring;
using PeatReport.Workbench.Serving;
using static PeatReport.Tests.Support.Designs;
using Drag = (string Id, double East, double North);

namespace PeatReport.Tests.Core.Micrositing;

public class ManualLayoutTests
{
    private const string Header = "element,from_easting,from_northing,to_easting,to_northing,comment,geometry\n";

    /// <summary>Synthetic. The link is held at both ends, and the stub is too short for a curve.</summary>
    private static readonly string[] Farm =
    [
        $"T1,turbine,{Spot(0, 0)},",
        $"H1,hardstand,{Box(-45, -12, -13, 12)},",
        $"T2,turbine,{Spot(60, 130)},",
        $"T3,turbine,{Spot(-220, -100)},",
        $"Spine,track,{Line((-150, -150), (-150, 150))},",
        $"Spur,track,{Line((-150, 20), (-100, 5), (-45, 0))},",
        $"Link,cable,{Line((0, 0), (40, 50), (60, 130))},",
        $"Top,track,{Line((-150, 150), (60, 130))},",
        $"Stub,track,{Line((-150, -100), (-207.5, -100))},",
    ];

    private static readonly Gen<Drag[]> Drags = Gen.Select(
        Gen.OneOfConst("T1", "H1", "T2", "T3"),
        Gen.Int[-2500, 2500].Select(centimetres => centimetres / 100.0),
        Gen.Int[100, 2500].Select(centimetres => centimetres / 100.0)
    ).Array[2, 5];

    [Fact]
    [Trait("Speed", "Slow")]
    public void The_order_and_number_of_drags_and_saves_do_not_matter() =>
        Drags.ForAll(
            drags =>
            {
                using var oneByOne = NewSite();
                using var atOnce = NewSite();
                var (saved, tab) = (new MovedSite(oneByOne), new MovedSite(atOnce));
                foreach (var (id, east, north) in drags)
                    saved = saved.Save(saved.Drag(id, east, north));

                LayoutStep[] backwards = [];
                foreach (var (id, east, north) in Enumerable.Reverse(drags))
                    backwards = [.. backwards, MovedSite.Drag(tab.Try(backwards), id, east, north)];

                var sums = drags
                    .GroupBy(drag => drag.Id.Replace('H', 'T'))
                    .Select(each => tab.Drag(each.Key, each.Sum(drag => drag.East), each.Sum(drag => drag.North)));
                var once = tab.Save([.. sums]);

                AssertSameLayout(once.Assessment, saved.Assessment);
                AssertSameLayout(once.Assessment, tab.Try(backwards));
                Assert.Equal(RowsOf(atOnce), RowsOf(oneByOne));
                Assert.Equal(once["Spur"].Coordinates[0], tab["Spur"].Coordinates[0]);
                Assert.Equal(0, once["Spur"].Distance(once["H1"]), 0.002);
                Assert.Equal(0, once["Link"].Distance(once["T1"]) + once["Link"].Distance(once["T2"]), 0.002);
            },
            cases: 20
        );

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_move_and_its_reverse_change_no_result()
    {
        using var site = OnHillside(new Hillside { Depth = Pocket(-60, 0, 50, 3) }.WithLayout(Farm));
        var before = ResultsOf(site);
        Drags.ForAll(
            drags =>
            {
                var saved = new MovedSite(site);
                foreach (var (id, east, north) in drags)
                    saved = saved.Save(saved.Drag(id, east, north));
                Assert.NotEqual(before, ResultsOf(site));

                foreach (var (id, east, north) in drags)
                    saved = saved.Save(saved.Drag(id, -east, -north));

                Assert.Empty(RowsOf(site));
                Assert.DoesNotContain(saved.Findings.Sorted(), finding => finding.Place.File == "moves.csv");
                Assert.Equal(before, ResultsOf(site));
            },
            cases: 3
        );
    }

    [Fact]
    public void A_move_that_another_tab_has_saved_is_not_made_again()
    {
        using var site = NewSite();
        var tab = new MovedSite(site);
        var step = tab.Drag("T1", 10, 20);

        var afterwards = tab.Save(step);

        Assert.Empty(afterwards.Explored.WhatIf.Compare([step]).Elements);
        Assert.Throws<RefusalException>(() => afterwards.Save(step));
        Assert.Equal(700_020, afterwards["T1"].Coordinate.Y, 0.001);
    }

    [Fact]
    public void A_long_spur_curves_no_tighter_than_50_m_and_a_short_one_stays_straight()
    {
        using var site = NewSite();
        var tab = new MovedSite(site);
        Gen.Select(Gen.Double[0, 360], Gen.Double[1, 50])
            .ForAll(
                move =>
                {
                    var (sin, cos) = Math.SinCos(double.DegreesToRadians(move.Item1));
                    var (east, north) = (move.Item2 * sin, move.Item2 * cos);
                    var tried = tab.Try(tab.Drag("T2", east, north), tab.Drag("T3", east, north));

                    var top = MovedSite.ShapeIn(tried, "Top").Coordinates;
                    Assert.All(Enumerable.Range(1, top.Length - 2), i =>
                    {
                        var turn = Math.PI - AngleUtility.AngleBetween(top[i - 1], top[i], top[i + 1]);
                        Assert.InRange(double.RadiansToDegrees(turn), 0, 12);
                        Assert.InRange(
                            turn / ((top[i].Distance(top[i - 1]) + top[i].Distance(top[i + 1])) / 2),
                            0,
                            1 / 49.5
                        );
                    });
                    Assert.Equal(2, MovedSite.ShapeIn(tried, "Stub").NumPoints);
                },
                cases: 100
            );
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_suggestion_and_the_same_drag_are_one_layout_and_its_route_follows_later_drags()
    {
        // The restriction lies across the spur, and under the turbine.
        var hill = new Hillside()
            .WithLayout(
                $"T1,turbine,{Spot(100, 0)},",
                $"H1,hardstand,{Box(55, -12, 87, 12)},",
                $"Spur,track,{Line((-150, 0), (55, 0))},",
                $"Link,cable,{Line((100, 0), (100, -150))},"
            )
            .With("restrictions.csv", $"name,geometry\nA,{Box(-70, -15, -50, 15)}\nB,{Box(105, -10, 125, 30)}\n");
        using var site = OnHillside(hill);
        var tab = new MovedSite(site);
        var offers = tab.Explored.WhatIf.Suggest().Select(offer => offer.Step).ToArray();
        var suggested = LayoutSearch.Of(tab.Assessment, tab.Assessment.Grids!, (_, _) => { }).Elements;
        Assert.Equal(["T1", "Spur"], offers.Select(step => step.Id));
        Assert.All(suggested, element => AssertSame(element.Geometry!, MovedSite.ShapeIn(tab.Try(offers), element.Id)));

        var drag = tab.Drag("T1", -10, 45);
        var routeAfterDrag = tab.Try(drag, offers[1]);
        Assert.Equal(
            0,
            MovedSite.ShapeIn(routeAfterDrag, "Spur").Distance(MovedSite.ShapeIn(routeAfterDrag, "H1")),
            0.002
        );

        var taken = tab.Save(offers);
        var dragged = taken.Save(drag);
        AssertSameLayout(routeAfterDrag, dragged.Assessment);

        var back = dragged.Save(offers[0]);
        AssertSameLayout(taken.Assessment, back.Assessment);

        back.Save(new("T1", null, IsRoute: false), new("Spur", null, IsRoute: false));
        Assert.Empty(RowsOf(site));
    }

    /// <summary>The rows are as 0.2.0 wrote them: one for each save, with a corner where the move fades out.</summary>
    [Fact]
    public void An_older_table_gives_its_own_lines_until_their_structure_moves_again()
    {
        using var site = NewSite();
        var drawn = new MovedSite(site);
        var kinked = new LineString([new(599_850, 700_150), new(599_960, 700_139.52), new(600_060, 700_160)]);
        var (from, to) = (drawn["Top"].Centroid, kinked.Centroid);
        site.Write(
            "moves.csv",
            $"{Header}T2,600060,700130,600060,700140,First,\nT2,600060,700140,600060,700160,Second,\n"
                + $"Top,{from.X:F2},{from.Y:F2},{to.X:F2},{to.Y:F2},,\"{kinked}\"\n"
        );

        var read = new MovedSite(site);
        var elsewhere = read.Save(read.Drag("T3", 5, 5));
        AssertSame(kinked, elsewhere["Top"]);

        var again = elsewhere.Save(elsewhere.Drag("T2", 0, 10));
        Assert.Equal(
            ["T2,600060,700130,600060,700170,Second,"],
            RowsOf(site).Where(row => row.StartsWith("T2,", StringComparison.Ordinal))
        );
        AssertSame(MovedSite.ShapeIn(drawn.Try(drawn.Drag("T2", 0, 40)), "Top"), again["Top"]);
    }

    [Fact]
    public void A_track_that_is_fixed_stays_and_the_trial_says_that_it_no_longer_joins()
    {
        using var site = NewSite().Replace("layout.csv", "599792.5 699900)\",", "599792.5 699900)\",yes");
        var tab = new MovedSite(site);

        var cautions = tab.Explored.WhatIf.Compare([tab.Drag("T3", -64, 0)]).Cautions;

        Assert.Contains("\"Stub\" does not join \"T3\", which is 64 m from it.", cautions);
    }

    [Fact]
    public void An_end_follows_only_the_nearest_group_and_a_very_short_link_stays_on_its_track()
    {
        using var site = NewSite()
            .Append("layout.csv", $"\nPad,hardstand,{Box(-45, -20, -10, -12)},")
            .Replace("layout.csv", "599955 700000)", "599955 699994)")
            .Append("layout.csv", $"\nMast,met_mast,{Spot(-53, -15)},\nStore,compound,{Box(-142, -70, -110, -40)},")
            .Append("layout.csv", $"\nGate,track,{Line((-150, -55), (-142, -55))},");
        var tab = new MovedSite(site);

        var tried = tab.Try(tab.Drag("T1", 10, 0), tab.Drag("Mast", 0, -60), tab.Drag("Store", 20, 0));

        Assert.Equal(new Coordinate(599_965, 699_994), MovedSite.ShapeIn(tried, "Spur").Coordinates[^1]);
        Assert.Equal([new(599_850, 699_945), new(599_878, 699_945)], MovedSite.ShapeIn(tried, "Gate").Coordinates);
    }

    private static TestSite NewSite() =>
        new TestSite().Write("layout.csv", "id,kind,geometry,fixed\n" + string.Join('\n', Farm));

    private static TestSite OnHillside(Hillside hill)
    {
        var (site, folder) = (new TestSite(), new HillsideFiles(hill).Folder());
        string[] always = ["site.yaml", "terrain.tif", "probes.csv", "watercourses.csv", "observations.csv"];
        foreach (var path in always.Concat(hill.Files.Select(file => file.Path)))
        {
            using var bytes = new MemoryStream();
            using var file = folder.Open(path);
            file.CopyTo(bytes);
            site.Write(path, bytes.ToArray());
        }

        return site;
    }

    /// <summary>All of results.json but the list of the files that were read.</summary>
    private static string ResultsOf(TestSite site)
    {
        var results = new Pipeline(new DiskFolder(site.Folder), new FindingList(), Progress.None).Calculate();
        var json = JsonNode.Parse(Reply.Json(results).Body)!.AsObject();
        Assert.True(json.Remove("filesRead"));
        return json.ToJsonString();
    }

    private static string[] RowsOf(TestSite site) => [.. File.ReadLines(site.PathOf("moves.csv")).Skip(1).Order()];

    private static void AssertSameLayout(LayoutAssessment expected, LayoutAssessment actual) =>
        Assert.All(expected.Site.Elements, element =>
            AssertSame(element.Geometry!, MovedSite.ShapeIn(actual, element.Id))
        );

    private static void AssertSame(Geometry expected, Geometry actual) =>
        Assert.True(expected.EqualsExact(actual, 1e-6), $"{actual} is not {expected}");
}
