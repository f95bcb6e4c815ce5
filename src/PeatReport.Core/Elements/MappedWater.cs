using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>A watercourse in short reaches, each with its level on the terrain.</summary>
internal sealed class MappedWater(Watercourse course, Grid? elevation)
{
    public const double ReachMetres = 5;

    /// <summary>A segment far longer than the terrain is cut more coarsely.</summary>
    private const int MaxReachesInSegment = 2000;

    private readonly Lazy<Reach[]> reaches = new(() => elevation is null ? [] : [.. Cut(course.Geometry, elevation)]);

    public Watercourse Course => course;

    /// <summary>
    /// The distance to the nearest reach at or below a level, or else <paramref name="nearestSoFar"/>. Water of unknown
    /// level counts.
    /// </summary>
    public double DistanceBelow(double level, Geometry from, double nearestSoFar)
    {
        var toAny = course.Geometry.DistanceTo(from, nearestSoFar);
        if (toAny >= nearestSoFar)
            return nearestSoFar;
        if (toAny == 0 || elevation is null || double.IsInfinity(level))
            return toAny;

        var closest = DistanceOp.NearestPoints(course.Geometry, from)[0];
        if (!(elevation.Bilinear(closest.X, closest.Y) > level))
            return toAny;

        var window = from.EnvelopeInternal;
        var low = reaches
            .Value.Where(reach => !(reach.Level > level))
            .Select(reach => (reach.Line, Floor: reach.Extent.Distance(window)));
        foreach (var (line, floor) in low.Where(reach => reach.Floor < nearestSoFar).OrderBy(reach => reach.Floor))
        {
            if (floor >= nearestSoFar)
                break;
            nearestSoFar = Math.Min(
                nearestSoFar,
                from.DistanceTo(line.ToGeometry(GeometryFactory.Default), nearestSoFar)
            );
        }

        return nearestSoFar;
    }

    private static IEnumerable<Reach> Cut(Geometry water, Grid elevation)
    {
        var springs = PointExtracter
            .GetPoints(water)
            .Select(point => new LineSegment(point.Coordinate, point.Coordinate));
        foreach (var segment in Outlines.Segments(water).Concat(springs))
        {
            var count = Math.Clamp(Math.Ceiling(segment.Length / ReachMetres), 1, MaxReachesInSegment);
            for (var i = 0; i < count; i++)
            {
                var reach = new LineSegment(segment.PointAlong(i / count), segment.PointAlong((i + 1) / count));
                yield return new Reach(
                    reach,
                    new Envelope(reach.P0, reach.P1),
                    elevation.Bilinear(reach.MidPoint.X, reach.MidPoint.Y)
                );
            }
        }
    }

    private sealed record Reach(LineSegment Line, Envelope Extent, float Level);
}
