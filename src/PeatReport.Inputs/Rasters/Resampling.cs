using PeatReport.Core.Grids;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Rasters;

/// <summary>Bilinear resampling that reaches the outer edges of the known cells, and not only their centres.</summary>
internal static class Resampling
{
    /// <summary>Over this many cells a projection is as good as straight, so only their ends are converted.</summary>
    private const int StraightCells = 16;

    /// <param name="toSource">Converts the frame's coordinates to the source's.</param>
    public static Grid OnTo(GridFrame frame, Grid source, Reprojection toSource) =>
        Sampled(frame, toSource, (x, y) =>
            source.Bilinear(x, y) is var inside and not float.NaN ? inside : NearEdge(source, x, y)
        );

    /// <summary>Nearest-neighbour resampling, for classes, which cannot be blended.</summary>
    public static Grid NearestOnTo(GridFrame frame, Grid source, Reprojection toSource) =>
        Sampled(frame, toSource, (x, y) => source.CellOrNaN(source.Frame.ColumnAt(x), source.Frame.RowAt(y)));

    private static Grid Sampled(GridFrame frame, Reprojection toSource, Func<double, double, float> valueAt)
    {
        void FillRow(int row, Span<float> values)
        {
            var northing = frame.NorthingOf(row);
            for (var start = 0; start < values.Length; start += StraightCells)
            {
                var from = toSource.Apply(frame.EastingOf(start), northing);
                var to = toSource.Apply(frame.EastingOf(start + StraightCells), northing);
                for (var i = 0; i < Math.Min(StraightCells, values.Length - start); i++)
                {
                    var along = (double)i / StraightCells;
                    var x = double.Lerp(from.Easting, to.Easting, along);
                    var y = double.Lerp(from.Northing, to.Northing, along);
                    values[start + i] = valueAt(x, y);
                }
            }
        }

        return Grid.ByRow(frame, FillRow);
    }

    /// <summary>A cell's value; NaN for no data, and outside the frame.</summary>
    public static float CellOrNaN(this Grid grid, int column, int row) =>
        column >= 0 && column < grid.Frame.Columns && row >= 0 && row < grid.Frame.Rows
            ? grid.Values[row * grid.Frame.Columns + column]
            : float.NaN;

    /// <summary>
    /// Extrapolates to a point from the nearest four known cells that include the one in which it lies.
    /// </summary>
    private static float NearEdge(Grid source, double x, double y)
    {
        var frame = source.Frame;
        var (column, row) = (frame.ColumnAt(x), frame.RowAt(y));
        var own = source.CellOrNaN(column, row);
        if (float.IsNaN(own))
            return float.NaN;

        var eastCells = (x - frame.EastingOf(column)) / frame.CellWidth;
        var southCells = (frame.NorthingOf(row) - y) / frame.CellHeight;
        foreach (var down in NearerFirst(southCells))
        {
            foreach (var across in NearerFirst(eastCells))
            {
                var beside = source.CellOrNaN(column + across, row);
                var below = source.CellOrNaN(column, row + down);
                var diagonal = source.CellOrNaN(column + across, row + down);
                var inOwnRow = double.Lerp(own, beside, eastCells * across);
                var inOtherRow = double.Lerp(below, diagonal, eastCells * across);
                var value = double.Lerp(inOwnRow, inOtherRow, southCells * down);
                if (!double.IsNaN(value))
                    return (float)value;
            }
        }

        return float.NaN;
    }

    private static ReadOnlySpan<int> NearerFirst(double fromCentre) => fromCentre < 0 ? [-1, 1] : [1, -1];
}
