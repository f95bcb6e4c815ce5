using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Simplify;

namespace PeatReport.Core.Grids;

/// <summary>Walks the lines and rings of a geometry.</summary>
internal static class Outlines
{
    /// <summary>
    /// Evenly spaced along each of a geometry's lines and rings, and no further apart than a spacing.
    /// </summary>
    public static IEnumerable<Coordinate> PointsAlong(Geometry geometry, double spacingMetres)
    {
        foreach (var line in LinearComponentExtracter.GetLines(geometry).Where(line => !line.IsEmpty))
        {
            var step = line.Length / Math.Max(1, Math.Ceiling(line.Length / spacingMetres));
            var points = line.Coordinates;
            var untilNext = step;
            yield return points[0];
            for (var i = 1; i < points.Length && step > 0; i++)
            {
                var segment = new LineSegment(points[i - 1], points[i]);
                for (; untilNext <= segment.Length; untilNext += step)
                    yield return segment.PointAlong(untilNext / segment.Length);
                untilNext -= segment.Length;
            }
        }
    }

    /// <summary>The straight pieces of a geometry's lines and rings.</summary>
    public static IEnumerable<LineSegment> Segments(Geometry geometry)
    {
        foreach (var points in LinearComponentExtracter.GetLines(geometry).Select(line => line.Coordinates))
        {
            for (var i = 1; i < points.Length; i++)
                yield return new LineSegment(points[i - 1], points[i]);
        }
    }

    /// <summary>A line without the vertices that CAD puts at every metre, to within 2 cm. Any other shape is as it was.</summary>
    public static Geometry Thinned(Geometry shape)
    {
        const double closeMetres = 5;
        const double toleranceMetres = 0.02;
        var isDense = shape is ILineal && shape.NumPoints > 10 + shape.Length / closeMetres;
        return isDense ? DouglasPeuckerSimplifier.Simplify(shape, toleranceMetres) : shape;
    }
}
