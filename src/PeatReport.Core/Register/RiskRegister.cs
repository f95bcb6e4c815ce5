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
    /// <summary>Null where the distance to water sets the impact.</summary>
    public ReachedReceptor? ImpactSetBy { get; init; }

    public override bool FallsAfterControls => HighestAfter?.Risk < HighestBefore?.Risk;

    public override double? Score => HighestAfter?.Risk;
}

/// <param name="Factor">Null in the factor-of-safety row.</param>
internal sealed record RegisterRow(
    RiskFactor? Factor,
    Observation? Observation,
    RegisterScore Before,
    RegisterScore After
)
{
    /// <summary>"Other" is a spare row, so leaving it empty leaves nothing unobserved.</summary>
    public bool IsUnrecorded => Factor is { Values.Count: > 0 } && Observation is null;
}

/// <summary>A probability of null is "not recorded"; 0 is "not applicable". Risk needs an impact, and peat.</summary>
internal sealed record RegisterScore(int? Probability, int? Impact, int? Risk, RiskRating? Rating);
