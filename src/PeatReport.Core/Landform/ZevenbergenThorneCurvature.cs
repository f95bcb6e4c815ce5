using PeatReport.Core.Grids;

namespace PeatReport.Core.Landform;

/// <summary>
/// Curvature per metre, from a surface through nine cells (Zevenbergen and Thorne, 1987). Convex is positive; level
/// ground is 0.
/// </summary>
internal static class ZevenbergenThorneCurvature
{
    /// <summary>The curvature down the slope.</summary>
    public static Grid Profile(Grid elevation) => Neighbourhood.Map(elevation, (in z) => Along(z, G(z), H(z)));

    /// <summary>The curvature across the slope.</summary>
    public static Grid Plan(Grid elevation) => Neighbourhood.Map(elevation, (in z) => Along(z, H(z), -G(z)));

    // G and H are the coefficients of those names in Zevenbergen and Thorne's paper.
    private static double G(in Neighbourhood z) => (z.E - z.W) / (2 * z.Width);

    private static double H(in Neighbourhood z) => (z.N - z.S) / (2 * z.Height);

    private static double Along(in Neighbourhood z, double east, double north)
    {
        var d = ((z.W + z.E) / 2 - z.Centre) / (z.Width * z.Width);
        var e = ((z.N + z.S) / 2 - z.Centre) / (z.Height * z.Height);
        var f = (z.NE + z.SW - z.NW - z.SE) / (4 * z.Width * z.Height);
        return east == 0 && north == 0
            ? 0
            : -2 * (d * east * east + e * north * north + f * east * north) / (east * east + north * north);
    }
}
