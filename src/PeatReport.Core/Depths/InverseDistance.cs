using System.Runtime.CompilerServices;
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

    public Grid OnGrid(GridFrame frame)
    {
        var grid = Grid.Empty(frame);
        Parallel.For(0, (frame.Rows + Block - 1) / Block, blockRow => FillBlockRow(grid, blockRow * Block));
        return grid;
    }

    public double[] At(IReadOnlyList<Position> positions)
    {
        if (positions.Count == 0)
            return [];

        var (centre, origin, nearest) = (positions[positions.Count / 2], points.Origin, new Neighbour[Nearest]);
        var candidates = Candidates(centre.Easting - origin.Easting, centre.Northing - origin.Northing, positions.Max(centre.DistanceTo), []);
        return [.. positions.Select(at => Interpolate(at.Easting - origin.Easting, at.Northing - origin.Northing, candidates, nearest))];
    }

    public double Without(int point)
    {
        var (x, y, _) = points.All[point];
        List<(double SquaredDistance, int Index)> found = [];
        points.Find(x, y, radiusMetres, found);
        found.RemoveAll(other => other.Index == point);
        return Interpolate(x, y, [.. found.Select(other => points.All[other.Index])], new Neighbour[Nearest]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillBlockRow(Grid grid, int top)
    {
        var (frame, origin) = (grid.Frame, points.Origin);
        var halfDiagonal = double.Hypot(Block * frame.CellWidth, Block * frame.CellHeight) / 2;
        List<(double SquaredDistance, int Index)> found = [];
        var nearest = new Neighbour[Nearest];
        for (var left = 0; left < frame.Columns; left += Block)
        {
            var (x, y) = (frame.West + (left + Block / 2) * frame.CellWidth - origin.Easting, frame.North - (top + Block / 2) * frame.CellHeight - origin.Northing);
            var candidates = Candidates(x, y, halfDiagonal, found);
            for (var row = top; candidates.Length > 0 && row < Math.Min(top + Block, frame.Rows); row++)
            {
                for (var column = left; column < Math.Min(left + Block, frame.Columns); column++)
                    grid.Values[row * frame.Columns + column] = (float)Interpolate(frame.EastingOf(column) - origin.Easting, frame.NorthingOf(row) - origin.Northing, candidates, nearest);
            }
        }
    }

    /// <summary>The probes that can count anywhere within a spread of a point. No twelfth nearest there can be much further off than the point's own.</summary>
    private DepthPoint[] Candidates(double x, double y, double spreadMetres, List<(double SquaredDistance, int Index)> found)
    {
        points.Find(x, y, radiusMetres + spreadMetres, found);
        found.Sort();
        var furthest = found.Count == 0 ? 0 : Math.Sqrt(found[Math.Min(Nearest, found.Count) - 1].SquaredDistance) + 2 * spreadMetres;
        return [.. found.TakeWhile(point => point.SquaredDistance <= furthest * furthest + SamePlaceSquared).Select(point => points.All[point.Index])];
    }

    /// <summary>Candidates come nearly in order of distance, so keeping the nearest by insertion moves little.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Interpolate(double x, double y, DepthPoint[] candidates, Neighbour[] nearest)
    {
        var (count, limit) = (0, radiusMetres * radiusMetres);
        foreach (var point in candidates)
        {
            var next = new Neighbour(point.SquaredDistanceTo(x, y), point.DepthMetres);
            if (next.SquaredDistance > limit || (count == Nearest && !next.IsBefore(nearest[Nearest - 1])))
                continue;

            var place = count < Nearest ? count++ : Nearest - 1;
            for (; place > 0 && next.IsBefore(nearest[place - 1]); place--)
                nearest[place] = nearest[place - 1];
            nearest[place] = next;
        }

        if (count == 0)
            return double.NaN;
        if (nearest[0].SquaredDistance < SamePlaceSquared)
            return nearest[0].DepthMetres;

        var (sum, weights) = (0.0, 0.0);
        foreach (var neighbour in nearest.AsSpan(0, count))
        {
            var weight = 1 / neighbour.SquaredDistance;
            (sum, weights) = (sum + weight * neighbour.DepthMetres, weights + weight);
        }

        return sum / weights;
    }

    private readonly record struct Neighbour(double SquaredDistance, double DepthMetres)
    {
        /// <summary>Of two probes equally far off, the deeper is taken first.</summary>
        public bool IsBefore(Neighbour other) => SquaredDistance < other.SquaredDistance || (SquaredDistance == other.SquaredDistance && DepthMetres > other.DepthMetres);
    }
}
