using PeatReport.Core.Concurrency;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Depths;

/// <summary>
/// Natural neighbour interpolation (Sibson, 1981): each probe counts by the area that a new point would take from its
/// Voronoi cell. It is defined only inside the probes' hull; outside, inverse distance stands in.
/// </summary>
internal sealed class SibsonInterpolation(DepthPoints points, double radiusMetres) : IDepthInterpolation
{
    private const double OnEdgeMetres = 1e-6;

    private readonly InverseDistance fallback = new(points, radiusMetres);
    private readonly Triangulation mesh = new(points.All);

    public Grid OnGrid(GridFrame frame)
    {
        // Inverse distance also tells which cells are surveyed at all.
        var grid = fallback.OnGrid(frame);
        if (mesh.Corners.Length > 0)
            ParallelWork.For(frame.Rows, row => FillRow(frame, row, grid.Row(row)));
        return grid;
    }

    public double[] At(IReadOnlyList<Position> positions)
    {
        var depths = fallback.At(positions);
        var triangle = 0;
        var cavity = new List<int>();
        for (var i = 0; i < depths.Length && mesh.Corners.Length > 0; i++)
        {
            var at = new Vector(
                positions[i].Easting - points.Origin.Easting,
                positions[i].Northing - points.Origin.Northing
            );
            if (!double.IsNaN(depths[i]) && mesh.TryLocate(at, ref triangle))
                depths[i] = Interpolate(at, triangle, cavity);
        }

        return depths;
    }

    /// <summary>
    /// The depth at a probe as the others predict it. A probe's own Voronoi cell is the area that it would take from
    /// its neighbours, so it is shared out among them.
    /// </summary>
    public double Without(int point)
    {
        var corners = mesh.CornersAt[point].ToList();
        var estimate = fallback.Without(point);
        var isOnHull = corners.Count == 0 || corners.Exists(corner => mesh.Across[corner] == Triangulation.None);
        if (double.IsNaN(estimate) || isOnHull)
            return estimate;

        var origin = mesh.Points[point];
        var neighbours = corners.ConvertAll(corner => mesh.Corners[Triangulation.Next(corner)]);
        var centres = corners.Select(corner => mesh.Circumcentres[corner / 3] - origin);
        List<Vector> cell = [.. centres.OrderBy(centre => Math.Atan2(centre.Y, centre.X))];

        List<Vector> share = [];
        List<Vector> spare = [];
        double ShareOf(int neighbour)
        {
            share.Clear();
            share.AddRange(cell);
            foreach (var other in neighbours)
            {
                if (other == neighbour)
                    continue;

                KeepNearer(share, mesh.Points[neighbour] - origin, mesh.Points[other] - origin, spare);
                (share, spare) = (spare, share);
            }

            return Area(share);
        }

        var areas = neighbours.ConvertAll(ShareOf);
        var volumes = areas.Zip(neighbours, (area, neighbour) => area * points.All[neighbour].DepthMetres);
        return volumes.Sum() / areas.Sum();
    }

    private void FillRow(GridFrame frame, int row, Span<float> depths)
    {
        var triangle = 0;
        var cavity = new List<int>();
        for (var column = 0; column < depths.Length; column++)
        {
            var at = new Vector(
                frame.EastingOf(column) - points.Origin.Easting,
                frame.NorthingOf(row) - points.Origin.Northing
            );
            if (!float.IsNaN(depths[column]) && mesh.TryLocate(at, ref triangle))
                depths[column] = (float)Interpolate(at, triangle, cavity);
        }
    }

    private double Interpolate(Vector at, int triangle, List<int> cavity)
    {
        FindCavity(at, triangle, cavity);

        // Each area taken is bounded by old Voronoi edges, and closed by the new one between its probe and this point.
        // Measured from
        // the midpoint of those two, the closing edge adds nothing, so the pieces can be summed edge by edge, in any
        // order.
        var sum = 0.0;
        var total = 0.0;
        var deepest = 0.0;
        foreach (var inCavity in cavity)
        {
            var centre = mesh.Circumcentres[inCavity] - at;
            for (var corner = 3 * inCavity; corner < 3 * inCavity + 3; corner++)
            {
                var from = mesh.Corners[corner];
                var to = mesh.Corners[Triangulation.Next(corner)];
                var a = mesh.Points[from] - at;
                var b = mesh.Points[to] - at;
                var depthA = points.All[from].DepthMetres;
                var depthB = points.All[to].DepthMetres;
                var isRim = !cavity.Contains(mesh.Across[corner]);

                // At a probe, or on the hull, the new cell is degenerate and the answer is linear.
                if (isRim && PassesThroughOrigin(a, b))
                    return double.Lerp(depthA, depthB, Math.Clamp(a.Dot(a - b) / (b - a).SquaredLength, 0, 1));

                var end = isRim ? Vector.Circumcentre(a, b) : (a + b) * 0.5;
                var areaA = (end - a * 0.5).Cross(centre - a * 0.5);
                var areaB = (centre - b * 0.5).Cross(end - b * 0.5);
                sum = sum + areaA * depthA + areaB * depthB;
                total = total + areaA + areaB;
                deepest = Math.Max(deepest, depthA);
            }
        }

        return double.IsFinite(sum / total) ? Math.Clamp(sum / total, 0, deepest) : deepest;
    }

    /// <summary>The triangles that a new point would destroy: those whose circumcircles hold it.</summary>
    private void FindCavity(Vector at, int triangle, List<int> cavity)
    {
        cavity.Clear();
        cavity.Add(triangle);
        for (var i = 0; i < cavity.Count; i++)
        {
            for (var corner = 3 * cavity[i]; corner < 3 * cavity[i] + 3; corner++)
            {
                var next = mesh.Across[corner];
                if (next == Triangulation.None || cavity.Contains(next))
                    continue;

                var centre = mesh.Circumcentres[next];
                var squaredRadius = (centre - mesh.Points[mesh.Corners[corner]]).SquaredLength;
                if ((centre - at).SquaredLength < squaredRadius)
                    cavity.Add(next);
            }
        }
    }

    private static bool PassesThroughOrigin(Vector from, Vector to) =>
        from.Dot(to) <= OnEdgeMetres
        && from.Cross(to) * from.Cross(to) <= OnEdgeMetres * OnEdgeMetres * (to - from).SquaredLength;

    /// <summary>Refills a list with the part of a convex polygon that is nearer to one point than another.</summary>
    private static void KeepNearer(List<Vector> polygon, Vector near, Vector far, List<Vector> kept)
    {
        kept.Clear();
        var middle = (near + far) * 0.5;
        for (var i = 0; i < polygon.Count; i++)
        {
            var (from, to) = (polygon[i], polygon[(i + 1) % polygon.Count]);
            var fromBeyond = (from - middle).Dot(far - near);
            var toBeyond = (to - middle).Dot(far - near);
            if (fromBeyond <= 0)
                kept.Add(from);
            if ((fromBeyond <= 0) != (toBeyond <= 0))
                kept.Add(from + (to - from) * (fromBeyond / (fromBeyond - toBeyond)));
        }
    }

    private static double Area(List<Vector> polygon)
    {
        var twice = 0.0;
        for (var i = 0; i < polygon.Count; i++)
            twice += polygon[i].Cross(polygon[(i + 1) % polygon.Count]);
        return twice / 2;
    }
}
