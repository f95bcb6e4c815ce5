using PeatReport.Core.Checks;
using PeatReport.Core.Grids;
using static PeatReport.Tests.Support.SlopeSite;

namespace PeatReport.Tests.Core.Checks;

public sealed class CheckerTests : IDisposable
{
    private const string Probes = "id,easting,northing,depth_m,slope_deg,friction_angle_deg,comment\n";
    private const string Observations = "element,factor,value,score,residual_score,comment\n";

    private const string KindDefaults =
        "susceptibility: { defaults: { substrate: granular, geomorphology: heavily eroded, forestry: none, land_use: grazing, drains: none } }\n";

    /// <summary>Each arranges a site that trips its check, or else one that only just does not.</summary>
    private static readonly Dictionary<string, Action<TestSite, bool>> Cases = new()
    {
        ["fill-down"] = (site, trips) => Row(site, i => $"1,3,{(i == 3 && !trips ? 25 : 20 + i)},", 4),
        ["bold-override"] = (site, trips) =>
            Row(site, i => i == 0 ? $"1,3,30,{(trips ? "" : "Tested")}" : "1,3,20,", 2),
        ["stray-position"] = (site, trips) =>
            Row(site, _ => "1,3,,", 6)
                .Append("probes.csv", trips ? "X,700000,600000,1,3,,\n" : "X,600000,700900,1,3,,\n"),
        ["probes-disagree"] = (site, trips) =>
            Row(site, _ => "1,3,,", 1).Append("probes.csv", $"X,600000.5,700000,{(trips ? 1.6 : 1.5)},3,,\n"),
        ["depth-out-of-line"] = (site, trips) => Row(site, i => $"{(i != 2 ? 0.5 : trips ? 2.1 : 2)},2,,", 5),
        ["depth-lower-bound"] = (site, trips) => Row(site, _ => $"{(trips ? ">" : "")}2,2,,", 1),
        ["slope-disagrees"] = (site, trips) =>
            Row(site, _ => $"1,{(trips ? 8.1 : 7.9)},,", 1).Write("terrain.asc", TestTerrain.Plane(3).ToAscii()),
        ["coarse-terrain"] = (site, trips) =>
            site.Write(
                "terrain.asc",
                TestTerrain
                    .Plane(3, new GridFrame(599_500, 700_500, trips ? 25 : 20, trips ? 25 : 20, 50, 50))
                    .ToAscii()
            ),
        ["surface-model"] = (site, trips) =>
            site.Write("terrain.asc", TestTerrain.Of((x, y) => 200 + x / 30 + Tree(x, y, trips ? 3 : 1.5)).ToAscii()),
        ["terrain-zeros"] = (site, trips) =>
            site.Write(
                "terrain.asc",
                TestTerrain.Of((x, _) => x > 50 && x < (trips ? 80 : 70) ? 0 : 9 + x / 90).ToAscii()
            ),
        ["terrain-whole-metres"] = (site, trips) =>
            site.Write("terrain.asc", TestTerrain.Of((x, _) => Math.Round(200 + x / 30, trips ? 0 : 1)).ToAscii()),
        ["strength-above-vane"] = (site, trips) =>
            site.Write(
                "vanes.csv",
                $"id,easting,northing,depth_m,strength_kpa\nV,600000,700000,1,{(trips ? 7.9 : 8)}\n"
            ),
        ["outside-published-range"] = (site, trips) =>
            site.Replace("site.yaml", "friction_angle_deg: 25", $"friction_angle_deg: {(trips ? 44 : 43)}"),
        ["score-contradicts-value"] = (site, trips) =>
            site.Write("observations.csv", $"{Observations}T1,surface_water,springs,3,,{(trips ? "" : "Seasonal")}\n"),
        ["distance-contradicts-map"] = (site, trips) =>
            site.Layer("watercourses", "name", $"Burn,{Line(trips ? 130 : 140, -99, trips ? 130 : 140, 99)}"),
        ["observation-contradicts-failures"] = (site, trips) =>
            site.Write("failures.csv", $"id,easting,northing\nF1,{(trips ? 600_400 : 620_000)},700000\n")
                .Write("observations.csv", $"{Observations}T1,previous_failures,no,,,\n"),
        ["observation-denies-feature"] = (site, trips) =>
            site.Write("features.csv", $"kind,easting,northing\npipe,{(trips ? 600_005 : 600_200)},700000\n")
                .Write("observations.csv", $"{Observations}T1,sub_peat_flow,no,,,\n"),
        ["risk-rises"] = (site, trips) =>
            site.Write("observations.csv", $"{Observations}T1,surface_water,dry,,{(trips ? 2 : 1)},\n"),
        ["falls-without-control"] = (site, trips) =>
            site.Write("observations.csv", $"{Observations}T1,surface_water,springs,,2,\n")
                .Write("controls.csv", $"element,measure\n{(trips ? "" : "T1,Drain it")}\n"),
        ["no-specific-control"] = (site, trips) =>
            site.Replace("layout.csv", "> 150", "60")
                .Write("observations.csv", $"{Observations}T1,other,,{(trips ? 4 : 3)},,\n"),
        ["works-in-buffer"] = (site, trips) =>
            site.Layer("restrictions", "name", $"Flush,{Box(trips ? 12 : 13, -9, 40, 9)}"),
        ["storage-in-restriction"] = (site, trips) =>
            Store(site).Layer("restrictions", "kind", $"stockpile,{Box(trips ? 19 : 21, -9, 40, 9)}"),
        ["storage-on-slope"] = (site, trips) =>
            Store(site).Write("terrain.asc", TestTerrain.Plane(trips ? 3.1 : 2.9).ToAscii()),
        ["track-not-joined"] = (site, trips) =>
            site.Layer(
                "layout",
                "id,kind",
                $"T1,turbine,POINT (600000 700000)\nA,track,{Line(trips ? 26 : 24, 0, 200, 0)}"
            ),
        ["works-overlap"] = (site, trips) =>
            site.Layer(
                "layout",
                "id,kind",
                $"T1,compound,{Box(-20, -20, 20, 20)}\nS,substation,{Box(trips ? 17.9 : 18.1, -20, 60, 20)}"
            ),
        ["works-in-watercourse"] = (site, trips) =>
            site.Layer("watercourses", "name", $"Burn,{Line(trips ? 12 : 13, -99, trips ? 12 : 13, 99)}"),
        ["failure-near-works"] = (site, trips) =>
            site.Write("failures.csv", $"id,easting,northing\nF1,{(trips ? 600_062 : 600_063)},700000\n"),
        ["crack-near-works"] = (site, trips) =>
            site.Write("features.csv", $"kind,easting,northing\ncrack,{(trips ? 600_062 : 600_063)},700000\n"),
        ["storage-by-water"] = (site, trips) =>
            Store(site).Layer("watercourses", "name", $"Burn,{Line(trips ? 69 : 71, -99, trips ? 69 : 71, 99)}"),
        ["high-likelihood"] = (site, trips) =>
            site.Write("terrain.asc", TestTerrain.Plane(6).ToAscii())
                .Replace("probes.csv", "1.0,3,T1", "1.0,,T1")
                .Append("site.yaml", "method: susceptibility\n" + (trips ? "" : KindDefaults)),
        ["relaxed-rule"] = (site, trips) => site.Append("site.yaml", $"elements: {{ reach_m: {(trips ? 24 : 26)} }}\n"),
        ["element-coverage"] = (site, trips) =>
            Row(site, _ => "1,3,,", 11)
                .Append(
                    "probes.csv",
                    string.Concat(
                        Enumerable
                            .Range(0, trips ? 3 : 5)
                            .Select(i => $"O{i},{600_000 + 50 * (i / 2)},{700_010 - 20 * (i % 2)},1,3,,\n")
                    )
                )
                .Layer("layout", "id,kind", $"T1,track,{Line(0, 0, 100, 0)}"),
        ["site-coverage"] = (site, trips) =>
            Row(site, _ => "1,3,,", trips ? 21 : 31).Layer("boundary", "name", $"Site,{Box(0, 0, 500, 100)}"),
        ["guide-element"] = (site, trips) => site.Delete(trips ? "text/desk-study.md" : "text/development.md"),
    };

