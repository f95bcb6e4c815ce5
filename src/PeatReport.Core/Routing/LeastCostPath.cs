using PeatReport.Core.Depths;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Routing;

/// <summary>
/// The cheapest way between two points, from cell to cell in 16 directions, by A* (Hart, Nilsson and Raphael, 1968).
/// </summary>
/// <param name="sharpTurnCost">
/// A cost for each sharp turn, so that a climb is made in a few long traverses, and not a saw's teeth. It is charged against the cheapest way into
/// a cell, so with one the path is not always the very cheapest.
/// </param>
internal sealed class LeastCostPath(CostSurface ground, double sharpTurnCost)
{
    /// <summary>Each end joins the cells this many around it in a straight line.</summary>
    private const int LinkCells = 3;

    /// <summary>The cosine of 50°.</summary>
    private const double SharpTurn = 0.64;
    private const int NoCell = -1;

    private readonly GridFrame frame = ground.Frame;
    private readonly float[] heights = [.. Enumerable.Range(0, (int)ground.Frame.CellCount).Select(ground.HeightOf)];

    /// <summary>A king's moves and a knight's, in columns to the east and rows to the south.</summary>
    private static readonly Step[] Steps =
    [
        .. from east in Enumerable.Range(-2, 5)
        from south in Enumerable.Range(-2, 5)
        where Math.Abs(east) == 1 || Math.Abs(south) == 1
        select new Step(east, south),
    ];

    /// <summary>The cheapest path, with both its ends. Null where there is no way.</summary>
    public (List<Position> Points, double Cost)? Between(Position start, Position end)
    {
        var costs = new double[heights.Length];
        Array.Fill(costs, double.PositiveInfinity);
        var arrivals = new Step?[heights.Length];
        var isSettled = new bool[heights.Length];
        PriorityQueue<int, double> waiting = new();
        void Reach(int cell, double cost, Step? by)
        {
            (costs[cell], arrivals[cell]) = (cost, by);
            waiting.Enqueue(cell, cost + frame.CentreOf(cell).DistanceTo(end));
        }

        foreach (var (cell, cost) in LinksTo(start))
            Reach(cell, cost, null);

        var links = LinksTo(end);
        var (last, least) = (NoCell, double.PositiveInfinity);
        while (waiting.TryDequeue(out var cell, out var atLeast) && atLeast < least)
        {
            if (isSettled[cell])
                continue;

            isSettled[cell] = true;
            if (links.TryGetValue(cell, out var link) && costs[cell] + link < least)
                (last, least) = (cell, costs[cell] + link);

            foreach (var step in Steps)
            {
                var next = After(cell, step);
                if (next == NoCell || isSettled[next])
                    continue;

                var isSharp = arrivals[cell]?.Heading.Dot(step.Heading) < SharpTurn;
                var cost = costs[cell] + CostOf(cell, step) + (isSharp ? sharpTurnCost : 0);
                if (cost < costs[next])
                    Reach(next, cost, step);
            }
        }

        return last == NoCell ? null : ([start, .. CellsTo(last, arrivals).Select(frame.CentreOf), end], least);
    }

    /// <summary>The cost of the straight line between a point and each cell near it that has one.</summary>
    public Dictionary<int, double> LinksTo(Position end) =>
        CellFinder
            .Near(frame, end.ToPoint(), LinkCells * frame.CellSize)
            .Select(cell => (Cell: cell, Cost: ground.CostOf(end, frame.CentreOf(cell))))
            .Where(link => double.IsFinite(link.Cost))
            .ToDictionary();

    /// <summary>The cells that can be reached in one step, and at what cost.</summary>
    public IEnumerable<(int Cell, double Cost)> StepsFrom(int cell) =>
        Steps.Where(step => After(cell, step) != NoCell).Select(step => (After(cell, step), CostOf(cell, step)));

    private int After(int cell, Step step)
    {
        var (row, column) = Math.DivRem(cell, frame.Columns);
        var isInside = (uint)(column + step.East) < frame.Columns && (uint)(row + step.South) < frame.Rows;
        return isInside ? cell + step.South * frame.Columns + step.East : NoCell;
    }

    /// <summary>The cost of a step, from the cells at its ends and the two that it passes through or between.</summary>
    private double CostOf(int cell, Step step)
    {
        var next = cell + step.South * frame.Columns + step.East;
        var metres = step.Cells * frame.CellSize;
        if (!(100 * Math.Abs(heights[next] - heights[cell]) <= ground.MaxGradePercent * metres))
            return double.PositiveInfinity;

        var aside = step.Aside.South * frame.Columns + step.Aside.East;
        var atEnds = ground.CostIn(cell, step.Heading) + ground.CostIn(next, step.Heading);
        var between = ground.CostIn(cell + aside, step.Heading) + ground.CostIn(next - aside, step.Heading);
        return metres * (atEnds + between) / 4;
    }

    private List<int> CellsTo(int last, Step?[] arrivals)
    {
        List<int> cells = [last];
        while (arrivals[cells[^1]] is { } step)
            cells.Add(cells[^1] - step.South * frame.Columns - step.East);
        cells.Reverse();
        return cells;
    }

    private sealed record Step(int East, int South)
    {
        public double Cells { get; } = double.Hypot(East, South);

        public Vector Heading { get; } = new Vector(East, -South) * (1 / double.Hypot(East, South));

        /// <summary>The move to the first cell that the step enters.</summary>
        public (int East, int South) Aside { get; } =
            Math.Abs(East) >= Math.Abs(South) ? (Math.Sign(East), 0) : (0, Math.Sign(South));
    }
}
