using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Slopes;

namespace PeatReport.Tests.Core.Slopes;

/// <summary>Published limit-equilibrium problems. Those in feet are solved in feet.</summary>
public class LimitEquilibriumTests
{
    private const double WaterPcf = 62.4;

    private static readonly SlopeSection Fredlund = Section(
        0,
        Layer(600, 20, 120, (0, 60), (60, 60), (140, 20), (180, 20))
    ) with
    {
        Circle = new(120, 90, 80),
        WaterUnitWeight = WaterPcf,
    };

    private static readonly Dictionary<string, SlopeSection> Problems = new()
    {
        ["Fredlund and Krahn 1977, case 1"] = Fredlund,
        ["Fredlund and Krahn 1977, case 5"] = Fredlund with { Water = new([(0, 40), (140, 20), (180, 20)]) },
        ["Pockoski and Duncan 2000, slope 1"] = Section(
            75,
            Layer(300, 30, 120, (-75, 100), (0, 100), (100, 150), (170, 150))
        ) with
        {
            Water = new([(-75, 100), (0, 100), (100, 140), (170, 140)]),
            Circle = new(24.103, 195.256, 100.266),
            WaterUnitWeight = WaterPcf,
        },
        ["ACADS 1(a)"] = Section(20, Layer(3, 19.6, 20, (20, 25), (30, 25), (50, 35), (70, 35))),
        ["ACADS 1(c)"] = Section(
            20,
            Layer(0, 38, 19.5, (20, 25), (30, 25), (50, 35), (70, 35)),
            Layer(5.3, 23, 19.5, (20, 25), (30, 25), (50, 29), (54, 31), (70, 31)),
            Layer(7.2, 20, 19.5, (20, 25), (30, 25), (40, 27), (52, 24), (70, 24))
        ),
        ["Arai and Tagyo 1985, example 3"] = Section(
            0,
            Layer(41.65, 15, 18.82, (0, 15), (18, 15), (48, 35), (66, 35))
        ) with
        {
            Water = new([(0, 15), (18, 15), (30, 23), (48, 29), (66, 32)]),
        },
        ["Duncan and Wright 2005, fig. 14.4"] = Section(
            0,
            Layer(0, 30, 120, (0, 20), (40, 20), (78, 35), (130, 35)),
            Layer(450, 0, 120, (0, 20), (130, 20))
        ),
    };

    [Theory]
    [InlineData("Fredlund and Krahn 1977, case 1", 2.080, 2.073)]
    [InlineData("Fredlund and Krahn 1977, case 5", 1.834, 1.830)]
    [InlineData("Pockoski and Duncan 2000, slope 1", 1.293, 1.300)]
    [InlineData("ACADS 1(a)", 0.985, 0.984)]
    [InlineData("ACADS 1(c)", 1.405, 1.375)]
    [InlineData("Arai and Tagyo 1985, example 3", 1.118, 1.118)]
    [InlineData("Duncan and Wright 2005, fig. 14.4", 1.412, 1.400)]
    public void A_published_problem_is_within_its_tolerance(string name, double bishop, double spencer)
    {
        var section = Problems[name];
        var solved = Solve(Problems[name]).Cases[1];
        Assert.Equal(bishop, solved.Bishop!.Fos, section.Circle is null ? 0.015 * bishop : 0.01);
        Assert.Equal(spencer, solved.Spencer!.Fos, section.Circle is null ? 0.015 * spencer : 0.01);
    }

    [Fact]
    public void A_search_gives_the_same_answer_again_and_in_a_mirror()
    {
        var first = Solve(Problems["ACADS 1(a)"]);
        var mirrored = Solve(Section(20, Layer(3, 19.6, 20, (-70, 35), (-50, 35), (-30, 25), (-20, 25))));
        Assert.Equal(first.Cases, Solve(Problems["ACADS 1(a)"]).Cases);
        Assert.Equal(first.Lowest!.Value, mirrored.Lowest!.Value, 0.002);
    }

    /// <summary>A strip load on clay fails on a circle at 5.52 times its strength (Fellenius).</summary>
    [Fact]
    public void A_surcharge_on_level_clay_has_the_classical_bearing_factor()
    {
        var clay = new SoilLayer(new("", "", 18, 10, 50, 30), new([(-15, 0), (15, 0)]));
        var result = Solve(Section(-12, clay) with { Surcharges = [new(0, 5, 40)] });
        Assert.Equal(5.52 * 10 / 40, result.Cases[0].Bishop!.Fos, 0.02);
        Assert.True(result.Cases[1].Bishop!.Fos > 5);
    }

