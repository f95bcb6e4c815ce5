using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Register;

/// <summary>An element's register: the factor-of-safety row, then one row for each observed factor.</summary>
internal sealed record RiskRegister(
    int? Impact,
    IReadOnlyList<RegisterRow> Rows,
    RegisterScore? HighestBefore,
    RegisterScore? HighestAfter
) : ElementRisk(HighestBefore?.Rating, HighestAfter?.Rating)
{
    /// <summary>The receptor that sets the impact, or null where the distance to water does.</summary>
    public ReachedReceptor? ImpactSetBy { get; init; }

    public override bool FallsAfterControls => HighestAfter?.Risk < HighestBefore?.Risk;

    public override double? Score => HighestAfter?.Risk;
}

/// <summary>One factor's scores in an element's risk register, before controls and after.</summary>
/// <param name="Factor">The observed factor, or null in the factor-of-safety row.</param>
internal sealed record RegisterRow(
    RiskFactor? Factor,
    Observation? Observation,
    RegisterScore Before,
    RegisterScore After
)
{
    /// <summary>
    /// Whether the factor should have been observed and was not. "Other" is a spare row, which may be left empty.
    /// </summary>
    public bool IsUnrecorded => Factor is { Values.Count: > 0 } && Observation is null;
}

/// <summary>
/// A row's score. A probability of null is "not recorded", and 0 is "not applicable". Risk needs an impact, and peat.
/// </summary>
internal sealed record RegisterScore(int? Probability, int? Impact, int? Risk, RiskRating? Rating);
