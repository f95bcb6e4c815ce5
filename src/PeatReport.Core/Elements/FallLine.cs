using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;

namespace PeatReport.Core.Elements;

/// <summary>The lines of steepest slope that lead away from a footprint, downhill or uphill.</summary>
internal sealed class FallLine(Grid elevation, double lengthMetres)
{
    private const double SpacingMetres = 5;
    private const int MaxLines = 400;

    /// <summary>The fall lines from all round a footprint. Where the terrain ends, a line goes straight on.</summary>
    public IEnumerable<Geometry> From(Geometry footprint, bool isUphill)
    {
        var descent = new SteepestDescent(elevation, lengthMetres, isUphill);
        foreach (var start in Outlines.PointsAlong(footprint, Math.Max(SpacingMetres, footprint.Length / MaxLines)))
        {
            var (path, end) = descent.From(start, lengthMetres);
            yield return end == PathEnd.OffTerrain && path.Length > 0
                ? Extended(path)
                : new LengthIndexedLine(path).ExtractLine(0, lengthMetres);
        }
    }

    private LineString Extended(LineString path)
    {
        var points = path.Coordinates;
        var last = new LineSegment(points[^2], points[^1]);
        return new LineString([.. points, last.PointAlong(1 + (lengthMetres - path.Length) / last.Length)]);
    }
}
