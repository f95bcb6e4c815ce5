using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;

namespace PeatReport.Core.SiteWide;

/// <summary>How much of the site's surveyed ground falls in each class, in square metres, and where it is weakest.</summary>
internal sealed class GridStatistics
{
    private static readonly int ClassCount = Enum.GetValues<StabilityClass>().Length;

    private readonly StabilityGrid grid;
    private readonly long[] byClass = new long[ClassCount];
    private readonly long[,] byCaseAndClass = new long[FactorsOfSafety.Cases.Count, ClassCount];
    private readonly long[] byDepth;
    private readonly long[] bySlope;
    private readonly int[] lowestCells = [-1, -1, -1, -1];

    public GridStatistics(StabilityGrid grid, bool[] onSite, ClassLimits classes)
    {
        this.grid = grid;
        (byDepth, bySlope) = (new long[classes.DepthMetres.Length + 1], new long[classes.SlopeDegrees.Length + 1]);
        for (var cell = 0; cell < onSite.Length; cell++)
        {
            if (onSite[cell] && grid.ClassAt(cell) is { } stability)
                Count(cell, stability, classes);
        }
    }

    public double SurveyedArea => byClass.Sum() * grid.Frame.CellArea;

    public IReadOnlyList<double> AreaByDepth => [.. byDepth.Select(cells => cells * grid.Frame.CellArea)];

    public IReadOnlyList<double> AreaBySlope => [.. bySlope.Select(cells => cells * grid.Frame.CellArea)];

    /// <summary>By the worst of the four cases.</summary>
    public double AreaOf(StabilityClass stability) => byClass[(int)stability] * grid.Frame.CellArea;

    /// <summary>Of the ground that has a factor of safety.</summary>
    public double AreaOf(StabilityClass stability, LoadCase loadCase) => byCaseAndClass[(int)loadCase, (int)stability] * grid.Frame.CellArea;

    public bool FallsShort => AreaOf(StabilityClass.Marginal) + AreaOf(StabilityClass.Unstable) > 0;

    public FactorsOfSafety? LowestInEachCase =>
        FactorsOfSafety.Cases.Select(loadCase => Lowest(loadCase)?.Fos).ToList() is [{ } a, { } b, { } c, { } d] ? new FactorsOfSafety(a, b, c, d) : null;

    public (double Fos, Position Position)? Lowest(LoadCase loadCase) =>
        lowestCells[(int)loadCase] is var cell and >= 0 ? (grid[loadCase].Values[cell], grid.Frame.CentreOf(cell)) : null;

    private void Count(int cell, StabilityClass stability, ClassLimits classes)
    {
        byClass[(int)stability]++;
        if (stability != StabilityClass.NoPeat)
            byDepth[Band.IndexOf(grid.DepthMetres.Values[cell], classes.DepthMetres)]++;
        if (grid.SlopeDegrees.Values[cell] is var slope && !float.IsNaN(slope))
            bySlope[Band.IndexOf(slope, classes.SlopeDegrees)]++;
        if (grid.FosAt(cell) is not { } fos)
            return;

        for (var i = 0; i < lowestCells.Length; i++)
        {
            byCaseAndClass[i, (int)StabilityClasses.Of(fos[(LoadCase)i], grid.RequiredFos)]++;
            if (lowestCells[i] < 0 || fos[(LoadCase)i] < grid[(LoadCase)i].Values[lowestCells[i]])
                lowestCells[i] = cell;
        }
    }
}
