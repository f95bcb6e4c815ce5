using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Runouts;

/// <summary>
/// The mapped water that flows to a water supply, so that peat which enters it would foul the supply.
/// </summary>
internal static class UpstreamWater
{
    private const double StepMetres = 5;

    /// <summary>Lines this close are taken to join, since mapped watercourses are seldom snapped together.</summary>
    private const double JoinMetres = 7.5;

    /// <summary>Water that seems no more than this below the supply may still be upstream of it.</summary>
    private const double LevelErrorMetres = 0.3;

    /// <summary>
    /// The water upstream of a supply, or null where that is on no mapped water. With no terrain, water on either side
    /// of it counts.
    /// </summary>
    public static Geometry? Of(Geometry supply, Site site)
    {
        var rules = site.GroundRules;
        var near = site
            .Watercourses.Select(water => water.Geometry)
            .Where(water => water.IsWithin(supply, rules.DownstreamMetres))
            .ToList();
        var window = supply.EnvelopeInternal.Copy();
        window.ExpandBy(rules.DownstreamMetres);
        List<Point> points =
        [
            .. near.SelectMany(water => Outlines.PointsAlong(water, StepMetres))
                .Where(window.Contains)
                .Select(point => new Point(point)),
        ];

        var intake = points.MinBy(supply.Distance);
        var lakes = near.SelectMany(PolygonExtracter.GetPolygons).Where(supply.Intersects).ToList();
        if (intake is null || !(supply.IsWithin(intake, rules.ReachMetres) || lakes.Count > 0))
            return lakes.Count > 0 ? supply.Factory.BuildGeometry(lakes) : null;

        float? LevelOf(Point point) => site.Terrain?.ElevationMetres.Bilinear(point.X, point.Y);
        var lowest = LevelOf(intake) - LevelErrorMetres;
        var upstream = Connected(intake, points, rules.DownstreamMetres).Where(point => !(LevelOf(point) < lowest));
        return supply.Factory.BuildGeometry([.. upstream, .. lakes]);
    }

    /// <summary>The points within a distance of the start along the water, by Dijkstra's algorithm.</summary>
    private static List<Point> Connected(Point start, List<Point> points, double maxMetres)
    {
        var index = new STRtree<Point>();
        points.ForEach(point => index.Insert(point.EnvelopeInternal, point));

        List<Point> found = [];
        HashSet<Point> visited = new(ReferenceEqualityComparer.Instance);
        PriorityQueue<Point, double> waiting = new([(start, 0)]);
        while (waiting.TryDequeue(out var point, out var metres) && metres <= maxMetres)
        {
            if (!visited.Add(point))
                continue;
            found.Add(point);
            var around = point.EnvelopeInternal.Copy();
            around.ExpandBy(JoinMetres);
            foreach (var next in index.Query(around).Where(next => !visited.Contains(next)))
                waiting.Enqueue(next, metres + next.Coordinate.Distance(point.Coordinate));
        }
        return found;
    }
}
