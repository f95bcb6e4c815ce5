using NetTopologySuite.Geometries;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Cad;

/// <summary>Arcs, ellipses and bulging polylines as chords, in plan.</summary>
internal static class DxfCurves
{
    private const double RadiansPerChord = Math.PI / 36;
    private const double MinBulge = 1e-6;

    public static IEnumerable<Coordinate> Arc(CircularArc arc, Placement plane) =>
        arc.Vertices(RadiansPerChord).Select(vertex => plane.OnCurve(new Xyz(vertex.X, vertex.Y)));

    /// <summary>An elliptical arc as chords, drawn as a circle of radius 1 on the ellipse's own axes.</summary>
    public static IEnumerable<Coordinate> Ellipse(EllipseAxes axes, double start, double sweep, Placement placement)
    {
        var circle = new CircularArc(new Coordinate(0, 0), 1, start, sweep);
        return circle
            .Vertices(RadiansPerChord)
            .Select(vertex => placement.OnCurve(axes.Centre + vertex.X * axes.Major + vertex.Y * axes.Minor));
    }

    /// <param name="vertices">
    /// The vertices. Each has a point, and may have a bulge for the side that follows it.
    /// </param>
    public static IEnumerable<Coordinate> Polyline(IEnumerable<DxfEntity> vertices, bool isClosed, Placement plane)
    {
        var corners = vertices.Select(vertex => (At: vertex.Point() with { Z = 0 }, Bulge: vertex.Number(42))).ToList();
        for (var i = 0; i < corners.Count; i++)
        {
            var (from, bulge) = corners[i];
            var to = corners[(i + 1) % corners.Count].At;
            var curves = Math.Abs(bulge) >= MinBulge && from != to && (isClosed || i < corners.Count - 1);
            foreach (var vertex in curves ? Arc(BulgeArc(from, to, bulge), plane).SkipLast(1) : [plane.InPlan(from)])
                yield return vertex;
        }
    }

    /// <summary>
    /// The arc of a polyline's curved side. A bulge is the tangent of a quarter of the angle through which a side
    /// curves, anticlockwise.
    /// </summary>
    private static CircularArc BulgeArc(Xyz from, Xyz to, double bulge)
    {
        var aside = (1 / bulge - bulge) / 4;
        var centre = new Coordinate(
            (from.X + to.X) / 2 - aside * (to.Y - from.Y),
            (from.Y + to.Y) / 2 + aside * (to.X - from.X)
        );
        return CircularArc.From(new Coordinate(from.X, from.Y), centre, 4 * Math.Atan(bulge));
    }
}

/// <summary>An ellipse's centre, and its two semi-axes as vectors from there.</summary>
internal sealed record EllipseAxes(Xyz Centre, Xyz Major, Xyz Minor)
{
    public static EllipseAxes Of(DxfEntity ellipse)
    {
        var major = ellipse.Point(11);
        return new EllipseAxes(ellipse.Point(), major, ellipse.Number(40) * Placement.NormalOf(ellipse).Cross(major));
    }
}
