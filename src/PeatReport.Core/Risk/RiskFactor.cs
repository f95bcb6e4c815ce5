using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Risk;

/// <summary>A thing to observe or map, the scores it may take, and the score that each named class takes.</summary>
internal sealed record RiskFactor(
    string Key,
    string Title,
    int HighestScore,
    IReadOnlyList<(string Value, int Score)> Values
)
{
    /// <summary>How a measurement scores; empty where the factor cannot be measured.</summary>
    public ScaleStep[] Steps { get; init; } = [];

    public string? Unit { get; init; }

    public double Weight { get; init; } = 1;

    public bool AllowsHalves { get; init; }

    /// <summary>The worst that a class or a measurement can score.</summary>
    public int WorstScore =>
        Values
            .Select(option => option.Score)
            .Concat(Steps.Select(step => step.Score))
            .DefaultIfEmpty(HighestScore)
            .Max();

    public bool Has(string value) => Values.Any(option => option.Value == value);

    /// <summary>What an observation's value alone would score. Null where it has none that is on the scale.</summary>
    public int? UsualScoreOf(Observation observation) =>
        observation switch
        {
            { Measured: { } measured } => ScoreOf(measured),
            { Value: { } value } when Values.Count > 0 => ScoreOf(value),
            _ => null,
        };

    public int ScoreOf(string value) => Values.First(option => option.Value == value).Score;

    public int ScoreOf(double measured) => Steps.ScoreOf(measured);

    /// <summary>The score of a measurement. A band that straddles a limit scores as its worse side.</summary>
    public int ScoreOf(Interval measured) => Math.Max(Steps.ScoreOf(measured.Low), Steps.ScoreOf(measured.High));
}

/// <summary>One step of a scale. Steps run from the highest limit down, and the last has none.</summary>
internal sealed record ScaleStep(Limit? Limit, int Score);

internal static class ScaleSteps
{
    public static int ScoreOf(this ScaleStep[] steps, double value)
    {
        var i = 0;
        while (steps[i].Limit is { } limit && !limit.IsMetBy(value))
            i++;
        return steps[i].Score;
    }

    public static IEnumerable<Limit> Limits(this IEnumerable<ScaleStep> steps) =>
        steps.Select(step => step.Limit).OfType<Limit>();
}
