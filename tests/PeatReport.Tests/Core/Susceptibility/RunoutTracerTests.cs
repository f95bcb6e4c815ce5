using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Susceptibility;
using static PeatReport.Tests.Support.SlopeSite;

namespace PeatReport.Tests.Core.Susceptibility;

public sealed class RunoutTracerTests : IDisposable
{
    private readonly TestSite site = Of();

    public void Dispose() => site.Dispose();

    /// <summary>25 m × 50 m × 0.9 m of peat, spread over 50, 100, 250 and 500 m.</summary>
    [Theory]
    [InlineData(270)]
    [InlineData(33)]
    [InlineData(135)]
    public void On_a_plane_debris_runs_straight_down_and_thins_as_worked_by_hand(double bearing)
    {
        var (east, north) = Math.SinCos(double.DegreesToRadians(bearing));
        var runout = Trace((x, y) => 300 - 0.105 * (x * east + y * north));
        Assert.Equal(PathEnd.FullLength, runout.End);
        Assert.Equal([50, 100, 250, 500], runout.Zones.Select(zone => zone.ToMetres));
        Assert.Equal([0.9, 0.45, 0.18, 0.09], runout.Zones.Select(zone => Math.Round(zone.ThicknessMetres, 3)));
        Assert.Equal(1125, runout.Volume, 3.0);
        Assert.Equal(
            0,
            double.Hypot(
                runout.Path.EndPoint.X - 600_000 - 512.5 * east,
                runout.Path.EndPoint.Y - 700_000 - 512.5 * north
            ),
            1.0
        );
    }

    [Fact]
    public void In_a_valley_it_runs_to_the_floor_and_then_along_it()
    {
        var runout = Trace((x, y) => 300 + 0.1 * Math.Abs(y + 105) + 0.04 * x);
        Assert.Equal(PathEnd.FullLength, runout.End);
        Assert.All(runout.Path.Coordinates.TakeLast(30), point => Assert.Equal(699_895, point.Y, 3.0));

        // 100.6 m to the floor, which it meets 42 m west, and the rest along it.
        Assert.Equal(600_000 - 441, runout.Path.EndPoint.X, 6.0);
    }

    [Fact]
    public void In_a_closed_hollow_it_stops_at_the_bottom()
    {
        var runout = Trace((x, y) => 300 + 0.105 * double.Hypot(x + 185, y - 5));
        Assert.Equal(PathEnd.Hollow, runout.End);
        Assert.Equal(0, double.Hypot(runout.Path.EndPoint.X - 599_815, runout.Path.EndPoint.Y - 700_005), 8.0);
        Assert.False(runout.IsUnknown);
    }

    [Fact]
    public void A_ditch_does_not_stop_it() =>
        Assert.Equal(PathEnd.FullLength, Trace((x, _) => 300 + 0.105 * x - (x is > -90 and < -80 ? 3 : 0)).End);

    [Fact]
    public void On_a_flat_it_stops_where_the_slope_does()
    {
        var runout = Trace((x, _) => 300 + 0.105 * Math.Max(x, -125));
        Assert.Equal(PathEnd.Level, runout.End);
        Assert.Equal(599_875, runout.Path.EndPoint.X, 10.0);
    }

    [Fact]
    public void A_source_on_a_flat_keeps_its_peat()
    {
        site.Replace("site.yaml", "substrate: unknown, geomorphology: planar", "substrate: clay, geomorphology: flush")
            .Replace("site.yaml", "grazing", "quarrying");
        var runout = Trace((_, _) => 300);
        Assert.Equal((PathEnd.Level, 0), (runout.End, runout.Zones.Single().ToMetres));
        Assert.Equal(0.9 * Math.PI * 12.5 * 12.5, runout.Volume, 2.0);
    }

    [Fact]
    public void A_path_that_leaves_the_terrain_says_so_and_has_no_rating()
    {
        var source = site.Write(
                "terrain.asc",
                TestTerrain.Plane(6, new GridFrame(599_890, 700_500, 10, 10, 100, 100)).ToAscii()
            )
            .Source();
        Assert.Equal(
            ("off_terrain", null, null, null),
            ((string?)source["ends_at"], source["rating"], source["risk"], source["consequence"])
        );
        Assert.Equal(("incomplete", null), ((string?)site.Results["verdict"], site.Results["elements"]![0]!["rating"]));
        Assert.Contains("A slide from T1 would run beyond the terrain model", ReportText.Of(site.Compose().Document));
        Assert.Contains("warning: a runout from \"T1\" leaves the terrain", site.Check().Errors);
    }

    [Fact]
    public void One_that_leaves_it_after_stalling_is_rated()
    {
        var source = site.Write(
                "terrain.asc",
                TestTerrain.Plane(6, new GridFrame(599_600, 700_500, 10, 10, 100, 100)).ToAscii()
            )
            .Source();
        Assert.Equal(("off_terrain", "Negligible"), ((string?)source["ends_at"], (string?)source["rating"]));
    }

