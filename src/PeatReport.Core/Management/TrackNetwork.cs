using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Management;

/// <summary>Distances along the tracks between some points, each of which joins its nearest track in a straight line.</summary>
internal sealed class TrackNetwork
{
    /// <summary>Tracks this close are drawn to meet. Layouts are seldom snapped together.</summary>
    private const double JoinMetres = 15;

    private readonly IReadOnlyList<Position> points;
    private readonly List<List<(int To, double Metres)>> links = [];

    public TrackNetwork(IEnumerable<Element> elements, IReadOnlyList<Position> points)
    {
        this.points = points;
        links.AddRange(points.Select(_ => new List<(int, double)>()));
        var tracks = elements
            .Where(element => element is { Kind: ElementKind.Track, Geometry: ILineal })
            .OrderBy(track => track.Id, NaturalOrder.Instance);
        List<Line> lines =
        [
            .. tracks
                .SelectMany(track => SlidePath.Parts(Outlines.Thinned(track.Geometry!)))
                .Select(part => new Line(part)),
        ];

        foreach (var (i, point) in points.Select(point => point.ToPoint()).Index())
        {
            if (Nearest(point, lines) is { } line)
                Join(i, line, point);
        }

        foreach (var (i, line) in lines.Index())
        {
            foreach (var other in lines.Take(i).Where(other => line.Shape.IsWithin(other.Shape, JoinMetres)))
            {
                JunctionsOf(line.Shape, other.Shape)
                    .ForEach(junction => Join(Join(NewNode(), line, junction), other, junction));
            }
        }

        foreach (
            var (from, to) in lines
                .Select(line => line.Stops.Order().ToList())
                .SelectMany(stops => stops.Zip(stops.Skip(1)))
        )
        {
            Link(from.Node, to.Node, to.Chainage - from.Chainage);
        }
    }

    /// <summary>The distance from one of the points to each of them. Infinite where no track leads there.</summary>
    public double[] MetresFrom(int point)
    {
        double[] metres = [.. links.Select(_ => double.PositiveInfinity)];
        PriorityQueue<int, double> waiting = new([(point, 0)]);
        while (waiting.TryDequeue(out var node, out var reached))
        {
            if (reached >= metres[node])
                continue;
            metres[node] = reached;
            links[node].ForEach(link => waiting.Enqueue(link.To, reached + link.Metres));
        }

        return metres[..points.Count];
    }

    private static Line? Nearest(Point point, List<Line> lines)
    {
        var (nearest, least) = ((Line?)null, double.PositiveInfinity);
        foreach (var line in lines.OrderBy(line => line.Shape.EnvelopeInternal.Distance(point.EnvelopeInternal)))
        {
            if (line.Shape.EnvelopeInternal.Distance(point.EnvelopeInternal) >= least)
                break;
            if (line.Shape.Distance(point) is var metres && metres < least)
                (nearest, least) = (line, metres);
        }

        return nearest;
    }

    /// <summary>Where two lines come nearest, and wherever one ends on the other.</summary>
    private static List<Point> JunctionsOf(Geometry first, Geometry second)
    {
        static IEnumerable<Point> EndsOn(Geometry line, Geometry other) =>
            ((Point[])[new(line.Coordinates[0]), new(line.Coordinates[^1])]).Where(end =>
                end.IsWithin(other, JoinMetres)
            );

        return [new(DistanceOp.NearestPoints(first, second)[0]), .. EndsOn(first, second), .. EndsOn(second, first)];
    }

    private int Join(int node, Line line, Point at)
    {
        var stop = NewNode();
        line.Stops.Add((new LengthIndexedLine(line.Shape).Project(at.Coordinate), stop));
        Link(node, stop, line.Shape.Distance(at));
        return node;
    }

    private int NewNode()
    {
        links.Add([]);
        return links.Count - 1;
    }

    private void Link(int first, int second, double metres)
    {
        links[first].Add((second, metres));
        links[second].Add((first, metres));
    }

    private sealed record Line(Geometry Shape)
    {
        public List<(double Chainage, int Node)> Stops { get; } = [];
    }
}
