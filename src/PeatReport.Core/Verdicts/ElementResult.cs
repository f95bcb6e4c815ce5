using System.Text.Json.Serialization;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Verdicts;

/// <summary>How far an element could be assessed.</summary>
[JsonConverter(typeof(KeyJsonConverter<ElementStatus>))]
internal enum ElementStatus
{
    NotSurveyed,
    NoPeat,
    Incomplete,
    Assessed,
}

/// <summary>An element's setting, its method's score, and the rating that the two come to.</summary>
/// <param name="Gaps">The gaps that the engineer has not accepted.</param>
internal sealed record ElementResult(
    ElementSetting Setting,
    ElementRisk Risk,
    IReadOnlyList<Gap> Gaps,
    IReadOnlyList<Waiver> Waivers
)
{
    /// <summary>The result of each section of a track or cable that has a line. Empty for any other element.</summary>
    public IReadOnlyList<Section> Sections { get; init; } = [];

    /// <summary>The section whose score a route takes, where its results as a whole would give another.</summary>
    public Section? ScoredAt { get; init; }

    /// <summary>The worst floor of each kind that is not accepted, the gravest first.</summary>
    public IReadOnlyList<Floor> Floors { get; init; } = [];

    /// <summary>Every floor that the evidence sets, with those that the engineer has accepted.</summary>
    public IReadOnlyList<Floor> FloorsBeforeAcceptance { get; init; } = [];

    /// <summary>The method's rating after controls, from what is known alone.</summary>
    public RiskRating? KnownRating { get; init; }

    public Element Element => Setting.Element;

    public Ground? Ground => Setting.Ground;

    public WaterDistance? Watercourse => Setting.Watercourse;

    /// <summary>
    /// The check under a floating element's load. Null unless it floats, and its footprint has a factor of safety.
    /// </summary>
    public LoadCheck? Floating => Element.Construction == Construction.Floating ? Ground?.Loaded : null;

    public ElementStatus Status =>
        Ground is null ? ElementStatus.NotSurveyed
        : Gaps.Count > 0 ? ElementStatus.Incomplete
        : Setting.HasPeat ? ElementStatus.Assessed
        : ElementStatus.NoPeat;

    /// <summary>The method's own rating after controls. With gaps, it is the least that the rating can be.</summary>
    public RiskRating? MethodRating => Gaps.Count == 0 ? Risk.After : KnownRating;

    /// <summary>
    /// The rating after controls and floors. With gaps there is none, unless what is known is already serious.
    /// </summary>
    public RiskRating? Rating
    {
        get
        {
            RiskRating?[] ratings = [MethodRating, .. Floors.Select(floor => floor.Rating)];
            var highest = ratings.Max();
            return Gaps.Count == 0 || highest >= RiskRating.Medium ? highest : null;
        }
    }

    /// <summary>
    /// The rating that it would have once its walkover is confirmed. Null unless that is its only gap.
    /// </summary>
    public RiskRating? ProvisionalRating => Gaps is [Gap.StaleObservations] ? (this with { Gaps = [] }).Rating : null;

    /// <summary>
    /// The rating before controls, with its floors. With gaps it is the least that it can be, as <see cref="Rating"/>
    /// is.
    /// </summary>
    public RiskRating? RatingBeforeControls
    {
        get
        {
            // A score that rests on an unknown is no rating.
            var scored = Gaps.Count == 0 || KnownRating == Risk.After ? Risk.Before : null;
            RiskRating?[] ratings =
            [
                scored,
                .. Floors.Select(floor => floor.Rating),
                .. Sections.Select(section => section.Result.RatingBeforeControls),
            ];
            var highest = ratings.Max();
            return Gaps.Count == 0 || highest >= RiskRating.Medium ? highest : Rating;
        }
    }

    /// <summary>
    /// The stability class of the governing factor, or null where the ground is not surveyed. A slope whose absence is
    /// accepted hides nothing.
    /// </summary>
    public StabilityClass? Class => Ground is null ? null : ClassOf(Ground);

    /// <summary>
    /// Whether the survey has an open gap here, so that the factors of safety and margins may be worse than they seem.
    /// </summary>
    public bool IsGroundInDoubt => Gaps.Intersect(Setting.Evidence.Gaps).Any();

    /// <summary>
    /// The gaps that depend on where the element is put. Any move leaves the walkover to be confirmed.
    /// </summary>
    public IEnumerable<Gap> SitingGaps => Gaps.Where(gap => gap != Gap.StaleObservations);

    /// <summary>
    /// The class that the element would have on the same ground, perhaps analysed with other parameters.
    /// </summary>
    public StabilityClass ClassOf(Ground ground) => ground.Class(lacksSlope: Gaps.Contains(Gap.NoSlope));

    public bool IsRaisedBy(Floor floor) => !(MethodRating >= floor.Rating);
}

/// <summary>
/// A length of a route between two chainages, assessed as if it were an element with the route's observations.
/// </summary>
internal sealed record Section(double FromMetres, double ToMetres, ElementResult Result);
