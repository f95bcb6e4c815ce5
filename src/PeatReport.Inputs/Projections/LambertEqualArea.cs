namespace PeatReport.Inputs.Projections;

/// <summary>
/// EPSG:3035, the grid of European data sets: Lambert's azimuthal equal-area projection of GRS 80, which is EPSG's
/// method 9820. ProjNET 2.0 lacks it.
/// </summary>
internal static class LambertEqualArea
{
    public const double FalseEasting = 4_321_000;
    public const double FalseNorthing = 3_210_000;

    private const double MeridianDegrees = 10;
    private const double SemiMajorMetres = 6_378_137;

    /// <summary>The eccentricity, squared.</summary>
    private const double E2 = 0.00669438002290;

    private static readonly double OriginLatitude = double.DegreesToRadians(52);
    private static readonly double AuthalicRadiusMetres = SemiMajorMetres * Math.Sqrt(Q(Math.PI / 2) / 2);
    private static readonly (double Sin, double Cos) Origin = Math.SinCos(Authalic(OriginLatitude));

    /// <summary>The method's constant D, which makes the scale the same in all directions at the origin.</summary>
    private static readonly double D =
        SemiMajorMetres
        * Math.Cos(OriginLatitude)
        / Math.Sqrt(1 - E2 * Math.Pow(Math.Sin(OriginLatitude), 2))
        / (AuthalicRadiusMetres * Origin.Cos);

    public static (double X, double Y) ToGrid(double longitude, double latitude)
    {
        var beta = Math.SinCos(Authalic(double.DegreesToRadians(latitude)));
        var lambda = Math.SinCos(double.DegreesToRadians(longitude - MeridianDegrees));
        var b = AuthalicRadiusMetres * Math.Sqrt(2 / (1 + Origin.Sin * beta.Sin + Origin.Cos * beta.Cos * lambda.Cos));
        return (
            FalseEasting + b * D * beta.Cos * lambda.Sin,
            FalseNorthing + b / D * (Origin.Cos * beta.Sin - Origin.Sin * beta.Cos * lambda.Cos)
        );
    }

    public static (double Longitude, double Latitude) ToDegrees(double x, double y)
    {
        var east = (x - FalseEasting) / D;
        var north = (y - FalseNorthing) * D;
        var rho = Math.Max(double.Hypot(east, north), 1e-9);
        var c = Math.SinCos(2 * Math.Asin(rho / (2 * AuthalicRadiusMetres)));
        var beta = Math.Asin(c.Cos * Origin.Sin + north * c.Sin * Origin.Cos / rho);
        var lambda = Math.Atan2(east * c.Sin, rho * Origin.Cos * c.Cos - north * Origin.Sin * c.Sin);
        return (MeridianDegrees + double.RadiansToDegrees(lambda), double.RadiansToDegrees(Geodetic(beta)));
    }

    /// <summary>The latitude on a sphere of the same area as the ellipsoid.</summary>
    private static double Authalic(double latitude) => Math.Asin(Q(latitude) / Q(Math.PI / 2));

    private static double Geodetic(double authalic)
    {
        const double e4 = E2 * E2;
        const double e6 = e4 * E2;
        return authalic
            + (E2 / 3 + 31 * e4 / 180 + 517 * e6 / 5040) * Math.Sin(2 * authalic)
            + (23 * e4 / 360 + 251 * e6 / 3780) * Math.Sin(4 * authalic)
            + 761 * e6 / 45360 * Math.Sin(6 * authalic);
    }

    private static double Q(double latitude)
    {
        var (e, sin) = (Math.Sqrt(E2), Math.Sin(latitude));
        return (1 - E2) * (sin / (1 - E2 * sin * sin) + Math.Atanh(e * sin) / e);
    }
}
