using System.Runtime.CompilerServices;
using PeatReport.Core.Concurrency;

namespace PeatReport.Core.Grids;

/// <summary>A value for each cell; NaN where there is none. It is filled once, by whatever makes it.</summary>
internal sealed record Grid(GridFrame Frame, float[] Values)
{
    public static Grid Empty(GridFrame frame) => ByRow(frame, (_, _) => { });

    /// <summary>An uninitialised grid, for a caller that sets every cell.</summary>
    public static Grid Uninitialised(GridFrame frame) =>
        new(frame, GC.AllocateUninitializedArray<float>(checked((int)frame.CellCount)));

    /// <summary>Makes a grid of whole numbers, by the index of each cell. Null is no data.</summary>
    public static Grid OfClasses(GridFrame frame, Func<int, int?> classIn) => ByRow(frame, (row, values) =>
        {
            for (var column = 0; column < values.Length; column++)
                values[column] = classIn(row * values.Length + column) ?? float.NaN;
        });

    /// <summary>
    /// Fills a grid's rows in parallel. No row depends on another, so the number of threads changes nothing.
    /// </summary>
    public static Grid ByRow(GridFrame frame, Action<int, Span<float>> fillRow)
    {
        var grid = Uninitialised(frame);
        var blank = BlankRow(frame);
        ParallelWork.For(frame.Rows, row =>
        {
            blank.CopyTo(grid.Row(row));
            fillRow(row, grid.Row(row));
        });
        return grid;
    }

    /// <summary>
    /// A row of NaN to copy from. Span.Fill cannot be compiled ahead of time, and is slow in a cold process.
    /// </summary>
    public static float[] BlankRow(GridFrame frame) => [.. Enumerable.Repeat(float.NaN, frame.Columns)];

    public Span<float> Row(int row) => Values.AsSpan(row * Frame.Columns, Frame.Columns);

    /// <summary>The value of the cell that holds a point.</summary>
    public double? At(Position position) =>
        Frame.IndexAt(position) is { } index && !float.IsNaN(Values[index]) ? Values[index] : null;

    /// <summary>Interpolates between the four nearest cell centres; NaN unless all four have values.</summary>
    public float Bilinear(double easting, double northing)
    {
        var x = (easting - Frame.West) / Frame.CellWidth - 0.5;
        var y = (Frame.North - northing) / Frame.CellHeight - 0.5;
        if (!(x >= 0 && y >= 0 && x <= Frame.Columns - 1 && y <= Frame.Rows - 1) || Frame.Columns < 2 || Frame.Rows < 2)
            return float.NaN;

        var column = Math.Min((int)x, Frame.Columns - 2);
        var row = Math.Min((int)y, Frame.Rows - 2);
        var above = row * Frame.Columns + column;
        var below = (row + 1) * Frame.Columns + column;
        var alongAbove = Values[above] + (x - column) * (Values[above + 1] - Values[above]);
        var alongBelow = Values[below] + (x - column) * (Values[below + 1] - Values[below]);
        return (float)(alongAbove + (y - row) * (alongBelow - alongAbove));
    }

    /// <summary>The same cells, over a part of this frame.</summary>
    public Grid Cropped(GridFrame part)
    {
        var (column, row) = Frame.OffsetOf(part);
        return part.CellCount == Frame.CellCount
            ? this
            : ByRow(part, (i, values) => Row(row + i).Slice(column, part.Columns).CopyTo(values));
    }

    /// <summary>The mean by area over larger cells. One that is less than half known has no value.</summary>
    public Grid Averaged(GridFrame coarse)
    {
        // The edges of each coarse cell, counted in this grid's cells.
        void FillRow(int row, Span<float> values)
        {
            var top = (Frame.North - coarse.North + row * coarse.CellHeight) / Frame.CellHeight;
            var bottom = top + coarse.CellHeight / Frame.CellHeight;
            for (var column = 0; column < coarse.Columns; column++)
            {
                var left = (coarse.West + column * coarse.CellWidth - Frame.West) / Frame.CellWidth;
                values[column] = MeanOver(left, left + coarse.CellWidth / Frame.CellWidth, top, bottom);
            }
        }

        return ByRow(coarse, FillRow);
    }

    private float MeanOver(double left, double right, double top, double bottom)
    {
        const double minKnown = 0.4999;
        var sum = 0.0;
        var known = 0.0;
        for (var row = Math.Max(0, (int)top); row < Frame.Rows && row < bottom; row++)
        {
            var cells = Row(row);
            var height = Overlap(top, bottom, row);
            for (var column = Math.Max(0, (int)left); column < cells.Length && column < right; column++)
            {
                if (float.IsNaN(cells[column]))
                    continue;

                var share = height * Overlap(left, right, column);
                sum += share * cells[column];
                known += share;
            }
        }

        return known >= minKnown * (bottom - top) * (right - left) ? (float)(sum / known) : float.NaN;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Overlap(double from, double to, int cell) =>
        (to < cell + 1 ? to : cell + 1) - (from > cell ? from : cell);
}
