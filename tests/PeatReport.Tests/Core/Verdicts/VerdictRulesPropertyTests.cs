using CsCheck;
using PeatReport.Core.Measures;
using PeatReport.Core.Verdicts;

namespace PeatReport.Tests.Core.Verdicts;

public class VerdictRulesPropertyTests
{
    private const int Cases = 24;

    /// <summary>
    /// Whole numbers, so that no case sits on a limit where the last digit of a sine would decide it.
    /// </summary>
    private static readonly Gen<Hillside> Hillsides =
        from method in Gen.OneOfConst("register", "weighted", "susceptibility")
        from degrees in Gen.Int[2, 8]
        from depth in Gen.OneOfConst(0.4, 0.9, 1.7, 2.6)
        from strength in Gen.Int[3, 9]
        from score in Gen.Int[1, 4]
        from house in Gen.OneOfConst(-80, 40, 85, 180)
        from bank in Gen.OneOfConst(-90, 60, 400)
        select new Hillside
        {
            Method = method,
            SlopeDegrees = degrees,
            StrengthKpa = strength,
            Score = score,
            House = (house, 0),
        }
            .WithPeat(depth)
            .WithBank(18, bank, bank + 35);

    [Fact]
    public void Turning_or_shifting_a_site_changes_no_verdict() =>
        Gen.Select(Hillsides, Gen.Double[0, 360], Gen.Double[-9000, 9000], Gen.Double[-9000, 9000])
            .ForAll(
                moved =>
                {
                    var (hill, facing, east, north) = moved;
                    var before = hill.Assess();
                    var after = (
                        hill with
                        {
                            FacingDegrees = facing,
                            Centre = new Position(600_000 + east, 700_000 + north),
                        }
                    ).Assess();

                    Assert.Equal(
                        (before.Verdict, before.Elements[0].Rating),
                        (after.Verdict, after.Elements[0].Rating)
                    );
                },
                Cases
            );

    [Fact]
    public void Weaker_peat_never_improves_a_verdict() =>
        NeverImproves(Hillsides, (hill, share) => hill with { StrengthKpa = hill.StrengthKpa * share });

    [Fact]
    public void A_heavier_surcharge_never_improves_a_verdict() =>
        NeverImproves(Hillsides, (hill, share) => hill with { SurchargeKpa = hill.SurchargeKpa / share });

    [Fact]
    public void A_higher_store_never_improves_a_verdict()
    {
        static Hillside Storing(Hillside hill, double height) =>
            hill with
            {
                Kind = "deposition_area",
                Columns = [("storage_depth_m", $"{height:0.0}"), ("width_m", "30")],
            };

        NeverImproves(Hillsides.Select(hill => Storing(hill, 1)), (hill, share) => Storing(hill, 1 / share));
    }

    [Fact]
    public void A_nearer_receptor_never_improves_a_verdict() =>
        NeverImproves(Hillsides.Select(hill => hill with { House = (200, 0), Score = 4 }), (hill, share) =>
            hill with
            {
                House = (200 * share, 0),
                StreamsDownMetres = [220 * share],
            }
        );

    /// <summary>The verdict may be unacceptable instead, since a known failure outranks a gap.</summary>
    [Fact]
    public void Taking_away_the_probes_at_a_structure_always_leaves_it_incomplete() =>
        Gen.Select(Hillsides, Gen.OneOfConst(("turbine", 25), ("hardstand", 50), ("substation", 80), ("met_mast", 10)))
            .ForAll(
                structure =>
                {
                    var (hill, (kind, size)) = structure;
                    var ground = size / 2.0 + 25;
                    var unprobed = hill with
                    {
                        Kind = kind,
                        Depth = (down, across) =>
                            double.Hypot(down, across) <= ground ? null : hill.Depth(down, across),
                    };
                    var assessment = unprobed.Assess();

                    Assert.Equal(ElementStatus.Incomplete, assessment.Elements[0].Status);
                    Assert.Contains(assessment.Verdict, (Verdict[])[Verdict.Incomplete, Verdict.Unacceptable]);
                },
                Cases
            );

    /// <param name="worsen">Takes a share from 0.2 to 0.9.</param>
    private static void NeverImproves(Gen<Hillside> hillsides, Func<Hillside, double, Hillside> worsen)
    {
        var worsened = 0;
        Gen.Select(hillsides, Gen.Double[0.2, 0.9])
            .ForAll(
                pair =>
                {
                    var before = pair.Item1.Assess();
                    var after = worsen(pair.Item1, pair.Item2).Assess();
                    RiskRating? ratingBefore = before.Elements[0].Rating,
                        ratingAfter = after.Elements[0].Rating;

                    Assert.True(after.Verdict <= before.Verdict, $"{before.Verdict} became {after.Verdict}");
                    Assert.True(ratingAfter >= ratingBefore, $"{ratingBefore} became {ratingAfter}");
                    worsened += ratingAfter > ratingBefore ? 1 : 0;
                },
                Cases
            );

        Assert.True(worsened > 0, "No case was made worse, so the property was not tried.");
    }
}
