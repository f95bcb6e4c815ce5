using PeatReport.Cli;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Assessments;
using PeatReport.Core.Elements;
using PeatReport.Core.Register;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Tests.Inputs.Layers;

namespace PeatReport.Tests.Core.SiteWide;

public sealed class SiteGridsTests : IDisposable
{
    private const string Route =
        "id,kind,watercourse_m,geometry\nT1,track,200,\"LINESTRING (599600 700000, 600440 700000)\"\n";

    private readonly TestSite site = new TestSite().Write("terrain.asc", TestTerrain.Plane(3).ToAscii());

    private Assessment Assessment => site.Compose().Assessment;

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_probe_takes_the_terrain_s_slope_unless_it_has_its_own()
    {
        site.Replace("probes.csv", "1.0,3,", "1.0,,");
        Assert.Equal(
            [(3, true), (4, false)],
            Assessment.Probes.Select(result => (Math.Round(result.SlopeDegrees!.Value, 3), result.HasTerrainSlope))
        );
    }

    [Fact]
    public void The_grids_stop_short_of_a_long_cable_which_keeps_its_slopes_and_is_not_passed_as_safe()
    {
        // A plane that falls 1 in 20 to the east, 6 km long.
        var row = string.Join(' ', Enumerable.Range(0, 300).Select(column => 400 - column));
        var header = "ncols 300\nnrows 40\nxllcorner 599600\nyllcorner 699600\ncellsize 20\n";
        site.Write("terrain.asc", header + string.Join('\n', Enumerable.Repeat(row, 40)))
            .Write(
                "layout.csv",
                "id,kind,watercourse_m,geometry\nT1,turbine,200,POINT (600000 700000)\nC1,cable,200,\"LINESTRING (600000 700000, 605000 700000)\"\n"
            );

        var assessment = Assessment;

        Assert.InRange(assessment.Grids!.Frame.Extent.MaxX, 601_000, 602_000);
        var last = assessment.Desk.Routes.Single().Stations[^1];
        Assert.Equal(2.862, last.SlopeDegrees!.Value, 0.001);
        Assert.Null(last.DepthMetres);
        Assert.Equal(Verdict.Incomplete, assessment.Verdict);
    }

    [Fact]
    public void The_grid_finds_failing_ground_beside_a_sound_probe()
    {
        // A 15° bank starts 10 m east of the turbine: 4 / (2 × 10 × 0.25), and a little friction.
        site.Write(
                "terrain.asc",
                TestTerrain.Of((x, _) => 200 + Math.Clamp(x - 10, 0, 40) * Math.Tan(Math.PI / 12)).ToAscii()
            )
            .Write("probes.csv", TestSite.ProbeHeader + "P1,600000,700000,2,1,T1\n");
        var assessment = Assessment;

        Assert.Equal(StabilityClass.Acceptable, assessment.Probes[0].Class);
        Assert.Equal(0.833, assessment.Elements[0].Ground!.Fos!.Value.Drained, 0.001);
        Assert.Equal(Verdict.Unacceptable, assessment.Verdict);
        Assert.Contains(
            "the peat is calculated to fail, at T1 (0.83)",
            ReportText.Section(site.Compose().Document, "summary")
        );
    }