    private readonly TestSite site = new();

    public static TheoryData<string> Codes => [.. Checker.Checks.Select(check => check.Code.Name)];

    public void Dispose() => site.Dispose();

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_check_trips_but_not_on_a_near_miss_and_is_in_the_manual(string code)
    {
        using var nearMiss = new TestSite();
        Cases[code](site, true);
        Cases[code](nearMiss, false);
        Assert.Contains(site.Compose().Findings.Sorted(), finding => finding.Code == code);
        Assert.DoesNotContain(nearMiss.Compose().Findings.Sorted(), finding => finding.Code == code);
        Assert.Contains($"| `{code}` |", File.ReadAllText(Repository.PathOf("docs/checks.md")));
    }

    [Theory]
    [InlineData("bracklyn")]
    [InlineData("knocknamork")]
    public void The_published_rises_in_risk_are_found_as_one_warning(string name) =>
        Assert.Matches(
            @"rises from \d before controls to \d after",
            Samples.Of(name).Report.Findings.Sorted().Single(finding => finding.Code == "risk-rises").Message
        );

    [Fact]
    public void The_published_fill_down_is_found_when_it_is_put_back()
    {
        var printed = File.ReadLines(Repository.PathOf("tests/PeatReport.Tests/Reference/published-fos.csv"))
            .Select(line => line.Split(','))
            .Where(row => row[0] == "Knocknamork" && row[6] != "25")
            .ToDictionary(row => row[1], row => row[6]);
        using var copy = TestSite.CopyOf(Repository.PathOf("sites/knocknamork"));
        Assert.DoesNotContain("friction_angle_deg", copy.Check().Errors);
        copy.Write(
            "probes.csv",
            string.Concat(
                File.ReadAllLines(copy.PathOf("probes.csv"))
                    .Select(
                        (line, i) =>
                            $"{line},{(i == 0 ? "friction_angle_deg" : printed.GetValueOrDefault(line.Split(',')[0]))}\n"
                    )
            )
        );
        Assert.Contains(
            "probes.csv:31: warning: the column friction_angle_deg runs from 29 at \"WP30\" to 34 at \"WP35\"",
            copy.Check().Errors
        );
    }

