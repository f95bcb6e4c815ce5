using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Projections;

/// <summary>
/// The coordinate systems that the program knows. The seven-parameter datum shifts here are good to a few metres.
/// </summary>
internal static class CoordinateSystems
{
    public const string Choices = "EPSG:2157, 29902, 29903, 27700, 4326, 3035, 3857, or a UTM zone such as 32629";

    private const int NorthernUtm = 32600;
    private const int SouthernUtm = 32700;

    private const string WorldEllipsoid = "SPHEROID[\"WGS 84\",6378137,298.257223563]";
    private const string Grs80 = "SPHEROID[\"GRS 1980\",6378137,298.257222101],TOWGS84[0,0,0,0,0,0,0]";
    private const string IrishAiry =
        "SPHEROID[\"Airy Modified 1849\",6377340.189,299.3249646],"
        + "TOWGS84[482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15]";
    private const string BritishAiry =
        "SPHEROID[\"Airy 1830\",6377563.396,299.3249646],TOWGS84[446.448,-125.157,542.06,0.15,0.247,0.842,-20.489]";

    private static readonly string Irenet95 = Geographic("IRENET95", "IRENET95", Grs80, 4173);
    private static readonly string Tm65 = Geographic("TM65", "TM65", IrishAiry, 4299);
    private static readonly string Tm75 = Geographic("TM75", "Geodetic_Datum_of_1965", IrishAiry, 4300);
    private static readonly string Osgb36 = Geographic("OSGB36", "OSGB_1936", BritishAiry, 4277);
    private static readonly string Etrs89 = Geographic(
        "ETRS89",
        "European_Terrestrial_Reference_System_1989",
        Grs80,
        4258
    );

    public static CoordinateSystem Wgs84 { get; } =
        new(4326, "WGS 84 latitude and longitude", Geographic("WGS 84", "WGS_1984", WorldEllipsoid, 4326));

    public static CoordinateSystem IrishTransverseMercator { get; } =
        Projected(2157, "Irish Transverse Mercator", Irenet95, TransverseMercator.Itm);

    public static CoordinateSystem IrishGrid { get; } =
        Projected(29903, "Irish Grid (TM75)", Tm75, TransverseMercator.Irish);

    public static CoordinateSystem BritishNationalGrid { get; } =
        Projected(27700, "British National Grid", Osgb36, TransverseMercator.British);

    /// <summary>
    /// The grid of European data sets. Like web Mercator, it is only converted from, by formulas of our own, so it
    /// needs no well-known text.
    /// </summary>
    public static CoordinateSystem EuropeanGrid { get; } = new(3035, "ETRS89 LAEA Europe", "");

    public static CoordinateSystem PseudoMercator { get; } = new(3857, "Web Mercator", "");

    /// <summary>Whether a system's distances and angles are those on the ground, as a site's own grid needs.</summary>
    public static bool IsTrueToScale(CoordinateSystem crs) =>
        crs != Wgs84 && crs != EuropeanGrid && crs != PseudoMercator;

    /// <summary>
    /// The system with an EPSG code. ETRS89 and WGS 84 differ by under a metre, and are taken as one. A system with
    /// heights counts as its plan.
    /// </summary>
    public static CoordinateSystem? ByCode(int epsg) =>
        epsg switch
        {
            2157 or 9922 => IrishTransverseMercator,
            27700 or 7405 or 9920 => BritishNationalGrid,
            4326 or 4258 or 4173 or 4979 or 4937 => Wgs84,
            (>= 9424 and <= 9430) or 9449 or 9450 or 9452 or 9518 or 9705 or 9707 => Wgs84,
            3035 => EuropeanGrid,
            3857 or 3785 or 102100 or 102113 or 900913 => PseudoMercator,
            29902 => Projected(epsg, "Irish Grid (TM65)", Tm65, TransverseMercator.Irish),
            29903 or 29900 => IrishGrid,
            > NorthernUtm and <= NorthernUtm + 60 => UtmZone(epsg - NorthernUtm, isSouthern: false),
            > SouthernUtm and <= SouthernUtm + 60 => UtmZone(epsg - SouthernUtm, isSouthern: true),
            >= 25828 and <= 25838 => EuropeanUtmZone(epsg),
            _ => null,
        };

    /// <summary>The system whose projection has an EPSG code. Such a code leaves the datum unsaid.</summary>
    public static CoordinateSystem? ByProjectionCode(int epsg) =>
        epsg switch
        {
            19916 => BritishNationalGrid,
            19986 => EuropeanGrid,
            19962 => IrishTransverseMercator,
            19972 => IrishGrid,
            > 16000 and <= 16060 => UtmZone(epsg - 16000, isSouthern: false),
            > 16100 and <= 16160 => UtmZone(epsg - 16100, isSouthern: true),
            _ => null,
        };

