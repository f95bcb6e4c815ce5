using NetTopologySuite.Geometries;

namespace PeatReport.Core.Grids;

/// <summary>Finds points by their chainage. LengthIndexedLine walks the whole line for each, which a long route cannot afford.</summary>
internal sealed class MeasuredLine
{
    private readonly List<LineSegment> segments;
    private readonly List<double> chainages = [0];

    /// <param name="line">It must not be empty.</param>
    public MeasuredLine(Geometry line)
    {
        segments = [.. Outlines.Segments(line)];
        foreach (var segment in segments)
            chainages.Add(chainages[^1] + segment.Length);
    }

    public double Length => chainages[^1];

    /// <summary>The chainage of each vertex.</summary>
    public IReadOnlyList<double> Chainages => chainages;

    /// <summary>A chainage beyond either end gives that end.</summary>
    public Coordinate PointAt(double chainage)
    {
        var found = chainages.BinarySearch(Math.Max(0, chainage));
        var i = found >= 0 ? found : ~found - 1;
        if (i >= segments.Count)
            return segments[^1].P1;
        return found >= 0 ? segments[i].P0 : segments[i].PointAlong((chainage - chainages[i]) / segments[i].Length);
    }
}
