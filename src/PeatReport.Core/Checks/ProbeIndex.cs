using PeatReport.Core.Sites;

namespace PeatReport.Core.Checks;

/// <summary>Finds the probes near a point, with those that share a position kept apart.</summary>
internal sealed class ProbeIndex(IReadOnlyList<Probe> probes)
{
    private const double BucketMetres = 50;

    private readonly Dictionary<(int, int), Probe[]> buckets = probes
        .GroupBy(probe => (Bucket(probe.Position.Easting), Bucket(probe.Position.Northing)))
        .ToDictionary(bucket => bucket.Key, bucket => bucket.ToArray());

    public IEnumerable<Probe> Within(Position at, double metres)
    {
        for (var row = Bucket(at.Northing - metres); row <= Bucket(at.Northing + metres); row++)
        {
            for (var column = Bucket(at.Easting - metres); column <= Bucket(at.Easting + metres); column++)
            {
                foreach (var probe in buckets.GetValueOrDefault((column, row)) ?? [])
                {
                    if (probe.Position.DistanceTo(at) <= metres)
                        yield return probe;
                }
            }
        }
    }

    /// <summary>
    /// The distance to the nearest other probe, of which there must be one. Only a true stray is measured against them
    /// all.
    /// </summary>
    public double DistanceToNearestOther(Probe probe)
    {
        double? Among(IEnumerable<Probe> near) =>
            near.Where(other => !ReferenceEquals(other, probe))
                .Min(other => (double?)other.Position.DistanceTo(probe.Position));
        return Among(Within(probe.Position, 5 * BucketMetres))
            ?? Among(Within(probe.Position, 20 * BucketMetres))
            ?? Among(probes)
            ?? 0;
    }

    private static int Bucket(double coordinate) => (int)Math.Floor(coordinate / BucketMetres);
}
