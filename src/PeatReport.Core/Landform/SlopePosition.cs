using PeatReport.Core.Grids;

namespace PeatReport.Core.Landform;

internal enum LandformKind
{
    Level,
    Summit,
    Ridge,
    Plateau,
    Saddle,
    Spur,
    Flank,
    Hollow,
}

/// <summary>Where a point lies on the hill, judged by whether the ground around it is higher or lower.</summary>
/// <param name="AspectDegrees">The bearing of the way down. Null where the ground has no one way down.</param>
internal sealed record SlopePosition(LandformKind Kind, double? AspectDegrees)
{
    private const int Directions = 16;

    /// <summary>Ground that rises or falls at less than 1° counts as level.</summary>
    private const double LevelGradient = 0.0175;

    /// <summary>Lower ground in this many directions, and higher in none, makes a summit.</summary>
    private const int MostDirections = 13;

    /// <summary>This many more directions down than up make a spur, and the reverse a hollow.</summary>
    private const int Imbalance = 5;

    /// <summary>The radii to look out to. The smaller serves near the edge of the terrain.</summary>
    private static readonly double[] RadiiMetres = [200, 100];

    /// <summary>Null where the terrain does not surround the point.</summary>
    public static SlopePosition? At(Grid elevation, Position at) =>
        RadiiMetres
            .Select(radius => GradientsAround(elevation, at, radius))
            .Where(gradients => !Array.Exists(gradients, double.IsNaN))
            .Select(Of)
            .FirstOrDefault();

    private static double[] GradientsAround(Grid elevation, Position at, double radius)
    {
        var here = elevation.Bilinear(at.Easting, at.Northing);
        double Towards(int direction)
        {
            var (sin, cos) = Heading(direction);
            return (elevation.Bilinear(at.Easting + radius * sin, at.Northing + radius * cos) - here) / radius;
        }

        return [.. Enumerable.Range(0, Directions).Select(Towards)];
    }

    private static (double Sin, double Cos) Heading(int direction) => double.SinCosPi(2.0 * direction / Directions);

    private static SlopePosition Of(double[] gradients)
    {
        var up = Array.ConvertAll(gradients, gradient => gradient > LevelGradient);
        var down = Array.ConvertAll(gradients, gradient => gradient < -LevelGradient);
        var kind = (Up: up.Count(true), Down: down.Count(true)) switch
        {
            (0, 0) => LandformKind.Level,
            (0, >= MostDirections) => LandformKind.Summit,
            (0, _) => ArcsIn(down) > 1 ? LandformKind.Ridge : LandformKind.Plateau,
            (_, 0) => LandformKind.Hollow,
            _ when ArcsIn(up) > 1 && ArcsIn(down) > 1 => LandformKind.Saddle,
            var count when count.Down - count.Up >= Imbalance => LandformKind.Spur,
            var count when count.Up - count.Down >= Imbalance => LandformKind.Hollow,
            _ => LandformKind.Flank,
        };
        return new(kind, kind is LandformKind.Flank or LandformKind.Spur ? AspectOf(gradients) : null);
    }

    private static int ArcsIn(bool[] ring) => ring.Where((holds, i) => holds && !ring[(i + 1) % Directions]).Count();

    private static double AspectOf(double[] gradients)
    {
        var east = gradients.Select((gradient, i) => -gradient * Heading(i).Sin).Sum();
        var north = gradients.Select((gradient, i) => -gradient * Heading(i).Cos).Sum();
        return default(Position).BearingTo(new Position(east, north));
    }
}
