using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Operation.Linemerge;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Micrositing;

/// <summary>
/// One line of a route, with the lengths of it that structures hold. Such a length moves with its structure, and the
/// line curves to meet it from no further back than the next junction.
/// </summary>
internal sealed class HeldLine
{
    /// <summary>A line that runs no further than this on to a structure is held only by its end.</summary>
    private const double StubMetres = 15;

    /// <summary>A curve gets no new vertex this close to one that the line has.</summary>
    private const double MinChordMetres = 2;

    private const double RoundingMetres = 0.01;

    private readonly LineString line;
    private readonly MeasuredLine measured;
    private readonly List<Hold> holds = [];

    /// <summary>The chainages that a transition may not pass.</summary>
    private readonly List<double> pins;

    /// <param name="groups">The structures beside it, where they stood when it was drawn.</param>
    /// <param name="junctions">The chainages at which it meets any works but those of a given group.</param>
    /// <param name="reachMetres">A structure this close to the middle of the route meets it.</param>
    public HeldLine(
        LineString line,
        IReadOnlyList<IReadOnlyList<PlacedElement>> groups,
        Func<IReadOnlyList<PlacedElement>, List<double>> junctions,
        double reachMetres
    )
    {
        this.line = line;
        measured = new MeasuredLine(line);
        static double Apart(IReadOnlyList<PlacedElement> group, Point end) =>
            group.Min(member => member.Footprint.Distance(end));
        foreach (var group in groups)
        {
            // An end goes with the nearest structure. A very short link has both ends near it, and one must stay.
            (double Chainage, Point At)[] ends = [(0, line.StartPoint), (line.Length, line.EndPoint)];
            var own = ends.Where(end => groups.MinBy(other => Apart(other, end.At)) == group)
                .OrderBy(end => Apart(group, end.At))
                .Where((end, i) => i == 0 || line.Length > 2 * reachMetres || Apart(group, end.At) == 0);
            holds.AddRange(HoldsOf(group, own.Select(end => end.Chainage), junctions(group), reachMetres));
        }

        pins = [0, line.Length, .. holds.SelectMany(hold => (double[])[hold.Length.Low, hold.Length.High])];
    }

    /// <summary>The structures that hold it, where they stood when it was drawn.</summary>
    public IEnumerable<PlacedElement> Holders => holds.Select(hold => hold.Structure);

    /// <summary>The line once its holders have moved. It is the very same line where none has.</summary>
    /// <param name="radiusMetres">The tightest bend that a move may add.</param>
    public LineString After(Func<PlacedElement, Offset> moveOf, double radiusMetres)
    {
        var moved = holds
            .Select(hold => (hold.Length, Move: moveOf(hold.Structure), Hold: hold))
            .Where(each => each.Move != default)
            .Select(each => (each.Length, each.Move, Transitions: TransitionsTo(each.Hold, each.Move, radiusMetres)))
            .ToList();
        if (moved.Count == 0)
            return line;

        Coordinate PointAt(double chainage)
        {
            var point = measured.PointAt(chainage);
            foreach (var (held, move, transitions) in moved)
            {
                var share = Covers(held, chainage)
                    ? 1
                    : transitions.Find(each => each.Spans(chainage))?.ShareAt(chainage) ?? 0;
                point = new Coordinate(point.X + share * move.East, point.Y + share * move.North);
            }

            return point;
        }

        List<double> chainages = [.. measured.Chainages];
        foreach (var wanted in moved.SelectMany(each => each.Transitions).SelectMany(each => each.Chainages).Order())
        {
            if (!chainages.Exists(chainage => Math.Abs(chainage - wanted) < MinChordMetres))
                chainages.Add(wanted);
        }

        return RouteGeometry.Through(chainages.Order().Select(PointAt));
    }

    private static bool Covers(Interval length, double chainage) =>
        chainage > length.Low - RoundingMetres && chainage < length.High + RoundingMetres;

    private List<Transition> TransitionsTo(Hold hold, Offset move, double radiusMetres)
    {
        var free = pins.Concat(hold.Junctions)
            .Where(pin => !Covers(hold.Length, pin))
            .ToLookup(pin => pin < hold.Length.Low);
        List<Transition> transitions = [];
        if (free[true].Any())
            transitions.Add(Transition.Fitted(measured, free[true].Max(), hold.Length.Low, move, radiusMetres));
        if (free[false].Any())
            transitions.Add(Transition.Fitted(measured, free[false].Min(), hold.Length.High, move, radiusMetres));

        return transitions;
    }

    /// <summary>
    /// A group holds the line where the line ends at it or has a vertex on it, and not where it only passes.
    /// </summary>
    private IEnumerable<Hold> HoldsOf(
        IReadOnlyList<PlacedElement> group,
        IEnumerable<double> ends,
        List<double> junctions,
        double reachMetres
    )
    {
        var footprint = line.Factory.BuildGeometry([.. group.Select(member => member.Footprint)]);
        var along = new LengthIndexedLine(line);
        List<Interval> LengthsWithin(double metres)
        {
            var merger = new LineMerger();
            merger.Add(ConstraintChecker.Shared(footprint.Buffer(metres), line));
            var pieces = merger
                .GetMergedLineStrings()
                .Select(piece => piece.Coordinates.Select(along.Project).ToList());
            return [.. pieces.Select(piece => new Interval(piece.Min(), piece.Max()))];
        }

        // Layouts are seldom snapped together, so a junction this near an end is taken to be at it.
        junctions = junctions.FindAll(at =>
            at > PlacedElement.JoinMetres && at < line.Length - PlacedElement.JoinMetres
        );
        var crossed = LengthsWithin(RoundingMetres).FindAll(length => length.High - length.Low > StubMetres);
        var verticesOn = line.Coordinates[1..^1]
            .Where(vertex => group.Any(member => member.Footprint.Intersects(new Point(vertex))));
        List<double> anchors = [.. ends, .. verticesOn.Select(along.Project)];
        var nearest = group.MinBy(member => member.Footprint.Distance(line))!;

        foreach (var beside in LengthsWithin(reachMetres).Where(length => anchors.Exists(at => Covers(length, at))))
        {
            var held = anchors
                .Concat(junctions)
                .Concat(crossed.SelectMany(length => (double[])[length.Low, length.High]))
                .Where(at => Covers(beside, at))
                .ToList();
            yield return new Hold(nearest, new Interval(held.Min(), held.Max()), junctions);
        }
    }

    /// <param name="Junctions">The chainages at which the line meets works that do not move with the structure.</param>
    private sealed record Hold(PlacedElement Structure, Interval Length, List<double> Junctions);
}
