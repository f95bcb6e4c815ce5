namespace PeatReport.Tests.Inputs.Values;

/// <summary>Depths, slopes and strengths as they are noted on site: read on the safe side, or refused.</summary>
public sealed class FieldTests
{
    [Theory]
    [InlineData(">4", 4, true)]
    [InlineData("> 3,5 m", 3.5, true)]
    [InlineData("1.5m+", 1.5, true)]
    [InlineData("150+ cm", 1.5, true)]
    [InlineData("3 - 4+", 4, true)]
    [InlineData("4 (no refusal)", 4, true)]
    [InlineData("1.1 obstruction", 1.1, true)]
    [InlineData("<0.1", 0.1, false)]
    [InlineData("0.5-0.8", 0.8, false)]
    [InlineData("0.8 – 1.0", 1, false)]
    [InlineData("50 to 80 cm", 0.8, false)]
    [InlineData("50cm-1m", 1, false)]
    [InlineData("1m20", 1.2, false)]
    [InlineData("1m 5cm", 1.05, false)]
    [InlineData("c. 1.2", 1.2, false)]
    [InlineData("~1.2m", 1.2, false)]
    [InlineData("1.2?", 1.2, false)]
    [InlineData("0.3 (rock)", 0.3, false)]
    [InlineData("0.3m on stiff clay", 0.3, false)]
    [InlineData("\u200B1.2\u202Fm\u00A0", 1.2, false)]
    public void A_depth_is_the_deepest_that_it_could_mean(string noted, double metres, bool isLowerBound)
    {
        var probe = With("depth_m", noted).Probes[0];
        Assert.Equal((metres, isLowerBound), (probe.DepthMetres, probe.IsLowerBound));
    }

    [Theory]
    [InlineData("rock")]
    [InlineData("1.2 (of which 0.4 water)")]
    [InlineData("1.2 (ft)")]
    [InlineData("1.2/1.4")]
    [InlineData("<0")]
    [InlineData(">0")]
    [InlineData("<4+")]
    [InlineData("n/a 2")]
    [InlineData("#N/A")]
    [InlineData("01-Feb-26")]
    public void Any_other_depth_is_refused(string noted) =>
        Assert.Contains($"probes.csv:2: error: depth_m \"{noted}\"", With("depth_m", noted).Refusal);

    [Fact]
    public void What_the_rod_stopped_on_is_kept() =>
        Assert.Equal("rock", With("depth_m", "0.3 (rock)").Probes[0].Comment);

    [Fact]
    public void Noted_depths_count_when_the_unit_is_in_doubt() =>
        Assert.Contains("has no unit, and its values run to 20", With("depth", "10 - 20").Refusal);

    [Theory]
    [InlineData("P2,600010,700000,n/a,")]
    [InlineData("P2,600010,700000,NP,")]
    [InlineData("P2,600010,700000,-,")]
    [InlineData("P2,,,Not probed (lake),")]
    [InlineData("P2,600010,700000,,No access: bull in field")]
    [InlineData("P2,,,,")]
    public void A_row_that_was_not_probed_is_left_out_with_a_warning(string row)
    {
        var read = ReadSite.OfProbes($"id,x,y,depth_m,notes\nP1,600000,700000,1,\n{row}\n");

        Assert.Equal("P1", Assert.Single(read.Probes).Id);
        Assert.Contains("probes.csv:3: warning: this row was not probed, and was left out", read.Messages);
        Assert.Equal("2 found, 1 used, 1 not probed", read.Account("probes.csv"));
    }

    /// <summary>By hand: atan(1/10) is 5.711°, atan(1/5) is 11.310° and atan(0.05) is 2.862°.</summary>
    [Theory]
    [InlineData("slope", "1:10", 5.711)]
    [InlineData("slope", "1 in 10", 5.711)]
    [InlineData("slope", "10H:1V", 5.711)]
    [InlineData("slope", "1:5 - 1:10", 11.310)]
    [InlineData("slope", "5%", 2.862)]
    [InlineData("slope", "2 - 5 %", 2.862)]
    [InlineData("slope", "<2", 2)]
    [InlineData("slope", "3-5°", 5)]
    [InlineData("Slope (%)", "5°", 5)]
    [InlineData("Gradient (m/m)", "0.1", 5.711)]
    [InlineData("Gradient (1 in x)", "5 - 10", 11.310)]
    [InlineData("Gradient 1:n", "10", 5.711)]
    public void A_slope_is_the_steepest_that_it_could_mean(string header, string noted, double degrees) =>
        Assert.Equal(degrees, WithSlope(header, noted).Probes[0].SlopeDegrees!.Value, 0.001);

    [Theory]
    [InlineData("slope", ">15", "sets no limit")]
    [InlineData("slope", "15+", "sets no limit")]
    [InlineData("Slope (1:n)", "<10", "sets no limit")]
    [InlineData("slope", "flat", "such as <2")]
    [InlineData("slope", "10:1", "is not a number")]
    [InlineData("slope", "0.14", "could be degrees or a ratio")]
    public void A_slope_with_no_upper_limit_is_refused(string header, string noted, string message) =>
        Assert.Contains(message, WithSlope(header, noted).Refusal);

    [Fact]
    public void A_gradient_with_no_unit_is_warned_of_until_a_setting_gives_one()
    {
        Assert.Contains("warning: \"Gradient\" has no unit", WithSlope("Gradient", "10").Messages);

        var told = WithSlope("Gradient", "10", "inputs: { probes: { slope_unit: percent } }");
        Assert.Equal(5.711, told.Probes[0].SlopeDegrees!.Value, 0.001);
        Assert.Empty(told.Findings);
    }

    [Fact]
    public void A_word_for_nothing_is_an_empty_cell_where_a_value_may_be_left_out()
    {
        var probe = ReadSite.OfProbes("x,y,depth_m,slope,element,cohesion_kpa\n600000,700000,1,n/a,-,<Null>").Probes[0];
        Assert.Equal((null, null, 4), (probe.SlopeDegrees, probe.ElementId, probe.Parameters.CohesionKpa));
    }

    [Fact]
    public void A_vane_is_the_weakest_that_it_could_mean()
    {
        string[] strengths = [">120", "10 - 12", "<5", "UTP", "9 kN/m2"];
        var rows = strengths.Select(strength => $"600000,700000,1,{strength}\n");
        var read = new ReadSite(ReadSite.Probed().Write("vanes.csv", "x,y,depth_m,cu\n" + string.Concat(rows)));

        Assert.Equal([120, 10, 5, 9], read.Site.Vanes.Select(vane => vane.StrengthKpa));
        Assert.Equal(["vane-upper-bound", "vane-without-strength"], read.Findings.Select(finding => finding.Code));
    }

    private static ReadSite With(string header, string depth) =>
        ReadSite.OfProbes($"id;x;y;{header}\nP1;600000;700000;{depth}\n");

    private static ReadSite WithSlope(string header, string slope, string settings = "") =>
        ReadSite.OfProbes($"id;x;y;depth_m;{header}\nP1;600000;700000;1;{slope}\n", settings);
}
