using PeatReport.Core.Concurrency;
using PeatReport.Core.Measures;
using PeatReport.Core.Stability;

namespace PeatReport.Core.SiteWide;

/// <summary>
/// How much of the site's surveyed ground falls in each class, in square metres, and where it is weakest.
/// </summary>
internal sealed class GridStatistics
{
    private static readonly int ClassCount = Enum.GetValues<StabilityClass>().Length;

    private readonly StabilityGrid grid;
    private readonly long[] byClass = new long[ClassCount];
    private readonly long[] byCaseAndClass = new long[FactorsOfSafety.Cases.Count * ClassCount];
    private readonly long[] byDepth;
    private readonly long[] bySlope;
    private readonly int[] lowestCells = [-1, -1, -1, -1];

    public GridStatistics(StabilityGrid grid, bool[] onSite, ClassLimits classes)
    {
        this.grid = grid;
        byDepth = new long[classes.DepthMetres.Length + 1];
        bySlope = new long[classes.SlopeDegrees.Length + 1];
        ParallelWork.Invoke(() => CountClasses(onSite, classes), () => CountCases(onSite));
    }

    public double SurveyedArea => byClass.Sum() * grid.Frame.CellArea;

    public IReadOnlyList<double> AreaByDepth => [.. byDepth.Select(cells => cells * grid.Frame.CellArea)];

    public IReadOnlyList<double> AreaBySlope => [.. bySlope.Select(cells => cells * grid.Frame.CellArea)];

    /// <summary>The area in a class, by the worst of the four cases.</summary>
    public double AreaOf(StabilityClass stability) => byClass[(int)stability] * grid.Frame.CellArea;

    /// <summary>The area in a class in one load case, counting only ground that has a factor of safety.</summary>
    public double AreaOf(StabilityClass stability, LoadCase loadCase) =>
        byCaseAndClass[(int)loadCase * ClassCount + (int)stability] * grid.Frame.CellArea;

    public FactorsOfSafety? LowestInEachCase =>
        FactorsOfSafety.Cases.Select(loadCase => Lowest(loadCase)?.Fos).ToList() is [{ } a, { } b, { } c, { } d]
            ? new FactorsOfSafety(a, b, c, d)
            : null;

    public (double Fos, Position Position)? Lowest(LoadCase loadCase)
    {
        var cell = lowestCells[(int)loadCase];
        return cell < 0 ? null : (grid[loadCase].Values[cell], grid.Frame.CentreOf(cell));
    }

    private void CountClasses(bool[] onSite, ClassLimits classes)
    {
        for (var cell = 0; cell < onSite.Length; cell++)
        {
            if (!onSite[cell] || grid.ClassAt(cell) is not { } stability)
                continue;
            byClass[(int)stability]++;
            if (stability != StabilityClass.NoPeat)
                byDepth[Band.IndexOf(grid.DepthMetres.Values[cell], classes.DepthMetres)]++;
            var slope = grid.SlopeDegrees.Values[cell];
            if (!float.IsNaN(slope))
                bySlope[Band.IndexOf(slope, classes.SlopeDegrees)]++;
        }
    }

    private void CountCases(bool[] onSite)
    {
        foreach (var loadCase in FactorsOfSafety.Cases)
            CountCase(onSite, loadCase);
    }

    private void CountCase(bool[] onSite, LoadCase loadCase)
    {
        var factors = grid[loadCase].Values;
        var lowest = float.PositiveInfinity;
        var counts = byCaseAndClass.AsSpan((int)loadCase * ClassCount, ClassCount);
        for (var cell = 0; cell < factors.Length; cell++)
        {
            if (!onSite[cell] || float.IsNaN(factors[cell]))
                continue;
            counts[(int)StabilityClasses.Of(factors[cell], grid.RequiredFos)]++;
            if (factors[cell] < lowest)
            {
                lowest = factors[cell];
                lowestCells[(int)loadCase] = cell;
            }
        }
    }
}
