using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Placing;

/// <param name="ExtentIfSwapped">
/// Where the geometries would lie if their two axes were read the other way round.
/// </param>
internal sealed record ConvertedGeometries(List<Geometry> Geometries, Envelope ExtentIfSwapped);

/// <summary>
/// Converts a file's geometries to the site's grid, or says why they cannot be where the file puts them.
/// </summary>
internal sealed class GridConverter(CoordinateSystem site, FindingList findings)
{
    /// <summary>No site spans more degrees than this, and none spans so few metres.</summary>
    private const double MaxSiteDegrees = 2;

    private readonly Envelope area = CoordinateSystems.Area(site);

    /// <summary>Converts geometries to the site's grid. Null, with an error, if they cannot be converted.</summary>
    public ConvertedGeometries? Convert(
        List<Geometry> written,
        DeclaredCrs? declared,
        bool isCrsCertain,
        GeometrySource origin
    )
    {
        var geometries = origin.Settings.SwapAxes ? written.ConvertAll(Swapped) : written;
        var extent = new Envelope(geometries.SelectMany(geometry => geometry.Coordinates));
        var stated = isCrsCertain ? null : origin.Settings.Crs;
        if (stated is null && declared is null && AreDegrees(extent))
        {
            ReportDegrees(extent, origin);
            return null;
        }

        var crs = DeclaredCrs.Settle(declared, stated, site, extent, origin.Input, origin.HeaderPlace, findings);
        if (crs is null)
            return null;

        var toSite = new Reprojection(crs, site);
        var ifSwapped = toSite.Apply(FileExtents.Swapped(extent));
        if (!area.Intersects(toSite.Apply(extent)) && !MayLieOutside(crs, extent, ifSwapped, origin))
            return null;
        return new ConvertedGeometries(geometries.ConvertAll(toSite.Apply), ifSwapped);
    }

    private static Geometry Swapped(Geometry geometry) =>
        Reprojection.Mapped(geometry, point => new Coordinate(point.Y, point.X));

    private static string Around(Envelope extent) => $"around {extent.Centre.X:0.####}, {extent.Centre.Y:0.####}";

    private static bool AreDegrees(Envelope extent)
    {
        var world = CoordinateSystems.Area(CoordinateSystems.Wgs84);
        var isInRange = world.Contains(extent) || world.Contains(FileExtents.Swapped(extent));
        return isInRange && extent.MaxExtent < MaxSiteDegrees;
    }

    private void ReportDegrees(Envelope extent, GeometrySource origin)
    {
        var toSite = new Reprojection(CoordinateSystems.Wgs84, site);
        var isLatitudeFirst =
            !area.Intersects(toSite.Apply(extent)) && area.Intersects(toSite.Apply(FileExtents.Swapped(extent)));
        var setting = $"set inputs.{origin.Input}.crs in site.yaml to EPSG:4326";
        findings.Error(
            "wrong-crs",
            origin.HeaderPlace,
            $"has coordinates ({Around(extent)}) that look like degrees, not {site.Name}",
            isLatitudeFirst
                ? $"{setting}, with swap_axes: true, if they are latitude and longitude"
                : $"{setting} if they are longitude and latitude"
        );
    }

    /// <summary>
    /// Whether geometries may be used though they lie outside their system's area. Numbers that are already on the
    /// site's grid keep their distances, wherever they are; converted ones may not.
    /// </summary>
    private bool MayLieOutside(CoordinateSystem crs, Envelope extent, Envelope ifSwapped, GeometrySource origin)
    {
        if (area.Contains(ifSwapped))
        {
            var setting = $"inputs.{origin.Input}.swap_axes";
            findings.Error(
                "swapped-axes",
                origin.HeaderPlace,
                $"its coordinates lie outside {site.Name}, but would lie within it if its two axes were swapped",
                origin.Settings.SwapAxes
                    ? $"remove {setting} from site.yaml"
                    : $"correct its headers, or set {setting}: true in site.yaml"
            );
            return false;
        }

        var isOwnGrid = CoordinateSystems.AreSame(crs, site);
        var message = $"its coordinates ({Around(extent)}) lie outside the area of {site.Name}";
        var hint = $"check crs in site.yaml; if this file is in another system, set inputs.{origin.Input}.crs";
        if (isOwnGrid)
            findings.Warning(FindingCodes.OutsideCrs, origin.HeaderPlace, message, hint);
        else
            findings.Error(FindingCodes.OutsideCrs.Name, origin.HeaderPlace, message, hint);
        return isOwnGrid;
    }
}
