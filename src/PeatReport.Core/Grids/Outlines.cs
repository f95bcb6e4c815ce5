using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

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
}
