using NetTopologySuite.Geometries;

namespace PeatReport.Core.Routing;

/// <summary>Makes a path of cells into a few long straights.</summary>
internal sealed class RouteSmoother(CostSurface ground)
{
    /// <summary>A straight is worth this much more than the wandering path that it replaces.</summary>
    private const double Allowance = 1.02;

    /// <summary>From each vertex, goes straight to the furthest point of the path that it can.</summary>
    public List<Position> Straightened(List<Position> path)
    {
        List<double> costTo = [0];
        foreach (var (last, next) in path.Zip(path.Skip(1)))
            costTo.Add(costTo[^1] + ground.CostAsDrawn(new LineString([last.ToCoordinate(), next.ToCoordinate()])));

        List<Position> kept = [path[0]];
        var from = 0;
        while (from < path.Count - 1)
        {
            bool CanReach(int to) => ground.CostOf(path[from], path[to]) <= Allowance * (costTo[to] - costTo[from]);

            // Far points are tried sparsely, so that a long path is not tried point against point.
            var next = path.Count - 1;
            while (next > from + 1 && !CanReach(next))
                next -= 1 + (next - from) / 20;

            kept.Add(path[next]);
            from = next;
        }

        return kept;
    }
}
