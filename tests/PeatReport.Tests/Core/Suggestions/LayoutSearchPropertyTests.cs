using CsCheck;
using PeatReport.Core.Assessments;
using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Stability;
using PeatReport.Core.Suggestions;
using PeatReport.Core.Trials;
using PeatReport.Core.Verdicts;

namespace PeatReport.Tests.Core.Suggestions;

using static PeatReport.Tests.Support.Designs;
using Outcome = PeatReport.Core.Trials.Outcome;

public class LayoutSearchPropertyTests
{
    private static readonly Gen<Hillside> Hillsides =
        from method in Gen.OneOfConst("register", "weighted", "susceptibility")
        from grid in Gen.OneOfConst("idw", "natural_neighbour", "kriging")
        from degrees in Gen.Double[1.5, 7]
        from strength in Gen.Int[4, 9]
        from score in Gen.Int[1, 3]
        from pocket in Gen.Select(Gen.Int[-60, 60], Gen.Int[-60, 60], Gen.Int[20, 60], Gen.Double[1.5, 4])
        from stream in Gen.Int[60, 240]
        from bank in Gen.OneOfConst(-130, 70, 400, 400)
        select new Hillside
        {
            Method = method,
            Settings = $"grid: {{ interpolation: {grid} }}",
            SlopeDegrees = degrees,
            StrengthKpa = strength,
            Score = score,
            Depth = Pocket(pocket.Item1, pocket.Item2, pocket.Item3, pocket.Item4),
            StreamsDownMetres = [stream],
        }.WithBank(20, bank, bank + 25, halfWidth: 30);

    /// <summary>The compound may reach beyond the probes, so that moving it changes how much terrain is read.</summary>
    private static readonly Gen<Hillside> WindFarms =
        from hill in Hillsides
        from x in Gen.Int[-40, 20]
        from y in Gen.Int[-30, 30]
        from edge in Gen.Int[130, 175]
        select hill.WithLayout(
            $"T1,turbine,{Spot(x, y)},",
            $"H1,hardstand,{Box(x - 45, y - 12, x - 13, y + 12)},",
            $"T2,turbine,{Spot(70, 110)},",
            $"Spine,track,{Line((-140, -150), (-110, 0), (-140, 150))},",
            $"Spur,track,{Line((-120, 50), (x - 45, y))},",
            $"Yard,compound,{Box(-20, -edge, 15, 30 - edge)},"
        );

    [Fact]
    [Trait("Speed", "Slow")]
    public void Building_the_suggested_layout_gives_what_was_promised()
    {
        const int cases = 20;
        var changed = 0;
        Gen.Select(WindFarms, Gen.Bool)
            .ForAll(
                farm =>
                {
                    var (hill, savesPeat) = farm;
                    var (set, results) = hill.Suggest(withinMetres: 40, savesPeat);

                    hill.AssertPromisesKept(set, results);
                    Assert.InRange(Gap(set["Spur"], set["H1"]), 0, 0.5);
                    Assert.InRange(Gap(set["Spur"], set["Spine"]), 0, 0.5);
                    Assert.All(set.Elements.Where(element => element.Outcome == Outcome.Moved), element =>
                    {
                        Assert.InRange(element.MovedMetres, 0.5, 40);
                        Assert.True(IsOpen(element.After, FirstOrder(set.After)), $"{element.Id} is on a constraint");
                    });
                    Assert.All(set.Proposals.OfType<Move>().Where(move => move.Gain > Gain.Evidence), proposal =>
                    {
                        RiskRating Worst(Func<SuggestedElement, ElementResult> side) =>
                            proposal.Ids.Max(id => side(set[id]).Rating ?? RiskRating.Negligible);
                        Assert.True(
                            Worst(each => each.After) <= Worst(each => each.Before),
                            $"{proposal.Ids[0]} is worse"
                        );
                        Assert.Equal(
                            proposal.Gain == Gain.Rating,
                            Worst(each => each.After) < Worst(each => each.Before)
                        );
                    });
                    Assert.All(set.Elements.Where(element => element.Before.Gaps.Count == 0), element =>
                    {
                        Assert.Empty(element.After.Gaps);
                        Assert.False(
                            element.After.Rating > RiskRating.Low && !(element.Before.Rating >= element.After.Rating)
                        );
                    });

                    double Spacing(Func<SuggestedElement, ElementResult> side) =>
                        side(set["T1"]).Element.Geometry!.Distance(side(set["T2"]).Element.Geometry);
                    Assert.True(Spacing(each => each.After) >= 0.95 * Spacing(each => each.Before) - 1e-6);
                    Assert.All(set.Elements.Where(element => element.After.Element.IsRoute), track =>
                    {
                        var least = Math.Min(50, Bends.TightestMetres(track.Before.Element.Geometry!));
                        Assert.True(
                            Bends.TightestMetres(track.After.Element.Geometry!) >= 0.95 * least,
                            $"{track.Id} is kinked"
                        );
                    });
                    Assert.True(savesPeat || set.Proposals.All(proposal => !(proposal.Gain >= Gain.Peat)));
                    changed += set.Elements.Count(element => element.IsChanged);
                },
                cases
            );

        Assert.True(changed >= cases, $"Only {changed} elements changed, so the promises were hardly tried.");
    }

