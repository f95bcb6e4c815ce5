namespace PeatReport.Core.Depths;

/// <summary>The pairs of probes that lie about one distance apart.</summary>
/// <param name="Semivariance">Half the mean square of their differences in depth, in m².</param>
internal sealed record Lag(long Pairs, double MeanMetres, double Semivariance);

/// <summary>Matheron's estimate of the variogram, in 15 equal steps of distance.</summary>
internal static class SampleVariogram
{
    private const int Steps = 15;

    /// <summary>A larger survey is thinned evenly, since its pairs grow as the square of its probes.</summary>
    private const int MaxPoints = 6000;

    /// <summary>Kriging uses only near probes, so far pairs would spoil the fit where it matters.</summary>
    private const double CutoffInSearchRadii = 4;

    /// <summary>A third of the survey's diagonal, as is usual, if that is not too far.</summary>
    public static double CutoffMetres(DepthPoints points, double radiusMetres) =>
        Math.Min(points.DiagonalMetres / 3, CutoffInSearchRadii * radiusMetres);

    /// <summary>The lags up to a cutoff. Those with no pair of probes are left out.</summary>
    public static IReadOnlyList<Lag> Of(DepthPoints points, double cutoffMetres)
    {
        var all = points.All;
        var pairs = new long[Steps];
        var distances = new double[Steps];
        var squares = new double[Steps];
        var stride = (all.Length + MaxPoints - 1) / MaxPoints;
        for (var first = 0; first < all.Length; first += stride)
        {
            // The points run from south to north.
            var (x, y, depth) = all[first];
            for (var second = first + 1; second < all.Length && all[second].Y - y <= cutoffMetres; second++)
            {
                var squared = all[second].SquaredDistanceTo(x, y);
                if (squared > cutoffMetres * cutoffMetres)
                    continue;

                var metres = Math.Sqrt(squared);
                var step = Math.Clamp((int)Math.Ceiling(metres * Steps / cutoffMetres) - 1, 0, Steps - 1);
                var difference = all[second].DepthMetres - depth;
                pairs[step]++;
                distances[step] += metres;
                squares[step] += difference * difference;
            }
        }

        Lag LagAt(int step) => new(pairs[step], distances[step] / pairs[step], squares[step] / pairs[step] / 2);
        return [.. Enumerable.Range(0, Steps).Where(step => pairs[step] > 0).Select(LagAt)];
    }
}
