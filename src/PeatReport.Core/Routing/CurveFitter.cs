using PeatReport.Core.Depths;

namespace PeatReport.Core.Routing;

/// <summary>
/// Puts curves of one radius into a line of straights. A curve cuts inside its corner, so the corners are shifted and
/// dropped, by a pattern search (Hooke and Jeeves, 1961), until the whole is on open ground at the least cost.
/// </summary>
/// <param name="leaving">The heading on which it must leave its start, if any.</param>
/// <param name="arriving">The heading on which it must reach its end, if any.</param>
internal sealed class CurveFitter(CostSurface ground, double radiusMetres, Vector? leaving, Vector? arriving)
{
    /// <summary>A bend must save more than this, or the line is better without it.</summary>
    private const double BendCost = 25;

    /// <summary>The cost of each metre by which two curves overlap.</summary>
    private const double OverlapCost = 2000;
    private const int MaxRoundsAtOneStep = 8;

    private static readonly double[] StepsMetres = [32, 16, 8, 4, 2, 1];

    private static readonly Vector[] Compass =
    [
        .. Enumerable.Range(0, 8).Select(point => CurvedLine.Turned(new Vector(1, 0), point * Math.PI / 4)),
    ];

    /// <summary>A shift of one corner leaves most of the line as it was.</summary>
    private readonly Dictionary<(Position, Position), double> costs = [];

    private List<Position> corners = [];
    private double least;

    /// <summary>
    /// Joins straights with circular curves. Null where they do not fit on open ground within the grade.
    /// </summary>
    public List<Position>? Fit(List<Position> straights)
    {
        var (start, end) = (straights[0], straights[^1]);
        corners = [.. straights];
        if (leaving is { } first)
            corners.Insert(1, CurvedLine.Along(start, first, radiusMetres / 2));
        if (arriving is { } last)
            corners.Insert(corners.Count - 1, CurvedLine.Along(end, last, -radiusMetres / 2));

        least = CostOf(corners);
        foreach (var step in StepsMetres)
        {
            for (var round = 0; round < MaxRoundsAtOneStep; round++)
            {
                if (!Improve(step))
                    break;
            }
        }

        var (points, overlap) = CurvedLine.Through(corners, radiusMetres);
        var isOpen = points.Zip(points.Skip(1), ground.CostOf).All(double.IsFinite);
        return isOpen && overlap == 0 ? points : null;
    }

    /// <summary>Tries each corner in turn. False if none is the better for a change.</summary>
    private bool Improve(double stepMetres)
    {
        var before = least;
        for (var i = corners.Count - 2; i > 0; i--)
        {
            // A corner that holds the heading at an end may only slide along that heading.
            var held = (i == 1 ? leaving : null) ?? (i == corners.Count - 2 ? arriving * -1 : null);
            if (held is null && Adopt([.. corners[..i], .. corners[(i + 1)..]]))
                continue;

            var anchor = i == 1 && leaving is not null ? corners[0] : corners[^1];
            foreach (var heading in held is { } along ? [along, along * -1] : Compass)
            {
                var shifted = CurvedLine.Along(corners[i], heading, stepMetres);
                if (held is null || CurvedLine.Heading(anchor, shifted).Dot(held.Value) > 0.5)
                    Adopt([.. corners[..i], shifted, .. corners[(i + 1)..]]);
            }
        }

        return least < before;
    }

    private bool Adopt(List<Position> changed)
    {
        var cost = CostOf(changed);
        if (!(cost < least - 0.01))
            return false;

        (corners, least) = (changed, cost);
        return true;
    }

    private double CostOf(List<Position> line)
    {
        var (points, overlap) = CurvedLine.Through(line, radiusMetres);
        var cost = BendCost * line.Count + (overlap > 0 ? OverlapCost * (1 + overlap) : 0);
        for (var i = 1; i < points.Count; i++)
        {
            var piece = (points[i - 1], points[i]);
            if (!costs.TryGetValue(piece, out var known))
                costs[piece] = known = ground.PenalisedCostOf(points[i - 1], points[i]);
            cost += known;
        }

        return cost;
    }
}
