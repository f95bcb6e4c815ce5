using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>
/// What an element stands on, what lies above and below it, and what a slide from it would reach. Every method scores
/// from this.
/// </summary>
/// <param name="Element">The element. For a section of a route, it has that section's line.</param>
/// <param name="Ground">The ground at the element, or null where it is not surveyed.</param>
internal sealed record ElementSetting(Element Element, Ground? Ground, Evidence Evidence)
{
    /// <summary>The chainages of a route's section, or null for a whole element.</summary>
    public RouteCut? Cut { get; init; }

    /// <summary>The setting of each section of a track or cable that has a line. Empty for any other element.</summary>
    public IReadOnlyList<ElementSetting> Sections { get; init; } = [];

    public WaterDistance? Watercourse { get; init; }

    /// <summary>
    /// Where a slide from the element would go, after controls. Null off peat and with no terrain. A route has one for
    /// each section instead.
    /// </summary>
    public Slide? Slide { get; init; }

    /// <summary>The receptors that a slide would reach after controls, the nearest first.</summary>
    public IReadOnlyList<ReachedReceptor> Reached { get; init; } = [];

    /// <summary>The receptors that a slide would reach without the barriers that are yet to be built.</summary>
    public IReadOnlyList<ReachedReceptor> ReachedBeforeControls { get; init; } = [];

    public FailingGround? FailingNearby { get; init; }

    public Signs Signs { get; init; } = Signs.None;

    /// <summary>
    /// The floors that the evidence at the element sets, whether or not the engineer has accepted them.
    /// </summary>
    public IReadOnlyList<Floor> Floors { get; init; } = [];

    /// <summary>The lowest vane reading on the element's ground, or null with none.</summary>
    public VaneReading? WeakestVane => Ground?.Extent.Vanes is [var weakest, ..] ? weakest : null;

    /// <summary>The cells of its footprint that are screened as prone to a bog burst.</summary>
    public IReadOnlyList<int> BurstCells { get; init; } = [];

    /// <summary>Whether any of the footprint, or a reading there, is screened as prone to a bog burst.</summary>
    public bool IsOnBurstGround { get; init; }

    /// <summary>Whether a vane on the element's ground shows the design strength, and none there is weaker.</summary>
    public bool IsStrengthProven { get; init; }

    /// <summary>Whether the element stands on peat or stores it. False where its ground is not surveyed.</summary>
    public bool HasPeat => Ground is not null && (Ground.HasPeat || Element.StoresPeat);

    public GoverningFos? Governing { get; init; } = Ground?.Governing;

    /// <summary>The sections of a route, or any other element whole.</summary>
    public IReadOnlyList<ElementSetting> Pieces => Sections.Count > 0 ? Sections : [this];

    /// <summary>The stability class of the governing factor, or null where the ground is not surveyed.</summary>
    public StabilityClass? Class => Ground?.Class(lacksSlope: Evidence.Gaps.Contains(Gap.NoSlope));
}
