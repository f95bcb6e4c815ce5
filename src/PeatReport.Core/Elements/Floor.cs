using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>What sets a floor under an element's rating, the gravest first.</summary>
internal enum FloorKind
{
    /// <summary>The governing factor of safety is below 1.</summary>
    Unstable,

    /// <summary>The governing factor of safety is below the required value.</summary>
    Marginal,

    /// <summary>The peat cannot bear the element's own load.</summary>
    Bearing,

    /// <summary>The stored peat itself would not stand on that slope.</summary>
    Heap,

    /// <summary>Ground that fails with no load could work back under it, or slide on to it.</summary>
    FailingNearby,

    /// <summary>The footprint falls short at a strength that a vane measured.</summary>
    WeakVane,

    /// <summary>A slide from other works, which are calculated to fail, would reach it.</summary>
    BelowFailingWorks,
    KnownFailure,
    Crack,

    /// <summary>The element stores peat within a watercourse's buffer.</summary>
    StorageByWater,

    /// <summary>
    /// Its method finds a slide so likely that those who work there are at risk, whatever else it reaches.
    /// </summary>
    HighLikelihood,
}

/// <summary>
/// The least that an element can be rated, whatever its method scores, and the evidence that sets it.
/// </summary>
internal sealed record Floor(FloorKind Kind, RiskRating Rating)
{
    /// <summary>The factor of safety that sets it, where one does.</summary>
    public double? Fos { get; init; }

    /// <summary>The distance from the footprint to the floor's cause, where that lies off it.</summary>
    public double? Metres { get; init; }

    /// <summary>Whether the cause lies uphill.</summary>
    public bool IsAbove { get; init; }

    /// <summary>The vane at whose strength the factor of safety was calculated, or null.</summary>
    public VaneReading? Vane { get; init; }

    /// <summary>The id of the failure, crack or other element that causes it, where that has one.</summary>
    public string? Subject { get; init; }

    /// <summary>
    /// The code by which the engineer can accept it. Null for a factor of safety, which no reason can lift.
    /// </summary>
    public FindingCode? Code =>
        Kind switch
        {
            FloorKind.KnownFailure => FindingCodes.FailureNearWorks,
            FloorKind.Crack => FindingCodes.CrackNearWorks,
            FloorKind.StorageByWater => FindingCodes.StorageByWater,
            FloorKind.HighLikelihood => FindingCodes.HighLikelihood,
            _ => null,
        };

    /// <summary>The worst floor of each kind, the gravest first.</summary>
    public static IReadOnlyList<Floor> Worst(IEnumerable<Floor> floors) =>
        [
            .. floors
                .OrderByDescending(floor => floor.Rating)
                .ThenBy(floor => (floor.Kind, floor.Metres, floor.Fos))
                .DistinctBy(floor => floor.Kind == FloorKind.Marginal ? FloorKind.Unstable : floor.Kind),
        ];

    /// <summary>The engineer's reason for setting it aside at an element, or null.</summary>
    public Acceptance? AcceptanceAt(Element element, Site site) =>
        Code is { } code ? site.AcceptanceOf(code, element.Id, Subject) : null;
}
