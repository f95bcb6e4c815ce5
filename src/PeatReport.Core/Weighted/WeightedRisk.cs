using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Weighted;

/// <summary>Where a factor's rating came from.</summary>
internal enum RatingOrigin
{
    NotRecorded,
    Score,
    Class,
    Measurement,
    Calculation,
    Terrain,
    Map,
    Layout,
}

/// <summary>A rating that the program worked out, with the measurement or the class behind it.</summary>
internal sealed record Derived(RatingOrigin Origin, int Rating, double? Measured = null, string? Class = null)
{
    /// <summary>Whether the rating is only what is usual, so that any observation outranks it.</summary>
    public bool IsAssumed { get; init; }
}

/// <summary>One factor's rating on an element's sheet, before controls and after.</summary>
/// <param name="Derived">The derived rating, which is kept even where an observation outranks it.</param>
internal sealed record WeightedRow(
    RiskFactor Factor,
    Observation? Observation,
    Derived? Derived,
    RatingOrigin Origin,
    double Before,
    double After
)
{
    /// <summary>The engineer's own row, where it says less than the evidence and gives way.</summary>
    public Observation? Outranked { get; init; }
}

/// <summary>An element's hazard, consequence and risk by the weighted method.</summary>
/// <param name="Hazard">The hazard as a share of its maximum, as is <paramref name="Consequence"/>.</param>
internal sealed record WeightedScore(
    double HazardTotal,
    double ConsequenceTotal,
    double Hazard,
    double Consequence,
    double Risk
)
{
    public required RiskRating HazardRating { get; init; }

    public required RiskRating ConsequenceRating { get; init; }

    public required RiskRating Rating { get; init; }
}

/// <summary>An element's sheet. Its scores are null where it has no peat, or no ground.</summary>
internal sealed record WeightedRisk(
    IReadOnlyList<WeightedRow> Hazard,
    IReadOnlyList<WeightedRow> Consequence,
    WeightedScore? ScoreBefore,
    WeightedScore? ScoreAfter
) : ElementRisk(ScoreBefore?.Rating, ScoreAfter?.Rating)
{
    /// <summary>The score after controls, with each factor that is not recorded taken as 0.</summary>
    public WeightedScore? ScoreOfKnown { get; init; }

    public override bool FallsAfterControls => ScoreAfter?.Risk < ScoreBefore?.Risk;

    public override RiskRating? AtLeast => ScoreOfKnown?.Rating;

    public override double? Score => ScoreAfter?.Risk;

    public override int? DerivedScoreOf(string factor) =>
        Hazard.Concat(Consequence).FirstOrDefault(row => row.Factor.Key == factor)?.Derived?.Rating;
}
