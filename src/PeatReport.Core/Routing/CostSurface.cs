using NetTopologySuite.Geometries;
using PeatReport.Core.Depths;
using PeatReport.Core.Grids;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Routing;

/// <summary>What a track would meet in a cell. The worst comes last.</summary>
internal enum RouteCellClass : byte
{
    Open,

    /// <summary>A track here would fall short, or have ground that does beside it.</summary>
    Short,

    /// <summary>In a watercourse's buffer, which may only be crossed squarely.</summary>
    Water,
    Works,

    /// <summary>Too far from a reading, or near one that did not reach the base.</summary>
    Unproven,
    Constraint,
}

/// <summary>What each metre of a track would cost, in the cells around it. A metre on bare ground costs 1.</summary>
internal sealed class CostSurface(GridFrame frame, Grid elevation, double maxGradePercent)
{
    /// <summary>A metre that falls short is worth this long a way round.</summary>
    private const float ShortPenalty = 200;
    private const float WaterPenalty = 10;

    /// <summary>What a metre of an existing route costs, where no new one could go.</summary>
    private const double BarredCost = 1000;

    /// <summary>The cosine of 25°, which is as far from square as a crossing may be.</summary>
    private const double MinSquareness = 0.906;

    public GridFrame Frame => frame;

    public double MaxGradePercent => maxGradePercent;

    public RouteCellClass[] CellClasses { get; } = new RouteCellClass[frame.CellCount];

    /// <summary>The peat dug for a metre of track in each cell. Each cubic metre costs as much as a metre of track.</summary>
    public float[] DugPerMetre { get; } = new float[frame.CellCount];

    /// <summary>The unit vector to the nearest water, for each cell in a buffer.</summary>
    public Dictionary<int, Vector> ToWater { get; } = [];

    public void Mark(IEnumerable<int> cells, RouteCellClass cellClass)
    {
        foreach (var cell in cells)
            CellClasses[cell] = cellClass > CellClasses[cell] ? cellClass : CellClasses[cell];
    }

    public float HeightOf(int cell)
    {
        var (easting, northing) = frame.CentreOf(cell);
        return elevation.Bilinear(easting, northing);
    }

    /// <summary>Whether a route can set off from here in any direction.</summary>
    public bool IsFree(Position at) => frame.IndexAt(at) is { } cell && CellClasses[cell] < RouteCellClass.Water;

    /// <summary>The cost of a metre in a cell, on a heading that is a unit vector. Infinite where that is barred.</summary>
    public double CostIn(int cell, Vector heading) =>
        CellClasses[cell] switch
        {
            RouteCellClass.Open => 1 + DugPerMetre[cell],
            RouteCellClass.Short => 1 + DugPerMetre[cell] + ShortPenalty,
            RouteCellClass.Water when Math.Abs(heading.Dot(ToWater[cell])) >= MinSquareness => 1
                + DugPerMetre[cell]
                + WaterPenalty,
            _ => double.PositiveInfinity,
        };

    /// <summary>The cost of a straight piece of new track. Infinite where it is barred, or too steep.</summary>
    public double CostOf(Position from, Position to) =>
        RouteGeometry.SteepestPercent(from, to, elevation) <= maxGradePercent
            ? Sum(from, to, double.PositiveInfinity)
            : double.PositiveInfinity;

    /// <summary>
    /// The cost of a straight piece of new track, with a penalty that grows as more of it is barred or too steep. A
    /// search can follow that down to open ground.
    /// </summary>
    public double PenalisedCostOf(Position from, Position to)
    {
        var excess = RouteGeometry.SteepestPercent(from, to, elevation) - maxGradePercent;
        return Sum(from, to, BarredCost) + (excess <= 0 ? 0 : BarredCost * (1 + (double.IsNaN(excess) ? 100 : excess)));
    }

    /// <summary>The cost of a line as its designer drew it, who may have meant to cut and fill.</summary>
    public double CostAsDrawn(Geometry line) =>
        Outlines.Segments(line).Sum(segment => Sum(Position.Of(segment.P0), Position.Of(segment.P1), BarredCost));

    private double Sum(Position from, Position to, double maxPerMetre)
    {
        var metres = from.DistanceTo(to);
        var heading = new Vector(to.Easting - from.Easting, to.Northing - from.Northing) * (1 / metres);
        var pieces = Math.Ceiling(3 * metres / frame.CellSize);
        var sum = 0.0;
        for (var i = 0; i < pieces && double.IsFinite(sum); i++)
        {
            var cell = frame.IndexAt(RouteGeometry.Between(from, to, (i + 0.5) / pieces));
            sum +=
                metres / pieces * (cell is { } inside ? Math.Min(maxPerMetre, CostIn(inside, heading)) : maxPerMetre);
        }

        return sum;
    }
}