    [Fact]
    public void A_skin_slide_is_reported_apart() =>
        Assert.Equal(
            Math.Tan(Math.PI / 6) * 38 / 15,
            Solve(Problems["Duncan and Wright 2005, fig. 14.4"]).SkinFos!.Value,
            9
        );

    [Theory]
    [InlineData(3, "unacceptable", "The section Cut is calculated to fail, with a factor of safety of 0.98.")]
    [InlineData(6, "conditional", "The section Cut is marginal")]
    [InlineData(15, "acceptable", "The section Cut has a lowest factor of safety of")]
    public void A_section_counts_in_the_verdict(double cohesion, string verdict, string words)
    {
        using var site = WithCut(cohesion);
        Assert.Equal(verdict, (string?)site.Build("--format", "html").Results["verdict"]);
        Assert.Contains(words, ReportText.Of(site.Compose().Document));
    }

    [Fact]
    public void A_section_with_no_solution_has_no_number_and_leaves_the_assessment_incomplete()
    {
        using var site = WithCut(15).Append("site.yaml", "    min_depth_m: 40\n");
        var section = site.Build("--format", "html").Results["slope_sections"]![0]!;
        Assert.Equal(
            ("incomplete", "not_solved", null, null),
            (
                (string?)site.Results["verdict"],
                (string?)section["stability"],
                section["fos"],
                section["drained"]!["bishop"]
            )
        );
        Assert.Contains("Cut | Did not converge | Did not converge", ReportText.Of(site.Compose().Document));
    }

    [Theory]
    [InlineData("water: (20,26) (70,26)", "standing water is not analysed")]
    [InlineData("water: (30,20) (70,26)", "the whole width")]
    [InlineData("water: (30,20) (20,26)", "from left to right")]
    [InlineData("circle: { x: 35, y: 60, radius: 5 }", "cut the ground twice")]
    [InlineData("surcharges: [{ from_m: 80, to_m: 90, kpa: 5 }]", "lie on the ground")]
    [InlineData("element: T9", "is not in the layout")]
    public void A_bad_section_is_refused_at_its_line(string line, string error)
    {
        using var site = WithCut(3).Append("site.yaml", $"    {line}\n");
        Assert.Matches($"site.yaml:15: error: .*{error}", site.Refusal());
    }

    [Fact]
    public void A_berm_is_weaker_when_it_cannot_drain_and_diff_says_so()
    {
        using var site = new TestSite()
            .Append(
                "site.yaml",
                "sections: [{ id: Berm, berm: { height_m: 3.5, crest_m: 4, inner_deg: 60, outer_deg: 34, peat_m: 0.75, subsoil_m: 1.25 } }]\n"
            )
            .Issue();
        site.Replace("site.yaml", "1.25", "1.25, free_draining: no");
        var outcome = Programs.PeatReport("diff", $"{site.Folder}@A", site.Folder, "--out", site.Output);
        var change = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(site.OutputPath("changes.json")))![
            "quantities"
        ]!
            .AsArray()
            .Single()!;
        Assert.Contains("Factor of safety, Berm:", outcome.Output);
        Assert.True((double)change["after"]! < (double)change["before"]! - 0.05);
    }

    private static TestSite WithCut(double cohesion) =>
        new TestSite().Append(
            "site.yaml",
            $$"""
            materials: { soil: { unit_weight_kn_m3: 20, cohesion_kpa: {{cohesion}}, friction_angle_deg: 19.6 } }
            sections:
              - id: Cut
                base_m: 20
                layers: [{ material: soil, top: [[20, 25], [30, 25], [50, 35], [70, 35]] }]

            """
        );

    private static SectionResult Solve(SlopeSection section) => SectionResult.Of(section, 1.3, new FindingList());

    private static SlopeSection Section(double baseLevel, params SoilLayer[] layers) =>
        new("", layers, baseLevel, new Place(""));

    private static SoilLayer Layer(double cohesion, double friction, double weight, params (double, double)[] top) =>
        new(new("", "", weight, null, cohesion, friction), new(top));
}
