using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Projections;

/// <summary>
/// The coordinate system that a file claims. <paramref name="Known"/> is null if it is not one of ours.
/// </summary>
internal sealed record DeclaredCrs(string Description, CoordinateSystem? Known)
{
    private const string CodePrefix = "EPSG:";

    public static DeclaredCrs Of(CoordinateSystem crs) => new(crs.Name, crs);

    public static DeclaredCrs ByCode(int epsg) => new($"{CodePrefix}{epsg}", CoordinateSystems.ByCode(epsg));

    /// <summary>Reads well-known text, or what else a .prj may hold: ArcInfo's form, or a bare code.</summary>
    public static DeclaredCrs? FromWkt(string? wkt)
    {
        var text = wkt?.Trim() ?? "";
        if (text.Length == 0)
            return null;

        var isCode = text.StartsWith(CodePrefix, StringComparison.OrdinalIgnoreCase);
        if (isCode && int.TryParse(text[CodePrefix.Length..].Split('+')[0], out var epsg))
            return ByCode(epsg);
        if (ArcInfoProjection.Parse(text) is { } arcInfo)
            return Described(arcInfo.Description, arcInfo.Known(), arcInfo.IsOnWorldDatum);

        var wellKnown = new WellKnownText(text);
        return Described(wellKnown.Description, wellKnown.Known(), wellKnown.IsOnWorldDatum);
    }

    /// <summary>
    /// The system that a file describes by its projection and datum. A UTM zone on an older datum, such as ED50, lies
    /// 200 m or so from the same zone on WGS 84.
    /// </summary>
    public static DeclaredCrs? Described(string? description, CoordinateSystem? byProjection, bool isOnWorldDatum)
    {
        var isOldUtm = byProjection is not null && CoordinateSystems.IsUtm(byProjection) && !isOnWorldDatum;
        return description is null ? null : new DeclaredCrs(description, isOldUtm ? null : byProjection);
    }

    /// <summary>
    /// The system to read a file in: as site.yaml says, else as the file says, else the site's. Null, with an error, if
    /// that cannot be right.
    /// </summary>
    public static CoordinateSystem? Settle(
        DeclaredCrs? declared,
        CoordinateSystem? stated,
        CoordinateSystem site,
        Envelope extent,
        string input,
        Place place,
        FindingList findings
    )
    {
        var setting = $"inputs.{input}.crs in site.yaml";
        var crs = stated ?? (declared is null ? site : declared.Known);
        if (crs is null)
        {
            findings.Error(
                "unknown-crs",
                place,
                $"is in {declared?.Description}, which this program cannot convert",
                $"export it in one of {CoordinateSystems.Choices}; or, if it is wrongly labelled, set {setting}"
            );
            return null;
        }

        if (extent.IsNull)
            return crs;

        var around = $"around {extent.Centre.X:0.####}, {extent.Centre.Y:0.####}";
        var isDegrees = crs == CoordinateSystems.Wgs84;
        if (isDegrees && !CoordinateSystems.Area(crs).Contains(extent))
        {
            var likely = CoordinateSystems.Area(site).Contains(extent) ? $"; they could be {site.Name} ({site})" : "";
            findings.Error(
                "wrong-crs",
                place,
                $"is labelled WGS 84 latitude and longitude, but its coordinates ({around}) are not degrees{likely}",
                $"set {setting} to the grid that they are really in"
            );
            return null;
        }

        if (!isDegrees && stated is null && LooksLikeDegrees(extent))
        {
            findings.Error(
                "wrong-crs",
                place,
                $"has coordinates ({around}) that look like degrees, not {crs.Name}",
                $"set {setting} to EPSG:4326 if they are longitude and latitude"
            );
            return null;
        }

        return crs;
    }

    private static bool LooksLikeDegrees(Envelope extent) =>
        new Envelope(-14, 3, 49, 62).Contains(extent) || new Envelope(49, 62, -14, 3).Contains(extent);
}
