using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Landform;

/// <summary>Why a path downhill went no further.</summary>
internal enum PathEnd
{
    FullLength,
    Watercourse,
    Barrier,
    Hollow,
    Level,
    OffTerrain,
    Drawn,
}

/// <summary>
/// Follows the terrain downhill, each step to the lowest point on a ring around the last. Where none is lower the ring
/// widens, so a ditch or a small pit does not stop it. Every step loses height, so a path cannot loop.
/// </summary>
/// <param name="isUphill">Turns the terrain over, to follow the fall line back up.</param>
internal sealed class SteepestDescent(Grid elevation, double lookAheadMetres, bool isUphill = false)
{
    private const int Directions = 36;
    private const double MinStepMetres = 5;
    private const double MinDropMetres = 1e-3;

    /// <summary>
    /// A ring that rises less than this above its centre is level ground, and not the rim of a hollow.
    /// </summary>
    private const double LevelMetres = 0.05;

    private static readonly (double Sin, double Cos)[] Headings =
    [
        .. Enumerable.Range(0, Directions).Select(direction => double.SinCosPi(2.0 * direction / Directions)),
    ];

    private readonly double step = Math.Max(MinStepMetres, elevation.Frame.CellSize);

    /// <summary>
    /// Traces a path from a point. It has two points or more; both are the start where it could not move.
    /// </summary>
    public (LineString Path, PathEnd End) From(Coordinate start, double lengthMetres)
    {
        List<Coordinate> points = [start];
        var travelled = 0.0;
        var end = PathEnd.FullLength;
        while (travelled < lengthMetres && Next(points[^1], ref end) is { } next)
        {
            travelled += next.Distance(points[^1]);
            points.Add(next);
        }

        return (new LineString(points.Count > 1 ? [.. points] : [start, start.Copy()]), end);
    }

    private Coordinate? Next(Coordinate from, ref PathEnd end)
    {
        var here = HeightAt(from);
        var rise = 0.0;
        Span<double> ring = stackalloc double[Directions];
        for (var radius = step; radius <= Math.Max(step, lookAheadMetres); radius += step)
        {
            var lowest = 0;
            for (var i = 0; i < Directions; i++)
            {
                ring[i] = HeightAt(from.X + radius * Headings[i].Sin, from.Y + radius * Headings[i].Cos) - here;
                lowest = ring[i] < ring[lowest] ? i : lowest;

                // The way down might be the one that has no data.
                if (double.IsNaN(ring[i]))
                {
                    end = PathEnd.OffTerrain;
                    return null;
                }
            }

            if (ring[lowest] < -MinDropMetres)
            {
                var between = Towards(from, Refined(ring, lowest), radius);
                return HeightAt(between) - here < -MinDropMetres ? between : Towards(from, lowest, radius);
            }

            rise = ring[lowest];
        }

        end = rise < LevelMetres ? PathEnd.Level : PathEnd.Hollow;
        return null;
    }

    /// <summary>
    /// The direction of the lowest point on a ring, by parabolic interpolation, so that a path is not bound to 36
    /// headings.
    /// </summary>
    private static double Refined(ReadOnlySpan<double> ring, int lowest)
    {
        var before = ring[(lowest + Directions - 1) % Directions];
        var after = ring[(lowest + 1) % Directions];
        var bend = before + after - 2 * ring[lowest];
        return bend > 0 ? lowest + (before - after) / (2 * bend) : lowest;
    }

    private double HeightAt(Coordinate at) => HeightAt(at.X, at.Y);

    private double HeightAt(double easting, double northing) =>
        (isUphill ? -1 : 1) * elevation.Bilinear(easting, northing);

    private static Coordinate Towards(Coordinate from, double direction, double radius)
    {
        var (sin, cos) = double.SinCosPi(2 * direction / Directions);
        return new Coordinate(from.X + radius * sin, from.Y + radius * cos);
    }
}