    /// <summary>Knockcronal (East Point Geo, 2021).</summary>
    [Fact]
    public void Moderate_likelihood_and_a_habitat_of_2_is_Low()
    {
        var source = site.Layer("receptors", "kind,consequence", $"habitat,2,{Box(-80, -50, -40, 50)}").Source();
        Assert.Equal(
            (3, 2, 6, "Low"),
            ((int)source["likelihood"]!, (int)source["consequence"]!, (int)source["risk"]!, (string?)source["rating"])
        );
    }

    /// <summary>Knockcronal again.</summary>
    [Fact]
    public void Moderate_likelihood_and_a_stream_under_0_18_m_of_debris_is_Negligible()
    {
        var source = site.Layer("watercourses", "name", $"Burn,{Line(-262, -500, -262, 500)}").Source();
        Assert.Equal(0.18, (double)source["zones"]![2]!["thickness_m"]!, 2);
        Assert.Equal(
            ("full_length", 1, "Negligible"),
            ((string?)source["ends_at"], (int)source["consequence"]!, (string?)source["rating"])
        );
    }

    [Theory]
    [InlineData("no,", 9, "acceptable")]
    [InlineData("yes,", 15, "conditional")]
    [InlineData("no,4", 12, "conditional")]
    public void A_stream_reached_before_the_debris_stalls_takes_its_own_consequence(
        string columns,
        int risk,
        string verdict
    )
    {
        var source = site.Layer("watercourses", "sensitive,consequence", $"{columns},{Line(-90, -500, -90, 500)}")
            .Source();
        Assert.Equal((risk, verdict), ((int)source["risk"]!, (string?)site.Results["verdict"]));
        Assert.Equal(500, (double)source["zones"]!.AsArray()[^1]!["to_m"]!, 1);
    }

    [Theory]
    [InlineData(20, 3)]
    [InlineData(25, 1)]
    public void A_stream_just_beside_the_path_is_reached(double north, int consequence) =>
        Assert.Equal(
            consequence,
            (int)site.Layer("watercourses", "name", $"Burn,{Line(-40, north, -100, north)}").Source()["consequence"]!
        );

    [Theory]
    [InlineData(-200, 5)]
    [InlineData(-400, 1)]
    [InlineData(60, 1)]
    public void A_house_counts_up_to_the_zone_in_which_debris_stalls(double east, int consequence) =>
        Assert.Equal(
            consequence,
            (int)
                site.Layer("receptors", "name,consequence", $"House,5,{Box(east, -5, east + 10, 5)}").Source()[
                    "consequence"
                ]!
        );

    [Fact]
    public void A_barrier_ends_it()
    {
        var source = site.Layer("receptors", "name,consequence", $"House,5,{Box(-100, -5, -90, 5)}")
            .Layer("barriers", "name", $"Bund,{Line(-70, -50, -70, 50)}")
            .Source();
        Assert.Equal(("barrier", 1), ((string?)source["ends_at"], (int)source["consequence"]!));
    }

    [Fact]
    public void A_drawn_path_replaces_the_trace_whichever_way_it_was_drawn()
    {
        site.Layer("receptors", "name,consequence", $"House,5,{Box(-65, -85, -55, -75)}")
            .Layer("runouts", "name", $"A,{Line(-90, -120, 0, 0)}", $"B,{Line(300, 300, 400, 400)}");
        var source = site.Source();
        Assert.Equal(
            (true, "drawn", 5),
            ((bool)source["is_drawn"]!, (string?)source["ends_at"], (int)source["consequence"]!)
        );
        Assert.Contains("runouts.csv:3: warning: this path was not used", site.Check().Errors);
    }

    [Fact]
    public void With_nothing_mapped_to_reach_the_assessment_is_incomplete()
    {
        site.Delete("watercourses.csv").Build("--format", "html");
        Assert.Equal("incomplete", (string?)site.Results["verdict"]);
    }

    [Fact]
    public void On_rough_ground_every_trace_ends_and_only_ever_descends()
    {
        var hills = TestTerrain.Hills();
        var random = new Random(5);
        for (var i = 0; i < 200; i++)
        {
            var (path, _) = new SteepestDescent(hills, 50).From(
                new(599_500 + 1000 * random.NextDouble(), 699_500 + 1000 * random.NextDouble()),
                500
            );
            var heights = path.Coordinates.Select(point => hills.Bilinear(point.X, point.Y)).ToList();
            Assert.InRange(path.Length, 0, 550);
            Assert.True(path.Length == 0 || heights.Zip(heights.Skip(1)).All(pair => pair.Second < pair.First));
        }
    }

    /// <summary>
    /// Whatever the surface, the thickness of each zone over all the ground so far is the one volume.
    /// </summary>
    private Runout Trace(Func<double, double, double> elevation)
    {
        site.Write("terrain.asc", TestTerrain.Of(elevation, Wide).ToAscii());
        var runout = ((SusceptibilityStudy)site.Compose().Assessment.Study).Sources.Single().Runout;
        for (var i = 0; i < runout.Zones.Count; i++)
        {
            var covered = NetTopologySuite.Operation.OverlayNG.OverlayNGRobust.Union([
                .. runout.Zones.Take(i + 1).Select(zone => zone.Area),
            ]);
            Assert.Equal(1, runout.Zones[i].ThicknessMetres * covered.Area / runout.Volume, 4);
        }

        return runout;
    }
}
