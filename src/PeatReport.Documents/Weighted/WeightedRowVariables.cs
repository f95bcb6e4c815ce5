using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Weighted;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Weighted;

/// <summary>A weighted factor and its scale.</summary>
internal sealed class WeightedFactorVariables(RiskFactor factor, Labels labels)
{
    public string Key => factor.Key;

    public string Title => factor.Title;

    public double Weight => factor.Weight;

    /// <summary>What takes each rating, from 0 to 3.</summary>
    public IReadOnlyList<string> Criteria { get; } =
    [.. Enumerable.Range(0, factor.HighestScore + 1).Select(score => ScaleText.Criterion(factor, score, labels))];

    /// <summary>The measurements that take each rating, from 0 to 3.</summary>
    public IReadOnlyList<string> Ranges =>
        [.. Enumerable.Range(0, factor.HighestScore + 1).Select(score => ScaleText.Ranges(factor, score, labels))];
}

internal sealed class WeightedRowVariables(WeightedRow row, Labels labels)
{
    public WeightedFactorVariables Factor { get; } = new(row.Factor, labels);

    /// <summary>
    /// Where the rating came from: not_recorded; score, class or measurement where observed; else calculation, terrain,
    /// map or layout.
    /// </summary>
    public string Origin => row.Origin.Key();

    /// <summary>What was observed, or else derived, ready to print.</summary>
    public string? Value =>
        row.Observation switch
        {
            null => row.Derived is null ? null : Print(row.Derived),
            { Value: { } typed, Measured: not null } => WithUnitIfNumber(typed),
            { Value: { } typed } => ScaleText.Capitalised(typed),
            _ => null,
        };

    /// <summary>What the program would have rated it, where an observation rates it lower.</summary>
    public int? HigherDerivedRating =>
        row.Observation is not null && row.Derived?.Rating > row.Before ? row.Derived.Rating : null;

    /// <summary>Whether it takes the place of an observation that says less.</summary>
    public bool Outranks => row.Outranked is not null;

    public string? Comment => row.Observation?.Comment;

    /// <summary>Whether it was recorded for the whole site, and not at this element.</summary>
    public bool IsGeneral => row.Observation?.IsGeneral == true;

    public double Before => row.Before;

    public double After => row.After;

    public double ScoreBefore => row.Factor.Weight * row.Before;

    public double ScoreAfter => row.Factor.Weight * row.After;

    private string? Print(Derived derived)
    {
        if (derived.Measured is not { } measured)
            return derived.Class is null ? null : WithUnitIfNumber(derived.Class);

        // "Convex" says more than a figure for curvature would.
        var factor = row.Factor;
        if (derived.Origin == RatingOrigin.Terrain && ScaleText.Classes(factor, derived.Rating) is { Length: > 0 } name)
            return name;

        var decimals = factor.Key == WeightedScales.Fos ? 2 : 0;
        Limit[] limits = [.. factor.Steps.Limits(), new Limit(1, Inclusive: true)];
        return ScaleText.WithUnit(Numbers.Within(measured, decimals, limits), factor);
    }

    private string WithUnitIfNumber(string text) =>
        char.IsAsciiDigit(text[^1]) ? ScaleText.WithUnit(text, row.Factor) : ScaleText.Capitalised(text);
}
