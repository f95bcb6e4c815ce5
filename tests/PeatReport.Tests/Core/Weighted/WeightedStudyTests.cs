using System.Text.Json.Nodes;
using PeatReport.Core.Grids;

namespace PeatReport.Tests.Core.Weighted;

public sealed class WeightedStudyTests : IDisposable
{
    private const string Header = "element,factor,value,score,residual_score\n";

    private readonly TestSite site = new TestSite()
        .Append("site.yaml", "method: weighted\n")
        .Write("observations.csv", Header + "T1,piping,no,,\n");

    private JsonNode Turbine => site.Build("--format", "html").Results["elements"]![0]!;

    public void Dispose() => site.Dispose();

    [Fact]
    public void The_seven_published_sheets_are_reproduced()
    {
        var rows = File.ReadAllLines(Repository.PathOf("tests/PeatReport.Tests/Reference/published-weighted.csv"))
            .Select(line => line.Split(','))
            .ToList();
        var names = rows[0];
        var sheets = rows[1..];
        site.Write(
                "probes.csv",
                TestSite.ProbeHeader
                    + string.Concat(
                        sheets.Select(
                            (sheet, i) => $"P{i},{600_000 + 500 * i},700000,{sheet[1]},{sheet[2]},{sheet[0]}\n"
                        )
                    )
            )
            .Write(
                "layout.csv",
                TestSite.LayoutHeader
                    + string.Concat(sheets.Select((sheet, i) => $"{sheet[0]},turbine,{600_000 + 500 * i},700000,\n"))
            )
            .Write(
                "observations.csv",
                Header
                    + string.Concat(
                        sheets.SelectMany(sheet =>
                            Enumerable.Range(3, 22).Select(column => $"{sheet[0]},{names[column]},,{sheet[column]},\n")
                        )
                    )
            );

        var elements = site.Build("--format", "html").Results["elements"]!.AsArray();
        Assert.Equal(7, elements.Count);
        foreach (var (sheet, element) in sheets.Zip(elements))
        {
            var ours = element!["weighted"]!;
            Assert.Equal(
                (double.Parse(sheet[^4]), double.Parse(sheet[^3]), sheet[^1]),
                ((double)ours["hazard_total"]!, (double)ours["consequence_total"]!, (string?)element["rating"])
            );
            Assert.Equal(double.Parse(sheet[^2]), (double)ours["risk"]!, 0.007);
        }
    }

    [Theory]
    [InlineData("watercourse_distance", "301", 1, "measurement")]
    [InlineData("watercourse_distance", "300", 2, "measurement")]
    [InlineData("watercourse_distance", "200 - 300", 2, "measurement")]
    [InlineData("watercourse_distance", "199 m", 3, "measurement")]
    [InlineData("watercourse_distance", "> 150", 3, "measurement")]
    [InlineData("watercourse_distance", "0.4 km", 1, "measurement")]
    [InlineData("moisture_index", "96–135", 2, "measurement")]
    [InlineData("moisture_index", "> 100", 3, "measurement")]
    [InlineData("previous_slides", "5-10 km", 1, "measurement")]
    [InlineData("previous_slides", "< 5 km", 2, "measurement")]
    [InlineData("previous_slides", "< 10 km", 2, "measurement")]
    [InlineData("previous_slides", "> 10 km", 0, "measurement")]
    [InlineData("previous_slides", "On site", 3, "class")]
    [InlineData("plan_curvature", "-0.004", 3, "measurement")]
    [InlineData("plan_curvature", "convex", 1, "class")]
    [InlineData("profile_curvature", "convex", 3, "class")]
    [InlineData("forestry", "no", 0, "class")]
    public void A_class_or_a_measurement_takes_its_rating(string factor, string value, double rating, string origin)
    {
        site.Append("observations.csv", $"T1,{factor},{value},,\n");
        Assert.Equal((rating, origin), Row(Turbine, factor));
    }

    [Fact]
    public void A_score_below_its_class_needs_a_comment_and_a_residual_score_needs_a_control()
    {
        site.Append("observations.csv", "T1,vegetation,wetland,1.5,\nT1,ditches,across slope,,1\n");
        Assert.Equal([(3, "class"), (3, "class")], [Row(Turbine, "vegetation"), Row(Turbine, "ditches")]);

        site.Replace("observations.csv", "residual_score\n", "residual_score,comment\n")
            .Replace("observations.csv", "wetland,1.5,", "wetland,1.5,,Dry in summer")
            .Write("controls.csv", "element,measure\nT1,Block the ditches\n");
        var turbine = Turbine;
        Assert.Equal([(1.5, "score"), (1, "class")], [Row(turbine, "vegetation"), Row(turbine, "ditches")]);
        Assert.Equal(
            2.0 / 75 * (double)turbine["weighted"]!["consequence"]!,
            (double)turbine["weighted"]!["risk_before"]! - (double)turbine["weighted"]!["risk"]!,
            12
        );
    }

