using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Register;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Register;

internal sealed record ScoreVariables(int? Probability, int? Impact, int? Risk, string? Rating)
{
    public static ScoreVariables Of(RegisterScore score) =>
        new(score.Probability, score.Impact, score.Risk, score.Rating?.ToString());
}

/// <summary>One row of an element's register.</summary>
/// <param name="Factor">The factor's key, which is "fos" in the first row.</param>
internal sealed record RegisterRowVariables(
    string Factor,
    string? Title,
    string? Value,
    string? Comment,
    ScoreVariables Before,
    ScoreVariables After
)
{
    /// <summary>Whether it was recorded for the whole site, and not at this element.</summary>
    public bool IsGeneral { get; init; }

    /// <summary>Whether it follows from the evidence, and nobody recorded it.</summary>
    public bool IsInferred => InferredFrom is not null;

    /// <summary>The evidence that it follows from: failures, features or probes. Null if it was recorded.</summary>
    public string? InferredFrom { get; init; }

    /// <summary>Whether it takes the place of an observation that says less.</summary>
    public bool Outranks { get; init; }

    public static RegisterRowVariables Of(RegisterRow row) =>
        new(
            row.Factor?.Key ?? "fos",
            row.Factor?.Title,
            row.Observation?.Value,
            row.Observation?.Comment,
            ScoreVariables.Of(row.Before),
            ScoreVariables.Of(row.After)
        )
        {
            InferredFrom = row.Observation?.InferredFrom?.Key(),
            Outranks = row.Observation?.Outranks is not null,
            IsGeneral = row.Observation?.IsGeneral == true,
        };
}

/// <summary>One element's register. Its highest scores cover only the rows that could be scored.</summary>
internal sealed class RegisterVariables(RiskRegister register, Labels labels) : IPluginValues
{
    public int? Impact => register.Impact;

    /// <summary>The receptor that sets the impact, or null where the distance to water does.</summary>
    public ReachedVariables? ImpactSetBy => register.ImpactSetBy is { } reached ? new(reached, labels) : null;

    public ScoreVariables? Before => register.HighestBefore is { } score ? ScoreVariables.Of(score) : null;

    public ScoreVariables? After => register.HighestAfter is { } score ? ScoreVariables.Of(score) : null;

    public IReadOnlyList<RegisterRowVariables> Rows { get; } = [.. register.Rows.Select(RegisterRowVariables.Of)];

    /// <summary>The rows that set the rating after controls.</summary>
    public IReadOnlyList<RegisterRowVariables> Governing =>
        [.. Rows.Where(row => row.After.Risk is { } risk && risk == register.HighestAfter?.Risk)];

    public IReadOnlyList<string> Unrecorded =>
        [.. register.Rows.Where(row => row.IsUnrecorded).Select(row => row.Factor?.Title ?? "")];

    public bool HasObservations =>
        register.Rows.Any(row => row.Observation is { IsInferred: false } or { Outranks: not null });

    public bool Rises => register.Rows.Any(row => row.After.Risk > row.Before.Risk);

    public bool Falls => register.FallsAfterControls;
}
