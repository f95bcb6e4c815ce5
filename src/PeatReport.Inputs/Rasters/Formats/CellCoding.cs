using System.Numerics;
using System.Runtime.CompilerServices;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>How the numbers that a file stores become values.</summary>
internal sealed record CellCoding(IReadOnlyList<NoDataValue> NoData, double Scale = 1, double Offset = 0)
{
    private readonly NoDataValue[] noData = [.. NoData];

    public IReadOnlyList<NoDataValue> NoData => noData;

    /// <summary>This coding with every value multiplied by a factor.</summary>
    public CellCoding Times(double factor) => this with { Scale = Scale * factor, Offset = Offset * factor };

    /// <summary>Turns stored numbers into values, with NaN for no data.</summary>
    public void Decode(ReadOnlySpan<double> stored, Span<float> values)
    {
        for (var i = DecodeWholeVectors(stored, values); i < stored.Length; i++)
            values[i] = Decode(stored[i]);
    }

    private float Decode(double stored)
    {
        foreach (var (lowest, highest) in noData)
        {
            if (stored >= lowest && stored <= highest)
                return float.NaN;
        }

        return (float)(stored * Scale + Offset);
    }

    /// <summary>Decodes as many numbers as fill whole vectors, and returns how many that was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int DecodeWholeVectors(ReadOnlySpan<double> stored, Span<float> values)
    {
        var done = 0;
        for (; done <= stored.Length - Vector<float>.Count; done += Vector<float>.Count)
        {
            var left = Decode(new Vector<double>(stored[done..]));
            var right = Decode(new Vector<double>(stored[(done + Vector<double>.Count)..]));
            Vector.Narrow(left, right).CopyTo(values[done..]);
        }

        return done;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Decode(Vector<double> stored)
    {
        var isMissing = Vector<long>.Zero;
        foreach (var (lowest, highest) in noData)
        {
            var isNotBelow = Vector.GreaterThanOrEqual(stored, new Vector<double>(lowest));
            isMissing |= isNotBelow & Vector.LessThanOrEqual(stored, new Vector<double>(highest));
        }

        var values = stored * Scale + new Vector<double>(Offset);
        return Vector.ConditionalSelect(isMissing, new Vector<double>(double.NaN), values);
    }
}

/// <summary>The stored numbers that a declared no-data value stands for.</summary>
internal readonly record struct NoDataValue(double Min, double Max)
{
    /// <summary>
    /// The tolerance of a match: four steps of a 32-bit float, as GDAL allows. The header and the cells are often
    /// rounded differently.
    /// </summary>
    private const double RelativeRounding = 4.0 / (1 << 23);

    /// <summary>The largest 32-bit float, printed to the fewest figures that programs use.</summary>
    private const double NearlyLargestFloat = 3.4e38;

    public static NoDataValue AmongWholeNumbers(double declared) =>
        new(Math.Truncate(declared), Math.Truncate(declared));

    public static NoDataValue AmongFloats(double declared)
    {
        if (declared <= -NearlyLargestFloat)
            return new NoDataValue(double.NegativeInfinity, -NearlyLargestFloat);
        if (declared >= NearlyLargestFloat)
            return new NoDataValue(NearlyLargestFloat, double.PositiveInfinity);

        var rounding = Math.Abs(declared) * RelativeRounding;
        return new NoDataValue(declared - rounding, declared + rounding);
    }
}
