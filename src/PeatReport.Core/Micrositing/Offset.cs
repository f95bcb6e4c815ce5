using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Sites;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Micrositing;

/// <summary>A move, in metres.</summary>
internal readonly record struct Offset(double East, double North)
{
    public double Metres => Math.Sqrt(East * East + North * North);

    public double BearingDegrees => default(Position).BearingTo(new Position(East, North));

    /// <summary>The points of a square lattice that lie within a radius of its centre, that included.</summary>
    public static List<Offset> Lattice(double stepMetres, double radiusMetres)
    {
        var most = (int)(radiusMetres / stepMetres + 1e-9);
        var steps = Enumerable.Range(-most, 2 * most + 1).Select(step => step * stepMetres).ToList();
        var square = steps.SelectMany(north => steps.Select(east => new Offset(east, north)));
        return [.. square.Where(offset => offset.IsWithin(radiusMetres))];
    }

    /// <summary>The offset from one place to another, to the centimetre, as the moves table holds it.</summary>
    public static Offset Between(Position from, Position to) =>
        new(Math.Round(to.Easting - from.Easting, 2), Math.Round(to.Northing - from.Northing, 2));

    /// <summary>The offset from the centre of one shape to that of another, to the centimetre.</summary>
    public static Offset Between(Geometry from, Geometry to) =>
        Between(ElementMove.CentreOf(from), ElementMove.CentreOf(to));

    public bool IsWithin(double radiusMetres) => Metres <= radiusMetres + 1e-9;

    public Offset Plus(Offset other) => new(East + other.East, North + other.North);

    public Position From(Position start) => new(start.Easting + East, start.Northing + North);

    public Geometry From(Geometry start) => AffineTransformation.TranslationInstance(East, North).Transform(start);

    public PlacedElement From(PlacedElement start) =>
        new(start.Element with { Geometry = From(start.Geometry) }, From(start.Footprint));
}
