using PeatReport.Core.Formatting;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Susceptibility;
using PeatReport.Documents.Variables;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Susceptibility;

/// <summary>One score of a contributory factor, and the area that takes it.</summary>
/// <param name="Range">The measurements that take this score, where classes do too.</param>
internal sealed record FactorScoreVariables(int Score, string Criterion, string? Range, double AreaHa, double Percent);

/// <summary>One contributory factor, and how much of the scored peat takes each of its scores.</summary>
internal sealed class ContributoryFactorVariables(
    FactorLayer layer,
    SusceptibilityStudy study,
    SiteGrids grids,
    Labels labels
)
{
    private readonly double cellHectares = grids.Stability.Frame.CellArea / GridVariables.SquareMetresInHectare;

    public string Key => layer.Factor.Key;

    public string Title => layer.Factor.Title;

    public IReadOnlyList<string> MappedClasses =>
        [.. study.Method.Maps[Key].Select(mapped => mapped.Class).OfType<string>().Distinct()];

    public int FeatureCount => study.Method.Maps[Key].Count();

    /// <summary>Whether the probes or the walkover's features record the factor somewhere.</summary>
    public bool HasFieldEvidence => layer.HasFieldEvidence;

    public string? Default => study.Method.Settings.Defaults.GetValueOrDefault(Key);

    /// <summary>The ground that took the worst score for want of information.</summary>
    public double UnknownHa => layer.UnknownCells * cellHectares;

    /// <summary>The factor's scores, from the highest down.</summary>
    public IReadOnlyList<FactorScoreVariables> Scores
    {
        get
        {
            var cells = CellsByScore();
            var total = Math.Max(1, cells[..FactorLayer.NoScore].Sum());
            var scores = Enumerable.Range(0, layer.Factor.HighestScore + 1).Reverse();
            return
            [
                .. scores.Select(score => RowOf(score, cells[score], total)).Where(row => row.Criterion.Length > 0),
            ];
        }
    }

    private long[] CellsByScore()
    {
        var cells = new long[byte.MaxValue + 1];
        for (var cell = 0; cell < layer.Scores.Length; cell++)
            cells[layer.Scores[cell]] += grids.OnSite[cell] ? 1 : 0;
        return cells;
    }

    private FactorScoreVariables RowOf(int score, long cells, long scoredCells)
    {
        var ranges = ScaleText.Ranges(layer.Factor, score, labels);
        var hasBoth = ranges.Length > 0 && ScaleText.Classes(layer.Factor, score).Length > 0;
        return new(
            score,
            ScaleText.Criterion(layer.Factor, score, labels),
            Range: hasBoth ? ranges : null,
            AreaHa: cells * cellHectares,
            Percent: 100.0 * cells / scoredCells
        );
    }
}
