namespace PeatReport.Inputs.Projections;

/// <summary>EPSG:3857, the projection of web maps: Mercator's formulas for a sphere, given WGS 84 degrees.</summary>
internal static class WebMercator
{
    private const double RadiusMetres = 6_378_137;

    public static (double X, double Y) ToGrid(double longitude, double latitude) =>
        (
            RadiusMetres * double.DegreesToRadians(longitude),
            RadiusMetres * Math.Asinh(Math.Tan(double.DegreesToRadians(latitude)))
        );

    public static (double Longitude, double Latitude) ToDegrees(double x, double y) =>
        (double.RadiansToDegrees(x / RadiusMetres), double.RadiansToDegrees(Math.Atan(Math.Sinh(y / RadiusMetres))));
}
