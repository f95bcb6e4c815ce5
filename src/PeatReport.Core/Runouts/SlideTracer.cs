using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.LinearReferencing;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Runouts;

/// <summary>
/// Follows a slide downhill, across its whole width and down every side of a crest. A barrier or open water stops only
/// the width that it covers. A stream or a drain stops nothing.
/// </summary>
internal sealed class SlideTracer
{
    public const double EdgeWidthMetres = 5;
    public const double EdgeSpacingMetres = 15;

    private const int MaxEdgePaths = 2000;

    private readonly SteepestDescent descent;
    private readonly double lengthMetres;
    private readonly STRtree<Stop> stops = new();

    /// <param name="afterControls">Whether the barriers that are yet to be built count.</param>
    public SlideTracer(Site site, Grid elevation, double lengthMetres, double lookAheadMetres, bool afterControls)
    {
        descent = new SteepestDescent(elevation, lookAheadMetres);
        this.lengthMetres = lengthMetres;

        var receiving = site.Receptors.Where(receptor => receptor.IsWatercourse).Select(receptor => receptor.Geometry);
        var waters = site.Watercourses.Select(water => water.Geometry).Concat(receiving);
        foreach (var openWater in waters.SelectMany(PolygonExtracter.GetPolygons))
            AddStops(openWater, PathEnd.Watercourse);
        foreach (var barrier in site.Barriers.Where(barrier => afterControls || barrier.IsExisting))
            AddStops(barrier.Geometry, PathEnd.Barrier);
        stops.Build();
    }

    /// <param name="drawn">The engineer's own path, which replaces all that would be traced.</param>
    public Slide From(Geometry source, LineString? drawn = null)
    {
        var middle = FromMiddle(source, drawn);
        var edges = new Lazy<IReadOnlyList<SlidePath>>(() => drawn is null ? FromEdges(source) : []);
        var reach = middle.Line.EnvelopeInternal.Copy().ExpandedBy(source.EnvelopeInternal);
        reach.ExpandBy(middle.WidthMetres);
        if (stops.Query(reach).Count == 0)
            return new Slide(middle, middle, edges);

        var stopped = Stopped(middle);
        var alongside = edges.Value.Where(edge => AreAlongside(edge, middle)).ToList();
        var first = alongside.Append(stopped).Where(path => path.IsStopped).MinBy(path => path.Line.Length);
        var isHeld = alongside.TrueForAll(edge => edge.IsStopped || edge.Line.Length <= stopped.Line.Length);
        var unbroken = first?.Line.Length < middle.Line.Length ? middle.CutAt(first.Line.Length, first.End) : middle;
        return new Slide(isHeld ? stopped : middle, unbroken, edges);
    }

    /// <summary>The way downhill from a point, as a bearing in degrees. Null where there is none.</summary>
    public double? BearingFrom(Position start)
    {
        var (step, _) = descent.From(start.ToCoordinate(), SlidePath.MinLengthMetres);
        return step.Length > 0 ? start.BearingTo(Position.Of(step.EndPoint.Coordinate)) : null;
    }

    private SlidePath FromMiddle(Geometry source, LineString? drawn)
    {
        var (whole, end) = drawn is null
            ? descent.From(source.InteriorPoint.Coordinate, source.EnvelopeInternal.Diameter + lengthMetres)
            : (drawn, PathEnd.Drawn);
        var line = new LengthIndexedLine(whole);
        var leaves = LeavesAt(whole, source);
        var width = WidthAcross(source, line.ExtractPoint(0), line.ExtractPoint(Math.Max(leaves, EdgeWidthMetres)));
        return PathOf(whole, end, leaves, Math.Max(EdgeWidthMetres, width));
    }

