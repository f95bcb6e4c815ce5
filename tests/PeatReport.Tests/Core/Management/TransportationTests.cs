using CsCheck;
using PeatReport.Core.Management;

namespace PeatReport.Tests.Core.Management;

public class TransportationTests
{
    [Fact]
    public void A_haul_that_was_chosen_is_taken_back_for_a_lower_total()
    {
        // The nearest pair first costs 1 + 10. Crossing them costs 2 + 2.
        var flow = Transportation.Solve(
            [1, 1],
            [1, 1],
            [
                [1, 2],
                [2, 10],
            ]
        );

        Assert.Equal(
            [
                [0, 1],
                [1, 0],
            ],
            flow
        );
    }

    [Fact]
    public void It_finds_the_least_total_that_trying_every_assignment_does()
    {
        var volumes = Gen.Int[0, 2].Array[3];
        Gen.Select(volumes, volumes, Gen.Int[0, 20].Array[3].Array[3])
            .ForAll(
                problem =>
                {
                    var (supply, room, metres) = problem;
                    double[][] cost = [.. metres.Select(row => Array.ConvertAll(row, value => (double)value))];

                    var flow = Transportation.Solve(
                        supply.Select(value => (double)value),
                        room.Select(value => (double)value),
                        cost
                    );

                    var moved = Math.Min(supply.Sum(), room.Sum());
                    var loads = supply.SelectMany((volume, source) => Enumerable.Repeat(source, volume)).ToArray();
                    Assert.Equal(moved, flow.Sum(row => row.Sum()));
                    Assert.All(flow.Index(), row => Assert.InRange(row.Item.Sum(), 0, supply[row.Index]));
                    Assert.All(room.Index(), place => Assert.InRange(flow.Sum(row => row[place.Index]), 0, place.Item));
                    Assert.Equal(
                        Cheapest(loads, room, moved, cost),
                        flow.Zip(cost, (row, costs) => row.Zip(costs, (volume, each) => volume * each).Sum()).Sum(),
                        1e-9
                    );
                },
                cases: 200
            );
    }

    /// <summary>Tries each unit load at every place with room, and leaves it behind too.</summary>
    private static double Cheapest(int[] loads, int[] room, int toMove, double[][] cost)
    {
        if (toMove == 0 || loads.Length == 0)
            return toMove == 0 ? 0 : double.PositiveInfinity;

        var least = Cheapest(loads[1..], room, toMove, cost);
        foreach (var place in Enumerable.Range(0, room.Length).Where(place => room[place] > 0))
        {
            int[] left = [.. room];
            left[place]--;
            least = Math.Min(least, cost[loads[0]][place] + Cheapest(loads[1..], left, toMove - 1, cost));
        }

        return least;
    }
}
