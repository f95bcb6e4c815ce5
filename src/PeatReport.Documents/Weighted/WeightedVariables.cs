using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Weighted;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Weighted;

/// <summary>
/// An element's hazard, consequence and risk. The shares print so that they never round across a limit.
/// </summary>
internal sealed class WeightedScoreVariables(WeightedScore score, WeightedScales scales)
{
    public double HazardTotal => score.HazardTotal;

    public double ConsequenceTotal => score.ConsequenceTotal;

    public string Hazard => Print(score.Hazard, scales.IndexBands);

    public string Consequence => Print(score.Consequence, scales.IndexBands);

    public string Risk => Print(score.Risk, scales.RiskBands);

    public double RiskValue => score.Risk;

    public string HazardRating => score.HazardRating.ToString();

    public string ConsequenceRating => score.ConsequenceRating.ToString();

    public string Rating => score.Rating.ToString();

    public static string Print(double share, IEnumerable<ShareBand> bands) =>
        Numbers.Within(share, 2, [.. bands.Select(band => new Limit(band.From, Inclusive: true))]);
}

/// <summary>
/// One element's sheet. Its scores are null with no peat, and count each unrecorded factor at the set rating.
/// </summary>
internal sealed class WeightedVariables(WeightedRisk sheet, WeightedScales scales, Labels labels) : IPluginValues
{
    public IReadOnlyList<WeightedRowVariables> Hazard { get; } =
    [.. sheet.Hazard.Select(row => new WeightedRowVariables(row, labels))];

    public IReadOnlyList<WeightedRowVariables> Consequence { get; } =
    [.. sheet.Consequence.Select(row => new WeightedRowVariables(row, labels))];

    public WeightedScoreVariables? Before => sheet.ScoreBefore is { } score ? new(score, scales) : null;

    public WeightedScoreVariables? After => sheet.ScoreAfter is { } score ? new(score, scales) : null;

    public IReadOnlyList<WeightedRowVariables> Rows => [.. Hazard, .. Consequence];

    public IReadOnlyList<WeightedRowVariables> Observed =>
        [.. Rows.Where(row => row.Origin is "score" or "class" or "measurement")];

    public IReadOnlyList<string> Unrecorded =>
        [.. Rows.Where(row => row.Origin == "not_recorded").Select(row => row.Factor.Title)];

    /// <summary>The rows at the highest rating after controls, the heaviest first.</summary>
    public IReadOnlyList<WeightedRowVariables> Governing =>
        [
            .. Rows.Where(row => row.After == WeightedScales.HighestRating && row.Factor.Weight > 0)
                .OrderByDescending(row => row.Factor.Weight),
        ];
}
