using NetTopologySuite.Geometries;

namespace PeatReport.Inputs.Layers;

/// <param name="SweepRadians">The angle swept: positive anticlockwise, and no more than a whole turn.</param>
internal sealed record CircularArc(Coordinate Centre, double Radius, double StartRadians, double SweepRadians)
{
    /// <summary>Three points that turn through less than this are on a straight line.</summary>
    private const double MinTurnRadians = 1e-7;

    /// <summary>
    /// The arc through three points; null where they are in line. An arc that ends at its start is a whole circle.
    /// </summary>
    public static CircularArc? Through(Coordinate start, Coordinate on, Coordinate end)
    {
        if (start.Equals2D(end))
            return From(start, new LineSegment(start, on).MidPoint, Math.Tau);

        // From the start, since the squares of grid coordinates would lose the millimetres.
        var (onX, onY) = (on.X - start.X, on.Y - start.Y);
        var (endX, endY) = (end.X - start.X, end.Y - start.Y);
        var cross = onX * endY - onY * endX;
        if (!(Math.Abs(cross) > MinTurnRadians * start.Distance(on) * start.Distance(end)))
            return null;

        var onSquared = onX * onX + onY * onY;
        var endSquared = endX * endX + endY * endY;
        var centre = new Coordinate(
            start.X + (endY * onSquared - onY * endSquared) / (2 * cross),
            start.Y + (onX * endSquared - endX * onSquared) / (2 * cross)
        );
        var anticlockwise = Turn(Bearing(centre, start), Bearing(centre, end));
        return From(start, centre, cross > 0 ? anticlockwise : anticlockwise - Math.Tau);
    }

    public static CircularArc From(Coordinate start, Coordinate centre, double sweepRadians) =>
        new(centre, centre.Distance(start), Bearing(centre, start), sweepRadians);

    /// <summary>The anticlockwise turn from one angle to another: more than nothing, and up to a whole turn.</summary>
    public static double Turn(double fromRadians, double toRadians)
    {
        const double rounding = 1e-9;
        var turn = ((toRadians - fromRadians) % Math.Tau + Math.Tau) % Math.Tau;
        return turn > rounding ? turn : Math.Tau;
    }

    /// <summary>The arc as chords, from its start to its end.</summary>
    public Coordinate[] Vertices(double radiansPerChord)
    {
        var chords = Math.Max(1, (int)Math.Ceiling(Math.Abs(SweepRadians) / radiansPerChord - 1e-9));
        return [.. Enumerable.Range(0, chords + 1).Select(i => At(StartRadians + SweepRadians * i / chords))];
    }

    private Coordinate At(double radians) =>
        Shapes.Vertex(Centre.X + Radius * Math.Cos(radians), Centre.Y + Radius * Math.Sin(radians));

    private static double Bearing(Coordinate centre, Coordinate point) =>
        Math.Atan2(point.Y - centre.Y, point.X - centre.X);
}
