using System.Runtime.CompilerServices;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Landform;

/// <summary>The nine elevations around a cell, by compass point, with the cell's size.</summary>
internal readonly struct Neighbourhood
{
    /// <summary>Takes the elevations from three rows of three, north to south.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Neighbourhood(
        ReadOnlySpan<float> above,
        ReadOnlySpan<float> level,
        ReadOnlySpan<float> below,
        GridFrame frame
    )
    {
        (NW, N, NE) = (above[0], above[1], above[2]);
        (W, Centre, E) = (level[0], level[1], level[2]);
        (SW, S, SE) = (below[0], below[1], below[2]);
        Width = frame.CellWidth;
        Height = frame.CellHeight;
    }

    /// <summary>
    /// Calculates a value from a window. That is passed by reference, since copying it for each cell takes longer than
    /// the sums do.
    /// </summary>
    public delegate double Measure(in Neighbourhood around);

    public double NW { get; }

    public double N { get; }

    public double NE { get; }

    public double W { get; }

    public double Centre { get; }

    public double E { get; }

    public double SW { get; }

    public double S { get; }

    public double SE { get; }

    public double Width { get; }

    public double Height { get; }

    /// <summary>Whether all nine elevations are known. One NaN makes their sum NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWhole() => !double.IsNaN(NW + N + NE + (W + Centre + E) + (SW + S + SE));

    /// <summary>
    /// Applies a measure to every cell. A cell on the edge, or beside one with no elevation, has no value: a guess
    /// there could understate the slope.
    /// </summary>
    public static Grid Map(Grid elevation, Measure measure)
    {
        var frame = elevation.Frame;
        void FillRow(int row, Span<float> values)
        {
            if (row == 0 || row == frame.Rows - 1)
                return;

            var above = elevation.Row(row - 1);
            var level = elevation.Row(row);
            var below = elevation.Row(row + 1);
            for (var left = 0; left < values.Length - 2; left++)
            {
                var around = new Neighbourhood(above.Slice(left, 3), level.Slice(left, 3), below.Slice(left, 3), frame);
                if (around.IsWhole())
                    values[left + 1] = (float)measure(in around);
            }
        }

        return Grid.ByRow(frame, FillRow);
    }

    /// <summary>The window around one place. Null where <see cref="Map"/> would give no value.</summary>
    public static Neighbourhood? At(Grid elevation, Position at)
    {
        var frame = elevation.Frame;
        var (row, column) = Math.DivRem(frame.IndexAt(at) ?? 0, frame.Columns);
        if (row == 0 || column == 0 || row == frame.Rows - 1 || column == frame.Columns - 1)
            return null;

        ReadOnlySpan<float> Three(int inRow) => elevation.Row(inRow).Slice(column - 1, 3);
        var around = new Neighbourhood(Three(row - 1), Three(row), Three(row + 1), frame);
        return around.IsWhole() ? around : null;
    }
}
