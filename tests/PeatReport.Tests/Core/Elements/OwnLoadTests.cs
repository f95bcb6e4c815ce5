namespace PeatReport.Tests.Core.Elements;

/// <summary>Floating tracks and parameter sets, with the values of Knockcronal (East Point Geo, 2021).</summary>
public sealed class OwnLoadTests : IDisposable
{
    private readonly TestSite site = new TestSite()
        .Replace(
            "site.yaml",
            "undrained_strength_kpa: 8",
            "undrained_strength_kpa: 5\n  peat_unit_weight_kn_m3: 10.5\n  water_unit_weight_kn_m3: 10"
        )
        .Replace("site.yaml", "friction_angle_deg: 25", "friction_angle_deg: 20")
        .Write("probes.csv", TestSite.ProbeHeader + "P1,600000,700000,1.0,2.5,A\nP2,600500,700000,1.0,5,B\n")
        .Write(
            "layout.csv",
            "id,kind,watercourse_m,construction,width_m\nA,track,200,floating,5\nB,track,200,floating,4\n"
        )
        .Observe("A", "B");

    public void Dispose() => site.Dispose();

    [Fact]
    public void The_published_floating_track_figures_are_reproduced()
    {
        var elements = site.Append("site.yaml", "floating_track: { load_kpa: 23.2 }\n")
            .Build("--format", "html")
            .Results["elements"]!.AsArray();
        Assert.Equal([9.1, 4.6], elements.Select(element => Math.Round((double)element!["fos"]!["drained"]!, 1)));
        Assert.Equal([3.4, 1.7], elements.Select(element => Math.Round((double)element!["floating"]!["fos"]!, 1)));
    }

    /// <summary>0.5 m × 20 kN/m³, and 98.1 kN over 5 m or 4 m × 2 m.</summary>
    [Fact]
    public void The_load_is_the_fill_and_an_axle_over_the_width_of_each_track()
    {
        site.Append(
            "site.yaml",
            "floating_track: { fill_depth_m: 0.5, fill_unit_weight_kn_m3: 20, axle_load_t: 10, spread_length_m: 2 }\n"
        );
        Assert.Equal(
            [19.81, 22.2625],
            site.Build("--format", "html").Results["elements"]!
                .AsArray()
                .Select(element => Math.Round((double)element!["floating"]!["load_kpa"]!, 6))
        );
    }

    [Theory]
    [InlineData(
        36,
        "conditional",
        "The factor of safety is marginal under the load of floating construction at B (1.24)."
    )]
    [InlineData(
        50,
        "unacceptable",
        "The peat is calculated to fail under the load of floating construction at B (factor of safety 0.95)."
    )]
    public void A_track_that_falls_short_under_its_load_decides_the_verdict(double load, string verdict, string words)
    {
        site.Append("site.yaml", $"floating_track: {{ load_kpa: {load} }}\n");
        Assert.Equal(verdict, (string?)site.Build("--format", "html").Results["verdict"]);
        Assert.Contains(words, ReportText.Of(site.Compose().Document));
    }

    [Fact]
    public void A_load_that_nobody_gave_is_called_assumed()
    {
        Assert.Contains("was checked under an assumed load of 23 kPa", site.Check().Errors);
        Assert.Contains("These values are assumed", ReportText.Of(site.Compose().Document));
    }

    /// <summary>By hand at 5°, with c′ of 2 kPa: (2 + 0.5 cos²5° tan 20°) ÷ (10.5 sin 5° cos 5°) = 2.392.</summary>
    [Fact]
    public void Other_parameters_are_compared_but_do_not_change_the_verdict()
    {
        site.Append(
            "site.yaml",
            "parameter_sets:\n  - { name: Low, cohesion_kpa: 2 }\n  - { name: None, cohesion_kpa: 0 }\n"
        );
        var sets = site.Build("--format", "html").Results["parameter_sets"]!;
        Assert.Equal(2.392, (double)sets[0]!["fos"]!["drained"]!, 3);
        Assert.Equal(
            (0, 2, "acceptable"),
            ((int)sets[0]!["probes_short"]!, (int)sets[1]!["probes_short"]!, (string?)site.Results["verdict"])
        );
        Assert.Contains("the required value is not reached at A and B", ReportText.Of(site.Compose().Document));
    }

    [Fact]
    public void A_probe_keeps_its_own_values_in_every_set()
    {
        site.Append("site.yaml", "parameter_sets: [{ name: Strong, cohesion_kpa: 8 }]\n")
            .Write(
                "probes.csv",
                "id,easting,northing,depth_m,slope_deg,element,cohesion_kpa\nP2,600500,700000,1.0,5,B,2\n"
            );
        Assert.Equal(
            2.392,
            (double)site.Build("--format", "html").Results["parameter_sets"]![0]!["fos"]!["drained"]!,
            3
        );
    }
}
