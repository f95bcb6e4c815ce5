using System.Text.RegularExpressions;

namespace PeatReport.Tests.Documents.Report;

/// <summary>Each verdict, read from the summary to the conclusion.</summary>
public sealed class ReportKindVerdictWordingTests : IDisposable
{
    private static readonly string[] Sections = ["summary", "stability", "risk", "mitigation", "conclusions"];

    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData(
        "failing",
        "unacceptable",
        "The factor of safety is below 1, which means that the peat is calculated to fail, at T1 (0.72)."
    )]
    [InlineData(
        "failing-elsewhere",
        "conditional",
        "The peat is unstable (factor of safety below 1) 210 m north-east of T1."
    )]
    [InlineData("marginal", "conditional", "T1 is rated Medium. It lies on marginal ground (factor of safety 1.22).")]
    [InlineData("unsurveyed", "incomplete", "T2 has not been surveyed")]
    [InlineData("no-slope", "incomplete", "The slope is unknown for some or all of the peat at T1")]
    [InlineData("no-peat", "no_peat", "No peat was found at any probe")]
    [InlineData("no-peat-unsurveyed", "incomplete", "T2 has not been surveyed")]
    public Task The_text_names_what_falls_short_and_never_calls_the_site_acceptable(
        string scenario,
        string verdict,
        string statement
    )
    {
        Arrange(scenario).Build();
        var document = site.Compose().Document;

        Assert.Equal(verdict, (string?)site.Results["verdict"]);
        foreach (
            var text in new[] { ReportText.Section(document, "summary"), ReportText.Section(document, "conclusions") }
        )
        {
            Assert.Contains(statement, text);
            Assert.DoesNotMatch(@"(?i)\bacceptable", text);
        }

        // The method is the same whatever the verdict, and has its own snapshot.
        var read = Sections.Select(label =>
            label == "stability" && verdict != "no_peat" && scenario != "no-peat-unsurveyed"
                ? "stability-results"
                : label
        );
        return Verify(
                string.Join("\n\n", read.Select(label => $"[{label}]\n{Abridged(ReportText.Section(document, label))}"))
            )
            .UseFileName($"verdict-{scenario}")
            .UseDirectory(Repository.Snapshots);
    }

    [Fact]
    public void A_sound_site_is_called_acceptable_and_raises_nothing()
    {
        Assert.Contains(
            "the risk of peat failure is acceptable for the layout assessed",
            ReportText.Section(site.Compose().Document, "conclusions")
        );
        Assert.Equal((0, ""), (site.Check("--strict").Status, site.Check().Errors));
    }

    [Fact]
    public void A_site_with_only_settings_and_probes_claims_no_more_than_it_has()
    {
        site.Delete("layout.csv", "observations.csv", "text/development.md", "text/desk-study.md", "text/walkover.md")
            .Replace("probes.csv", ",T1", ",")
            .Build();
        var text = ReportText.Of(site.Compose().Document);

        Assert.Contains("No layout has been assessed", text);
        Assert.Contains("Text to be supplied: an account of the walkover", text);
        Assert.DoesNotContain("Shear vane tests", text);
        Assert.DoesNotContain("Risk registers", text);
        Assert.Contains("Input files", ReportText.Of(site.Compose().Survey()));
        Assert.Contains("text/walkover.md: warning: is missing", site.Check().Errors);
        Assert.Equal((0, 1), (site.Check().Status, site.Check("--strict").Status));
    }

    [Fact]
    public void A_design_strength_above_a_vane_reading_is_said_in_the_summary()
    {
        site.Write("vanes.csv", "id,easting,northing,depth_m,strength_kpa\nV1,600000,700000,0.5,7.6\n");
        Assert.Contains("the lowest vane reading is 7.6 kPa", ReportText.Section(site.Compose().Document, "summary"));
    }

    [Fact]
    public void The_country_chooses_the_guidance_and_only_cited_works_are_listed()
    {
        Assert.Contains("Government of Ireland (2019)", ReportText.Section(site.Compose().Document, "references"));
        site.Append("site.yaml", "country: scotland\n");
        Assert.DoesNotContain("Ireland", ReportText.Of(site.Compose().Document));
    }

    [Theory]
    [InlineData("england")]
    [InlineData("wales")]
    [InlineData("northern_ireland")]
    public void A_site_elsewhere_is_not_told_what_is_usual_in_Scotland(string country)
    {
        site.Append("site.yaml", $"country: {country}\n");
        var text = ReportText.Of(site.Compose().Document);

        Assert.DoesNotMatch("usual (in Scotland|there)|Wind Energy Development Guidelines", text);
        Assert.Contains("Scottish Government (2017)", text);
    }

    /// <summary>By hand, 2 m at 9° has a drained F of 1.35.</summary>
    [Fact]
    public void A_Scottish_site_is_told_what_falls_short_of_the_value_that_is_usual_there()
    {
        site.Append("site.yaml", "country: scotland\n").Replace("probes.csv", "1.0,3,T1", "2,9,T1");
        Assert.Contains(
            "1.4 is usual in Scotland. T1 would fall short of that.",
            ReportText.Section(site.Compose().Document, "summary")
        );
    }

    [Fact]
    public void A_risk_is_said_to_be_after_controls_only_where_a_score_fell()
    {
        Assert.DoesNotContain("after controls", ReportText.Section(site.Compose().Document, "summary"));
        site.Replace("observations.csv", "T1,vegetation,1,", "T1,vegetation,3,1");
        Assert.Contains("after controls", ReportText.Section(site.Compose().Document, "summary"));
    }

    private TestSite Arrange(string scenario) =>
        scenario switch
        {
            "failing" => site.Replace("probes.csv", "1.0,3,T1", "2.5,14,T1"),
            "failing-elsewhere" => site.Replace("probes.csv", "0.5,4,", "2.5,14,"),
            "marginal" => site.Replace("probes.csv", "1.0,3,T1", "2,10,T1"),
            "unsurveyed" => site.Append("layout.csv", "T2,turbine,600500,700500,80\n"),
            "no-slope" => site.Replace("probes.csv", "1.0,3,", "1.0,,").Replace("probes.csv", "0.5,4,", "0.5,,"),
            "no-peat" => site.Replace("probes.csv", "1.0,3,", "0,3,").Replace("probes.csv", "0.5,4,", "0,4,"),
            _ => Arrange("no-peat").Append("layout.csv", "T2,turbine,600500,700500,80\n"),
        };

    private static string Abridged(string text)
    {
        var from = text.IndexOf("## 6.2 Results", StringComparison.Ordinal);
        var to = Regex.Match(text, @"## \S+ Before construction") is { Success: true } standing ? standing.Index : -1;
        return from >= 0 ? text[from..]
            : to >= 0 ? text[..to]
            : text;
    }
}
