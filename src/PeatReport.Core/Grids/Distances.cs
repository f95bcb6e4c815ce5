using System.Runtime.CompilerServices;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Distance;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace PeatReport.Core.Grids;

/// <summary>
/// Distances between shapes. They equal NetTopologySuite's, which allocates for every pair of segments and is several
/// times slower.
/// </summary>
internal static class Distances
{
    /// <summary>How finely two lines are compared, as a share of each segment.</summary>
    private const double CompareShare = 0.1;

    public static bool IsWithin(this Geometry shape, Geometry other, double metres) =>
        Search(shape, other, metres, enough: metres) <= metres;

    /// <summary>The least distance. It is infinite if that is beyond <paramref name="limit"/>, or a shape is empty.</summary>
    public static double DistanceTo(this Geometry shape, Geometry other, double limit = double.PositiveInfinity) =>
        Search(shape, other, limit, enough: 0);

    /// <summary>How far any part of either shape lies from the other: the Hausdorff distance.</summary>
    public static double FurthestApart(Geometry shape, Geometry other) =>
        DiscreteHausdorffDistance.Distance(Outlines.Thinned(shape), Outlines.Thinned(other), CompareShare);

    private static double Search(Geometry shape, Geometry other, double limit, double enough)
    {
        if (shape.IsEmpty || other.IsEmpty || shape.EnvelopeInternal.Distance(other.EnvelopeInternal) > limit)
            return double.PositiveInfinity;

        var (paths, otherPaths) = (PathsOf(shape), PathsOf(other));
        if (Holds(shape, otherPaths) || Holds(other, paths))
            return 0;

        var nearest = double.PositiveInfinity;
        foreach (var path in paths)
        {
            foreach (var otherPath in otherPaths)
            {
                nearest = Math.Min(nearest, Between(path, otherPath, Math.Min(limit, nearest), enough));
                if (nearest <= enough)
                    return nearest;
            }
        }

        return nearest;
    }

    private static double Between(Geometry path, Geometry other, double limit, double enough)
    {
        var (points, others, extent) = (path.Coordinates, other.Coordinates, other.EnvelopeInternal);
        var otherBox = new Box(extent.MinX, extent.MaxX, extent.MinY, extent.MaxY);
        var nearest = double.PositiveInfinity;

        // A point counts as one segment of no length.
        for (var i = Math.Min(1, points.Length - 1); i < points.Length; i++)
        {
            var (from, to) = (points[Math.Max(0, i - 1)], points[i]);
            var box = Box.Of(from, to);
            if (box.IsBeyond(otherBox, limit))
                continue;

            for (var j = Math.Min(1, others.Length - 1); j < others.Length; j++)
            {
                var (otherFrom, otherTo) = (others[Math.Max(0, j - 1)], others[j]);
                if (box.IsBeyond(Box.Of(otherFrom, otherTo), limit))
                    continue;

                var metres = DistanceComputer.SegmentToSegment(from, to, otherFrom, otherTo);
                if (metres <= enough)
                    return metres;
                if (metres <= limit)
                    nearest = limit = metres;
            }
        }

        return nearest;
    }

    /// <summary>The points, lines and rings of a shape.</summary>
    private static Geometry[] PathsOf(Geometry shape) =>
        shape switch
        {
            { IsEmpty: true } => [],
            Polygon polygon => [polygon.Shell, .. polygon.Holes],
            GeometryCollection parts => [.. parts.Geometries.SelectMany(PathsOf)],
            _ => [shape],
        };

    private static bool Holds(Geometry area, Geometry[] paths) =>
        area.Dimension == Dimension.Surface
        && Array.Exists(paths, path => SimplePointInAreaLocator.IsContained(path.Coordinate, area));

    private readonly record struct Box(double West, double East, double South, double North)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Box Of(Coordinate a, Coordinate b) =>
            new(
                double.MinNative(a.X, b.X),
                double.MaxNative(a.X, b.X),
                double.MinNative(a.Y, b.Y),
                double.MaxNative(a.Y, b.Y)
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsBeyond(Box other, double metres)
        {
            var x = double.MaxNative(0, double.MaxNative(West - other.East, other.West - East));
            var y = double.MaxNative(0, double.MaxNative(South - other.North, other.South - North));

            // With a little to spare, so that rounding never hides a distance that equals the limit.
            return x * x + y * y > metres * metres * (1 + 1e-9);
        }
    }
}
