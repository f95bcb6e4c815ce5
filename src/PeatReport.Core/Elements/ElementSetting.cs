using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>
/// What an element stands on, what lies above and below it, and what a slide from it would reach. Every method scores
/// from this.
/// </summary>
/// <param name="Element">For a section of a route, with that section's line.</param>
/// <param name="Ground">Null is "not surveyed".</param>
internal sealed record ElementSetting(Element Element, Ground? Ground, Evidence Evidence)
{
    /// <summary>Null for a whole element.</summary>
    public RouteCut? Cut { get; init; }

    /// <summary>For a track or cable that has a line.</summary>
    public IReadOnlyList<ElementSetting> Sections { get; init; } = [];

    public WaterDistance? Watercourse { get; init; }

    /// <summary>After controls. Null off peat and with no terrain. A route has one for each section instead.</summary>
    public Slide? Slide { get; init; }

    /// <summary>After controls, the nearest first.</summary>
    public IReadOnlyList<ReachedReceptor> Reached { get; init; } = [];

    /// <summary>The same, without the barriers that are yet to be built.</summary>
    public IReadOnlyList<ReachedReceptor> ReachedBeforeControls { get; init; } = [];

    public FailingGround? FailingNearby { get; init; }

    public Signs Signs { get; init; } = Signs.None;

    /// <summary>Those that the evidence at the element sets, whether or not the engineer has accepted them.</summary>
    public IReadOnlyList<Floor> Floors { get; init; } = [];

    /// <summary>The lowest reading on its ground, or null with none.</summary>
    public VaneReading? WeakestVane => Ground?.Extent.Vanes is [var weakest, ..] ? weakest : null;

    /// <summary>The cells of its footprint that are screened as prone to a bog burst.</summary>
    public IReadOnlyList<int> BurstCells { get; init; } = [];

    /// <summary>Some of its footprint is, or a reading there is.</summary>
    public bool IsOnBurstGround { get; init; }

    /// <summary>A vane on its ground shows the design strength, and none there is weaker.</summary>
    public bool IsStrengthProven { get; init; }

    /// <summary>Stored peat is peat, even on bare ground.</summary>
    public bool HasPeat => Ground is not null && (Ground.HasPeat || Element.StoresPeat);

    public GoverningFos? Governing { get; init; } = Ground?.Governing;

    /// <summary>A route in sections, and any other element whole.</summary>
    public IReadOnlyList<ElementSetting> Pieces => Sections.Count > 0 ? Sections : [this];

    /// <summary>By its governing factor. Null is "not surveyed".</summary>
    public StabilityClass? Class => Ground?.Class(lacksSlope: Evidence.Gaps.Contains(Gap.NoSlope));
}
