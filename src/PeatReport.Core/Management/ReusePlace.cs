using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Management;

internal enum ReuseKind
{
    Verge,
    Batter,
    Reinstatement,
    Store,
}

/// <summary>Why a store is given no peat.</summary>
internal enum StoreBar
{
    NotSurveyed,
    NotRetained,
    HighRisk,
    DeepPeat,
    AboveReceptor,
}

/// <summary>A volume in cubic metres that belongs to an element, at one point of it.</summary>
internal sealed record Parcel(Element Element, Position At, double Volume);

/// <summary>One use for dug peat. An element has one at the most.</summary>
/// <param name="Parcels">Its capacity: in lengths for a route, and otherwise whole.</param>
internal sealed record ReusePlace(Element Element, ReuseKind Kind, IReadOnlyList<Parcel> Parcels)
{
    public double Capacity => Parcels.Sum(parcel => parcel.Volume);

    /// <summary>The capacity that it would have if none of its ground were barred or weak.</summary>
    public required double Unrestricted { get; init; }

    /// <summary>The ground that takes the peat. Empty for batters.</summary>
    public IReadOnlyList<Geometry> Areas { get; init; } = [];

    public StoreBar? Bar { get; init; }
}
