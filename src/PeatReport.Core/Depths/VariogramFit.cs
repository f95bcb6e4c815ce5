using PeatReport.Core.Sites;

namespace PeatReport.Core.Depths;

/// <summary>Where a site's variogram came from.</summary>
internal enum VariogramOrigin
{
    Given,
    Fitted,

    /// <summary>There were too few pairs of probes to fit one.</summary>
    Assumed,
}

/// <summary>The variogram that a site is kriged with, beside what its probes show.</summary>
internal sealed record VariogramFit(Variogram Variogram, VariogramOrigin Origin, IReadOnlyList<Lag> Lags)
{
    /// <summary>The fewest lags to fit to, since a model has three numbers to find.</summary>
    private const int MinLags = 4;
    private const int MinPairs = 30;

    private const int RangesTried = 40;
    private const int Narrowings = 4;

    public static VariogramFit Of(DepthPoints points, GridSettings settings)
    {
        var lags = SampleVariogram.Of(points, SampleVariogram.CutoffMetres(points, settings.MaxDistanceMetres));
        if (settings.Variogram is { } given)
            return new(given, VariogramOrigin.Given, lags);
        if (lags.Count < MinLags || lags.Sum(lag => lag.Pairs) < MinPairs)
            return new(Assumed(points, settings), VariogramOrigin.Assumed, lags);

        var models = settings.ModelToFit is { } chosen ? [chosen] : Enum.GetValues<VariogramModel>();
        var best = models.Select(model => Fitted(model, lags)).MinBy(variogram => Misfit(variogram, lags));
        return new(best!, VariogramOrigin.Fitted, lags);
    }

    /// <summary>
    /// Fits a model by weighted least squares. The range is searched for, ever more finely, and the nugget and sill
    /// then follow.
    /// </summary>
    public static Variogram Fitted(VariogramModel model, IReadOnlyList<Lag> lags)
    {
        // Outside these bounds, the lags cannot tell one range from another.
        var shortest = lags[0].MeanMetres / 2;
        var longest = 3 * lags[^1].MeanMetres;
        var best = AtRange(model, longest, lags);
        for (var pass = 0; pass < Narrowings; pass++)
        {
            var ratio = Math.Pow(longest / shortest, 1.0 / RangesTried);
            for (var i = 0; i <= RangesTried; i++)
            {
                var tried = AtRange(model, shortest * Math.Pow(ratio, i), lags);
                best = Misfit(tried, lags) < Misfit(best, lags) ? tried : best;
            }

            shortest = Math.Max(shortest, best.RangeMetres / ratio);
            longest = Math.Min(longest, best.RangeMetres * ratio);
        }

        return best;
    }

    /// <summary>The weighted sum of squares.</summary>
    public static double Misfit(Variogram variogram, IReadOnlyList<Lag> lags) =>
        lags.Sum(lag => WeightOf(lag) * Math.Pow(lag.Semivariance - variogram.At(lag.MeanMetres), 2));

    /// <summary>A lag's weight in the fit. As in gstat, many pairs count for more, and so do short distances.</summary>
    private static double WeightOf(Lag lag) => lag.Pairs / (lag.MeanMetres * lag.MeanMetres);

    /// <summary>
    /// The best fit at a fixed range, where the model is linear in its nugget and partial sill. Neither may be
    /// negative.
    /// </summary>
    private static Variogram AtRange(VariogramModel model, double rangeMetres, IReadOnlyList<Lag> lags)
    {
        var shape = new Variogram(model, Nugget: 0, PartialSill: 1, rangeMetres);
        double Mean(Func<double, double, double> term) =>
            lags.Sum(lag => WeightOf(lag) * term(shape.At(lag.MeanMetres), lag.Semivariance)) / lags.Sum(WeightOf);

        var meanShape = Mean((x, _) => x);
        var meanValue = Mean((_, y) => y);
        var spread = Mean((x, _) => (x - meanShape) * (x - meanShape));
        var slope = spread > 1e-12 ? Mean((x, y) => (x - meanShape) * y) / spread : 0;
        if (slope <= 0)
            return shape with { Nugget = meanValue, PartialSill = 0 };

        var nugget = meanValue - slope * meanShape;
        return nugget >= 0
            ? shape with
            {
                Nugget = nugget,
                PartialSill = slope,
            }
            : shape with
            {
                PartialSill = Mean((x, y) => x * y) / Mean((x, _) => x * x),
            };
    }

    private static Variogram Assumed(DepthPoints points, GridSettings settings)
    {
        var mean = points.All.Average(point => point.DepthMetres);
        var variance = points.All.Average(point => Math.Pow(point.DepthMetres - mean, 2));
        return new(settings.ModelToFit ?? VariogramModel.Spherical, Nugget: 0, variance, settings.MaxDistanceMetres);
    }
}
