using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;

namespace PeatReport.Core.Volumes;

/// <summary>
/// Points to integrate over an area with: the centres of small triangles that cover it exactly, so a plane is summed
/// without error.
/// </summary>
internal static class AreaSamples
{
    private const double MaxSideMetres = 6;
    private const double PatchMetres = 40;
    private const double SliverSquareMetres = 0.1;

    /// <summary>A vast area is sampled more coarsely, at about this many points.</summary>
    private const double MaxSamples = 50_000;

    /// <summary>
    /// Visits the samples in patches of points that lie near one another. The lists are used again for the next patch.
    /// </summary>
    public static void Visit(Geometry area, Action<List<Position>, List<double>> visitPatch)
    {
        var longest = Math.Max(MaxSideMetres, 3 * Math.Sqrt(area.Area / MaxSamples));
        var points = new List<Position>();
        var areas = new List<double>();

        void Add(Position point, double size)
        {
            if (points.Count > 0 && point.DistanceTo(points[0]) > PatchMetres)
            {
                visitPatch(points, areas);
                points.Clear();
                areas.Clear();
            }

            points.Add(point);
            areas.Add(size);
        }

        void Split(Position a, Position b, Position c)
        {
            var ab = a.DistanceTo(b);
            var bc = b.DistanceTo(c);
            var ca = c.DistanceTo(a);
            if (ab < bc || ab < ca)
            {
                Split(b, c, a);
                return;
            }

            // A sliver is cut only until it is small, however long it still is.
            var size = AreaOf(a, b, c);
            if (ab <= longest || size < SliverSquareMetres)
            {
                Add(CentreOf(a, b, c), size);
                return;
            }

            var middle = new Position((a.Easting + b.Easting) / 2, (a.Northing + b.Northing) / 2);
            Split(a, middle, c);
            Split(middle, b, c);
        }

        var triangles = area.IsEmpty ? area : ConstrainedDelaunayTriangulator.Triangulate(area);
        for (var i = 0; i < triangles.NumGeometries; i++)
        {
            if (triangles.GetGeometryN(i).Coordinates is [var a, var b, var c, _])
                Split(Position.Of(a), Position.Of(b), Position.Of(c));
        }

        visitPatch(points, areas);
    }

    private static double AreaOf(Position a, Position b, Position c)
    {
        var cross =
            (b.Easting - a.Easting) * (c.Northing - a.Northing) - (c.Easting - a.Easting) * (b.Northing - a.Northing);
        return Math.Abs(cross) / 2;
    }

    private static Position CentreOf(Position a, Position b, Position c) =>
        new((a.Easting + b.Easting + c.Easting) / 3, (a.Northing + b.Northing + c.Northing) / 3);
}
