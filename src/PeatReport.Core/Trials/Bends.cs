using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Trials;

/// <summary>Measures how tightly a route bends.</summary>
internal static class Bends
{
    /// <summary>A bend is measured over this length on each side of a vertex, so that a kink has a radius too.</summary>
    private const double ArmMetres = 10;

    /// <summary>A curve that is drawn as chords measures a little tighter than it is.</summary>
    private const double Tolerance = 0.95;

    /// <summary>The least radius of any bend. It is infinite for a straight route.</summary>
    public static double TightestMetres(Geometry route) =>
        RouteGeometry.Of(route).SelectMany(RadiiOf).Append(double.PositiveInfinity).Min();

    public static bool AreNoTighterThan(Geometry route, double radiusMetres) =>
        TightestMetres(route) >= Tolerance * radiusMetres;

    private static IEnumerable<double> RadiiOf(LineString line)
    {
        var along = new MeasuredLine(line);
        var (chainage, length) = (0.0, line.Length);
        foreach (var segment in Outlines.Segments(line))
        {
            chainage += segment.Length;
            var behind = along.PointAt(Math.Max(0, chainage - ArmMetres));
            var ahead = along.PointAt(Math.Min(length, chainage + ArmMetres));
            if (Math.Min(chainage, length - chainage) >= 1)
                yield return ArmMetres / (2 * Math.Sin(TurnAt(behind, segment.P1, ahead) / 2));
        }
    }

    private static double TurnAt(Coordinate behind, Coordinate at, Coordinate ahead) =>
        Math.PI - AngleUtility.AngleBetween(behind, at, ahead);
}
