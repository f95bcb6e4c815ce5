using System.Text.Json.Nodes;
using SkiaSharp;

namespace PeatReport.Tests.Application.Methods;

/// <summary>What every method must do alike.</summary>
public sealed class RiskMethodsTests
{
    [Theory]
    [InlineData("weighted")]
    [InlineData("susceptibility")]
    public void Init_writes_a_site_that_is_clean_and_can_be_issued(string method)
    {
        using var site = new TestSite();
        Directory.Delete(site.Folder, recursive: true);
        Assert.Equal(0, Programs.PeatReport("init", site.Folder, "--method", method).Status);
        Assert.Equal(0, site.Check("--strict").Status);
        Assert.Equal(method, (string?)site.Build("--format", "html").Results["site"]!["method"]);
        Assert.Equal(0, site.Issue().Verify("A").Status);
    }

    [Theory]
    [InlineData("synthetic-susceptibility", "susceptibility", "register", "incomplete")]
    [InlineData("synthetic-weighted", "weighted", "susceptibility", null)]
    [InlineData("synthetic-weighted", "weighted", "register", null)]
    [InlineData("bracklyn", "register", "weighted", null)]
    public void A_site_switches_method_with_one_line(string name, string from, string to, string? verdict)
    {
        using var site = TestSite
            .CopyOf(Repository.PathOf($"sites/{name}"))
            .Replace("site.yaml", $"method: {from}", $"method: {to}");
        var outcome = site.Check();
        Assert.True(outcome.Status == 0, outcome.Errors);
        Assert.Contains(
            verdict ?? $"belong to a method other than {to} were left out",
            outcome.Output + outcome.Errors
        );
    }

    [Theory]
    [InlineData("weighted", "0,3,T1")]
    [InlineData("weighted", "1,,T1")]
    [InlineData("weighted", "1,0,T1")]
    [InlineData("susceptibility", "0,3,T1")]
    [InlineData("susceptibility", "3,30,T1")]
    public void Bare_steep_level_and_unsurveyed_ground_all_make_a_report_with_or_without_a_layout(
        string method,
        string probe
    )
    {
        using var site =
            method == "weighted" ? new TestSite().Append("site.yaml", "method: weighted\n") : SlopeSite.Of();
        site.Write("probes.csv", $"{TestSite.ProbeHeader}P1,600000,700000,{probe}\n");
        Assert.Contains("# References", ReportText.Of(site.Compose().Document));
        Assert.Contains(
            "T2 has not been surveyed",
            ReportText.Of(site.Append("layout.csv", "T2,turbine,600600,700600,\n").Compose().Document)
        );
        site.Delete("layout.csv", "observations.csv").Replace("probes.csv", ",T1", ",");
        Assert.Contains("no layout has been supplied", ReportText.Of(site.Compose().Document));
    }

    [Theory]
    [InlineData(
        "weighted",
        "risk_ratings: [{ rating: Negligible, from: 0, below: 0.2 }, "
            + "{ rating: Low, from: 0.25, below: 0.4 }, { rating: Medium, from: 0.4, below: 0.6 }, "
            + "{ rating: High, from: 0.6, below: 1 }]",
        "no gap or overlap"
    )]
    [InlineData(
        "weighted",
        "index_ratings: [{ rating: Negligible, from: 0, below: 0.3 }, "
            + "{ rating: Low, from: 0.2, below: 0.4 }, { rating: Medium, from: 0.4, below: 0.6 }, "
            + "{ rating: High, from: 0.6, below: 1 }]",
        "no gap or overlap"
    )]
    [InlineData(
        "weighted",
        "hazard: { fos: { steps: [{ over: 1, score: 2 }, { at_least: 1.3, score: 1 }, { score: 3 }] } }",
        "falling limits"
    )]
    [InlineData(
        "weighted",
        "hazard: { moisture_index: { steps: [{ over: 135, score: 3 }, { over: 96, score: 2 }] } }",
        "a score that has no limit"
    )]
    [InlineData("weighted", "consequence: { piping: { title: Piping } }", "under both")]
    [InlineData("susceptibility", "factors: { rain: { title: Rain, values: { wet: 3 } } }", "cover 0 to 27")]
    [InlineData(
        "susceptibility",
        "likelihoods: [{ name: A, from: 0, to: 7 }, { name: B, from: 7, to: 12 }, "
            + "{ name: C, from: 13, to: 17 }, { name: D, from: 18, to: 21 }, { name: E, from: 22, to: 24 }]",
        "no gap or overlap"
    )]
    [InlineData(
        "susceptibility",
        "zones: [{ to_m: 100, reach_percent: 90 }, { to_m: 50, reach_percent: 80 }]",
        "each further than the last"
    )]
    public void A_scale_with_a_gap_or_an_overlap_is_refused(string method, string yaml, string error)
    {
        using var site = new TestSite().Write($"templates/{method}/scales.yaml", yaml);
        Assert.Matches($"templates/{method}/scales.yaml:1: error: .*{error}", site.Refusal());
    }

