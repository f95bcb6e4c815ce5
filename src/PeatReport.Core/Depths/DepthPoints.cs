using PeatReport.Core.Sites;

namespace PeatReport.Core.Depths;

/// <summary>A probe's depth at a position in local coordinates.</summary>
internal readonly record struct DepthPoint(double X, double Y, double DepthMetres)
{
    public double SquaredDistanceTo(double x, double y) => (X - x) * (X - x) + (Y - y) * (Y - y);
}

/// <summary>
/// The probes as interpolation sees them: one for each position, the deepest, in an order that does
/// not depend on the files' rows. Coordinates are from a local origin, to keep their precision.
/// </summary>
internal sealed class DepthPoints
{
    private const double BucketMetres = 64;

    private readonly Dictionary<long, int[]> buckets;

    public DepthPoints(IReadOnlyList<Probe> probes)
    {
        Origin = new Position(
            Math.Floor(probes.Min(probe => probe.Position.Easting)),
            Math.Floor(probes.Min(probe => probe.Position.Northing))
        );

        DepthPoint Local(Probe probe) =>
            new(probe.Position.Easting - Origin.Easting, probe.Position.Northing - Origin.Northing, probe.DepthMetres);

        var inOrder = probes.Select(Local).OrderBy(point => (point.Y, point.X));

        // Probes within a millimetre of each other share one position.
        var byPosition = inOrder.GroupBy(point => (Math.Round(point.X, 3), Math.Round(point.Y, 3)));
        All = [.. byPosition.Select(same => same.MaxBy(point => point.DepthMetres))];
        DiagonalMetres = double.Hypot(All.Max(point => point.X) - All.Min(point => point.X), All[^1].Y - All[0].Y);
        buckets = Enumerable
            .Range(0, All.Length)
            .GroupBy(i => KeyOf(Bucket(All[i].X), Bucket(All[i].Y)))
            .ToDictionary(bucket => bucket.Key, bucket => bucket.ToArray());
    }

    public Position Origin { get; }

    public DepthPoint[] All { get; }

    /// <summary>The diagonal of the rectangle that holds all the points.</summary>
    public double DiagonalMetres { get; }

    public bool AnyWithin(Position position, double radius)
    {
        // On surveyed ground a probe is usually close by.
        List<(double, int)> found = [];
        foreach (var tried in (ReadOnlySpan<double>)[radius / 16, radius / 4, radius])
        {
            Find(position.Easting - Origin.Easting, position.Northing - Origin.Northing, tried, found);
            if (found.Count > 0)
                return true;
        }

        return false;
    }

    /// <summary>Refills <paramref name="found"/> with the points within a radius, in no particular order.</summary>
    public void Find(double x, double y, double radius, List<(double SquaredDistance, int Index)> found)
    {
        found.Clear();

        // A wide search of a sparse survey would look in more buckets than there are.
        if (Math.Pow(2 * radius / BucketMetres, 2) > 4 * buckets.Count + 64)
        {
            FindAmongAll(x, y, radius, found);
            return;
        }

        for (var row = Bucket(y - radius); row <= Bucket(y + radius); row++)
        {
            for (var column = Bucket(x - radius); column <= Bucket(x + radius); column++)
            {
                foreach (var i in buckets.TryGetValue(KeyOf(column, row), out var bucket) ? bucket : [])
                {
                    var squared = All[i].SquaredDistanceTo(x, y);
                    if (squared <= radius * radius)
                        found.Add((squared, i));
                }
            }
        }
    }

    private void FindAmongAll(double x, double y, double radius, List<(double SquaredDistance, int Index)> found)
    {
        for (var i = 0; i < All.Length; i++)
        {
            var squared = All[i].SquaredDistanceTo(x, y);
            if (squared <= radius * radius)
                found.Add((squared, i));
        }
    }

    /// <summary>A bucket's hash key. An odd multiplier spreads neighbouring buckets over the hash table.</summary>
    private static long KeyOf(int column, int row) => row * 1_000_003L + column;

    private static int Bucket(double coordinate) => (int)Math.Floor(coordinate / BucketMetres);
}
