namespace PeatReport.Core.Management;

/// <summary>
/// The transportation problem, by successive shortest paths (Ahuja, Magnanti and Orlin, 1993, 9.7): moves as much as
/// there is room for, at the least total of volume × distance.
/// </summary>
internal sealed class Transportation
{
    /// <summary>Smaller volumes are rounding.</summary>
    public const double Tolerance = 1e-7;

    private readonly double[] supply;
    private readonly double[] room;
    private readonly double[][] cost;
    private readonly double[][] flow;

    /// <summary>For the sources and then the destinations. They keep the reduced costs from being negative.</summary>
    private readonly double[] potential;

    private Transportation(IEnumerable<double> supply, IEnumerable<double> room, double[][] cost)
    {
        this.supply = [.. supply];
        this.room = [.. room];
        this.cost = cost;
        flow = Array.ConvertAll(cost, row => new double[row.Length]);
        potential = new double[this.supply.Length + this.room.Length];
    }

    /// <summary>The volume from each source to each destination. No cost may be negative.</summary>
    public static double[][] Solve(IEnumerable<double> supply, IEnumerable<double> room, double[][] cost)
    {
        var problem = new Transportation(supply, room, cost);
        while (problem.CheapestPath() is { } path)
            problem.Augment(path);
        return problem.flow;
    }

    /// <summary>From a destination with room back to a source with supply, by Dijkstra's algorithm. Null when done.</summary>
    private List<int>? CheapestPath()
    {
        var sources = supply.Length;
        double[] distance =
        [
            .. potential.Select((_, node) => node < sources && supply[node] > Tolerance ? 0 : double.PositiveInfinity),
        ];
        var previous = Array.ConvertAll(potential, _ => -1);
        var isSettled = new bool[potential.Length];
        PriorityQueue<int, double> waiting = new(
            Enumerable.Range(0, sources).Where(node => distance[node] == 0).Select(node => (node, 0.0))
        );
        void Relax(int from, int to, double step)
        {
            var through = distance[from] + Math.Max(0, step + potential[from] - potential[to]);
            if (through >= distance[to])
                return;
            (distance[to], previous[to]) = (through, from);
            waiting.Enqueue(to, through);
        }

        while (waiting.TryDequeue(out var node, out var reached))
        {
            if (isSettled[node])
                continue;
            isSettled[node] = true;
            if (node >= sources && room[node - sources] > Tolerance)
            {
                for (var i = 0; i < potential.Length; i++)
                    potential[i] += Math.Min(distance[i], reached);
                return PathTo(node, previous);
            }

            for (var to = 0; node < sources && to < room.Length; to++)
                Relax(node, sources + to, cost[node][to]);

            // A haul that has been chosen can be taken back.
            for (var from = 0; node >= sources && from < sources; from++)
            {
                if (flow[from][node - sources] > Tolerance)
                    Relax(node, from, -cost[from][node - sources]);
            }
        }

        return null;
    }

    private static List<int> PathTo(int node, int[] previous)
    {
        List<int> path = [node];
        while (previous[path[^1]] >= 0)
            path.Add(previous[path[^1]]);
        return path;
    }

    private void Augment(List<int> path)
    {
        var sources = supply.Length;
        var volume = Math.Min(room[path[0] - sources], supply[path[^1]]);
        for (var i = 1; i + 1 < path.Count; i += 2)
            volume = Math.Min(volume, flow[path[i]][path[i + 1] - sources]);

        room[path[0] - sources] -= volume;
        supply[path[^1]] -= volume;
        for (var i = 1; i < path.Count; i += 2)
        {
            flow[path[i]][path[i - 1] - sources] += volume;
            if (i + 1 < path.Count)
                flow[path[i]][path[i + 1] - sources] -= volume;
        }
    }
}
