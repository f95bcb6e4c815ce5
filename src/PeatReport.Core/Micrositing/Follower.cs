using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Operation.Linemerge;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Micrositing;

/// <summary>
/// A route that ends at a structure, or turns on it, and so follows it. The part at the structure moves with it, and
/// the move fades out along the line, by the next junction at the latest.
/// </summary>
internal sealed class Follower
{
    private const double MinFadeMetres = 100;
    private const double SampleMetres = 5;

    private readonly Trial trial;

    /// <summary>For each of its lines, the vertices with the share of a move that each makes.</summary>
    private readonly Dictionary<LineString, (Coordinate At, double Share)[]> shares = new(
        ReferenceEqualityComparer.Instance
    );
    private readonly double dugCubicMetres;

    private readonly double fadeMetres;

    private Follower(Placed route, Trial trial, double moveMetres)
    {
        fadeMetres = Math.Max(MinFadeMetres, 2 * Math.Max(moveMetres, trial.Rules.Siting.MicrositingMetres));
        Route = route;
        this.trial = trial;
        dugCubicMetres = RoughlyDug(route.Geometry);
    }

    public Placed Route { get; }

    /// <summary>Null for a route that only passes by, or may not be redrawn.</summary>
    /// <param name="moveMetres">Of a move beyond the micrositing radius, which must fade further or the route would double back.</param>
    public static Follower? Of(
        Placed route,
        IReadOnlyList<Placed> group,
        Layout layout,
        Trial trial,
        double moveMetres = 0
    )
    {
        if (route.Element is not { IsRoute: true, IsFixed: false })
            return null;

        var follower = new Follower(route, trial, moveMetres);
        var others = layout.Meeting(route).Where(other => !group.Any(member => member.Id == other.Id)).ToList();
        foreach (var line in Lines.Of(route.Geometry))
        {
            if (follower.HeldLengths(line, group) is { Count: > 0 } held)
                follower.shares[line] = follower.SharesAlong(line, held, layout.JunctionsOn(line, route, others));
        }

        return follower.shares.Count == 0 ? null : follower;
    }

    public Placed After(Offset offset) => Placed.Of(Route.Element with { Geometry = LineAfter(offset) }, trial.Rules);

    /// <summary>Negative where it would dig less.</summary>
    public double ExtraCubicMetres(Offset offset) =>
        Route.Element.IsDug ? RoughlyDug(LineAfter(offset)) - dugCubicMetres : 0;

    private Geometry LineAfter(Offset offset)
    {
        Coordinate Moved((Coordinate At, double Share) vertex) =>
            new(vertex.At.X + vertex.Share * offset.East, vertex.At.Y + vertex.Share * offset.North);

        return Lines.Redrawn(Route.Geometry, line =>
            shares.TryGetValue(line, out var vertices) ? Lines.Through(vertices.Select(Moved)) : line
        );
    }

    /// <summary>The lengths of a line that lie at the structure, and hold one of its ends or a vertex on it.</summary>
    private List<Interval> HeldLengths(LineString line, IReadOnlyList<Placed> group)
    {
        var footprint = line.Factory.BuildGeometry([.. group.Select(member => member.Footprint)]);
        var around = footprint.Buffer(Placed.JoinMetres + trial.Rules.MarginMetres(Route.Element));
        var along = new LengthIndexedLine(line);
        var merger = new LineMerger();
        merger.Add(KeepOut.Shared(around, line));

        bool IsOn(Coordinate vertex) => group.Any(member => member.Footprint.Intersects(new Point(vertex)));
        List<double> anchors = [0, line.Length, .. line.Coordinates.Where(IsOn).Select(along.Project)];
        Interval LengthOf(Geometry piece) =>
            new(piece.Coordinates.Min(along.Project), piece.Coordinates.Max(along.Project));
        bool IsHeld(Interval length) =>
            anchors.Exists(anchor => anchor > length.Low - 0.01 && anchor < length.High + 0.01);

        return [.. merger.GetMergedLineStrings().Select(LengthOf).Where(IsHeld)];
    }

    private (Coordinate, double)[] SharesAlong(LineString line, List<Interval> held, List<double> junctions)
    {
        List<double> pins = [0, line.Length, .. junctions];
        var ramps = held.ConvertAll(length => new Ramp(
            pins.Where(pin => pin < length.Low - 0.01).Append(length.Low - fadeMetres).Max(),
            length,
            pins.Where(pin => pin > length.High + 0.01).Append(length.High + fadeMetres).Min()
        ));

        var along = new LengthIndexedLine(line);
        List<double> chainages =
        [
            0,
            .. ramps.SelectMany(ramp => (double[])[ramp.From, ramp.Held.Low, ramp.Held.High, ramp.To]),
        ];
        var travelled = 0.0;
        foreach (var segment in Outlines.Segments(line))
            chainages.Add(travelled += segment.Length);

        var onLine = chainages.Select(chainage => Math.Clamp(chainage, 0, line.Length)).Order();
        return
        [
            .. onLine.Select(chainage => (along.ExtractPoint(chainage), ramps.Max(ramp => ramp.ShareAt(chainage)))),
        ];
    }

    /// <summary>
    /// From the depths along its middle. It only has to rank positions: the report's figures are a build's.
    /// </summary>
    private double RoughlyDug(Geometry route)
    {
        var depths = trial.Grids.Stability.DepthMetres;
        var squareMetres = 0.0;
        foreach (var segment in Outlines.Segments(route))
        {
            var pieces = Math.Ceiling(segment.Length / SampleMetres);
            for (var i = 0; i < pieces; i++)
            {
                var middle = Position.Of(segment.PointAlong((i + 0.5) / pieces));
                squareMetres += segment.Length / pieces * (depths.At(middle) ?? 0);
            }
        }

        return squareMetres * 2 * trial.Rules.MarginMetres(Route.Element);
    }

    /// <summary>By chainage, the share of a move rises from 0 to 1, holds, and falls again.</summary>
    private sealed record Ramp(double From, Interval Held, double To)
    {
        public double ShareAt(double chainage)
        {
            var rising = (chainage - From) / (Held.Low - From);
            var falling = (To - chainage) / (To - Held.High);
            return Math.Clamp(Math.Min(rising, falling), 0, 1);
        }
    }
}
