using NetTopologySuite.Geometries;

namespace PeatReport.Core.Sites;

/// <summary>A point on the site's grid, in metres.</summary>
internal readonly record struct Position(double Easting, double Northing)
{
    public Point ToPoint() => new(Easting, Northing);
}