    /// <summary>
    /// The system with these parameters, for files that describe their projection but give it no code.
    /// </summary>
    public static CoordinateSystem? ByProjection(double falseEasting, double falseNorthing, double meridianDegrees)
    {
        var meridian = Math.Round(meridianDegrees, 6);
        var zone = (meridian + 183) / 6;
        var isZone = double.IsInteger(zone) && zone is >= 1 and <= 60;
        return (Math.Round(falseEasting), Math.Round(falseNorthing), meridian) switch
        {
            (600_000, 750_000, -8) => IrishTransverseMercator,
            (200_000, 250_000, -8) => IrishGrid,
            (400_000, -100_000, -2) => BritishNationalGrid,
            (LambertEqualArea.FalseEasting, LambertEqualArea.FalseNorthing, _) => EuropeanGrid,
            (500_000, 0, _) when isZone => UtmZone((int)zone, isSouthern: false),
            (500_000, 10_000_000, _) when isZone => UtmZone((int)zone, isSouthern: true),
            _ => null,
        };
    }

    public static CoordinateSystem UtmZone(int zone, bool isSouthern)
    {
        var epsg = (isSouthern ? SouthernUtm : NorthernUtm) + zone;
        var name = $"UTM zone {zone}{(isSouthern ? 'S' : 'N')}";
        return Projected(epsg, name, Wgs84.Wkt, TransverseMercator.Utm(zone, isSouthern));
    }

    /// <summary>Whether a system is a UTM zone on WGS 84.</summary>
    public static bool IsUtm(CoordinateSystem crs) => crs.Epsg > NorthernUtm;

    /// <summary>Where a system's coordinates can lie, sea included.</summary>
    public static Envelope Area(CoordinateSystem crs) =>
        crs.Epsg switch
        {
            2157 => new(380_000, 800_000, 490_000, 1_000_000),
            29902 or 29903 => new(-20_000, 400_000, -10_000, 500_000),
            27700 => new(0, 700_000, 0, 1_300_000),
            4326 => new(-180, 180, -90, 90),
            _ => new(0, 1_000_000, 0, 10_000_000),
        };

    public static bool AreSame(CoordinateSystem first, CoordinateSystem second) =>
        first.Epsg == second.Epsg || (first.Epsg, second.Epsg) is (29902, 29903) or (29903, 29902);

    public static CoordinateSystem? Read(Field field)
    {
        var crs = Named(field.Raw);
        if (crs is null && !field.IsEmpty)
            field.Reject("unknown-crs", "is not a coordinate system that this program knows", $"use {Choices}");
        return crs;
    }

    /// <summary>Reads the site's own system, which must be in metres, since distances are measured in it.</summary>
    public static CoordinateSystem? ReadGrid(Field field)
    {
        var crs = Read(field);
        if (crs is null || IsTrueToScale(crs))
            return crs;

        field.Reject(
            "unknown-crs",
            crs == Wgs84
                ? "is in degrees, but the site needs a grid in metres"
                : "distorts distances, so slopes on it would be wrong",
            "use EPSG:2157 in Ireland or EPSG:27700 in Scotland; other files are converted to it"
        );
        return null;
    }

    private static CoordinateSystem? Named(string text)
    {
        var code = text.ToUpperInvariant().Replace("EPSG", "").Trim(':', ' ');
        if (code is "WGS84" or "WGS 84")
            return Wgs84;
        return int.TryParse(code, out var epsg) ? ByCode(epsg) : null;
    }

    private static CoordinateSystem EuropeanUtmZone(int epsg)
    {
        var zone = epsg % 100;
        return Projected(epsg, $"ETRS89 UTM zone {zone}N", Etrs89, TransverseMercator.Utm(zone, isSouthern: false));
    }

    private static string Geographic(string name, string datum, string ellipsoid, int epsg) =>
        $"GEOGCS[\"{name}\",DATUM[\"{datum}\",{ellipsoid}],PRIMEM[\"Greenwich\",0],"
        + $"UNIT[\"degree\",0.0174532925199433],{Authority(epsg)}]";

    private static CoordinateSystem Projected(int epsg, string name, string geographic, TransverseMercator grid) =>
        new(epsg, name, $"PROJCS[\"{name}\",{geographic},{grid.ToWkt()},UNIT[\"metre\",1],{Authority(epsg)}]");

    private static string Authority(int epsg) => $"AUTHORITY[\"EPSG\",\"{epsg}\"]";
}