    [Fact]
    public void A_factor_that_is_not_recorded_rates_3_and_the_report_says_so()
    {
        Assert.Equal((3, "not_recorded"), Row(Turbine, "peat_movement"));
        Assert.Matches(
            "warning: \"T1\" has no observation of .*peat_movement.*, so each is rated 3",
            site.Check().Errors
        );
        Assert.Contains("Some factors were not recorded at T1.", ReportText.Of(site.Compose().Document));
    }

    [Fact]
    public void An_element_with_no_observations_is_incomplete_and_not_rated()
    {
        site.Delete("observations.csv");
        Assert.Null(Turbine["rating"]);
        Assert.Equal("incomplete", (string?)site.Results["verdict"]);
    }

    /// <summary>The ground falls to the west, and steepens as it goes; north to south it is a trough.</summary>
    [Fact]
    public void The_starred_factors_follow_from_the_terrain_and_the_layers()
    {
        site.Write(
                "terrain.asc",
                TestTerrain
                    .Of(
                        (x, y) =>
                            200
                            + 0.1 * x
                            - 0.001 * Math.Clamp(x, -60, 45) * Math.Clamp(x, -60, 45)
                            + 0.001 * Math.Min(y * y, 3600)
                    )
                    .ToAscii()
            )
            .Write("moisture.asc", TestTerrain.Of((x, _) => x > 15 ? 140 : 90).ToAscii())
            .Write(
                "watercourses.csv",
                "name,geometry\nUphill,\"LINESTRING (600100 699600, "
                    + "600100 700400)\"\nDownhill,\"LINESTRING (599700 699600, 599700 700400)\"\n"
            );
        var turbine = Turbine;
        Assert.Equal(
            [(3, "terrain"), (3, "terrain"), (2, "map"), (3, "map"), (2, "terrain"), (1, "layout")],
            (
                (string[])
                    [
                        "plan_curvature",
                        "profile_curvature",
                        "watercourse_distance",
                        "moisture_index",
                        "valley_distance",
                        "road_load",
                    ]
            ).Select(factor => Row(turbine, factor))
        );
        Assert.Matches(@"Distance to a valley \| 1 \| 28[78]\sm \| Terrain", ReportText.Of(site.Compose().Document));
    }

    [Fact]
    public void Moisture_that_misses_an_element_is_not_recorded_and_the_raw_index_is_refused()
    {
        site.Write(
            "moisture.asc",
            TestTerrain.Of((_, _) => 50, new GridFrame(600_010, 700_500, 10, 10, 50, 100)).ToAscii()
        );
        Assert.Equal((3, "not_recorded"), Row(Turbine, "moisture_index"));
        Assert.Contains(
            "moisture.asc: error: has no value above 1",
            site.Write("moisture.asc", TestTerrain.Of((_, _) => 0.3).ToAscii()).Refusal()
        );
    }

    [Theory]
    [InlineData(
        "T1,forestry,thriving,,",
        "observations.csv:3: error: value \"thriving\" is not known",
        "none, good growth, fair, stunted"
    )]
    [InlineData(
        "T1,valley_distance,far,,",
        "observations.csv:3: error: value \"far\" is not a measurement",
        "200 - 300"
    )]
    [InlineData("T1,previous_slides,3000,,", "\"3000\" is out of range", "")]
    [InlineData("T1,forestry,,1.25,", "must be a whole number or a half", "")]
    [InlineData("T1,forestry,,4,", "it must be from 0 to 3", "")]
    public void A_bad_observation_is_an_error(string row, string error, string hint)
    {
        var errors = site.Append("observations.csv", row + "\n").Refusal();
        Assert.Contains(error, errors);
        Assert.Contains(hint, errors);
    }

    [Fact]
    public void A_site_can_change_a_weight()
    {
        var before = Turbine["weighted"]!;
        var after = site.Write("templates/weighted/scales.yaml", "hazard: { peat_movement: { weight: 5 } }")
            .Build("--format", "html")
            .Results["elements"]![0]!["weighted"]!;
        Assert.Equal((double)before["hazard_total"]! + 9, (double)after["hazard_total"]!);
        Assert.Equal((double)after["hazard_total"]! / 84, (double)after["hazard"]!);
    }

    private static (double Rating, string? Origin) Row(JsonNode element, string factor) =>
        element["weighted"]!["factors"]!
            .AsArray()
            .Where(row => (string?)row!["factor"] == factor)
            .Select(row => ((double)row!["rating"]!, (string?)row["origin"]))
            .Single();
}
