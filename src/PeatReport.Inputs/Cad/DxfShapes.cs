using NetTopologySuite.Geometries;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Cad;

/// <summary>What each type of entity looks like in plan.</summary>
internal static class DxfShapes
{
    private const int ClosedFlag = 1;
    private const int ThreeDimensionalFlag = 8;
    private const int MeshFlags = 16 | 64;

    /// <summary>The flag of a vertex that steers a smoothed polyline, which does not pass through it.</summary>
    private const int ControlPointFlag = 16;

    /// <summary>The form of mark that an entity makes. Null for a type that is not read.</summary>
    public static DrawingMarkForm? FormOf(DxfEntity entity) =>
        entity.Type switch
        {
            "POINT" => DrawingMarkForm.Point,
            "LINE" or "ARC" => DrawingMarkForm.Piece,
            "CIRCLE" or "ELLIPSE" => DrawingMarkForm.Round,
            "POLYLINE" when entity.HasFlag(MeshFlags) => null,
            "LWPOLYLINE" or "POLYLINE" or "SPLINE" or "MLINE" => DrawingMarkForm.Path,
            "HATCH" or "MPOLYGON" or "SOLID" or "TRACE" => DrawingMarkForm.Fill,
            _ => null,
        };

    /// <summary>An entity's geometry in plan. Null where it has no vertices.</summary>
    public static Geometry? GeometryOf(DxfEntity entity, Placement placement) =>
        entity.Type switch
        {
            "POINT" => new Point(placement.InPlan(entity.Point())),
            "LINE" => new LineString([placement.InPlan(entity.Point()), placement.InPlan(entity.Point(11))]),
            "CIRCLE" => AreaOrLine(Arc(entity, 0, Math.Tau, placement).SkipLast(1), isClosed: true),
            "ARC" => AreaOrLine(Arc(entity, entity.Radians(50), entity.Radians(51), placement)),
            "ELLIPSE" => AreaOrLine(Ellipse(entity, placement)),
            "LWPOLYLINE" => Polyline(entity, entity.SplitAt(10), entity.Number(38), placement),
            "POLYLINE" => HeavyPolyline(entity, placement),
            "SPLINE" => AreaOrLine(SplinePoints(entity).Select(placement.OnCurve), entity.HasFlag(ClosedFlag)),
            "MLINE" => AreaOrLine(entity.Points(11).Select(placement.InPlan), entity.HasFlag(2, code: 71)),
            "SOLID" or "TRACE" => Solid(entity, placement.InPlaneOf(entity)),
            _ => Hatch(entity, placement),
        };

    /// <summary>
    /// Collects vertices up to the limit. Curves make many vertices of a few numbers, so they are counted as they are
    /// made.
    /// </summary>
    public static Coordinate[] WithinVertexLimit(IEnumerable<Coordinate> vertices)
    {
        Coordinate[] taken = [.. vertices.Take(Limits.Vertices + 1)];
        TableSize.Require(taken.Length, Limits.Vertices, "vertices");
        return taken;
    }

    /// <summary>An area if the vertices end where they start; otherwise a line.</summary>
    public static Geometry? AreaOrLine(IEnumerable<Coordinate> vertices, bool isClosed = false)
    {
        var path = WithinVertexLimit(vertices);
        var endsAtStart = path.Length > 3 && path[0].Equals2D(path[^1]);
        return isClosed || endsAtStart ? Shapes.AreaWithHoles([path]) : Shapes.Line(path);
    }

    private static IEnumerable<Coordinate> Arc(DxfEntity entity, double start, double end, Placement placement)
    {
        var centre = entity.Point();
        var plane = placement.InPlaneOf(entity).MovedBy(new Xyz(0, 0, centre.Z));
        var sweep = CircularArc.Turn(start, end);
        return DxfCurves.Arc(
            new CircularArc(new Coordinate(centre.X, centre.Y), entity.Number(40), start, sweep),
            plane
        );
    }

    private static IEnumerable<Coordinate> Ellipse(DxfEntity entity, Placement placement)
    {
        // A whole turn is often written to a few decimal places.
        const double rounding = 1e-4;
        var start = entity.Number(41);
        var end = entity.Number(42, absent: Math.Tau);
        var sweep = Math.Abs(end - start - Math.Tau) < rounding ? Math.Tau : CircularArc.Turn(start, end);
        return DxfCurves.Ellipse(EllipseAxes.Of(entity), start, sweep, placement);
    }

    private static Geometry? HeavyPolyline(DxfEntity entity, Placement placement)
    {
        var vertices = entity.Children.Where(vertex => !vertex.HasFlag(ControlPointFlag));
        return entity.HasFlag(ThreeDimensionalFlag)
            ? AreaOrLine(vertices.Select(vertex => placement.InPlan(vertex.Point())), entity.HasFlag(ClosedFlag))
            : Polyline(entity, vertices, entity.Number(30), placement);
    }

    private static Geometry? Polyline(
        DxfEntity entity,
        IEnumerable<DxfEntity> vertices,
        double elevation,
        Placement placement
    )
    {
        var plane = placement.InPlaneOf(entity).MovedBy(new Xyz(0, 0, elevation));
        var isClosed = entity.HasFlag(ClosedFlag);
        return AreaOrLine(DxfCurves.Polyline(vertices, isClosed, plane), isClosed);
    }

    private static IEnumerable<Xyz> SplinePoints(DxfEntity entity)
    {
        if (entity.Has(10))
        {
            return Spline.ByControlPoints(
                (int)entity.Number(71),
                entity.Points(10),
                entity.Numbers(40),
                entity.Numbers(41)
            );
        }

        var fitPoints = entity.Points(11);
        return Spline.ByFitPoints(entity.HasFlag(ClosedFlag) ? [.. fitPoints, .. fitPoints.Take(1)] : fitPoints);
    }

    /// <summary>The outline of a SOLID, whose corners are given in a zigzag.</summary>
    private static Geometry? Solid(DxfEntity entity, Placement plane)
    {
        int[] corners = entity.Has(13) ? [10, 11, 13, 12] : [10, 11, 12];
        return AreaOrLine(corners.Select(code => plane.InPlan(entity.Point(code))), isClosed: true);
    }

    private static Geometry? Hatch(DxfEntity entity, Placement placement)
    {
        List<Coordinate[]> rings = [];
        long vertexCount = 0;
        foreach (var ring in DxfHatch.Rings(entity, placement).Select(WithinVertexLimit))
        {
            TableSize.Require(vertexCount += ring.Length, Limits.Vertices, "vertices", entity.Line);
            rings.Add(ring);
        }

        return Shapes.AreaByNesting(rings);
    }
}
