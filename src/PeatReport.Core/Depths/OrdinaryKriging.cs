using System.Collections.Concurrent;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Depths;

/// <summary>
/// Ordinary kriging on the 24 nearest probes (Matheron, 1963). A negative depth is 0. With a nugget it smooths, so
/// the ground beside a deep probe may come out shallower than the probe.
/// </summary>
/// <param name="radiusMetres">Ground further than this from every probe has no depth.</param>
internal sealed class OrdinaryKriging(DepthPoints points, VariogramFit fit, double radiusMetres) : IDepthInterpolation
{
    /// <summary>Cells in a block this many across share one search for probes.</summary>
    private const int Block = 12;

    /// <summary>
    /// Windows that are free to reuse. Each is large, and searches faster for knowing how far the last search went.
    /// </summary>
    private readonly ConcurrentBag<KrigingWindow> idle = [];

    public VariogramFit Fit => fit;

    public Grid OnGrid(GridFrame frame) => WithErrorOnGrid(frame).Depth;

    public (Grid Depth, Grid? StandardError) WithErrorOnGrid(GridFrame frame)
    {
        var depth = Grid.Uninitialised(frame);
        var error = Grid.Uninitialised(frame);
        ParallelWork.For((frame.Rows + Block - 1) / Block, blockRow => FillBlockRow(depth, error, blockRow * Block));
        return (depth, error);
    }

    public double[] At(IReadOnlyList<Position> positions) =>
        Array.ConvertAll(EstimatesAt(positions), estimate => estimate.DepthMetres);

    /// <summary>The estimates at points that lie near one another.</summary>
    public DepthEstimate[] EstimatesAt(IReadOnlyList<Position> positions)
    {
        if (positions.Count == 0)
            return [];

        var (east, north) = points.Origin;
        var centre = positions[positions.Count / 2];
        var window = NewWindow();
        window.MoveTo(centre.Easting - east, centre.Northing - north, positions.Max(centre.DistanceTo));
        return [.. positions.Select(at => window.At(at.Easting - east, at.Northing - north))];
    }

    public double Without(int point)
    {
        var (x, y, _) = points.All[point];
        var window = idle.TryTake(out var used) ? used : NewWindow();
        window.MoveTo(x, y, spreadMetres: 0, leftOut: point);
        var depth = window.At(x, y).DepthMetres;
        idle.Add(window);
        return depth;
    }

    private KrigingWindow NewWindow() => new(points, fit.Variogram, radiusMetres);

    private void FillBlockRow(Grid depth, Grid error, int top)
    {
        var frame = depth.Frame;
        var (east, north) = points.Origin;
        var halfDiagonal = double.Hypot(Block * frame.CellWidth, Block * frame.CellHeight) / 2;
        var window = NewWindow();
        for (var left = 0; left < frame.Columns; left += Block)
        {
            var middleX = frame.West + (left + Block / 2) * frame.CellWidth;
            var middleY = frame.North - (top + Block / 2) * frame.CellHeight;
            window.MoveTo(middleX - east, middleY - north, halfDiagonal);

            var width = Math.Min(Block, frame.Columns - left);
            for (var row = top; row < Math.Min(top + Block, frame.Rows); row++)
            {
                // Rows run in alternate directions, so that each cell is beside the last.
                for (var step = 0; step < width; step++)
                {
                    var column = left + (row % 2 == 0 ? step : width - 1 - step);
                    var estimate = window.At(frame.EastingOf(column) - east, frame.NorthingOf(row) - north);
                    depth.Values[row * frame.Columns + column] = (float)estimate.DepthMetres;
                    error.Values[row * frame.Columns + column] = (float)estimate.StandardErrorMetres;
                }
            }
        }
    }
}
