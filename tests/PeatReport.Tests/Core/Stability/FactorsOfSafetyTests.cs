using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Tests.Core.Stability;

/// <summary>How four factors of safety come to one.</summary>
public class FactorsOfSafetyTests
{
    private static readonly DesignParameters Peat = new(8, 4, 25);

    [Theory]
    [InlineData(0, Restriction.SafetyBuffer)]
    [InlineData(1, Restriction.Stockpile)]
    [InlineData(2, Restriction.SafetyBuffer)]
    [InlineData(3, Restriction.Stockpile)]
    internal void Any_case_can_govern_and_only_an_unloaded_one_calls_for_a_buffer(int weakest, Restriction restriction)
    {
        double[] factors = [2, 3, 4, 5];
        factors[weakest] = 1.25;
        var fos = new FactorsOfSafety(factors[0], factors[1], factors[2], factors[3]);

        Assert.Equal((1.25, (LoadCase)weakest), (fos.Lowest, fos.GoverningCase));
        Assert.Equal(restriction, fos.RestrictionFor(1.3));
        Assert.Null(fos.RestrictionFor(1.25));
    }

    [Fact]
    public void The_lower_of_two_places_is_taken_case_by_case() =>
        Assert.Equal(new FactorsOfSafety(1, 3, 2, 1), FactorsOfSafety.Min(new(1, 4, 3, 2), new(2, 3, 2, 1)));

    [Fact]
    public void A_cliff_is_no_safer_undrained_than_a_slope_of_45_degrees() =>
        Assert.Equal(8 / (10 * 0.5), new InfiniteSlope(1, Angle.FromDegrees(70)).Undrained(Peat, 0), 1e-9);

    [Theory]
    [InlineData(0.8, true, 1.01)]
    [InlineData(1.2, true, 1.2)]
    [InlineData(1.3, false, 1.3)]
    public void A_local_patch_counts_as_marginal_at_worst(double calculated, bool isLocal, double value)
    {
        var governing = GoverningFos.At(SpotWith(new(calculated, 9, 9, 9), Contribution.Local, Contribution.None));

        Assert.Equal((isLocal, value), (governing?.IsLocal, governing?.Value));
    }

    [Fact]
    public void A_case_that_fails_in_full_governs_over_a_weaker_local_one()
    {
        var governing = GoverningFos.At(SpotWith(new(9, 0.9, 0.5, 9), Contribution.Local, Contribution.Full));

        Assert.Equal((LoadCase.UndrainedSurcharged, 0.9), (governing?.Case, governing?.Value));
    }

    [Theory]
    [InlineData(0.7, LoadCase.Drained)]
    [InlineData(0.8, LoadCase.Undrained)]
    internal void Of_two_local_cases_the_weaker_is_named_or_else_the_first(double drained, LoadCase named) =>
        Assert.Equal(
            named,
            GoverningFos.At(SpotWith(new(0.8, 9, drained, 9), Contribution.Local, Contribution.None))?.Case
        );

    [Fact]
    public void A_probe_stands_alone_only_with_a_slope_or_a_strength_of_its_own()
    {
        var plain = ProbeOf("P", depthMetres: 1);
        var measured = ProbeResult.Analyse(plain with { SlopeDegrees = 4 }, 4);
        var weaker = ProbeResult.Analyse(plain with { Parameters = new(5, 4, 25) }, 4);

        Assert.Equal((true, false), (measured.HasOwnValues(Peat), measured.HasTerrainSlope));
        Assert.Equal((true, true), (weaker.HasOwnValues(Peat), weaker.HasTerrainSlope));
        Assert.False(ProbeResult.Analyse(plain, 4).HasOwnValues(Peat));
        Assert.False(ProbeResult.Analyse(plain, null).HasTerrainSlope);
    }

    [Fact]
    public void Probes_with_the_same_factor_go_by_id_and_then_by_position()
    {
        Probe[] probes = [ProbeOf("B", 1), ProbeOf("A", 1, easting: 9), ProbeOf("A", 1), ProbeOf("C", 2)];
        var results = probes.Select(probe => ProbeResult.Analyse(probe, 5));

        Assert.Equal(
            [probes[3], probes[2], probes[1], probes[0]],
            ProbeResult.LowestFirst(results, fos => fos.Lowest).Select(result => result.Probe)
        );
    }

    [Fact]
    public void Each_water_level_gives_the_lowest_factors_of_any_probe()
    {
        ProbeResult[] probes = [ProbeResult.Analyse(ProbeOf("A", 1), 10), ProbeResult.Analyse(ProbeOf("B", 3), 10)];
        var dry = WaterLevelSensitivity.Run(probes)[0];

        // When dry, F = c' / (stress sin 10° cos 10°) + tan 25° / tan 10°, with stresses of 30 and 40 kPa.
        Assert.Equal(3.424, dry.Drained, 0.001);
        Assert.Equal(3.229, dry.DrainedSurcharged, 0.001);
    }

    private static Probe ProbeOf(string id, double depthMetres, double easting = 0) =>
        new(id, new Position(easting, 0), depthMetres, Peat, new Place("probes.csv"));

    private static StabilityPoint SpotWith(FactorsOfSafety fos, Contribution unloaded, Contribution surcharged) =>
        new(default, default, Peat, fos, Cell: null, Reading: null)
        {
            Role = new PointRole(IsOnFootprint: true, unloaded, surcharged, Contribution.None),
        };
}
