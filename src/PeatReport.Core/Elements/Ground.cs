using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;

namespace PeatReport.Core.Elements;

/// <summary>What is known of the ground at an element: its probes and grid cells. With neither it is "not surveyed", never "no peat".</summary>
/// <param name="Fos">The lowest in each case; null where no part has a factor.</param>
/// <param name="LacksSlope">Some of its peat has no slope, so the true lowest factor is unknown.</param>
internal sealed record Ground(IReadOnlyList<ProbeResult> Probes, IReadOnlyList<int> Cells, Summary DepthMetres, Summary? SlopeDegrees, FactorsOfSafety? Fos, bool LacksSlope)
{
    /// <summary>The worst class in each case among the parts that have a factor, each against its own required value.</summary>
    private StabilityClass[] CaseClasses { get; init; } = [];

    /// <summary>The grid that <see cref="Cells"/> are in.</summary>
    public StabilityGrid? Grid { get; private init; }

    /// <summary>Part of the element lies beyond the reach of every probe.</summary>
    public bool IsPartial { get; init; }

    public bool HasPeat => DepthMetres.Max > 0;

    /// <summary>The worst of any part.</summary>
    public StabilityClass Class => CaseClasses.Append(LacksSlope ? StabilityClass.NoSlope : HasPeat ? StabilityClass.Level : StabilityClass.NoPeat).Max();

    public StabilityClass ClassIn(LoadCase loadCase) => Fos is null ? Class : CaseClasses[(int)loadCase];

    /// <param name="cells">Surveyed cells of <paramref name="grid"/>.</param>
    public static Ground? Of(IReadOnlyList<ProbeResult> probes, StabilityGrid? grid, IReadOnlyList<int> cells)
    {
        IEnumerable<double> InCells(Func<StabilityGrid, Grids.Grid> layer) =>
            grid is null ? [] : cells.Select(cell => (double)layer(grid).Values[cell]).Where(value => !double.IsNaN(value));

        if (Summary.Of(probes.Select(result => result.Probe.DepthMetres).Concat(InCells(all => all.DepthMetres))) is not { } depth)
            return null;

        var inCells = cells.Select(cell => grid?.FosAt(cell)).Aggregate((FactorsOfSafety?)null, FactorsOfSafety.Min);
        var fos = probes.Select(result => result.Fos).Aggregate(inCells, FactorsOfSafety.Min);
        var slope = Summary.Of(probes.Select(result => result.SlopeDegrees).OfType<double>().Concat(InCells(all => all.SlopeDegrees)));

        // Peat with no factor is level only if a slope says so.
        var lacksSlope = probes.Any(result => result.Class == StabilityClass.NoSlope) || (fos is null && cells.Any(cell => grid?.ClassAt(cell) == StabilityClass.NoSlope) && !probes.Any(result => result.Class == StabilityClass.Level));

        StabilityClass Worst(LoadCase loadCase) => probes.Where(result => result.Fos is not null).Select(result => result.ClassIn(loadCase))
            .Append(inCells is { } lowest && grid is not null ? StabilityClasses.Of(lowest[loadCase], grid.RequiredFos) : StabilityClass.Acceptable).Max();

        return new Ground(probes, cells, depth, slope, fos, lacksSlope) { Grid = grid, CaseClasses = fos is null ? [] : [.. FactorsOfSafety.Cases.Select(Worst)] };
    }
}
