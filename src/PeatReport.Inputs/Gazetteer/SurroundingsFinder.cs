using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Gazetteer;

/// <summary>Cuts the country around a site out of the atlas, and puts it on the site's grid.</summary>
internal sealed class SurroundingsFinder
{
    /// <summary>The error of the coastline, which is drawn for a scale of 1:10 million.</summary>
    private const double CoastErrorMetres = 2000;

    /// <summary>A site further than this from the atlas's land is not in Ireland or Britain.</summary>
    private const double AbroadMetres = 20_000;

    private const double MinReachMetres = 20_000;
    private const double MaxReachMetres = 70_000;
    private const int TownsShown = 3;
    private const double MetresInDegree = 111_200;

    /// <summary>
    /// How far a sheet extends, as a multiple of the map's reach. It is wider than it is tall, and its scale is rounded
    /// up.
    /// </summary>
    private const double SheetOverReach = 2.2;

    private static readonly Envelope Islands = new(-11.5, 2.5, 49, 61.5);

    private readonly Site site;
    private readonly Position centre;
    private readonly Coordinate degrees;
    private readonly Reprojection toSite;

    private SurroundingsFinder(Site site, Coordinate degrees)
    {
        this.site = site;
        this.degrees = degrees;
        centre = site.Centre;
        toSite = new Reprojection(CoordinateSystems.Wgs84, site.Project.Crs);
    }

    /// <summary>
    /// The country around a site. Null for one that is not in Ireland or Britain, or is on a local grid.
    /// </summary>
    public static Surroundings? Around(Site site)
    {
        if (site.Probes.Count == 0)
            return null;

        var centre = site.Centre;
        var degrees = new Reprojection(site.Project.Crs, CoordinateSystems.Wgs84).Apply(
            centre.Easting,
            centre.Northing
        );
        return Islands.Contains(degrees.ToCoordinate())
            ? new SurroundingsFinder(site, degrees.ToCoordinate()).Find()
            : null;
    }

    private Surroundings? Find()
    {
        var atlas = Atlas.Bundled;
        var nearest = atlas.Towns.OrderBy(town => RoughMetresTo(town.Degrees)).Take(TownsShown).ToList();
        var reach = Math.Clamp(1.1 * RoughMetresTo(nearest[^1].Degrees), MinReachMetres, MaxReachMetres);
        var shown = new Envelope(centre.ToCoordinate());
        shown.ExpandBy(reach);
        shown.ExpandToInclude(site.Extent);

        var window = new Envelope(degrees);
        var halfHeight = SheetOverReach * shown.MaxExtent / 2 / MetresInDegree;
        window.ExpandBy(halfHeight / Math.Cos(double.DegreesToRadians(degrees.Y)), halfHeight);

        var clipper = new RingClipper(window);
        var rings = atlas.Land.Select(clipper.Clip).Where(ring => ring.Length >= LinearRing.MinimumValidSize);
        List<LinearRing> land = [.. rings.Select(ring => new LinearRing(OnGrid(ring)))];
        var isOnLand = land.Exists(ring => PointLocation.IsInRing(centre.ToCoordinate(), ring.Coordinates));
        var toCoast = land.Min(ring => (double?)ring.Distance(centre.ToPoint())) ?? double.PositiveInfinity;
        if (!isOnLand && toCoast > AbroadMetres)
            return null;

        var towns = atlas.Towns.Where(town => window.Contains(town.Degrees)).Union(nearest).Select(OnGrid);
        return new Surroundings(centre, shown, land, [.. towns.OrderBy(town => town.Position.DistanceTo(centre))])
        {
            NationalBorders = Within(window, atlas.NationalBorders),
            CountyBorders = Within(window, atlas.CountyBorders),
            Overview = new Overview(atlas.Land, atlas.NationalBorders, degrees),
            IsByCoast = !isOnLand || toCoast < CoastErrorMetres,
        };
    }

    private double RoughMetresTo(Coordinate place)
    {
        var east = (place.X - degrees.X) * Math.Cos(double.DegreesToRadians(degrees.Y));
        return MetresInDegree * double.Hypot(east, place.Y - degrees.Y);
    }

    private List<LineString> Within(Envelope window, List<Coordinate[]> lines) =>
        [.. lines.Where(line => line.Any(window.Contains)).Select(line => new LineString(OnGrid(line)))];

    private Town OnGrid(AtlasTown town) => new(town.Name, OnGrid(town.Degrees), town.Population);

    private Coordinate[] OnGrid(Coordinate[] line) => Array.ConvertAll(line, point => OnGrid(point).ToCoordinate());

    /// <summary>
    /// Converts degrees to the site's grid, to the metre, so that it reads the same on every machine.
    /// </summary>
    private Position OnGrid(Coordinate point)
    {
        var (easting, northing) = toSite.Apply(point.X, point.Y);
        return new Position(Math.Round(easting), Math.Round(northing));
    }
}
