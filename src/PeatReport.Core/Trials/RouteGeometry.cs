using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Trials;

/// <summary>The geometry of routes.</summary>
internal static class RouteGeometry
{
    /// <summary>A grade is measured over about this length, which is that of a lorry.</summary>
    private const double GradeMetres = 10;

    /// <summary>The lines of a route. A point or an area has none.</summary>
    public static IEnumerable<LineString> Of(Geometry geometry) =>
        geometry is ILineal ? LineStringExtracter.GetLines(geometry).Cast<LineString>() : [];

    /// <summary>The same route, with each of its lines drawn afresh.</summary>
    public static Geometry Redrawn(Geometry route, Func<LineString, LineString> redraw) =>
        route.Factory.BuildGeometry([.. Of(route).Select(redraw)]);

    /// <summary>A line through points, rounded to the millimetre, and never twice through one point.</summary>
    public static LineString Through(IEnumerable<Coordinate> points)
    {
        var rounded = points.Select(point => new Coordinate(Math.Round(point.X, 3), Math.Round(point.Y, 3)));
        var distinct = CoordinateArrays.RemoveRepeatedPoints([.. rounded]);
        return new LineString(distinct.Length > 1 ? distinct : [distinct[0], distinct[0].Copy()]);
    }

    /// <summary>The steepest grade of the ground along a route, as far as the terrain shows it.</summary>
    public static double SteepestPercent(Geometry route, Grid elevation) =>
        Outlines
            .Segments(route)
            .Select(segment => SteepestPercent(Position.Of(segment.P0), Position.Of(segment.P1), elevation))
            .Where(double.IsFinite)
            .DefaultIfEmpty()
            .Max();

    /// <summary>The steepest grade between two points. It is NaN where any of the way is off the terrain.</summary>
    public static double SteepestPercent(Position from, Position to, Grid elevation)
    {
        var metres = from.DistanceTo(to);
        var pieces = Math.Max(1, Math.Round(metres / GradeMetres));
        var steepest = 0.0;
        double last = elevation.Bilinear(from.Easting, from.Northing);
        for (var i = 1; i <= pieces; i++)
        {
            var at = Between(from, to, i / pieces);
            double height = elevation.Bilinear(at.Easting, at.Northing);

            // Over less than a metre, the rounding of the heights would swamp the rise.
            steepest = Math.Max(steepest, 100 * Math.Abs(height - last) / Math.Max(1, metres / pieces));
            last = height;
        }

        return steepest;
    }

    public static Position Between(Position from, Position to, double share) =>
        new(double.Lerp(from.Easting, to.Easting, share), double.Lerp(from.Northing, to.Northing, share));
}
