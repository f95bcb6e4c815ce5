using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Projections;

/// <summary>The coordinate systems that the program knows.</summary>
internal static class CoordinateSystems
{
    public static CoordinateSystem IrishTransverseMercator { get; } = new(2157, "Irish Transverse Mercator");

    public static CoordinateSystem BritishNationalGrid { get; } = new(27700, "British National Grid");

    public static CoordinateSystem Wgs84 { get; } = new(4326, "WGS 84 latitude and longitude");

    public static CoordinateSystem? ByCode(int epsg) => epsg switch
    {
        2157 => IrishTransverseMercator,
        27700 => BritishNationalGrid,
        4326 => Wgs84,
        29902 => new(epsg, "Irish Grid (TM65)"),
        29903 => new(epsg, "Irish Grid (TM75)"),
        > 32600 and <= 32660 => new(epsg, $"UTM zone {epsg % 100}N"),
        > 32700 and <= 32760 => new(epsg, $"UTM zone {epsg % 100}S"),
        >= 25828 and <= 25838 => new(epsg, $"ETRS89 UTM zone {epsg % 100}N"),
        _ => null,
    };

    public static CoordinateSystem? Read(Field field)
    {
        var code = field.Raw.ToUpperInvariant().Replace("EPSG", "").Trim(':', ' ');
        var crs = code is "WGS84" or "WGS 84" ? Wgs84 : int.TryParse(code, out var epsg) ? ByCode(epsg) : null;
        if (crs is null && !field.IsEmpty)
            field.Reject("unknown-crs", "is not a coordinate system that this program knows", "use EPSG:2157, 29902, 29903, 27700, 4326, or a UTM zone such as 32629");
        return crs;
    }

    /// <summary>The site's own system, in which distances are measured, must be in metres.</summary>
    public static CoordinateSystem? ReadGrid(Field field)
    {
        var crs = Read(field);
        if (crs == Wgs84)
            field.Reject("unknown-crs", "is in degrees, but the site needs a grid in metres", "use EPSG:2157 in Ireland or EPSG:27700 in Scotland");
        return crs == Wgs84 ? null : crs;
    }
}
