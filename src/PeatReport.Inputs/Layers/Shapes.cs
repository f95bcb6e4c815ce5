using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace PeatReport.Inputs.Layers;

/// <summary>
/// Geometry from vertices as files hold them.
/// A line or ring with too few is kept as what it has become; with none it is null.
/// </summary>
internal static class Shapes
{
    /// <summary>An outline's ends may miss by this share of its length, up to <see cref="MaxGapMetres"/>.</summary>
    private const double MaxGapShare = 0.05;

    private const double MaxGapMetres = 10;

    public static Coordinate Vertex(double x, double y) =>
        double.IsFinite(x) && double.IsFinite(y)
            ? new Coordinate(x, y)
            : throw new FormatException("a coordinate is not a number");

    public static Geometry? Line(Coordinate[] vertices) =>
        vertices switch
        {
            [] => null,
            [var only] => new Point(only),
            _ => new LineString(vertices),
        };

    /// <summary>An area whose first ring is its outline, and whose other rings are holes.</summary>
    public static Geometry? AreaWithHoles(IReadOnlyList<Coordinate[]> rings)
    {
        if (rings.Count == 0)
            return null;
        if (Ring(rings[0]) is not { } shell)
            return Line(rings[0]);
        return new Polygon(shell, [.. Rings(rings.Skip(1))]);
    }

    /// <summary>
    /// An area by Esri's winding rule: outlines run clockwise and holes the other way, in any order. A hole in nothing
    /// is an outline.
    /// </summary>
    public static Geometry? AreaByWinding(IReadOnlyList<Coordinate[]> rings)
    {
        var closed = Rings(rings);
        if (closed.Count <= 1)
            return closed is [var only] ? new Polygon(only) : Collected(rings.Select(Line));

        var isHole = closed.ToLookup(ring => ring.IsCCW);
        var outlines = isHole[false].Select(ring => new Outline(ring)).ToList();
        var index = new OutlineIndex(outlines);
        foreach (var hole in isHole[true])
        {
            if (index.Around(hole).MinBy(outline => outline.Size) is { } smallest)
                smallest.Holes.Add(hole);
            else
                outlines.Add(new Outline(hole));
        }

        return Collected(outlines.Select(outline => new Polygon(outline.Ring, [.. outline.Holes])));
    }

    /// <summary>
    /// An area by the even-odd rule, as in a hatch: a ring that lies inside an odd number of others is a hole.
    /// </summary>
    public static Geometry? AreaByNesting(IReadOnlyList<Coordinate[]> rings)
    {
        var closed = Rings(rings);
        var index = new OutlineIndex(closed.ConvertAll(ring => new Outline(ring)));
        Coordinate[] Wound(LinearRing ring) =>
            ring.IsCCW == int.IsOddInteger(index.Around(ring).Count()) ? ring.Coordinates : ring.Reverse().Coordinates;

        return AreaByWinding(closed.Count <= 1 ? rings : closed.ConvertAll(Wound));
    }

    public static Geometry? Collected(IEnumerable<Geometry?> parts)
    {
        List<Geometry> present = [.. parts.OfType<Geometry>().SelectMany(Parts)];
        return present.Count == 0 ? null : GeometryFactory.Default.BuildGeometry(present);
    }

    /// <summary>A geometry's points, lines and polygons that are not empty.</summary>
    public static IEnumerable<Geometry> Parts(Geometry geometry)
    {
        if (geometry is GeometryCollection collection)
            return collection.Geometries.SelectMany(Parts);
        return geometry.IsEmpty ? [] : [geometry];
    }

    /// <summary>The area inside a line, in metres, that closes or nearly does; else null.</summary>
    public static Polygon? Enclosed(LineString line)
    {
        var isNearlyClosed = GapMetres(line) <= Math.Min(MaxGapMetres, MaxGapShare * line.Length);
        if (!isNearlyClosed || Ring(line.Coordinates) is not { } ring)
            return null;

        // A line drawn there and back has nothing inside it.
        return Area.OfRing(ring.Coordinates) > 0 ? new Polygon(ring) : null;
    }

    public static double GapMetres(LineString line) => line.StartPoint.Distance(line.EndPoint);

    private static List<LinearRing> Rings(IEnumerable<Coordinate[]> rings) =>
        [.. rings.Select(Ring).OfType<LinearRing>()];

    private static LinearRing? Ring(Coordinate[] vertices)
    {
        if (vertices.Length == 0)
            return null;
        Coordinate[] closed = vertices[0].Equals2D(vertices[^1]) ? vertices : [.. vertices, vertices[0]];
        return closed.Length < 4 ? null : new LinearRing(closed);
    }

    private sealed class OutlineIndex
    {
        private readonly STRtree<Outline> tree = new();
        private readonly ComparisonBudget comparisons = new();

        public OutlineIndex(List<Outline> outlines) =>
            outlines.ForEach(outline => tree.Insert(outline.Ring.EnvelopeInternal, outline));

        public IEnumerable<Outline> Around(LinearRing ring) =>
            comparisons.Spend(tree.Query(ring.EnvelopeInternal)).Where(outline => outline.Surrounds(ring));
    }

    private sealed class Outline(LinearRing ring)
    {
        private readonly IndexedPointInAreaLocator locator = new(ring);

        public LinearRing Ring => ring;

        public double Size { get; } = Area.OfRing(ring.Coordinates);

        public List<LinearRing> Holes { get; } = [];

        public bool Surrounds(LinearRing hole) =>
            ring.EnvelopeInternal.Covers(hole.EnvelopeInternal)
            && hole.Coordinates.Select(locator.Locate)
                .FirstOrDefault(side => side != Location.Boundary, Location.Boundary) == Location.Interior;
    }
}
