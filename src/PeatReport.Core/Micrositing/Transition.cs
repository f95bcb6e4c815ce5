using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Micrositing;

/// <summary>The length of a route over which it curves from its own line to a structure that has moved.</summary>
/// <param name="Start">The chainage at which it leaves its line.</param>
/// <param name="End">The chainage at the structure, which makes the whole move. It may be the lower of the two.</param>
/// <param name="TurnsAtStart">The route begins there, so it may set off in a new direction.</param>
/// <param name="TurnsAtEnd">The route stops there, so it may arrive from a new direction.</param>
internal sealed record Transition(double Start, double End, bool TurnsAtStart, bool TurnsAtEnd)
{
    private const double MinMetres = 100;

    /// <summary>A bend that is drawn tighter than the least radius may tighten by this factor.</summary>
    private const double BendAllowance = 1.05;

    /// <summary>The spacing of the vertices that draw a curve.</summary>
    private const double ChordMetres = 10;

    /// <summary>The chainages at which the route needs a vertex to take this shape.</summary>
    public IEnumerable<double> Chainages
    {
        get
        {
            var chords = TurnsAtStart && TurnsAtEnd ? 1 : ChordCount;
            return Enumerable.Range(0, chords + 1).Select(i => double.Lerp(Start, End, (double)i / chords));
        }
    }

    private int ChordCount => (int)Math.Max(4, Math.Ceiling(Math.Abs(End - Start) / ChordMetres));

    /// <summary>The shortest length over which a move is taken up, where the route has room.</summary>
    public static double LeastMetresFor(Offset move) => Math.Max(MinMetres, 2 * move.Metres);

    /// <summary>The shortest transition that bends no tighter than a radius, or the gentlest where none does.</summary>
    /// <param name="limit">The chainage of the next junction, or of the line's far end, which must not move.</param>
    public static Transition Fitted(MeasuredLine line, double limit, double end, Offset move, double radiusMetres)
    {
        bool IsEndOfLine(double chainage) => chainage <= 0 || chainage >= line.Length;

        List<Transition> shapes = [];
        for (var metres = LeastMetresFor(move); metres < Math.Abs(limit - end); metres *= 1.5)
            shapes.Add(new Transition(end + Math.CopySign(metres, limit - end), end, false, false));

        // A route keeps its direction at both ends where it has room to, since a hardstand is entered along its length.
        if (IsEndOfLine(end))
            shapes.AddRange(shapes.ConvertAll(shape => shape with { TurnsAtEnd = true }));

        shapes.Add(new Transition(limit, end, IsEndOfLine(limit), IsEndOfLine(end)));
        shapes.Add(shapes[^1] with { TurnsAtEnd = false });
        return shapes.MinBy(shape => Math.Max(1, shape.Tightness(line, move, radiusMetres)))!;
    }

    /// <summary>Whether a chainage lies between its two ends.</summary>
    public bool Spans(double chainage) => (chainage - Start) * (End - chainage) > 0;

    /// <summary>
    /// The share of the move that a chainage makes. It changes gradually at an end that may not turn.
    /// </summary>
    public double ShareAt(double chainage)
    {
        var along = Math.Clamp((chainage - Start) / (End - Start), 0, 1);
        return (TurnsAtStart, TurnsAtEnd) switch
        {
            (true, true) => along,
            (false, true) => along * along,
            (true, false) => along * (2 - along),
            (false, false) => along * along * (3 - 2 * along),
        };
    }

    /// <summary>The greatest ratio of the moved line's curvature to the curvature that is allowed there.</summary>
    private double Tightness(MeasuredLine line, Offset move, double radiusMetres)
    {
        var chainages = Enumerable
            .Range(-2, ChordCount + 5)
            .Select(i => double.Lerp(Start, End, (double)i / ChordCount))
            .Where(chainage => chainage >= 0 && chainage <= line.Length)
            .ToList();
        var before = chainages.ConvertAll(line.PointAt);
        var after = before
            .Zip(chainages.Select(ShareAt), (at, share) =>
                new Coordinate(at.X + share * move.East, at.Y + share * move.North)
            )
            .ToList();

        double RatioAt(int i) =>
            CurvatureAt(after, i) / Math.Max(1 / radiusMetres, BendAllowance * CurvatureAt(before, i));
        return Enumerable.Range(1, chainages.Count - 2).Max(RatioAt);
    }

    /// <summary>The curvature at a vertex, in radians per metre.</summary>
    private static double CurvatureAt(List<Coordinate> points, int i)
    {
        var (last, at, next) = (points[i - 1], points[i], points[i + 1]);
        var turn = Math.PI - AngleUtility.AngleBetween(last, at, next);
        return turn / Math.Max(0.01, (at.Distance(last) + at.Distance(next)) / 2);
    }
}
