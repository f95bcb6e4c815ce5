using System.Numerics;
using System.Runtime.CompilerServices;
using PeatReport.Core.Grids;

namespace PeatReport.Inputs.Rasters;

/// <summary>
/// Turns one file's impossible values into no data on their way to another sink, and counts what would betray a fault.
/// </summary>
internal sealed class ScreeningSink(RasterMeasure measure, ICellSink next) : ICellSink
{
    private const float NearZero = 1e-30f;

    private long cellCount;
    private long vanishingCount;
    private float lowest = float.MaxValue;
    private float highest = float.MinValue;
    private bool hasFractions;

    public GridFrame Frame => next.Frame;

    public long ImpossibleCount { get; private set; }

    /// <summary>
    /// Whether the numbers seem to have their bytes reversed. Those are mostly next to nothing, and would pass for
    /// level ground.
    /// </summary>
    public bool SeemsByteSwapped => vanishingCount > cellCount / 20;

    /// <summary>
    /// Whether the heights seem rounded to whole numbers. One height everywhere is level ground, and no sign of
    /// rounding.
    /// </summary>
    public bool IsInWholeNumbers => !hasFractions && highest > lowest;

    public Grid ToGrid() => next.ToGrid();

    public void Put(int row, int firstColumn, Span<float> values)
    {
        Screen(values[CountOrdinary(values)..]);
        cellCount += values.Length;
        if (!hasFractions)
            LookForFractions(values);
        next.Put(row, firstColumn, values);
    }

    /// <summary>
    /// How many values at the start are sure to need no screening, which in a sound file is nearly all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CountOrdinary(ReadOnlySpan<float> values)
    {
        var min = new Vector<float>(measure.Min);
        var max = new Vector<float>(measure.Max);
        var count = 0;
        for (; count <= values.Length - Vector<float>.Count; count += Vector<float>.Count)
        {
            var some = new Vector<float>(values[count..]);
            var isImpossible = Vector.LessThan(some, min) | Vector.GreaterThan(some, max);
            var isTiny = Vector.LessThan(Vector.Abs(some), new Vector<float>(NearZero));
            var isVanishing = isTiny & ~Vector.Equals(some, Vector<float>.Zero);
            if ((isImpossible | isVanishing) != Vector<int>.Zero)
                break;
        }

        return count;
    }

    private void Screen(Span<float> values)
    {
        var (min, max) = (measure.Min, measure.Max);
        foreach (ref var value in values)
        {
            if (value < min || value > max)
            {
                value = float.NaN;
                ImpossibleCount++;
            }
            else if (value != 0 && Math.Abs(value) < NearZero)
            {
                vanishingCount++;
            }
        }
    }

    private void LookForFractions(ReadOnlySpan<float> values)
    {
        foreach (var value in values)
        {
            if (float.IsNaN(value))
                continue;
            hasFractions |= !float.IsInteger(value);
            lowest = Math.Min(lowest, value);
            highest = Math.Max(highest, value);
        }
    }
}