    private List<SlidePath> FromEdges(Geometry source)
    {
        var locator = new IndexedPointInAreaLocator(source);
        bool LeadsOut(Coordinate start)
        {
            var (step, _) = descent.From(start, SlidePath.MinLengthMetres);
            return locator.Locate(new LengthIndexedLine(step).ExtractPoint(SlidePath.MinLengthMetres))
                != Location.Interior;
        }

        SlidePath Trace(Coordinate start)
        {
            var (whole, end) = descent.From(start, lengthMetres);
            return Stopped(PathOf(whole, end, from: 0, EdgeWidthMetres));
        }

        var spacing = Math.Max(EdgeSpacingMetres, source.Length / MaxEdgePaths);
        return [.. Outlines.PointsAlong(source, spacing).Where(LeadsOut).Select(Trace)];
    }

    private SlidePath PathOf(LineString whole, PathEnd end, double from, double width)
    {
        var isFull = whole.Length - from >= lengthMetres;
        var line = new LengthIndexedLine(whole).ExtractLine(from, isFull ? from + lengthMetres : whole.Length);
        return new SlidePath((LineString)line, isFull ? PathEnd.FullLength : end, width);
    }

    private SlidePath Stopped(SlidePath path) =>
        FirstStop(path.Line) is var (metres, stop) ? path.CutAt(metres, stop.End) : path;

    /// <summary>Whether two paths set off down the same side of the hill.</summary>
    private static bool AreAlongside(SlidePath one, SlidePath other)
    {
        var (a, b) = (one.Line, other.Line);
        return (a[1].X - a[0].X) * (b[1].X - b[0].X) + (a[1].Y - a[0].Y) * (b[1].Y - b[0].Y) >= 0;
    }

    private void AddStops(Geometry owner, PathEnd end)
    {
        foreach (var edge in Outlines.Segments(owner))
            stops.Insert(new Envelope(edge.P0, edge.P1), new Stop(edge, end));
    }

    private (double Metres, Stop Stop)? FirstStop(LineString path)
    {
        var points = path.Coordinates;
        var travelled = 0.0;
        for (var i = 1; i < points.Length; i++)
        {
            var step = new LineSegment(points[i - 1], points[i]);
            (double Metres, Stop Stop)? first = null;
            foreach (var stop in stops.Query(new Envelope(step.P0, step.P1)))
            {
                if (
                    step.Intersection(stop.Edge)?.Distance(step.P0) + travelled is { } metres
                    && !(metres >= first?.Metres)
                )
                {
                    first = (metres, stop);
                }
            }

            if (first is not null)
                return first;
            travelled += step.Length;
        }

        return null;
    }

    /// <summary>The distance along a path at which it last leaves its source.</summary>
    private static double LeavesAt(LineString path, Geometry source)
    {
        if (path.Length < SlidePath.MinLengthMetres)
            return 0;

        var across = source.EnvelopeInternal.Diameter;
        var edges = Outlines.Segments(source).ToList();
        var points = path.Coordinates;
        var travelled = 0.0;
        var last = 0.0;
        for (var i = 1; i < points.Length && travelled <= across; i++)
        {
            var step = new LineSegment(points[i - 1], points[i]);
            foreach (var edge in edges)
            {
                if (step.Intersection(edge)?.Distance(step.P0) + travelled is { } metres && metres <= across)
                    last = Math.Max(last, metres);
            }

            travelled += step.Length;
        }

        return path.Length <= across && source.Intersects(path.EndPoint) ? path.Length : last;
    }

    /// <summary>The width of an area, at right angles to the way that the path sets off.</summary>
    private static double WidthAcross(Geometry area, Coordinate from, Coordinate to)
    {
        var length = from.Distance(to);
        if (length < SlidePath.MinLengthMetres)
            return Math.Sqrt(area.Area);

        double Offset(Coordinate point) =>
            ((point.X - from.X) * (to.Y - from.Y) - (point.Y - from.Y) * (to.X - from.X)) / length;
        return area.Coordinates.Max(Offset) - area.Coordinates.Min(Offset);
    }

    private sealed record Stop(LineSegment Edge, PathEnd End);
}
