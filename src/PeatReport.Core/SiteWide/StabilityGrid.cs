using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.SiteWide;

/// <summary>The infinite slope analysis in every cell, with the site's design parameters. A probe's own overrides apply to it alone.</summary>
internal sealed class StabilityGrid
{
    private readonly Grid[] factors;

    public StabilityGrid(Grid depthMetres, Grid slopeDegrees, DesignParameters peat)
    {
        (DepthMetres, SlopeDegrees, RequiredFos) = (depthMetres, slopeDegrees, peat.RequiredFos);
        factors = [.. FactorsOfSafety.Cases.Select(_ => Grid.Empty(Frame))];
        Parallel.For(0, Frame.Rows, row =>
        {
            for (var cell = row * Frame.Columns; cell < (row + 1) * Frame.Columns; cell++)
            {
                if (!(depthMetres.Values[cell] > 0) || float.IsNaN(slopeDegrees.Values[cell]))
                    continue;

                var slope = new InfiniteSlope(depthMetres.Values[cell], Angle.FromDegrees(slopeDegrees.Values[cell]));
                if (slope.IsLevel)
                    continue;
                var fos = slope.Factors(peat);
                for (var i = 0; i < factors.Length; i++)
                    factors[i].Values[cell] = (float)Math.Min(fos[(LoadCase)i], float.MaxValue);
            }
        });
    }

    public GridFrame Frame => DepthMetres.Frame;

    /// <summary>NaN is "not surveyed".</summary>
    public Grid DepthMetres { get; }

    public Grid SlopeDegrees { get; }

    public double RequiredFos { get; }

    public Grid this[LoadCase loadCase] => factors[(int)loadCase];

    public bool IsSurveyed(int cell) => !float.IsNaN(DepthMetres.Values[cell]);

    public FactorsOfSafety? FosAt(int cell) =>
        float.IsNaN(factors[0].Values[cell]) ? null : new FactorsOfSafety(factors[0].Values[cell], factors[1].Values[cell], factors[2].Values[cell], factors[3].Values[cell]);

    /// <summary>In one case, or the worst of the four. Null is "not surveyed".</summary>
    public StabilityClass? ClassAt(int cell, LoadCase? loadCase = null) =>
        FosAt(cell) is { } fos ? StabilityClasses.Of(loadCase is { } one ? fos[one] : fos.Lowest, RequiredFos)
        : !IsSurveyed(cell) ? null
        : DepthMetres.Values[cell] == 0 ? StabilityClass.NoPeat
        : float.IsNaN(SlopeDegrees.Values[cell]) ? StabilityClass.NoSlope
        : StabilityClass.Level;
}
