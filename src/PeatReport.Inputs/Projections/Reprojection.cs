using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;
using CoordinateSystem = PeatReport.Core.Sites.CoordinateSystem;

namespace PeatReport.Inputs.Projections;

/// <summary>Converts from one coordinate system to another, by way of WGS 84. Longitude is x.</summary>
internal sealed class Reprojection(CoordinateSystem from, CoordinateSystem to)
{
    /// <summary>An area's edges curve, so it is converted as a lattice of this many steps each way.</summary>
    private const int AreaSteps = 4;

    private readonly Step[] steps = CoordinateSystems.AreSame(from, to) ? [] : [ToDegrees(from), FromDegrees(to)];

    private delegate (double X, double Y) Step(double x, double y);

    public static Geometry Mapped(Geometry geometry, Func<Coordinate, Coordinate> move) =>
        new GeometryEditor(GeometryFactory.Default).Edit(geometry, new Mover(move));

    /// <summary>Converts a point. NaN for one too far from either system's area to convert.</summary>
    public Position Apply(double x, double y)
    {
        try
        {
            foreach (var step in steps)
                (x, y) = step(x, y);
            return new Position(x, y);
        }
        catch (ArgumentException)
        {
            return new Position(double.NaN, double.NaN);
        }
    }

    /// <summary>
    /// Converts a copy of a geometry, without heights. Coordinates are kept to the millimetre, so that they read the
    /// same on every machine.
    /// </summary>
    public Geometry Apply(Geometry geometry) => Mapped(geometry, steps.Length == 0 ? Flattened : ToMillimetres);

    /// <summary>An envelope that holds all of an area once it is converted.</summary>
    public Envelope Apply(Envelope area)
    {
        var converted = new Envelope();
        for (var row = 0; row <= AreaSteps; row++)
        {
            for (var column = 0; column <= AreaSteps; column++)
            {
                var x = area.MinX + column * area.Width / AreaSteps;
                var y = area.MinY + row * area.Height / AreaSteps;
                if (Apply(x, y).ToCoordinate() is { IsValid: true } point)
                    converted.ExpandToInclude(point);
            }
        }

        return converted;
    }

    private static Step ToDegrees(CoordinateSystem source)
    {
        if (source == CoordinateSystems.EuropeanGrid)
            return LambertEqualArea.ToDegrees;
        if (source == CoordinateSystems.PseudoMercator)
            return WebMercator.ToDegrees;

        var byParameters = ByParameters(source, CoordinateSystems.Wgs84);
        return source == CoordinateSystems.BritishNationalGrid
            ? (easting, northing) => Ostn15.ToDegrees(easting, northing) ?? byParameters(easting, northing)
            : byParameters;
    }

    private static Step FromDegrees(CoordinateSystem target)
    {
        if (target == CoordinateSystems.EuropeanGrid)
            return LambertEqualArea.ToGrid;
        if (target == CoordinateSystems.PseudoMercator)
            return WebMercator.ToGrid;

        var byParameters = ByParameters(CoordinateSystems.Wgs84, target);
        return target == CoordinateSystems.BritishNationalGrid
            ? (longitude, latitude) => Ostn15.ToGrid(longitude, latitude) ?? byParameters(longitude, latitude)
            : byParameters;
    }

    /// <summary>A conversion by ProjNET, which is set up only when a point needs it.</summary>
    private static Step ByParameters(CoordinateSystem source, CoordinateSystem target)
    {
        if (source == target)
            return (x, y) => (x, y);

        var transform = new Lazy<MathTransform>(() => Between(source, target));
        return (x, y) => transform.Value.Transform(x, y);
    }

    private static MathTransform Between(CoordinateSystem source, CoordinateSystem target)
    {
        var systems = new CoordinateSystemFactory();
        return new CoordinateTransformationFactory()
            .CreateFromCoordinateSystems(systems.CreateFromWkt(source.Wkt), systems.CreateFromWkt(target.Wkt))
            .MathTransform;
    }

    private static Coordinate Flattened(Coordinate point) => new(point.X, point.Y);

    private Coordinate ToMillimetres(Coordinate point)
    {
        var moved = Apply(point.X, point.Y);
        return new Coordinate(Math.Round(moved.Easting, 3), Math.Round(moved.Northing, 3));
    }

    private sealed class Mover(Func<Coordinate, Coordinate> move) : GeometryEditor.CoordinateOperation
    {
        public override Coordinate[] Edit(Coordinate[] coordinates, Geometry geometry) => [.. coordinates.Select(move)];
    }
}
