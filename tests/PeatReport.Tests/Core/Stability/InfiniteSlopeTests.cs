using CsCheck;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Tests.Core.Stability;

public class InfiniteSlopeTests
{
    private static readonly Gen<(InfiniteSlope Slope, DesignParameters Peat)> Ground = Gen.Select(
        Gen.Double[0.05, 8],
        Gen.Double[0.2, 40],
        Gen.Double[1, 40],
        Gen.Double[0.5, 10],
        Gen.Double[5, 40],
        Gen.Double[10, 12],
        Gen.Double[1, 30],
        Gen.Double[0.05, 1],
        (depth, slope, strength, cohesion, friction, weight, surcharge, water) =>
            (
                new InfiniteSlope(depth, Angle.FromDegrees(slope)),
                new DesignParameters(strength, cohesion, friction)
                {
                    PeatUnitWeightKnM3 = weight,
                    SurchargeKpa = surcharge,
                    WaterLevel = water,
                }
            )
    );

    [Fact]
    public void Matches_a_hand_calculation()
    {
        // At 15°, sin β cos β = 0.25 and cos²β = 0.93301; tan 45° = 1; σ is 20, or 30 with the surcharge; pore pressure
        // is 10.
        var fos = new InfiniteSlope(2, Angle.FromDegrees(15)).Factors(
            new DesignParameters(6, 3, 45) { WaterUnitWeightKnM3 = 10, WaterLevel = 0.5 }
        );

        Assert.Equal(1.2, fos.Undrained, 1e-9);
        Assert.Equal(0.8, fos.UndrainedSurcharged, 1e-9);
        Assert.Equal(12.3301 / 5, fos.Drained, 1e-4);
        Assert.Equal(21.6603 / 7.5, fos.DrainedSurcharged, 1e-4);
    }

    [Fact]
    public void A_surcharge_always_lowers_the_undrained_factor() =>
        Ground.ForAll(ground =>
            Assert.True(ground.Slope.Factors(ground.Peat) is var fos && fos.UndrainedSurcharged < fos.Undrained)
        );

    [Fact]
    public void Deeper_or_steeper_peat_is_less_safe_in_every_case() =>
        Ground.ForAll(ground =>
        {
            var (slope, peat) = ground;
            var deeper = (slope with { DepthMetres = slope.DepthMetres + 0.1 }).Factors(peat);
            var steeper = (slope with { Slope = Angle.FromDegrees(slope.Slope.Degrees + 1) }).Factors(peat);
            Assert.All(FactorsOfSafety.Cases, loadCase =>
                Assert.True(Math.Max(deeper[loadCase], steeper[loadCase]) < slope.Factors(peat)[loadCase])
            );
        });

    [Fact]
    public void Lower_water_raises_the_drained_factors_alone() =>
        Ground.ForAll(ground =>
        {
            var wet = ground.Slope.Factors(ground.Peat);
            var drier = ground.Slope.Factors(ground.Peat with { WaterLevel = ground.Peat.WaterLevel / 2 });
            Assert.True(drier.Drained > wet.Drained && drier.DrainedSurcharged > wet.DrainedSurcharged);
            Assert.Equal((wet.Undrained, wet.UndrainedSurcharged), (drier.Undrained, drier.UndrainedSurcharged));
        });

    [Fact]
    public void Dry_peat_with_no_cohesion_has_the_textbook_ratio_of_tangents() =>
        Ground.ForAll(ground =>
            Assert.Equal(
                Math.Tan(ground.Peat.FrictionAngleDegrees * Math.PI / 180)
                    / Math.Tan(ground.Slope.Slope.Degrees * Math.PI / 180),
                ground.Slope.Drained(ground.Peat with { CohesionKpa = 0, WaterLevel = 0 }, ground.Peat.SurchargeKpa),
                1e-9
            )
        );

    [Fact]
    public void With_no_friction_the_drained_case_is_the_undrained_one() =>
        Ground.ForAll(ground =>
            Assert.Equal(
                ground.Slope.Undrained(ground.Peat, 5),
                ground.Slope.Drained(
                    ground.Peat with
                    {
                        CohesionKpa = ground.Peat.UndrainedStrengthKpa,
                        FrictionAngleDegrees = 0,
                    },
                    5
                ),
                1e-9
            )
        );

    [Fact]
    public void Undrained_a_surcharge_is_the_same_as_more_peat() =>
        Ground.ForAll(ground =>
            Assert.Equal(
                (
                    ground.Slope with
                    {
                        DepthMetres = ground.Slope.DepthMetres + ground.Peat.SurchargePeatMetres,
                    }
                ).Undrained(ground.Peat, 0),
                ground.Slope.Undrained(ground.Peat, ground.Peat.SurchargeKpa),
                1e-9
            )
        );

    [Theory]
    [InlineData(0.9999, "Unstable", "0.9999")]
    [InlineData(1.0, "Marginal", "1.00")]
    [InlineData(1.296, "Marginal", "1.296")]
    [InlineData(1.29996, "Marginal", "1.2999")]
    [InlineData(1.3, "Acceptable", "1.30")]
    [InlineData(1.304, "Acceptable", "1.30")]
    public void Is_classed_unrounded_and_never_printed_across_a_limit(double fos, string stability, string printed)
    {
        Assert.Equal(stability, StabilityClasses.Of(fos, 1.3).ToString());
        Assert.Equal(printed, Numbers.Within(fos, 2, [new Limit(1, true), new Limit(1.3, true)]));
    }

    [Fact]
    public void A_printed_factor_has_the_class_of_the_true_one() =>
        Gen.Double[0.98, 1.32]
            .ForAll(fos =>
                Assert.Equal(
                    StabilityClasses.Of(fos, 1.3),
                    StabilityClasses.Of(
                        double.Parse(Numbers.Within(fos, 2, [new Limit(1, true), new Limit(1.3, true)])),
                        1.3
                    )
                )
            );

    [Theory]
    [InlineData(0.004, "0.004")]
    [InlineData(1.275, "1.28")]
    [InlineData(0, "0.00")]
    public void Depths_round_as_by_hand_and_never_to_nothing(double depth, string printed) =>
        Assert.Equal(printed, Numbers.Fixed(depth, 2));
}
