using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Depths;

/// <summary>A kriged depth and its standard error.</summary>
internal readonly record struct DepthEstimate(double DepthMetres, double StandardErrorMetres)
{
    public static DepthEstimate Unknown { get; } = new(double.NaN, double.NaN);
}

/// <summary>
/// The equations of ordinary kriging for up to 24 probes. It keeps the inverse of their correlation matrix, with a
/// rank-one update as each probe leaves or joins: from one cell to the next, that is far less work than solving afresh.
/// </summary>
internal sealed class KrigingSystem(Variogram variogram)
{
    public const int Places = 24;

    private const int Lanes = 4;

    /// <summary>
    /// The least pivot, which only keeps rounding from dividing by 0. Two probes a millimetre apart leave far more.
    /// </summary>
    private const double MinPivot = 1e-12;

    /// <summary>
    /// The partial sill as a share of the sill. Where every depth is the same there is no sill, and any weights give
    /// that depth.
    /// </summary>
    private readonly double structuredShare = variogram.Sill > 0 ? variogram.PartialSill / variogram.Sill : 0;

    private readonly double[] eastings = new double[Places];
    private readonly double[] northings = new double[Places];
    private readonly double[] depths = new double[Places];

    /// <summary>1 where a place holds a probe. An empty place has a row and a column of zeros in the inverse.</summary>
    private readonly double[] held = new double[Places];
    private readonly double[] inverse = new double[Places * Places];

    /// <summary>The inverse times a column of ones. It gives the weights of the local mean.</summary>
    private readonly double[] meanWeights = new double[Places];
    private readonly double[] correlations = new double[Places];
    private readonly double[] weights = new double[Places];
    private bool isMeanStale;

    public void Clear()
    {
        Array.Clear(inverse);
        Array.Clear(held);
    }

    /// <summary>Borders the inverse with one more row and column. The place must be empty.</summary>
    public void Add(int place, DepthPoint probe)
    {
        Correlate(probe.X, probe.Y);
        Multiply(correlations, weights);
        var pivot = Math.Max(MinPivot, 1 - Dot(correlations, weights));
        weights[place] = -1;
        AddOuterProduct(weights, 1 / pivot);

        (eastings[place], northings[place], depths[place]) = probe;
        held[place] = 1;
        isMeanStale = true;
    }

    public void Remove(int place)
    {
        inverse.AsSpan(place * Places, Places).CopyTo(weights);
        AddOuterProduct(weights, -1 / weights[place]);
        for (var other = 0; other < Places; other++)
            inverse[place * Places + other] = inverse[other * Places + place] = 0;

        held[place] = 0;
        isMeanStale = true;
    }

    /// <summary>
    /// The estimate at a point: simple kriging, with whatever weight that leaves over given to the local mean.
    /// </summary>
    public DepthEstimate At(double x, double y)
    {
        if (isMeanStale)
            Multiply(held, meanWeights);
        isMeanStale = false;

        Correlate(x, y);
        Multiply(correlations, weights);
        var leftOver = 1 - Dot(weights, held);
        var meanShare = leftOver / Dot(meanWeights, held);
        var depth = Dot(weights, depths) + meanShare * Dot(meanWeights, depths);
        var variance = variogram.Sill * (1 - Dot(weights, correlations) + meanShare * leftOver);
        return new DepthEstimate(Math.Max(0, depth), Math.Sqrt(Math.Max(0, variance)));
    }

    /// <summary>
    /// Finds the correlation of each probe with a point, four at a time. It is the complement of
    /// <see cref="Variogram.At"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Correlate(double x, double y)
    {
        var one = Vector256<double>.One;
        var perMetre = 1 / variogram.RangeMetres;
        for (var i = 0; i < Places; i += Lanes)
        {
            var east = Load(eastings, i) - Vector256.Create(x);
            var north = Load(northings, i) - Vector256.Create(y);
            var share = Vector256.Sqrt(east * east + north * north) * perMetre;
            var within = Vector256.MinNative(share, one);
            var alike =
                variogram.Model == VariogramModel.Exponential
                    ? Vector256.Exp(-share)
                    : one - within * (Vector256.Create(1.5) - within * within * 0.5);
            (alike * structuredShare * Load(held, i)).CopyTo(correlations, i);
        }
    }

    /// <summary>The inverse times a column. It is symmetric, so its rows serve as its columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Multiply(double[] column, double[] product)
    {
        // Three sums at once, so that none waits on the addition before it.
        for (var i = 0; i < Places; i += 3 * Lanes)
        {
            var first = Vector256<double>.Zero;
            var second = first;
            var third = first;
            for (var row = 0; row < Places; row++)
            {
                var factor = Vector256.Create(column[row]);
                first += Load(inverse, row * Places + i) * factor;
                second += Load(inverse, row * Places + i + Lanes) * factor;
                third += Load(inverse, row * Places + i + 2 * Lanes) * factor;
            }

            first.CopyTo(product, i);
            second.CopyTo(product, i + Lanes);
            third.CopyTo(product, i + 2 * Lanes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddOuterProduct(double[] column, double scale)
    {
        for (var row = 0; row < Places; row++)
        {
            var factor = Vector256.Create(scale * column[row]);
            for (var i = 0; i < Places; i += Lanes)
                (Load(inverse, row * Places + i) + Load(column, i) * factor).CopyTo(inverse, row * Places + i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(double[] first, double[] second)
    {
        var sums = Vector256<double>.Zero;
        for (var i = 0; i < Places; i += Lanes)
            sums += Load(first, i) * Load(second, i);
        return sums[0] + sums[1] + sums[2] + sums[3];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Load(double[] values, int from) => Vector256.Create(values, from);
}
