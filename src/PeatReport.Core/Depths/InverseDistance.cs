using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Depths;

/// <summary>
/// Inverse distance squared over the 12 nearest probes within a radius (Shepard, 1968).
/// It honours the probes and never goes beyond their range, so it cannot find a pocket that they missed.
/// </summary>
internal sealed class InverseDistance(DepthPoints points, double radiusMetres) : IDepthInterpolation
{
    public const int Nearest = 12;

    /// <summary>Cells in a block this many across share one search for probes.</summary>
    private const int Block = 8;
    private const double SamePlaceSquared = 1e-12;

    /// <summary>Each thread searches into one list, over and over.</summary>
    [ThreadStatic]
    private static List<(double SquaredDistance, int Index)>? searched;

    public Grid OnGrid(GridFrame frame)
    {
        var grid = Grid.Uninitialised(frame);
        ParallelWork.For((frame.Rows + Block - 1) / Block, blockRow => FillBlockRow(grid, blockRow * Block));
        return grid;
    }

    public double[] At(IReadOnlyList<Position> positions)
    {
        if (positions.Count == 0)
            return [];
        var centre = positions[positions.Count / 2];
        var origin = points.Origin;
        var candidates = Candidates(
            centre.Easting - origin.Easting,
            centre.Northing - origin.Northing,
            positions.Max(centre.DistanceTo)
        ).Candidates;
        return
        [
            .. positions.Select(at =>
                Interpolate(at.Easting - origin.Easting, at.Northing - origin.Northing, candidates)
            ),
        ];
    }

    public double Without(int point)
    {
        var (x, y, _) = points.All[point];
        return Interpolate(x, y, Candidates(x, y, 0, leftOut: point).Candidates);
    }

    private void FillBlockRow(Grid grid, int top)
    {
        var frame = grid.Frame;
        var origin = points.Origin;
        var halfDiagonal = double.Hypot(Block * frame.CellWidth, Block * frame.CellHeight) / 2;
        var furthest = double.PositiveInfinity;
        for (var left = 0; left < frame.Columns; left += Block)
        {
            var x = frame.West + (left + Block / 2) * frame.CellWidth - origin.Easting;
            var y = frame.North - (top + Block / 2) * frame.CellHeight - origin.Northing;
            var width = Math.Min(Block, frame.Columns - left);
            (var candidates, furthest) = Candidates(x, y, halfDiagonal, searchMetres: furthest + 2 * halfDiagonal);
            for (var row = top; row < Math.Min(top + Block, frame.Rows); row++)
            {
                // Rows run in alternate directions, so that each cell is beside the last.
                for (var step = 0; step < width; step++)
                {
                    var column = left + (row % 2 == 0 ? step : width - 1 - step);
                    var depth = Interpolate(
                        frame.EastingOf(column) - origin.Easting,
                        frame.NorthingOf(row) - origin.Northing,
                        candidates
                    );
                    grid.Values[row * frame.Columns + column] = (float)depth;
                }
            }
        }
    }

    /// <summary>
    /// The probes that can count anywhere within a spread of a point. The twelfth nearest to any place there cannot be
    /// much further off than the point's own twelfth nearest.
    /// </summary>
    /// <param name="searchMetres">A distance that the nearest probes are already known to be within.</param>
    private (Neighbour[] Candidates, double FurthestMetres) Candidates(
        double x,
        double y,
        double spreadMetres,
        int leftOut = -1,
        double searchMetres = double.PositiveInfinity
    )
    {
        var found = searched ??= [];
        points.Find(x, y, Math.Min(searchMetres, radiusMetres + spreadMetres), found);
        var all = CollectionsMarshal.AsSpan(found);
        var furthest = Math.Sqrt(LastOfNearest(all, leftOut)) + 2 * spreadMetres;
        var count = 0;
        foreach (var point in all)
        {
            if (point.Index != leftOut && point.SquaredDistance <= furthest * furthest * (1 + 1e-12) + SamePlaceSquared)
                all[count++] = point;
        }

        var candidates = new Neighbour[count];
        for (var i = 0; i < count; i++)
            candidates[i] = new Neighbour(points.All[all[i].Index], 0);
        return (candidates, furthest);
    }

    /// <summary>The squared distance to the twelfth nearest; infinite where there are fewer.</summary>
    private static double LastOfNearest(ReadOnlySpan<(double SquaredDistance, int Index)> found, int leftOut)
    {
        // Not Span.Fill, which is slow in a cold process.
        Span<double> nearest = stackalloc double[Nearest];
        foreach (ref var distance in nearest)
            distance = double.PositiveInfinity;
        foreach (var (squared, index) in found)
        {
            if (index == leftOut || squared >= nearest[^1])
                continue;
            var place = Nearest - 1;
            for (; place > 0 && squared < nearest[place - 1]; place--)
                nearest[place] = nearest[place - 1];
            nearest[place] = squared;
        }

        return nearest[^1];
    }

    /// <summary>
    /// The weighted mean depth at a point. Leaves the nearest candidates first, in order. That order barely changes
    /// from one cell to the next, so sorting by insertion moves little.
    /// </summary>
    private double Interpolate(double x, double y, Span<Neighbour> candidates)
    {
        for (var i = 0; i < candidates.Length; i++)
        {
            ref var next = ref candidates[i];
            next.SquaredDistance = next.Point.SquaredDistanceTo(x, y);
            var place = Math.Min(i, Nearest);
            if (place == 0 || !next.IsBefore(candidates[place - 1]))
                continue;
            (candidates[place - 1], next) = (next, candidates[place - 1]);
            while (--place > 0 && candidates[place].IsBefore(candidates[place - 1]))
                (candidates[place - 1], candidates[place]) = (candidates[place], candidates[place - 1]);
        }

        if (candidates.Length > 0 && candidates[0].SquaredDistance < SamePlaceSquared)
            return candidates[0].Point.DepthMetres;

        // With no probe in reach this is 0 / 0, which is NaN.
        var sum = 0.0;
        var weights = 0.0;
        var counted = Math.Min(Nearest, candidates.Length);
        for (var i = 0; i < counted && candidates[i].SquaredDistance <= radiusMetres * radiusMetres; i++)
        {
            var weight = 1 / candidates[i].SquaredDistance;
            sum = sum + weight * candidates[i].Point.DepthMetres;
            weights = weights + weight;
        }

        return sum / weights;
    }

    private record struct Neighbour(DepthPoint Point, double SquaredDistance)
    {
        /// <summary>Orders by distance. Of two probes equally far off, the deeper is taken first.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly bool IsBefore(in Neighbour other) =>
            SquaredDistance <= other.SquaredDistance
            && (SquaredDistance < other.SquaredDistance || Point.DepthMetres > other.Point.DepthMetres);
    }
}
