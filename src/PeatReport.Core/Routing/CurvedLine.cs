using PeatReport.Core.Depths;

namespace PeatReport.Core.Routing;

/// <summary>A line as a road is set out: straights between points of intersection, with a circular curve at each.</summary>
/// <param name="Points">Along the straights and curves, with both ends.</param>
/// <param name="OverlapMetres">By how much the curves are too long for the straights. It is 0 where they all fit.</param>
internal sealed record CurvedLine(List<Position> Points, double OverlapMetres)
{
    /// <summary>A curve is drawn as chords no longer than this, so that it measures true to its radius.</summary>
    private const double ChordMetres = 3.3;

    /// <param name="corners">The points of intersection, with both ends.</param>
    public static CurvedLine Through(IReadOnlyList<Position> corners, double radiusMetres)
    {
        var turns = new double[corners.Count];
        for (var i = 1; i < corners.Count - 1; i++)
        {
            var (arriving, leaving) = (Heading(corners[i - 1], corners[i]), Heading(corners[i], corners[i + 1]));
            turns[i] = Math.Atan2(arriving.Cross(leaving), arriving.Dot(leaving));
        }

        var tangents = Array.ConvertAll(turns, turn => radiusMetres * Math.Tan(Math.Min(3, Math.Abs(turn)) / 2));
        List<Position> points = [corners[0]];
        var overlap = 0.0;
        for (var i = 1; i < corners.Count; i++)
        {
            overlap += Math.Max(0, tangents[i - 1] + tangents[i] - corners[i - 1].DistanceTo(corners[i]));
            var heading = Heading(corners[i - 1], corners[i]);
            points.Add(Along(corners[i], heading, -tangents[i]));

            var chords = Math.Ceiling(radiusMetres * Math.Abs(turns[i]) / ChordMetres);
            var step = turns[i] / chords;
            for (var chord = 0; chord < chords; chord++)
            {
                var metres = 2 * radiusMetres * Math.Sin(Math.Abs(step) / 2);
                points.Add(Along(points[^1], Turned(heading, (chord + 0.5) * step), metres));
            }
        }

        return new CurvedLine(points, overlap);
    }

    /// <summary>The unit vector from one point to another, or zero if they are the same.</summary>
    public static Vector Heading(Position from, Position to) =>
        new Vector(to.Easting - from.Easting, to.Northing - from.Northing) * (1 / Math.Max(1e-9, from.DistanceTo(to)));

    public static Position Along(Position from, Vector heading, double metres) =>
        new(from.Easting + heading.X * metres, from.Northing + heading.Y * metres);

    /// <summary>Anticlockwise.</summary>
    public static Vector Turned(Vector heading, double radians)
    {
        var (sin, cos) = Math.SinCos(radians);
        return new Vector(heading.X * cos - heading.Y * sin, heading.X * sin + heading.Y * cos);
    }
}
