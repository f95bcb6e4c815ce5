using CsCheck;
using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Routing;
using PeatReport.Core.Stability;
using PeatReport.Core.Trials;

namespace PeatReport.Tests.Core.Routing;

using static PeatReport.Tests.Support.Designs;
using Outcome = PeatReport.Core.Trials.Outcome;

public class RouteSearchTests
{
    private static readonly string Across = $"A,track,{Line((0, -140), (0, 140))},";

    [Theory]
    [InlineData("register")]
    [InlineData("susceptibility")]
    [Trait("Speed", "Slow")]
    public void A_track_goes_round_failing_peat_between_the_same_ends(string method)
    {
        var hill = new Hillside
        {
            Method = method,
            Depth = Pocket(0, 0, 35, 4),
            StrengthKpa = 4,
        }.WithLayout(Across);

        var (set, results) = hill.Suggest();

        var (before, after) = (set["A"].Before, set["A"].After);
        Assert.Equal(StabilityClass.Marginal, before.Setting.Class);
        Assert.Equal((StabilityClass.Acceptable, Outcome.Rerouted), (after.Setting.Class, set["A"].Outcome));
        Assert.Equal(before.Element.Geometry!.Boundary, after.Element.Geometry!.Boundary);
        Assert.InRange(Bends.TightestMetres(after.Element.Geometry), 47.5, 100);
        hill.AssertPromisesKept(set, results);
    }

    /// <summary>By hand, the way round the corners of the box is 2 × √(110² + 42.5²) + 60, or 296 m.</summary>
    [Fact]
    public void On_even_ground_it_takes_nearly_the_shortest_way_round_a_restriction()
    {
        var hill = new Hillside().WithLayout(Across).With("restrictions.csv", $"geometry\n{Box(-40, -30, 70, 30)}\n");

        var (set, _) = hill.Suggest();

        Assert.False(set["A"].After.FootprintOf().Intersects(set.After.RestrictedAreas.Single().Outline));
        Assert.InRange(set["A"].After.Element.Geometry!.Length, 296, 1.04 * 296);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_junction_stays_where_it_is()
    {
        var bent = $"A,track,{Line((0, -140), (80, -70), (60, 0), (-40, 70), (0, 140))},";

        var (set, _) = new Hillside().WithLayout(bent, $"B,track,{Line((60, 0), (140, 0))},").SavePeat();

        Assert.Equal(Outcome.Rerouted, set["A"].Outcome);
        Assert.Equal(0, set["A"].After.Element.Geometry!.Distance(set["B"].After.Element.Geometry), 0.01);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void It_keeps_within_the_grade_on_a_steep_slope()
    {
        // 9° is 15.8%, so a line must keep 41° from the fall line. This one is 55° from it, through a restriction.
        var hill = new Hillside { SlopeDegrees = 9 }
            .WithPeat(0.4)
            .WithLayout($"A,track,{Line((-98, -140), (98, 140))},")
            .With("restrictions.csv", $"geometry\n{Box(-10, -10, 10, 10)}\n");

        var line = hill.Suggest().Set["A"].After.Element.Geometry!;

        double Grade(LineSegment piece) =>
            100 * Hillside.Gradient(9) * Math.Abs(piece.P1.X - piece.P0.X) / piece.Length;
        Assert.All(Outlines.Segments(line).Where(piece => piece.Length > 1), piece =>
            Assert.InRange(Grade(piece), 0, 12.02)
        );
        Assert.True(line.Distance(new Point(600_000, 700_000)) > 12.5);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void It_crosses_a_watercourse_squarely()
    {
        var hill = new Hillside { StreamsDownMetres = [] }
            .WithLayout($"A,track,{Line((-90, -140), (90, 140))},")
            .With("watercourses.csv", $"geometry\n{Line((0, -250), (0, 250))}\n");

        var (set, _) = hill.Suggest();

        var buffer = set.After.Site.Watercourses[0].Geometry.Buffer(50);
        Assert.InRange(set["A"].Before.Element.Geometry!.Intersection(buffer).Length, 180, 190);
        Assert.InRange(
            set["A"].After.Element.Geometry!.Intersection(buffer).Length,
            100,
            100 / Math.Cos(double.DegreesToRadians(25))
        );
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void It_takes_no_short_cut_over_ground_that_was_not_probed()
    {
        var hill = new Hillside { Depth = (down, across) => down < 140 && Math.Abs(across) < 140 ? null : "1" };

        var (set, _) = hill.WithLayout($"A,track,{Line((-150, -150), (150, -150), (150, 150), (-150, 150))},")
            .SavePeat();

        Assert.Equal(Outcome.Rerouted, set["A"].Outcome);
        Assert.Empty(set["A"].After.Gaps);
        Assert.True(set["A"].After.Element.Geometry!.EnvelopeInternal.MaxX > 600_065);
    }

    /// <summary>Bellman and Ford's relaxation of every step, until nothing changes.</summary>
    [Fact]
    public void The_path_is_as_cheap_as_any_that_brute_force_finds()
    {
        const int side = 18;
        var frame = new GridFrame(0, 5 * side, 5, 5, side, side);
        var solved = 0;
        Gen.Select(
                Gen.Float[0, 15].Array[side * side],
                Gen.Float[0, 0.9f].Array[side * side],
                Gen.Int[0, side * side - 1].Array[40]
            )
            .ForAll(
                field =>
                {
                    var ground = new CostSurface(frame, new Grid(frame, field.Item2), maxGradePercent: 12);
                    field.Item1.CopyTo(ground.DugPerMetre, 0);
                    ground.Mark(field.Item3, RouteCellClass.Constraint);
                    var paths = new LeastCostPath(ground, sharpTurnCost: 0);
                    var (start, end) = (new Position(6, 7), new Position(83, 81));

                    var costs = paths.LinksTo(start);
                    var isChanged = true;
                    while (isChanged)
                    {
                        var steps = costs.SelectMany(from =>
                            paths.StepsFrom(from.Key).Select(to => (to.Cell, Cost: from.Value + to.Cost))
                        );
                        var better = steps
                            .Where(step => step.Cost < costs.GetValueOrDefault(step.Cell, double.MaxValue))
                            .ToList();
                        better.ForEach(step =>
                            costs[step.Cell] = Math.Min(step.Cost, costs.GetValueOrDefault(step.Cell, step.Cost))
                        );
                        isChanged = better.Count > 0;
                    }

                    var totals = paths.LinksTo(end).Where(link => costs.ContainsKey(link.Key));
                    var least = totals.Min(link => (double?)(link.Value + costs[link.Key]));
                    Assert.Equal(least ?? -1, paths.Between(start, end)?.Cost ?? -1, 1e-9);
                    solved += least is null ? 0 : 1;
                },
                cases: 12
            );

        Assert.True(solved >= 6, $"Only {solved} had a way through.");
    }
}