    [Fact]
    public void Restricted_areas_are_numbered_measured_and_of_the_right_kind()
    {
        // 1 m of peat. At 20° it fails the drained case unloaded (1.27), and is lowest under the surcharge (1.09); at
        // 18.7° only under the surcharge, with cu lowered to 7 (1.15).
        double Bank(double x, double from, double degrees) =>
            Math.Clamp(x - from, 0, 60) * Math.Tan(double.DegreesToRadians(degrees));
        site.Write("terrain.asc", TestTerrain.Of((x, _) => 200 + Bank(x, 105, 20) + Bank(x, -205, 18.7)).ToAscii())
            .Write("probes.csv", TestSite.ProbeHeader + "P1,600000,700000,1,1,T1\n")
            .Write(
                "boundary.geojson",
                LayerFileTests.Collection(
                    (
                        "",
                        "Polygon",
                        "[[[599700,699900],[600300,699900],[600300,700100],[599700,700100],[599700,699900]]]"
                    )
                )
            )
            .Write(
                "restrictions.geojson",
                LayerFileTests.Collection(
                    (
                        "\"name\": \"Old slip\"",
                        "Polygon",
                        "[[[600010,700000],[600030,700000],[600030,700020],[600010,700000]]]"
                    )
                )
            )
            .Replace("site.yaml", "strength_kpa: 8", "strength_kpa: 7")
            .Append("site.yaml", "grid: { max_distance_m: 400 }");

        // Five cells of each bank have its full slope, over the boundary's 200 m.
        Assert.Equal(
            ["SB1 10000 1.09 ", "SB2 200  T1", "SR1 10000 1.15 "],
            Assessment.RestrictedAreas.Select(area =>
                $"{area.Id} {area.Outline.Area} {area.LowestFos:0.00} {string.Concat(area.ElementIds)}"
            )
        );
        Assert.Equal(Verdict.Conditional, Assessment.Verdict);
    }

    [Fact]
    public void Works_in_a_drawn_buffer_are_not_called_acceptable()
    {
        site.Delete("terrain.asc")
            .Write(
                "restrictions.geojson",
                LayerFileTests.Collection(
                    ("", "Polygon", "[[[600010,700000],[600030,700000],[600030,700020],[600010,700000]]]")
                )
            );

        Assert.Equal(Verdict.Conditional, Assessment.Verdict);
        Assert.Contains("T1 enters a safety buffer", ReportText.Section(site.Compose().Document, "conclusions"));
    }

    [Fact]
    public void Distance_to_water_is_measured_from_the_edge_and_outranks_what_was_typed()
    {
        site.Write(
                "watercourses.geojson",
                LayerFileTests.Collection(
                    ("", "LineString", "[[599000,699960],[601000,699960]]"),
                    ("\"sensitive\": true", "LineString", "[[599000,700060],[601000,700060]]")
                )
            )
            .Write(
                "layout.csv",
                "id,kind,watercourse_m,width_m,geometry\nT1,turbine,> 150,,POINT (600000 "
                    + "700000)\nA,track,,8,\"LINESTRING (600200 700120, 600200 700200)\"\nB,cable,70,,\n"
            );

        Assert.Equal([27.5, 56, 70], Assessment.Elements.Select(result => result.Watercourse!.NearestMetres));
        Assert.Equal([5, 3, 3], Assessment.Elements.Select(result => ((RiskRegister)result.Risk).Impact));
    }

    [Fact]
    public void A_route_is_reported_by_section_and_is_incomplete_where_it_leaves_the_survey()
    {
        site.Write("layout.csv", Route)
            .Append("probes.csv", "P3,600100,700000,1,3,\nP4,600200,700000,1,3,\nP5,600260,700000,1,3,\n");
        var track = Assessment.Elements[0];

        Assert.Equal(
            [
                "0 NotSurveyed",
                "100 NotSurveyed",
                "200 Incomplete",
                "300 Assessed",
                "400 Assessed",
                "500 Assessed",
                "600 Assessed",
                "700 Incomplete",
            ],
            track.Sections.Select(section => $"{section.FromMetres} {section.Result.Status}")
        );
        Assert.Equal(840, track.Sections[^1].ToMetres);
        Assert.Equal([Gap.PartlySurveyed], track.Gaps);
        Assert.Equal((null, Verdict.Incomplete), (track.Rating, Assessment.Verdict));
        Assert.Contains(
            "T1 | 0–200 | – | – | 200 | – | Not surveyed | Not rated",
            ReportText.Section(site.Compose().Document, "sections")
        );
    }

