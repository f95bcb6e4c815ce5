using PeatReport.Core.Measures;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Desk;

/// <summary>The middle of a short step along a route's centre line. Null is not known.</summary>
/// <param name="Fos">The lowest factor of safety of the four cases. Null too with no peat, and on level ground.</param>
internal sealed record Station(
    double ChainageMetres,
    double? LevelMetres,
    double? DepthMetres,
    double? SlopeDegrees,
    double? Fos
);

/// <summary>A track or cable, sampled in equal steps along its centre line.</summary>
internal sealed record RouteProfile(ElementResult Route, double LengthMetres, IReadOnlyList<Station> Stations)
{
    public double StepMetres => LengthMetres / Stations.Count;

    public double NotSurveyedMetres => MetresWhere(station => station.DepthMetres is null);

    public double NoPeatMetres => MetresWhere(station => station.DepthMetres == 0);

    public double NoSlopeMetres => MetresWhere(station => station.SlopeDegrees is null);

    /// <summary>The route's length in each band of peat depth.</summary>
    public double[] MetresByDepth(double[] limits) =>
        MetresBy(station => station.DepthMetres > 0 ? station.DepthMetres : null, limits);

    public double[] MetresBySlope(double[] limits) => MetresBy(station => station.SlopeDegrees, limits);

    private double MetresWhere(Func<Station, bool> holds) => Stations.Count(holds) * StepMetres;

    private double[] MetresBy(Func<Station, double?> valueAt, double[] limits)
    {
        var counts = new int[limits.Length + 1];
        foreach (var value in Stations.Select(valueAt).OfType<double>())
            counts[Band.IndexOf((float)value, limits)]++;
        return Array.ConvertAll(counts, count => count * StepMetres);
    }
}
