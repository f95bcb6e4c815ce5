using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace PeatReport.Workbench.Exploring;

/// <summary>Geometry as the page draws it. Each list holds an easting and a northing by turns.</summary>
/// <param name="Rings">The rings of polygons. Holes run the other way round from shells.</param>
internal sealed record Outline(IReadOnlyList<double[]> Rings, IReadOnlyList<double[]> Lines, double[] Points)
{
    public static Outline None { get; } = new([], [], []);

    public static Outline Of(params IEnumerable<Geometry?> geometries)
    {
        var parts = geometries.OfType<Geometry>().SelectMany(PartsOf).ToList();
        var rings = parts.OfType<Polygon>().SelectMany(area => LinearComponentExtracter.GetLines(area.Normalized()));
        return new Outline(
            [.. rings.Select(ring => Flat(ring.Coordinates))],
            [.. parts.OfType<LineString>().Select(line => Flat(line.Coordinates))],
            Flat(parts.OfType<Point>().SelectMany(point => point.Coordinates))
        );
    }

    private static IEnumerable<Geometry> PartsOf(Geometry geometry) =>
        geometry is GeometryCollection several ? several.Geometries.SelectMany(PartsOf) : [geometry];

    private static double[] Flat(IEnumerable<Coordinate> points) =>
        [.. points.SelectMany(point => (double[])[Math.Round(point.X, 2), Math.Round(point.Y, 2)])];
}

internal sealed record Bounds(double West, double South, double East, double North)
{
    public static Bounds Of(Envelope area) => new(area.MinX, area.MinY, area.MaxX, area.MaxY);
}
