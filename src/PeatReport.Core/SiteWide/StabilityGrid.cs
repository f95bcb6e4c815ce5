using System.Runtime.CompilerServices;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.SiteWide;

/// <summary>
/// The infinite slope analysis in every cell, with the site's design parameters. A probe's own overrides apply to it
/// alone.
/// </summary>
internal sealed class StabilityGrid
{
    private const byte NotSurveyed = byte.MaxValue;

    private readonly Grid[] factors;

    /// <summary>The worst of the four cases in each cell.</summary>
    private readonly byte[] classes;

    public StabilityGrid(Grid depthMetres, Grid slopeDegrees, DesignParameters peat)
    {
        DepthMetres = depthMetres;
        SlopeDegrees = slopeDegrees;
        RequiredFos = peat.RequiredFos;
        factors = [.. FactorsOfSafety.Cases.Select(_ => Grid.Uninitialised(Frame))];
        classes = GC.AllocateUninitializedArray<byte>(depthMetres.Values.Length);
        var blank = Grid.BlankRow(Frame);
        ParallelWork.For(Frame.Rows, row => AnalyseRow(row, blank, peat));
    }

    public GridFrame Frame => DepthMetres.Frame;

    /// <summary>The depth of peat. NaN is "not surveyed".</summary>
    public Grid DepthMetres { get; }

    public Grid SlopeDegrees { get; }

    public double RequiredFos { get; }

    public Grid this[LoadCase loadCase] => factors[(int)loadCase];

    /// <summary>The infinite slope at a cell, which must have a depth and a slope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public InfiniteSlope SlopeAt(int cell) =>
        new(DepthMetres.Values[cell], Angle.FromDegrees(SlopeDegrees.Values[cell]));

    /// <summary>The cells that fall short in any case, in index order.</summary>
    public List<int> ShortCells()
    {
        List<int> cells = [];
        for (var cell = 0; cell < classes.Length; cell++)
        {
            if (classes[cell] is (byte)StabilityClass.Marginal or (byte)StabilityClass.Unstable)
                cells.Add(cell);
        }

        return cells;
    }

    public bool IsSurveyed(int cell) => !float.IsNaN(DepthMetres.Values[cell]);

    public FactorsOfSafety? FosAt(int cell) =>
        float.IsNaN(factors[0].Values[cell])
            ? null
            : new FactorsOfSafety(
                factors[0].Values[cell],
                factors[1].Values[cell],
                factors[2].Values[cell],
                factors[3].Values[cell]
            );

    /// <summary>A cell's class in one case, or in the worst of the four. Null where it is not surveyed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StabilityClass? ClassAt(int cell, LoadCase? loadCase = null)
    {
        if (classes[cell] == NotSurveyed)
            return null;

        var worst = (StabilityClass)classes[cell];
        return loadCase is { } one && worst.FallsShort()
            ? StabilityClasses.Of(this[one].Values[cell], RequiredFos)
            : worst;
    }

    private void AnalyseRow(int row, float[] blank, DesignParameters peat)
    {
        foreach (var factor in factors)
            blank.CopyTo(factor.Row(row));
        for (var cell = row * Frame.Columns; cell < (row + 1) * Frame.Columns; cell++)
            classes[cell] = IsSurveyed(cell) ? (byte)Analyse(cell, peat) : NotSurveyed;
    }

    /// <summary>
    /// Analyses one cell. Its class is that of the factors as they are stored, so that the two never disagree.
    /// </summary>
    private StabilityClass Analyse(int cell, DesignParameters peat)
    {
        if (DepthMetres.Values[cell] == 0)
            return StabilityClass.NoPeat;
        if (float.IsNaN(SlopeDegrees.Values[cell]))
            return StabilityClass.NoSlope;

        var slope = SlopeAt(cell);
        if (slope.IsLevel)
            return StabilityClass.Level;
        var fos = slope.Factors(peat);
        var lowest = float.MaxValue;
        for (var i = 0; i < factors.Length; i++)
        {
            var factor = factors[i].Values[cell] = float.MinNative((float)fos[(LoadCase)i], float.MaxValue);
            lowest = float.MinNative(lowest, factor);
        }

        return StabilityClasses.Of(lowest, RequiredFos);
    }
}
