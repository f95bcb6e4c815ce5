namespace PeatReport.Tests.Inputs;

public sealed class SiteReaderBadInputTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("probes.csv", "depth_m", "colour", "probes.csv:1: error: there is no depth_m column")]
    [InlineData("probes.csv", "0.5,4", "deep,4", "probes.csv:3: error: depth_m \"deep\" is not a number")]
    [InlineData("probes.csv", "0.5,4", "\"1,2,0\",4", "probes.csv:3: error: depth_m \"1,2,0\" is not a number")]
    [InlineData("probes.csv", "0.5,4", "NaN,4", "probes.csv:3: error: depth_m \"NaN\" is not a number")]
    [InlineData("probes.csv", "0.5,4", "1e999,4", "probes.csv:3: error: depth_m \"1e999\" is not a number")]
    [InlineData("probes.csv", "0.5,4", "-0.5,4", "probes.csv:3: error: depth_m \"-0.5\" cannot be negative")]
    [InlineData("probes.csv", "0.5,4", ",4", "probes.csv:3: error: depth_m is empty\n  hint: an empty depth is not 0")]
    [InlineData(
        "probes.csv",
        "0.5,4",
        "0.5,95",
        "probes.csv:3: error: slope_deg \"95\" is out of range: it must be from 0 to 89"
    )]
    [InlineData("probes.csv", "0.5,4", "0,5,4", "probes.csv:3: error: this row has 7 cells but the header has 6")]
    [InlineData("probes.csv", "P1,", "\"P1,", "probes.csv:2: error: a quotation mark opens here")]
    [InlineData("probes.csv", "600200,", ",", "probes.csv:3: error: easting is empty")]
    [InlineData("probes.csv", ",T1", ",T9", "probes.csv:2: error: element \"T9\" is not in the layout")]
    [InlineData(
        "layout.csv",
        "turbine",
        "windmill",
        "layout.csv:2: error: kind \"windmill\" is not known\n  hint: choose from: turbine, hardstand"
    )]
    [InlineData(
        "layout.csv",
        "> 150",
        "far",
        "layout.csv:2: error: watercourse_m \"far\" is neither a distance nor a band"
    )]
    [InlineData(
        "layout.csv",
        "> 150",
        "100 - 50",
        "layout.csv:2: error: watercourse_m \"100 - 50\" must run from the nearer"
    )]
    [InlineData(
        "layout.csv",
        "> 150\n",
        "> 150\nt1,turbine,,,\n",
        "layout.csv:3: error: element \"t1\" is also at layout.csv:2"
    )]
    [InlineData(
        "observations.csv",
        "T1,vegetation",
        "T1,vegitation",
        "observations.csv:5: error: factor \"vegitation\" is not known"
    )]
    [InlineData(
        "observations.csv",
        "T1,vegetation",
        "T7,vegetation",
        "observations.csv:5: error: element \"T7\" is not in the layout"
    )]
    [InlineData(
        "observations.csv",
        "T1,vegetation,1",
        "T1,vegetation,6",
        "observations.csv:5: error: score \"6\" is out of range"
    )]
    [InlineData(
        "observations.csv",
        "T1,vegetation,1",
        "T1,vegetation,1.5",
        "observations.csv:5: error: score \"1.5\" must be a whole number"
    )]
    [InlineData(
        "observations.csv",
        "T1,vegetation,1",
        "T1,vegetation,",
        "observations.csv:5: error: vegetation needs a value or a score"
    )]
    [InlineData(
        "observations.csv",
        "T1,vegetation",
        "T1,surface_water",
        "observations.csv:5: error: surface_water at \"T1\" is also recorded at observations.csv:3"
    )]
    [InlineData(
        "site.yaml",
        "name:",
        "clent: X\nname:",
        "site.yaml:2: error: unknown key \"clent\"\n  hint: did you mean \"client\"?"
    )]
    [InlineData(
        "site.yaml",
        "  cohesion_kpa: 4",
        "  cohesion_kpa: 4\n  surcharge: 20",
        "site.yaml:9: error: unknown key \"surcharge\""
    )]
    [InlineData("site.yaml", "  cohesion_kpa: 4\n", "", "site.yaml:6: error: cohesion_kpa is missing")]
    [InlineData(
        "site.yaml",
        "cohesion_kpa: 4",
        "cohesion_kpa: [4]",
        "site.yaml:8: error: cohesion_kpa must be a single value"
    )]
    [InlineData("site.yaml", "format: 1", "format: 2", "site.yaml:1: error: format 2 is later than this program reads")]
    [InlineData("site.yaml", "2026-03-02", "2026-02-30", "site.yaml:5: error: date \"2026-02-30\" is not a date")]
    [InlineData("site.yaml", "EPSG:2157", "EPSG:4326", "site.yaml:3: error: crs \"EPSG:4326\" is in degrees")]
    [InlineData("site.yaml", "name:", "method: guess\nname:", "site.yaml:2: error: method \"guess\" is not known")]
    [InlineData("site.yaml", "name: Synthetic Hill", "name: A\nname: B", "site.yaml:3: error: cannot be read as YAML")]
    [InlineData("site.yaml", "  cohesion", "\tcohesion", "site.yaml:8: error: cannot be read as YAML")]
    [InlineData("site.yaml", "Draft }", "Draft", "error: cannot be read as YAML")]
    public void Gives_file_line_and_cause(string file, string old, string replacement, string message) =>
        Assert.Contains(message, site.Replace(file, old, replacement).Refusal());

    [Fact]
    public void Every_error_is_given_at_once_and_none_that_merely_follows()
    {
        site.Replace("site.yaml", "cohesion_kpa: 4", "cohesion_kpa: soft")
            .Write(
                "probes.csv",
                TestSite.ProbeHeader + "P1,600000,700000,-1,95,T1\n\n\"P\n2\",600000,700000,1,3,\nP3,x,700000,1,3,\n"
            )
            .Replace("layout.csv", "northing", "colour")
            .Write("text/walkover.md", "{{ if }}");

        var errors = site.Refusal().Split('\n').Where(line => line.Contains(": error: "));
        Assert.Equal(
            ["layout.csv:1", "probes.csv:2", "probes.csv:2", "probes.csv:6", "site.yaml:8", "text/walkover.md:1"],
            errors.Select(line => line.Split(": ")[0])
        );
    }

    [Fact]
    public void A_site_needs_its_settings_and_some_probes()
    {
        Assert.Contains(
            "probes.csv:1: error: there are no probes",
            site.Write("probes.csv", TestSite.ProbeHeader).Refusal()
        );
        Assert.Contains("probes.csv:1: error: is empty", site.Write("probes.csv", "").Refusal());
        Assert.Contains("probes.csv: error: there are no probes", site.Delete("probes.csv").Refusal());
        Assert.Contains("site.yaml: error: is missing", site.Delete("site.yaml").Refusal());
    }

    [Fact]
    public void A_repeated_probe_id_is_a_warning_and_both_are_kept()
    {
        var outcome = site.Replace("probes.csv", "P2", "P1").TryBuild("--format", "html");

        Assert.Equal(
            (0, "probes.csv:3: warning: probe id \"P1\" is also used at probes.csv:2; both are kept\n"),
            (outcome.Status, outcome.Errors)
        );
        Assert.Equal([1.0, 0.5], site.Results["probes"]!.AsArray().Select(probe => (double)probe!["depth_m"]!));
        var found = site.Results["findings"]![0]!;
        Assert.Equal(("repeated-probe-id", "warning"), ((string?)found["code"], (string?)found["severity"]));
        Assert.Equal(("probes.csv", 3), ((string?)found["file"], (int)found["line"]!));
    }

    [Fact]
    public void A_misspelt_override_column_is_not_ignored_quietly()
    {
        site.Write("probes.csv", "id,easting,northing,depth_m,slope_deg,undraned_strength_kpa\nP1,600000,700000,1,3,2");
        Assert.Contains("probes.csv:1: warning: column \"undraned_strength_kpa\" was ignored", site.Check().Errors);
    }

    [Theory]
    [InlineData]
    [InlineData("frobnicate")]
    [InlineData("build")]
    [InlineData("build", "no-such-folder")]
    [InlineData("build", ".", "--format", "rtf")]
    [InlineData("build", ".", "--fromat", "pdf")]
    [InlineData("init", "x", "--method", "guess")]
    public void Bad_usage_exits_2_with_a_message(params string[] arguments)
    {
        var outcome = Programs.PeatReport(arguments);

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.StartsWith("peatreport: error: ", outcome.Errors);
    }
}
