using PeatReport.Core.Measures;
using PeatReport.Core.Risk;

namespace PeatReport.Core.Susceptibility;

/// <summary>A source zone, its runout and its risk. Sources are numbered by element, then along it.</summary>
/// <param name="WorksReached">The ids of the elements that the source or its debris touches.</param>
internal sealed record SourceResult(
    int Number,
    SourceZone Source,
    Runout Runout,
    IReadOnlyList<string> WorksReached,
    SusceptibilityScales Scales
)
{
    public string Id => $"S{Number}";

    /// <summary>The runout without the barriers that are yet to be built.</summary>
    public required Runout RunoutBeforeControls { get; init; }

    public int RiskBeforeControls => Source.Likelihood * RunoutBeforeControls.Consequence;

    /// <summary>The highest consequence of what is known to be reached; 1 where nothing is.</summary>
    public int MinConsequence => Runout.Consequence;

    public int MinRisk => Source.Likelihood * MinConsequence;

    /// <summary>
    /// The consequence of the runout. Null where the runout leaves the terrain, as are <see cref="Risk"/> and, unless
    /// it is already High, <see cref="Rating"/>.
    /// </summary>
    public int? Consequence => Runout.IsUnknown ? null : MinConsequence;

    public int? Risk => Source.Likelihood * Consequence;

    public RiskRating? Rating => Risk is not null || MinRating == RiskRating.High ? MinRating : null;

    private RiskRating? MinRating => Scales.Ratings.RatingOf(MinRisk);

    /// <summary>
    /// The risk to the works and those on them. It is a matter of site safety, and apart from the rating.
    /// </summary>
    public int WorksRisk => Source.Likelihood * Scales.WorksConsequence;
}

/// <summary>
/// An element's risk, which is that of its worst source. With none, it has its own likelihood and reaches nothing.
/// </summary>
/// <param name="Likelihood">The highest likelihood under the footprint; null where no cell there has a score.</param>
internal sealed record SusceptibilityRisk(
    int? Likelihood,
    int? Risk,
    IReadOnlyList<SourceResult> Sources,
    RiskRating? Before,
    RiskRating? After
) : ElementRisk(Before, After)
{
    public override bool FallsAfterControls => IsLoweredByBarrier;

    public override double? Score => Risk;
}