    [Fact]
    public void A_changed_scale_is_used_and_printed()
    {
        using var site = SlopeSite
            .Of()
            .Write("templates/susceptibility/scales.yaml", "stall_m: 0.05")
            .Layer("watercourses", "name", $"Burn,{SlopeSite.Line(-262, -500, -262, 500)}");
        Assert.Equal("Low", (string?)site.Source()["rating"]);
        Assert.Contains("At 0.05 m or less it is taken to stall", ReportText.Of(site.Compose().Document));
    }

    [Theory]
    [InlineData("weighted", "risk ")]
    [InlineData("susceptibility", "risk 3 → 4")]
    public void Diff_lists_an_element_whose_risk_changes_within_its_rating(string method, string words)
    {
        using var site =
            method == "weighted" ? new TestSite().Append("site.yaml", "method: weighted\n") : SlopeSite.Of();
        if (method == "weighted")
        {
            var factors = new Hillside { Method = method }
                .Assess()
                .Method.Factors;
            site.Write(
                "observations.csv",
                "element,factor,score\n" + string.Concat(factors.Select(factor => $"T1,{factor.Key},0\n"))
            );
            site.Replace("observations.csv", "buildings,0", "buildings,1");
        }
        site.Issue().Revise("B");
        if (method == "weighted")
            site.Replace("observations.csv", "piping,0", "piping,2");
        if (method == "susceptibility")
        {
            site.Replace("site.yaml", "substrate: unknown", "substrate: clay")
                .Replace("site.yaml", "planar", "flush")
                .Replace("site.yaml", "grazing", "machine cutting");
        }

        var outcome = Programs.PeatReport("diff", $"{site.Folder}@A", site.Folder, "--out", site.Output);
        Assert.Contains(words, outcome.Output);
        Assert.Equal(
            "T1",
            (string?)
                JsonNode.Parse(File.ReadAllText(site.OutputPath("changes.json")))!["elements"]!.AsArray().Single()![
                    "id"
                ]
        );
    }

    [Fact]
    public void A_reconnaissance_sheet_takes_the_text_and_photographs_named_for_its_element()
    {
        using var bitmap = new SKBitmap(40, 30);
        var png = bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray();
        using var site = new TestSite()
            .Append("site.yaml", "method: weighted\n")
            .Write("text/elements/T1.md", "Firm heather.")
            .Write("photos/T1 from the north.png", png)
            .Write("photos/T10.png", png);
        var report = site.Compose();
        var appendices = ReportText.Of(report.Document).Split("\n# Appendix");
        Assert.Matches(
            "(?s)Firm heather.*The ground around T1.*T1 from the north",
            appendices.Single(appendix => appendix.Split('\n')[0].Contains("Reconnaissance"))
        );
        Assert.DoesNotContain("T10", ReportText.Of(report.Document));
        Assert.Contains("T10", ReportText.Section(report.Survey(), "photographs"));
    }
}
