using System.Numerics;
using System.Runtime.CompilerServices;

namespace PeatReport.Inputs.Rasters;

/// <summary>
/// Totals down each column of fine cells, within one coarse row. No total crosses from one column to another, so the
/// width of the vectors changes no result.
/// </summary>
internal sealed class ColumnTotals(int columns)
{
    private readonly double[] sums = new double[columns];
    private readonly double[] known = new double[columns];
    private readonly double[] south = new double[columns];

    /// <summary>Each column's sum of values, weighted by their shares of the coarse row.</summary>
    public ReadOnlySpan<double> Sums => sums;

    /// <summary>Each column's share of the coarse row that has values.</summary>
    public ReadOnlySpan<double> Known => known;

    /// <summary>The moment of each column's known share about the coarse row's middle.</summary>
    public ReadOnlySpan<double> South => south;

    /// <param name="values">A row's values, from the first column. NaN adds nothing.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<float> values, CellPart row)
    {
        var column = 0;
        for (; column <= values.Length - Vector<float>.Count; column += Vector<float>.Count)
        {
            Vector.Widen(new Vector<float>(values[column..]), out var left, out var right);
            Add(column, left, row);
            Add(column + Vector<double>.Count, right, row);
        }

        for (; column < values.Length; column++)
        {
            if (float.IsNaN(values[column]))
                continue;
            sums[column] += values[column] * row.Share;
            known[column] += row.Share;
            south[column] += row.Moment;
        }
    }

    public void Clear(int count)
    {
        Array.Clear(sums, 0, count);
        Array.Clear(known, 0, count);
        Array.Clear(south, 0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int column, Vector<double> values, CellPart row)
    {
        var isKnown = ~Vector.IsNaN(values);
        Increase(sums.AsSpan(column), isKnown & (values * row.Share));
        Increase(known.AsSpan(column), isKnown & new Vector<double>(row.Share));
        Increase(south.AsSpan(column), isKnown & new Vector<double>(row.Moment));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Increase(Span<double> totals, Vector<double> by) =>
        (new Vector<double>(totals) + by).CopyTo(totals);
}