    /// <summary>
    /// Each position is given a whole assessment of its own, on a finer lattice than the search starts from.
    /// </summary>
    [Fact]
    [Trait("Speed", "Slow")]
    public void No_position_that_brute_force_finds_is_better()
    {
        const double radius = 20;
        var moved = 0;
        Hillsides.ForAll(
            hill =>
            {
                var (set, _) = (hill with { CellMetres = 10, Settings = "" }).SavePeat(radius);
                var site = set.Before.Site;
                Assessment At(Offset offset)
                {
                    var element = site.Elements[0] with { Geometry = offset.From(site.Elements[0].Geometry!) };
                    return Assessment.Of(
                        site with
                        {
                            Elements = [element],
                        },
                        set.Before.Method,
                        texts: [],
                        new FindingList()
                    );
                }

                var barred = FirstOrder(set.Before);
                var trial = new TrialAssessor(set.Before, set.Before.Grids!);
                bool IsProven(Assessment tried) =>
                    !AdverseEvidence.IsLeftBehind(set.Before.Elements[0], tried.Elements[0], trial);
                var open = Offset
                    .Lattice(2.5, radius)
                    .Select(At)
                    .Where(tried => IsOpen(tried.Elements[0], barred) && IsProven(tried));
                var best = open.Select(RankOf).Order().FirstOrDefault(RankOf(set.After));
                var found = RankOf(set.After);
                var isStillBarred = !IsOpen(set.After.Elements[0], barred);
                if (isStillBarred && best.CompareTo(found) >= 0)
                    return;

                // What is left alone may be within 5% or 10 m³ of the best.
                var slack = set["E1"].IsChanged ? 0.01 * best.Dug + 1 : Math.Max(10, 0.055 * found.Dug);
                Assert.True(
                    (found with { Dug = found.Dug - slack }).CompareTo(best) <= 0,
                    $"{found} is worse than {best}"
                );
                moved += set["E1"].IsChanged ? 1 : 0;
            },
            cases: 10
        );

        Assert.True(moved >= 3, $"Only {moved} moved, so the search was hardly tried.");
    }

    private static double Gap(SuggestedElement first, SuggestedElement second) =>
        first.After.FootprintOf().Distance(second.After.FootprintOf());

    private static List<Constraint> FirstOrder(Assessment assessment)
    {
        var all = new ConstraintFinder(assessment.Site, assessment.Grids!, assessment.RestrictedAreas).All();
        return [.. all.Where(constraint => constraint.Kind.Order() == 1)];
    }

    private static bool IsOpen(ElementResult result, List<Constraint> barred) =>
        result.Gaps.Count == 0 && !barred.Exists(constraint => constraint.Outline.Intersects(result.FootprintOf()));

    private static (RiskRating Rating, bool FallsShort, double Dug) RankOf(Assessment assessment)
    {
        var result = assessment.Elements[0];
        return (
            result.Rating ?? RiskRating.Negligible,
            result.Setting.Class >= StabilityClass.Marginal,
            assessment.Volumes.Volume
        );
    }
}