    [Fact]
    public void A_transposed_probe_is_called_so() =>
        Assert.Contains(
            "if its easting and northing were swapped",
            Row(site, _ => "1,3,,", 6).Append("probes.csv", "X,700000,600000,1,3,,\n").Check().Errors
        );

    [Fact]
    public void An_accepted_finding_is_quiet_and_printed_with_its_reason_and_covers_no_other()
    {
        Row(site, i => $"{(i < 2 ? ">" : "")}2,2,,", 3)
            .Append("site.yaml", "accepted: [{ code: depth-lower-bound, subject: P0, reason: Cored since }]\n");
        Assert.Matches("(?m)^probes.csv:3: warning: probe \"P1\" did not reach[^\n]*high\r?$", site.Check().Errors);
        Assert.Matches("Probe \"P0\" did not reach the base.* \\| Cored since", ReportText.Of(site.Compose().Survey()));
        Assert.Equal(0, site.Replace("site.yaml", "subject: P0", "subject: [P0, p1]").Check("--strict").Status);
    }

    [Fact]
    public void An_acceptance_needs_a_known_code_and_a_reason_and_something_to_accept()
    {
        var errors = site.Append("site.yaml", "accepted: [{ code: fill-up }]\n").Refusal();
        Assert.Contains("code \"fill-up\" is not known", errors);
        Assert.Contains("reason is missing", errors);
        Assert.Contains(
            "site.yaml:10: warning: this accepts fill-down, but no such finding",
            site.Replace("site.yaml", "fill-up", "fill-down, reason: Meant").Check().Errors
        );
    }

    [Fact]
    public void Probing_the_points_that_are_listed_closes_the_gaps()
    {
        site.Layer("layout", "id,kind", $"T1,track,{Line(0, 0, 200, 90)}", $"=1+1,compound,{Box(40, 60, 70, 90)}")
            .Build("--format", "gis");
        var points = File.ReadAllLines(site.OutputPath("gis/to-probe.csv"))[1..];
        var waypoints = System.Xml.Linq.XDocument.Load(site.OutputPath("gis/to-probe.gpx")).Root!.Elements().ToList();
        // The track has five stations of three points, of which P1 and P2 meet one each; the compound has nine.
        Assert.Equal((13 + 9, 13 + 9), (points.Length, waypoints.Count));
        Assert.EndsWith(",\"'=1+1\"", points[^1]);

        // The grid's false origin is at 53.5° N, 8° W, and this site is 50 km south of it.
        Assert.Equal(53.05, (double)waypoints[0].Attribute("lat")!, 0.01);
        Assert.Equal(-8, (double)waypoints[0].Attribute("lon")!, 0.01);

        site.Append(
                "probes.csv",
                string.Concat(points.Select(line => $"{string.Join(',', line.Split(',')[..3])},1,2,\n"))
            )
            .Build("--format", "gis");
        Assert.Single(File.ReadAllLines(site.OutputPath("gis/to-probe.csv")));
    }

    /// <summary>Probes 10 m apart, eastwards from the turbine.</summary>
    private static TestSite Row(TestSite site, Func<int, string> cells, int count) =>
        site.Write(
            "probes.csv",
            Probes
                + string.Concat(Enumerable.Range(0, count).Select(i => $"P{i},{600_000 + 10 * i},700000,{cells(i)}\n"))
        );

    /// <summary>One cell in every 50 m square stands proud.</summary>
    private static double Tree(double x, double y, double height) =>
        Math.Abs(x) % 50 == 25 && Math.Abs(y) % 50 == 25 ? height : 0;

    private static TestSite Store(TestSite site) =>
        site.Layer("layout", "id,kind", $"T1,deposition_area,{Box(-20, -20, 20, 20)}");
}
