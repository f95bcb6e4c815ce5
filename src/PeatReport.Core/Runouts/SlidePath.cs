using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;

namespace PeatReport.Core.Runouts;

/// <summary>One way that debris would go.</summary>
/// <param name="Line">
/// The path's line. It starts at the downhill edge of the source, so that a long source does not use up its own reach.
/// </param>
internal sealed record SlidePath(LineString Line, PathEnd End, double WidthMetres)
{
    /// <summary>A path shorter than this has not left its source.</summary>
    public const double MinLengthMetres = 0.01;

    /// <summary>Whether the path ends at a barrier or at open water.</summary>
    public bool IsStopped => End is PathEnd.Barrier or PathEnd.Watercourse;

    /// <summary>
    /// How far the debris has gone when it first comes within a margin of something. Null if it never does.
    /// </summary>
    public double? MetresTo(Geometry target, double marginMetres)
    {
        var reach = WidthMetres / 2 + marginMetres;
        if (Line.Length < MinLengthMetres || !target.IsWithin(Line, reach))
            return null;

        var corridor = Line.Buffer(reach, new BufferParameters(4, EndCapStyle.Flat));
        var swept = Parts(target)
            .SelectMany(part => OverlayNGRobust.Overlay(corridor, part, OverlayNG.INTERSECTION).Coordinates);
        var line = new LengthIndexedLine(Line);
        var isAtEnd = End != PathEnd.Barrier && target.IsWithin(Line.EndPoint, marginMetres + MinLengthMetres);
        return swept.Min(point => (double?)line.Project(point)) ?? (isAtEnd ? Line.Length : null);
    }

    /// <summary>A distance that <see cref="MetresTo"/> cannot be less than. Null if the debris never comes near.</summary>
    public double? MetresBeforeNearing(Geometry target, double marginMetres)
    {
        var reach = WidthMetres / 2 + marginMetres;
        if (!target.IsWithin(Line, reach))
            return null;

        // Nothing can come within reach until the path has gone the difference, so it is followed in such strides.
        const double closeMetres = 1;
        var (line, travelled) = (new MeasuredLine(Line), 0.0);
        while (
            travelled < line.Length
            && target.DistanceTo(new Point(line.PointAt(travelled))) - reach is var gap and > closeMetres
        )
        {
            travelled += gap;
        }

        return Math.Min(travelled, line.Length);
    }

    public SlidePath CutAt(double metres, PathEnd end) =>
        this with
        {
            Line = (LineString)new LengthIndexedLine(Line).ExtractLine(0, metres),
            End = end,
        };

    /// <summary>
    /// The parts of a geometry, one at a time, since an overlay cannot take a collection of mixed shapes.
    /// </summary>
    public static IEnumerable<Geometry> Parts(Geometry geometry) =>
        Enumerable.Range(0, geometry.NumGeometries).Select(geometry.GetGeometryN);
}
