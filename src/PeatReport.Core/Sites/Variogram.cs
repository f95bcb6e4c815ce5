namespace PeatReport.Core.Sites;

internal enum VariogramModel
{
    Spherical,
    Exponential,
}

/// <summary>
/// How much two depths are expected to differ, by their distance apart. The terms are those of R's gstat.
/// </summary>
/// <param name="Nugget">The part of the variance that no closer probing would remove, in m².</param>
/// <param name="PartialSill">The part of the variance that grows with distance, in m².</param>
/// <param name="RangeMetres">
/// A spherical model levels off here. An exponential one is 95% there at three times this.
/// </param>
internal sealed record Variogram(VariogramModel Model, double Nugget, double PartialSill, double RangeMetres)
{
    public double Sill => Nugget + PartialSill;

    /// <summary>The semivariance: half the expected square of the difference, at a distance greater than 0.</summary>
    public double At(double metres)
    {
        var share = metres / RangeMetres;
        var risen = Model == VariogramModel.Exponential ? 1 - Math.Exp(-share) : Spherical(Math.Min(1, share));
        return Nugget + PartialSill * risen;
    }

    private static double Spherical(double share) => share * (1.5 - 0.5 * share * share);
}
