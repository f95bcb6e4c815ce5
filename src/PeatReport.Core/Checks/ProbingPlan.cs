using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Checks;

/// <summary>
/// Usual probing in Scotland: a 100 m grid over the site, a 10 m grid at structures, and every 50 m along tracks with
/// 10 m offsets.
/// </summary>
internal sealed class ProbingPlan(Site site)
{
    private const double SiteMetres = 100;
    private const double StructureMetres = 10;
    private const double StationMetres = 50;
    private const double OffsetMetres = 10;

    /// <summary>
    /// How near a probe must be to a point, as a share of the spacing. It is a little over half the diagonal, so any
    /// grid of that spacing meets every point, however it is turned.
    /// </summary>
    private const double Reach = 0.75;

    private const double MaxPointsInArea = 100_000;

    private readonly ProbeIndex index = new(site.Probes);

    public IReadOnlyList<WantedProbe> Points()
    {
        var inOrder = site
            .Elements.OrderBy(element => element.Kind)
            .ThenBy(element => element.Id, NaturalOrder.Instance);
        var overSite = site.Boundary is { } boundary ? Over(boundary, SiteMetres, null) : [];
        return [.. inOrder.SelectMany(At), .. overSite];
    }

    private IEnumerable<WantedProbe> At(Element element)
    {
        if (element.Geometry is ILineal)
            return LineStringExtracter.GetLines(element.Geometry).SelectMany(line => Along(line, element));
        return site.GroundRules.Footprint(element) is { } footprint ? Over(footprint, StructureMetres, element) : [];
    }

    private IEnumerable<WantedProbe> Over(Geometry area, double spacing, Element? element)
    {
        var frame = GridFrame.Square(Math.Max(spacing, Math.Sqrt(area.Area / MaxPointsInArea)), area.EnvelopeInternal);
        var points = CellFinder.CentresInside(frame, area).DefaultIfEmpty(Position.Of(area.InteriorPoint.Coordinate));
        return points.Select(at => new WantedProbe(at, element, index.Within(at, Reach * spacing).Any()));
    }

    /// <summary>
    /// The points to probe along a route. A cable has no offsets, so a probe may lie twice as far to its side.
    /// </summary>
    private IEnumerable<WantedProbe> Along(Geometry route, Element element)
    {
        var line = new MeasuredLine(route);
        var isCable = element.Kind == ElementKind.Cable;
        double[] offsets = isCable ? [0] : [-OffsetMetres, 0, OffsetMetres];
        var acrossMetres = isCable ? OffsetMetres : OffsetMetres / 2;
        for (var along = 0.0; along <= line.Length && line.Length > 0; along += StationMetres)
        {
            var centre = line.PointAt(along);
            var tangent = new LineSegment(line.PointAt(Math.Max(0, along - 1)), line.PointAt(along + 1));
            var heading = Math.SinCos(tangent.Angle);
            foreach (var offset in offsets)
            {
                var at = new Position(centre.X - offset * heading.Sin, centre.Y + offset * heading.Cos);
                yield return new WantedProbe(at, element, IsMetOnRoute(at, heading, acrossMetres));
            }
        }
    }

    /// <summary>Whether a probe lies within half a station of a point, measured along the route.</summary>
    private bool IsMetOnRoute(Position at, (double Sin, double Cos) heading, double acrossMetres)
    {
        bool StandsFor(Probe probe)
        {
            var east = probe.Position.Easting - at.Easting;
            var north = probe.Position.Northing - at.Northing;
            var along = east * heading.Cos + north * heading.Sin;
            var across = north * heading.Cos - east * heading.Sin;
            return Math.Abs(along) <= StationMetres / 2 && Math.Abs(across) <= acrossMetres;
        }

        return index.Within(at, StationMetres).Any(StandsFor);
    }
}
