using PeatReport.Core.Register;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Weighted;

namespace PeatReport.Tests.Core.Elements;

/// <summary>The turbine's footprint reaches 12.5 m from its centre, and the probes 160 m.</summary>
public class FailureFinderTests
{
    private const string Contradiction = "observation-contradicts-failures";

    [Theory]
    [InlineData(512, "within 500 m", 4)]
    [InlineData(513, "in general area", 2)]
    [InlineData(10_012, "in general area", 2)]
    [InlineData(10_013, "no", 0)]
    public void The_register_takes_an_unobserved_factor_from_the_nearest_failure(int east, string value, int score)
    {
        var result = WithFailure(east, observed: null).Judge();
        var row = ((RiskRegister)result.Risk).Rows.Single(each => each.Factor?.Key == "previous_failures");

        Assert.Equal((value, score), (row.Observation?.Value, row.Before.Probability));
        Assert.Empty(result.Gaps);
    }

    [Fact]
    public void A_failure_within_the_boundary_is_on_site_however_far_from_the_element()
    {
        const string boundary =
            "geometry\n\"POLYGON ((599000 699000, 602000 699000, 602000 701000, 599000 701000, 599000 699000))\"\n";
        var hill = WithFailure(1500, observed: null);

        Assert.Equal(
            "on site",
            (hill with { Files = [.. hill.Files, ("boundary.csv", boundary)] })
                .Judge()
                .Element.ObservationOf("previous_failures")
                ?.Value
        );
    }

    [Theory]
    [InlineData(100, 3)]
    [InlineData(5000, 2)]
    [InlineData(5013, 1)]
    [InlineData(10_013, 0)]
    public void The_weighted_method_takes_the_distance(int east, int rating)
    {
        var hill = new Hillside
        {
            Method = "weighted",
            Files = [Failure(east), ("observations.csv", "element,factor,score\n*,piping,0\n")],
        };
        var row = ((WeightedRisk)hill.Judge().Risk).Hazard.Single(each => each.Factor.Key == "previous_slides");

        Assert.Equal((RatingOrigin.Map, rating), (row.Origin, row.Before));
    }

    [Fact]
    public void The_record_is_no_walkover()
    {
        var unwalked = new Hillside
        {
            Method = "weighted",
            Files = [Failure(3000), ("observations.csv", "element,factor,score\n")],
        };

        Assert.Equal(Verdict.Incomplete, unwalked.Assess().Verdict);
    }

    [Fact]
    public void A_record_with_nothing_in_the_region_does_not_say_that_there_were_none()
    {
        var report = WithFailure(120_000, observed: null).Compose();

        Assert.Equal("factor-not-recorded", report.Assessment.VerdictReasons.Single().Code);
        Assert.Contains(report.Results.Findings, finding =>
            finding is { Code: "layers-far-apart", File: "failures.csv" }
        );
    }

    [Theory]
    [InlineData(300, "no", "within 500 m")]
    [InlineData(3000, "no", "in general area")]
    [InlineData(3000, "within 500 m", "within 500 m")]
    [InlineData(20_000, "no", "no")]
    public void The_record_outranks_an_observation_that_says_less_with_a_warning(
        int east,
        string observed,
        string scored
    )
    {
        var report = WithFailure(east, observed).Compose();

        Assert.Equal(scored, report.Assessment.Elements[0].Element.ObservationOf("previous_failures")?.Value);
        Assert.Equal(
            scored != observed,
            report.Results.Findings.Any(finding => finding is { Code: Contradiction, Severity: "warning" })
        );
        Assert.Equal(east - 12.5, report.Results.Failures!.Single().NearestElementM!.Value, 6);
    }

    private static (string, string) Failure(int east) =>
        ("failures.csv", $"id,easting,northing,date\nF1,{600_000 + east},700000,1950s\n");

    private static Hillside WithFailure(int east, string? observed)
    {
        var others = TestSite.Factors.Except(["previous_failures"]).Select(factor => $"*,{factor},,1\n");
        var own = observed is null ? "" : $"E1,previous_failures,{observed},\n";
        return new Hillside
        {
            Files = [Failure(east), ("observations.csv", $"element,factor,value,score\n{string.Concat(others)}{own}")],
        };
    }
}
