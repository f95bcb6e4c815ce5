using NetTopologySuite.Geometries;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Cad;

/// <summary>The boundary of a HATCH, which is how GDAL and QGIS write a polygon, or of Civil 3D's MPOLYGON.</summary>
internal static class DxfHatch
{
    private const int PathCode = 92;
    private const int EdgeCode = 72;
    private const int PolylineFlag = 2;

    /// <summary>The flag of a path that is only the gap which the pattern leaves around text.</summary>
    private const int TextBoxFlag = 8;

    /// <summary>
    /// The codes that end the boundary paths. The pattern and seed points that follow use some of the paths' codes.
    /// </summary>
    private static readonly int[] CodesAfterPaths = [75, 76, 78, 98];

    public static IEnumerable<IEnumerable<Coordinate>> Rings(DxfEntity hatch, Placement placement)
    {
        var fromPaths = hatch.Groups.SkipWhile(group => group.Code != PathCode).ToList();
        var paths = hatch with { Groups = [.. fromPaths.TakeWhile(group => !CodesAfterPaths.Contains(group.Code))] };
        var rest = hatch with { Groups = fromPaths[paths.Groups.Count..] };
        var offset = hatch.Type == "MPOLYGON" && rest.Has(11) ? rest.Point(11) : default;
        var plane = placement.InPlaneOf(hatch).MovedBy(offset with { Z = hatch.Number(30) });
        return paths
            .SplitAt(PathCode)
            .Where(path => !path.HasFlag(TextBoxFlag, PathCode))
            .Select(path => Ring(path, plane));
    }

    private static IEnumerable<Coordinate> Ring(DxfEntity path, Placement plane) =>
        path.HasFlag(PolylineFlag, PathCode)
            ? DxfCurves.Polyline(path.SplitAt(10), isClosed: true, plane)
            : ChainEdges(path.SplitAt(EdgeCode).Select(edge => Edge(edge, plane)));

    /// <summary>
    /// Chains edges into one ring. Some programs write an edge backwards, so each is turned to start where the last one
    /// ended.
    /// </summary>
    private static IEnumerable<Coordinate> ChainEdges(IEnumerable<IEnumerable<Coordinate>> edges)
    {
        Coordinate? end = null;
        foreach (var edge in edges.Select(DxfShapes.WithinVertexLimit).Where(edge => edge.Length > 0))
        {
            if (end is not null && end.Distance(edge[^1]) < end.Distance(edge[0]))
                Array.Reverse(edge);
            foreach (var vertex in edge.Skip(end?.Distance(edge[0]) < DrawingMark.SameMetres ? 1 : 0))
                yield return vertex;
            end = edge[^1];
        }
    }

    private static IEnumerable<Coordinate> Edge(DxfEntity edge, Placement plane) =>
        (int)edge.Number(EdgeCode) switch
        {
            1 => [plane.InPlan(edge.Point()), plane.InPlan(edge.Point(11))],
            2 => Curve(
                edge,
                new EllipseAxes(edge.Point(), new Xyz(edge.Number(40), 0), new Xyz(0, edge.Number(40))),
                plane
            ),
            3 => Curve(edge, EllipseAxes.Of(edge), plane),
            4 => Spline
                .ByControlPoints((int)edge.Number(94), edge.Points(10), edge.Numbers(40), edge.Numbers(42))
                .Select(plane.OnCurve),
            var type => throw new FormatException($"it has an edge of type {type}, which DXF does not define"),
        };

    /// <summary>
    /// An arc or ellipse edge as chords. Its ends are given as true angles, which are measured clockwise if it runs
    /// that way.
    /// </summary>
    private static IEnumerable<Coordinate> Curve(DxfEntity edge, EllipseAxes axes, Placement plane)
    {
        double Parameter(double angle) =>
            Math.Atan2(axes.Major.Length * Math.Sin(angle), axes.Minor.Length * Math.Cos(angle));

        var start = Parameter(edge.Radians(50));
        var sweep = CircularArc.Turn(start, Parameter(edge.Radians(51)));
        var direction = edge.Number(73, absent: 1) == 0 ? -1 : 1;
        return DxfCurves.Ellipse(axes, direction * start, direction * sweep, plane);
    }
}
