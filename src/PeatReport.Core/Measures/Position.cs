using NetTopologySuite.Geometries;

namespace PeatReport.Core.Measures;

/// <summary>A point on the site's grid, in metres.</summary>
internal readonly record struct Position(double Easting, double Northing)
{
    public static Position Of(Coordinate coordinate) => new(coordinate.X, coordinate.Y);

    public Coordinate ToCoordinate() => new(Easting, Northing);

    public Point ToPoint() => new(Easting, Northing);

    /// <summary>The bearing to another point, clockwise from grid north, from 0 up to 360 degrees.</summary>
    public double BearingTo(Position other) =>
        (double.RadiansToDegrees(Math.Atan2(other.Easting - Easting, other.Northing - Northing)) + 360) % 360;

    public double DistanceTo(Position other) =>
        Math.Sqrt(
            (Easting - other.Easting) * (Easting - other.Easting)
                + (Northing - other.Northing) * (Northing - other.Northing)
        );
}
