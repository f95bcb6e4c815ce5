using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;
using PeatReport.Core.Grids;

namespace PeatReport.Documents.Plans;

/// <summary>
/// Contour lines by marching squares, through cell centres. They stop at cells that have no elevation.
/// </summary>
internal static class Contours
{
    /// <summary>A line that crosses fewer edges would be a speck.</summary>
    private const int MinEdges = 7;

    /// <summary>Lines are simplified to within a twelfth of a cell.</summary>
    private const int TolerancesInCell = 12;

    public static IEnumerable<(double Level, Geometry Line)> Of(Grid elevation, double interval)
    {
        var tolerance = elevation.Frame.CellWidth / TolerancesInCell;
        foreach (var (step, nextEdge) in LinkEdges(elevation, interval))
        {
            var level = step * interval;
            foreach (var edges in Chains(nextEdge))
            {
                Coordinate[] points = [.. edges.Select(edge => Crossing(elevation, edge, level))];
                yield return (level, new LineString(DouglasPeuckerLineSimplifier.Simplify(points, tolerance)));
            }
        }
    }

    /// <summary>
    /// For each multiple of the interval, the edge that follows each edge along its contours. An edge joins a cell to
    /// its neighbour east (2 × cell) or south (2 × cell + 1). Higher ground stays on one side, so pieces chain.
    /// </summary>
    private static SortedDictionary<int, Dictionary<int, int>> LinkEdges(Grid elevation, double interval)
    {
        var z = elevation.Values;
        var columns = elevation.Frame.Columns;
        SortedDictionary<int, Dictionary<int, int>> nextEdgeByLevel = [];
        for (var cell = 0; cell < z.Length - columns; cell++)
        {
            if (cell % columns < columns - 1)
                AddSquare(z, cell, columns, interval, nextEdgeByLevel);
        }

        return nextEdgeByLevel;
    }

    /// <summary>
    /// Joins the links into lines, and uses them up. Open lines are followed from their true starts; whatever is left
    /// is loops.
    /// </summary>
    private static IEnumerable<List<int>> Chains(Dictionary<int, int> nextEdge)
    {
        var openStarts = nextEdge.Keys.Except(nextEdge.Values).Order();
        List<int> starts = [.. openStarts, .. nextEdge.Keys.Order()];
        foreach (var start in starts)
        {
            List<int> edges = [start];
            while (nextEdge.Remove(edges[^1], out var next))
                edges.Add(next);
            if (edges.Count >= MinEdges)
                yield return edges;
        }
    }

    private static Coordinate Crossing(Grid elevation, int edge, double level)
    {
        var frame = elevation.Frame;
        var z = elevation.Values;
        var from = edge / 2;
        var to = from + (edge % 2 == 0 ? 1 : frame.Columns);
        var share = (level - z[from]) / (z[to] - z[from]);
        var (a, b) = (frame.CentreOf(from), frame.CentreOf(to));
        return new Coordinate(double.Lerp(a.Easting, b.Easting, share), double.Lerp(a.Northing, b.Northing, share));
    }

    /// <summary>Adds the links in the square whose north-west corner is this cell's centre.</summary>
    private static void AddSquare(
        float[] z,
        int cell,
        int columns,
        double interval,
        SortedDictionary<int, Dictionary<int, int>> nextEdgeByLevel
    )
    {
        // Clockwise: each edge runs from its corner to the next.
        ReadOnlySpan<float> corners = [z[cell], z[cell + 1], z[cell + columns + 1], z[cell + columns]];
        ReadOnlySpan<int> edges = [2 * cell, 2 * (cell + 1) + 1, 2 * (cell + columns), 2 * cell + 1];
        var low = Math.Min(Math.Min(corners[0], corners[1]), Math.Min(corners[2], corners[3]));
        var high = Math.Max(Math.Max(corners[0], corners[1]), Math.Max(corners[2], corners[3]));
        if (float.IsNaN(low))
            return;

        for (var step = (int)Math.Floor(low / interval) + 1; step * interval <= high; step++)
        {
            var level = step * interval;
            for (var side = 0; side < 4; side++)
            {
                // A contour enters by a side that rises through its level, and leaves by the next that falls.
                if (corners[side] >= level || corners[(side + 1) % 4] < level)
                    continue;

                var exit = (side + 1) % 4;
                while (corners[(exit + 1) % 4] >= level)
                    exit = (exit + 1) % 4;
                if (!nextEdgeByLevel.TryGetValue(step, out var nextEdge))
                    nextEdgeByLevel[step] = nextEdge = [];
                nextEdge[edges[side]] = edges[exit];
            }
        }
    }
}
