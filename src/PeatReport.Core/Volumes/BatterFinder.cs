using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;
using PeatReport.Core.Depths;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Volumes;

/// <summary>A short length of the side of a cut.</summary>
/// <param name="At">The middle of the ground that it takes.</param>
/// <param name="IsSurveyed">False where the depth of peat is not known, so that it adds nothing.</param>
internal readonly record struct BatterSlice(Position At, PeatLayers Layers, double SquareMetres, bool IsSurveyed);

/// <summary>
/// Measures the batters around cuts, as wedges along each side and sectors of a cone at each corner. A batter ends
/// where the ground is nearer to another cut, so that none is counted twice.
/// </summary>
internal sealed class BatterFinder(IReadOnlyList<Geometry> cuts, IDepthInterpolation depths, EarthworkSettings settings)
{
    private const double StepMetres = 4;
    private const double SectorRadians = Math.PI / 8;
    private const double ToleranceMetres = 0.02;
    private const int Bisections = 8;
    private const int RaysInPatch = 10;

    private readonly Lazy<(STRtree<LineSegment> Edges, STRtree<IndexedPointInAreaLocator> Areas)> index = new(() =>
        Index(cuts)
    );

    /// <param name="cut">One of the cuts, which must not overlap each other.</param>
    public List<BatterSlice> Around(Geometry cut)
    {
        var polygons = PolygonExtracter.GetPolygons(cut).Cast<Polygon>().Where(polygon => !polygon.IsEmpty);
        var rays = polygons.SelectMany(polygon =>
            polygon
                .Holes.SelectMany(hole => RaysFrom(hole, isHole: true))
                .Concat(RaysFrom(polygon.Shell, isHole: false))
        );
        return
        [
            .. from patch in rays.Where(ray => !IsInCut(ray.At(3 * ToleranceMetres))).Chunk(RaysInPatch)
            from each in patch.Zip(depths.At(Array.ConvertAll(patch, ray => ray.At(0))))
            where each.Second != 0
            select SliceAlong(each.First, each.Second),
        ];
    }

    private static (STRtree<LineSegment>, STRtree<IndexedPointInAreaLocator>) Index(IReadOnlyList<Geometry> cuts)
    {
        var areas = new STRtree<IndexedPointInAreaLocator>();
        foreach (var cut in cuts)
            areas.Insert(cut.EnvelopeInternal, new IndexedPointInAreaLocator(cut));
        areas.Build();

        var edges = new STRtree<LineSegment>();
        foreach (var edge in cuts.SelectMany(Outlines.Segments))
            edges.Insert(new Envelope(edge.P0, edge.P1), edge);
        edges.Build();
        return (edges, areas);
    }

    /// <summary>Rays at right angles to each side of a ring, away from the cut, and fanned around its corners.</summary>
    private static IEnumerable<Ray> RaysFrom(LinearRing ring, bool isHole)
    {
        var points = CoordinateArrays.RemoveRepeatedPoints(ring.Coordinates);
        if (ring.IsCCW == isHole)
            points = [.. Enumerable.Reverse(points)];

        // The cut is now on the left.
        List<LineSegment> sides = [.. points.Zip(points.Skip(1), (from, to) => new LineSegment(from, to))];
        foreach (var (side, next) in sides.Zip([.. sides.Skip(1), .. sides.Take(1)]))
        {
            var (outward, steps) = (side.Angle - Math.PI / 2, Math.Ceiling(side.Length / StepMetres));
            for (var i = 0; i < steps; i++)
                yield return new Ray(side.PointAlong((i + 0.5) / steps), outward, side.Length / steps, Radians: 0);

            var turn = AngleUtility.Normalize(next.Angle - side.Angle);
            var sectors = Math.Ceiling(turn / SectorRadians);
            for (var i = 0; i < sectors; i++)
                yield return new Ray(side.P1, outward + (i + 0.5) * turn / sectors, Metres: 0, turn / sectors);
        }
    }

    private bool IsInCut(Position at) =>
        index
            .Value.Areas.Query(new Envelope(at.ToCoordinate()))
            .Any(area => area.Locate(at.ToCoordinate()) != Location.Exterior);

    private BatterSlice SliceAlong(Ray ray, double depth)
    {
        if (double.IsNaN(depth))
            return new BatterSlice(ray.At(0), default, 0, IsSurveyed: false);

        var slope = settings.CutSlope;
        var width = ClearWidth(ray, slope * depth);
        double VolumeBelow(double top)
        {
            var height = Math.Max(0, depth - top);
            var reach = Math.Min(width, slope * height);
            var wedge = reach * (height - reach / (2 * slope));
            var sector = reach * reach * (height / 2 - reach / (3 * slope));
            return ray.Metres * wedge + ray.Radians * sector;
        }

        var layers = PeatLayers.Of(depth, VolumeBelow(0), VolumeBelow(settings.AcrotelmMetres));
        return new BatterSlice(
            ray.At(width / 2),
            layers,
            width * (ray.Metres + ray.Radians * width / 2),
            IsSurveyed: true
        );
    }

    /// <summary>How far along a ray no other edge is nearer than the one that it leaves.</summary>
    private double ClearWidth(Ray ray, double fullMetres)
    {
        // Every circle that is tried lies inside the largest.
        var largest = new Envelope(ray.At(fullMetres).ToCoordinate());
        largest.ExpandBy(fullMetres);
        var edges = index.Value.Edges.Query(largest);
        bool IsClear(double metres)
        {
            var centre = ray.At(metres).ToCoordinate();
            return edges.All(edge => edge.Distance(centre) > metres - ToleranceMetres);
        }

        if (fullMetres <= ToleranceMetres || IsClear(fullMetres))
            return fullMetres;

        var (clear, blocked) = (0.0, fullMetres);
        for (var i = 0; i < Bisections; i++)
        {
            var middle = (clear + blocked) / 2;
            (clear, blocked) = IsClear(middle) ? (middle, blocked) : (clear, middle);
        }

        return (clear + blocked) / 2;
    }

    /// <summary>A line out from the edge, which stands for a length of side or an angle of corner.</summary>
    private readonly record struct Ray(Coordinate From, double Heading, double Metres, double Radians)
    {
        public Position At(double metres) =>
            new(From.X + metres * Math.Cos(Heading), From.Y + metres * Math.Sin(Heading));
    }
}
