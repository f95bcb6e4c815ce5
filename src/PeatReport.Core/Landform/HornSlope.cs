using PeatReport.Core.Grids;

namespace PeatReport.Core.Landform;

/// <summary>
/// Slope and aspect from a weighted 3 × 3 window (Horn, 1981). It cannot see a feature smaller than that window.
/// </summary>
internal static class HornSlope
{
    public static Grid SlopeDegrees(Grid elevation) => Neighbourhood.Map(elevation, Degrees);

    /// <summary>What <see cref="SlopeDegrees"/> gives for one cell.</summary>
    public static double? DegreesAt(Grid elevation, Position at) =>
        Neighbourhood.At(elevation, at) is { } z ? (float)Degrees(z) : null;

    /// <summary>The way that the ground faces, clockwise from grid north. Level ground has none.</summary>
    public static Grid AspectDegrees(Grid elevation) =>
        Neighbourhood.Map(elevation, (in z) =>
            Gradient(z) is var (east, north) && (east != 0 || north != 0)
                ? (double.RadiansToDegrees(Math.Atan2(-east, -north)) + 360) % 360
                : double.NaN
        );

    /// <summary>The rise for each metre east, and for each metre north.</summary>
    public static (double East, double North) Gradient(in Neighbourhood z) =>
        (
            (z.NE + 2 * z.E + z.SE - (z.NW + 2 * z.W + z.SW)) / (8 * z.Width),
            (z.NW + 2 * z.N + z.NE - (z.SW + 2 * z.S + z.SE)) / (8 * z.Height)
        );

    private static double Degrees(in Neighbourhood z)
    {
        var (east, north) = Gradient(z);
        return double.RadiansToDegrees(Math.Atan(Math.Sqrt(east * east + north * north)));
    }
}