    [Fact]
    public void A_route_that_is_bare_where_probed_is_not_called_free_of_peat()
    {
        site.Delete("terrain.asc")
            .Write("layout.csv", Route)
            .Write("probes.csv", TestSite.ProbeHeader + "P1,600000,700000,0,3,\n");

        Assert.Equal(
            (ElementStatus.Incomplete, Verdict.Incomplete),
            (Assessment.Elements[0].Status, Assessment.Verdict)
        );
        Assert.Contains("Part of T1 has not been surveyed", ReportText.Section(site.Compose().Document, "summary"));
    }

    [Fact]
    public void A_hole_in_the_terrain_is_a_gap_and_not_level_ground()
    {
        site.Write(
                "terrain.asc",
                TestTerrain.Of((x, y) => double.Hypot(x, y) < 70 ? double.NaN : 200 + x / 20).ToAscii()
            )
            .Write("probes.csv", TestSite.ProbeHeader + "P1,600120,700000,1,,\n");

        Assert.Equal([Gap.NoReading, Gap.NoSlope], Assessment.Elements[0].Gaps);
        Assert.Equal(
            (StabilityClass.NoSlope, Verdict.Incomplete),
            (Assessment.Elements[0].Setting.Class, Assessment.Verdict)
        );
        Assert.Contains("gives no slope for", ReportText.Section(site.Compose().Document, "summary"));
    }

    [Fact]
    public void Coarser_cells_and_natural_neighbour_are_settings()
    {
        site.Append("site.yaml", "grid: { interpolation: natural_neighbour, cell_m: 25 }");

        Assert.Equal(25, Assessment.Grids!.Stability.Frame.CellWidth);
        Assert.Equal(3, Assessment.Grids.Stability.SlopeDegrees.At(new Position(600_000, 700_000))!.Value, 0.001);
        Assert.Contains(
            "natural neighbour interpolation (Sibson, 1981)",
            ReportText.Section(site.Compose().Survey(), "depth-grid")
        );
    }

    [Theory]
    [InlineData("1.0", "0.5", "No layout has been assessed")]
    [InlineData("0", "0", "No peat was found at any probe")]
    public void A_site_with_no_layout_gets_a_site_wide_report(string first, string second, string outcome)
    {
        site.Delete("layout.csv", "observations.csv")
            .Write("probes.csv", $"id,x,y,depth_m\nP1,600000,700000,{first}\nP2,600200,700100,{second}\n")
            .Build("--format", "all");

        Assert.Contains(outcome, ReportText.Section(site.Compose().Document, "summary"));
        Assert.Contains(": Slope", ReportText.Of(site.Compose().Document));
    }

    [Fact]
    public void Reordering_the_probes_changes_no_result()
    {
        using var shuffled = TestSite.CopyOf(Repository.PathOf("sites/synthetic"));
        var lines = File.ReadAllLines(shuffled.PathOf("probes.csv"));
        shuffled
            .Write("probes.csv", string.Join('\n', lines.Skip(1).Reverse().Prepend(lines[0])))
            .Build("--format", "gis");
        var original = System.Text.Json.Nodes.JsonNode.Parse(Samples.Of("synthetic").Text("results.json"))!;

        Assert.All((string[])["survey", "grid", "restricted_areas", "elements"], key =>
            Assert.Equal($"{original[key]}", $"{shuffled.Results[key]}")
        );
    }

    [Fact]
    public void Progress_shows_on_a_screen_and_is_rubbed_out()
    {
        using StringWriter results = new(),
            screen = new();
        CommandLine.Run(
            ["build", site.Folder, "--out", site.Output, "--format", "gis"],
            new Terminal(results, screen, IsScreen: true)
        );

        Assert.Matches(
            "^\rReading the site….*\rAnalysing 2 probes and the terrain….*\rWriting gis…\r +\r$",
            screen.ToString()
        );
        Assert.Equal("", site.TryBuild("--format", "gis").Errors);
    }
}
