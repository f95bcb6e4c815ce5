using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;

namespace PeatReport.Core.Depths;

/// <summary>
/// The probes' Delaunay triangles, as arrays that are quick to walk. Triangle t has the corners 3t to 3t + 2,
/// anticlockwise, and each corner starts an edge. Probes that all lie on one line have no triangles.
/// </summary>
internal sealed class Triangulation
{
    public const int None = -1;

    /// <summary>A triangle thinner than this is three probes in a line, set apart only by rounding.</summary>
    private const double SliverMetres = 1e-6;

    public Triangulation(DepthPoint[] points)
    {
        Points = [.. points.Select(point => new Vector(point.X, point.Y))];
        Corners = [.. Triangles().SelectMany(triangle => triangle)];

        Dictionary<(int, int), int> triangleOfEdge = new(Corners.Length);
        for (var corner = 0; corner < Corners.Length; corner++)
            triangleOfEdge[(Corners[corner], Corners[Next(corner)])] = corner / 3;
        int TriangleAcross(int point, int corner) =>
            triangleOfEdge.GetValueOrDefault((Corners[Next(corner)], point), None);

        Across = [.. Corners.Select(TriangleAcross)];
        Circumcentres = [.. Corners.Chunk(3).Select(CircumcentreOf)];
        CornersAt = Enumerable.Range(0, Corners.Length).ToLookup(corner => Corners[corner]);
    }

    public Vector[] Points { get; }

    /// <summary>The point at each corner.</summary>
    public int[] Corners { get; }

    /// <summary>The triangle across the edge that each corner starts; <see cref="None"/> on the hull.</summary>
    public int[] Across { get; }

    public Vector[] Circumcentres { get; }

    public ILookup<int, int> CornersAt { get; }

    public static int Next(int corner) => corner % 3 == 2 ? corner - 2 : corner + 1;

    /// <summary>
    /// Walks from a triangle to the one that holds a point. False if the point lies outside the hull;
    /// <paramref name="triangle"/> is then the last one passed.
    /// </summary>
    public bool TryLocate(Vector target, ref int triangle)
    {
        for (var steps = 0; steps < Corners.Length; steps++)
        {
            var next = None;
            var isOutside = false;
            for (var corner = 3 * triangle; corner < 3 * triangle + 3 && next == None; corner++)
            {
                if ((Points[Corners[corner]] - target).Cross(Points[Corners[Next(corner)]] - target) < -1e-9)
                    (next, isOutside) = (Across[corner], true);
            }

            if (next == None)
                return !isOutside;
            triangle = next;
        }

        return false;
    }

    private Vector CircumcentreOf(int[] triangle)
    {
        var first = Points[triangle[0]];
        return first + Vector.Circumcentre(Points[triangle[1]] - first, Points[triangle[2]] - first);
    }

    private IEnumerable<int[]> Triangles()
    {
        if (Points.Length < 3)
            yield break;

        var indexOf = Points.Index().ToDictionary(point => point.Item, point => point.Index);
        var builder = new DelaunayTriangulationBuilder();
        builder.SetSites([.. Points.Select(point => new Coordinate(point.X, point.Y))]);
        foreach (var corners in builder.GetSubdivision().GetTriangleVertices(false))
        {
            var a = new Vector(corners[0].X, corners[0].Y);
            var b = new Vector(corners[1].X, corners[1].Y);
            var c = new Vector(corners[2].X, corners[2].Y);
            var twiceArea = (b - a).Cross(c - a);
            if (Math.Abs(twiceArea) > SliverMetres * Math.Sqrt(Math.Max((b - a).SquaredLength, (c - a).SquaredLength)))
            {
                yield return twiceArea > 0
                    ? [indexOf[a], indexOf[b], indexOf[c]]
                    : [indexOf[a], indexOf[c], indexOf[b]];
            }
        }
    }
}
