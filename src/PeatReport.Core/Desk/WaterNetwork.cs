using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Desk;

/// <summary>The mapped watercourses, and which flows into which.</summary>
internal sealed class WaterNetwork(Site site)
{
    /// <summary>Water this near is met, since mapped streams are seldom snapped to each other or to the terrain.</summary>
    public const double JoinMetres = 25;

    private readonly ShapeIndex<Watercourse> index = new(site.Watercourses, water => water.Geometry);

    /// <summary>The watercourses that may lie within a distance of a shape, by their envelopes.</summary>
    public IEnumerable<Watercourse> Around(Geometry shape, double metres) => index.Around(shape, metres);

    public IEnumerable<Watercourse> Meeting(Point point) =>
        Around(point, JoinMetres)
            .Where(water => water.Geometry.IsWithin(point, JoinMetres))
            .OrderBy(water => water.Geometry.Distance(point));

    /// <summary>A watercourse, and then each that it flows into, as far as the terrain shows which way it flows.</summary>
    public List<Watercourse> DownstreamFrom(Watercourse first)
    {
        List<Watercourse> chain = [first];
        bool IsNew(Watercourse water) => !chain.Contains(water, ReferenceEqualityComparer.Instance);
        while (MouthOf(chain[^1]) is { } mouth)
        {
            // At a confluence another tributary ends too, and only one watercourse leads on.
            bool LeadsOn(Watercourse water) => !(MouthOf(water)?.Distance(mouth) <= JoinMetres);
            if (Meeting(mouth).Where(IsNew).FirstOrDefault(LeadsOn) is not { } next)
                break;
            chain.Add(next);
        }

        return chain;
    }

    public double? LevelAt(Coordinate at) => site.Terrain?.ElevationMetres.At(Position.Of(at));

    /// <summary>The lower end of a line. Null for open water, and where the terrain does not show which that is.</summary>
    private Point? MouthOf(Watercourse water)
    {
        if (water.Geometry is not ILineal)
            return null;

        var points = water.Geometry.Coordinates;
        List<double> levels = [.. points.Select(LevelAt).OfType<double>()];
        return levels is [var first, .., var last] && first != last
            ? new Point(first > last ? points[^1] : points[0])
            : null;
    }
}
