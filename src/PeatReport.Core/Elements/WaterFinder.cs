using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>
/// Finds the distance to water that is scored: from an element's edge to the nearest mapped water that a slide could
/// reach, or as typed if that is nearer. Debris does not run uphill, so water well above the footprint does not count.
/// </summary>
internal sealed class WaterFinder(Site site)
{
    private readonly ShapeIndex<MappedWater> waters = Index(site, site.Watercourses);
    private readonly ShapeIndex<MappedWater> sensitive = Index(site, site.Watercourses.Where(water => water.Sensitive));

    /// <param name="path">The path of a slide from the element, where one was traced.</param>
    public WaterDistance? From(Element element, Geometry? footprint, SlidePath? path)
    {
        if (element.Geometry is not { } geometry || footprint is null || site.Watercourses.Count == 0)
            return element.Watercourse;

        var margin = site.GroundRules.MarginMetres(element);
        double? DistanceTo(ShapeIndex<MappedWater> some, double level)
        {
            var straight = Nearest(geometry, some, level) is { } metres ? Math.Max(0, metres - margin) : (double?)null;
            var entered = some.NearestFirst(footprint)
                .TakeWhile(water => water.AtLeastMetres < (straight ?? double.MaxValue));
            return entered.Select(water => AlongPath(water.Item, path)).Append(straight).Min();
        }

        var highestLevel = TopOf(footprint) + site.GroundRules.WaterRiseMetres;
        var distance = DistanceTo(waters, highestLevel) is { } below ? new WaterDistance(below) : NoneBelow();
        var isTypedNearer =
            (element.Watercourse?.MeasuredMetres ?? element.Watercourse?.FurthestMetres) < distance.NearestMetres;
        return (isTypedNearer ? element.Watercourse! : distance) with
        {
            IsMapped = !isTypedNearer,
            ToSensitiveMetres = DistanceTo(sensitive, highestLevel),
            StraightMetres = DistanceTo(waters, double.PositiveInfinity),
        };
    }

    /// <summary>A route's distance to water, which is that of its nearest section.</summary>
    public static WaterDistance? Joined(IReadOnlyList<WaterDistance> sections)
    {
        var nearest = sections.MinBy(distance => distance.NearestMetres);
        return nearest is null
            ? null
            : nearest with
            {
                ToSensitiveMetres = sections.Min(distance => distance.ToSensitiveMetres),
                StraightMetres = sections.Min(distance => distance.StraightMetres),
            };
    }

    /// <summary>
    /// The distance to water that lies along a slide's path. A mapped stream seldom lies just where the terrain model
    /// has the valley floor, so it may seem too high.
    /// </summary>
    private static double? AlongPath(MappedWater water, SlidePath? path) =>
        path is null
            ? null
            : (path with { WidthMetres = SlidePath.MinLengthMetres }).MetresTo(water.Course.Geometry, 0);

    private WaterDistance NoneBelow() =>
        new(site.GroundRules.RunoutMetres, ExcludesNearest: true, $"> {site.GroundRules.RunoutMetres}");

    /// <summary>
    /// The highest level on a footprint. Infinite where any of it is off the terrain, so that no water is ruled out on
    /// a guess.
    /// </summary>
    private double TopOf(Geometry footprint)
    {
        if (site.Terrain?.ElevationMetres is not { } elevation)
            return double.PositiveInfinity;

        var inside = CellFinder.CellsInside(elevation.Frame, footprint).Select(cell => elevation.Values[cell]);
        var around = Outlines
            .PointsAlong(footprint, MappedWater.ReachMetres)
            .Select(point => elevation.Bilinear(point.X, point.Y));
        var heights = inside.Concat(around).ToList();
        return heights.Count == 0 || heights.Exists(float.IsNaN) ? double.PositiveInfinity : heights.Max();
    }

    /// <summary>
    /// The distance to the nearest water. Envelopes give a lower bound, so most of a river network is never measured.
    /// </summary>
    private static double? Nearest(Geometry geometry, ShapeIndex<MappedWater> some, double highestLevel)
    {
        var nearest = double.PositiveInfinity;
        foreach (var (water, atLeast) in some.NearestFirst(geometry))
        {
            if (atLeast >= nearest)
                break;
            nearest = water.DistanceBelow(highestLevel, geometry, nearest);
        }

        return double.IsFinite(nearest) ? nearest : null;
    }

    private static ShapeIndex<MappedWater> Index(Site site, IEnumerable<Watercourse> courses) =>
        new(courses.Select(course => new MappedWater(course, site.Terrain?.ElevationMetres)), water =>
            water.Course.Geometry
        );
}
