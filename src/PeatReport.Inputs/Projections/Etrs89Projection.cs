namespace PeatReport.Inputs.Projections;

/// <summary>
/// The National Grid's projection on the GRS 80 ellipsoid, by Redfearn's series. OSTN15 is defined on the series as
/// Ordnance Survey truncates them, so a library's own would not quite match it in the far west.
/// </summary>
internal static class Etrs89Projection
{
    private const double SemiMajorMetres = 6_378_137;
    private const double SemiMinorMetres = 6_356_752.3141;
    private const double EccentricitySquared =
        1 - SemiMinorMetres * SemiMinorMetres / (SemiMajorMetres * SemiMajorMetres);
    private const double ThirdFlattening = (SemiMajorMetres - SemiMinorMetres) / (SemiMajorMetres + SemiMinorMetres);

    private const double ToleranceMetres = 1e-7;
    private const int MaxIterations = 20;

    private static readonly TransverseMercator Grid = TransverseMercator.British;
    private static readonly double OriginLatitude = double.DegreesToRadians(Grid.OriginLatitudeDegrees);

    public static Position Project(double longitudeDegrees, double latitudeDegrees) =>
        ProjectRadians(
            double.DegreesToRadians(longitudeDegrees - Grid.MeridianDegrees),
            double.DegreesToRadians(latitudeDegrees)
        );

    /// <summary>
    /// Inverts the projection by iteration, correcting a guess until it projects to the position, so that a round trip
    /// is exact.
    /// </summary>
    public static (double LongitudeDegrees, double LatitudeDegrees) Unproject(Position position)
    {
        var fromMeridian = 0.0;
        var latitude = OriginLatitude + (position.Northing - Grid.FalseNorthing) / SemiMajorMetres;
        for (var round = 0; round < MaxIterations; round++)
        {
            var guess = ProjectRadians(fromMeridian, latitude);
            if (guess.DistanceTo(position) < ToleranceMetres)
                break;

            // The miss is turned from grid north to true north by the convergence of the meridians.
            var gridEast = position.Easting - guess.Easting;
            var gridNorth = position.Northing - guess.Northing;
            var (sin, cos) = Math.SinCos(fromMeridian * Math.Sin(latitude));
            var (nu, rho) = RadiiAt(latitude);
            fromMeridian += (gridEast * cos + gridNorth * sin) / (nu * Math.Cos(latitude));
            latitude += (gridNorth * cos - gridEast * sin) / rho;
        }

        return (Grid.MeridianDegrees + double.RadiansToDegrees(fromMeridian), double.RadiansToDegrees(latitude));
    }

    private static Position ProjectRadians(double fromMeridian, double latitude)
    {
        var (nu, rho) = RadiiAt(latitude);
        var eta2 = nu / rho - 1;
        var tan = Math.Tan(latitude);
        var tan2 = tan * tan;
        var tan4 = tan2 * tan2;

        // Both series are in powers of the arc along the parallel.
        var arc = fromMeridian * Math.Cos(latitude);
        var arc2 = arc * arc;
        var arc4 = arc2 * arc2;
        var eastSeries =
            1 + arc2 / 6 * (nu / rho - tan2) + arc4 / 120 * (5 - 18 * tan2 + tan4 + (14 - 58 * tan2) * eta2);
        var northSeries = 0.5 + arc2 / 24 * (5 - tan2 + 9 * eta2) + arc4 / 720 * (61 - 58 * tan2 + tan4);
        return new Position(
            Grid.FalseEasting + nu * arc * eastSeries,
            Grid.FalseNorthing + MeridianArcMetres(latitude) + nu * tan * arc2 * northSeries
        );
    }

    /// <summary>The radii of curvature across and along the meridian, at the grid's scale.</summary>
    private static (double Nu, double Rho) RadiiAt(double latitude)
    {
        var sin = Math.Sin(latitude);
        var squeeze = 1 - EccentricitySquared * sin * sin;
        var nu = SemiMajorMetres * Grid.Scale / Math.Sqrt(squeeze);
        return (nu, nu * (1 - EccentricitySquared) / squeeze);
    }

    /// <summary>The length of the meridian from the true origin to a latitude, at the grid's scale.</summary>
    private static double MeridianArcMetres(double latitude)
    {
        const double n = ThirdFlattening;
        const double n2 = n * n;
        const double n3 = n2 * n;
        var difference = latitude - OriginLatitude;
        var sum = latitude + OriginLatitude;
        double Harmonic(int order) => Math.Sin(order * difference) * Math.Cos(order * sum);

        var series =
            (1 + n + 5 * n2 / 4 + 5 * n3 / 4) * difference
            - (3 * n + 3 * n2 + 21 * n3 / 8) * Harmonic(1)
            + (15 * n2 / 8 + 15 * n3 / 8) * Harmonic(2)
            - 35 * n3 / 24 * Harmonic(3);
        return SemiMinorMetres * Grid.Scale * series;
    }
}
