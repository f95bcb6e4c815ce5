using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Volumes;

/// <summary>
/// The peat dug for one element, in square and cubic metres. Ground that it shares counts under whichever element comes
/// first.
/// </summary>
/// <param name="UnknownArea">The part of its area that is not surveyed, and adds nothing to the volumes.</param>
internal sealed record Excavation(Element Element, double Area, double UnknownArea, PeatLayers Under)
{
    /// <summary>The ground that the depths were summed over. Null where there was nothing to sum.</summary>
    public Geometry? Summed { get; init; }

    public IReadOnlyList<BatterSlice> Batters { get; init; } = [];

    /// <summary>The peat under the footprint and in the batters.</summary>
    public PeatLayers Layers => Batters.Aggregate(Under, (sum, slice) => sum + slice.Layers);

    public double BatterVolume => Batters.Sum(slice => slice.Layers.Total);

    public double Volume => Layers.Total;

    /// <summary>
    /// Whether all of the cut is surveyed. Otherwise the volumes are only the least that they can be.
    /// </summary>
    public bool IsComplete =>
        Element.Geometry is not null && UnknownArea == 0 && Batters.All(slice => slice.IsSurveyed);

    /// <summary>Whether any of the footprint is surveyed. Otherwise its volumes of 0 mean nothing.</summary>
    public bool IsMeasured => IsComplete || Area - UnknownArea > 1e-6 * Area;
}

/// <summary>An element that stores peat, and its capacity in cubic metres.</summary>
/// <param name="Area">The store's area that is clear of barred ground, the works and other stores.</param>
/// <param name="DepthMetres">The depth asked for, or the most that any part of its ground can take.</param>
internal sealed record Store(Element Element, double Area, double DepthMetres, double Capacity)
{
    public required double AskedMetres { get; init; }

    /// <summary>Whether some of its usable ground cannot take the depth asked for, so that it holds less.</summary>
    public required bool IsLimited { get; init; }

    public required Geometry Usable { get; init; }
}

/// <summary>Peat to be dug, against the room to put it. Floating elements and deposition areas are not dug.</summary>
internal sealed record PeatVolumes(IReadOnlyList<Excavation> Excavations, IReadOnlyList<Store> Stores, double Bulking)
{
    public PeatLayers Layers { get; } = Excavations.Aggregate(default(PeatLayers), (sum, dug) => sum + dug.Layers);

    public double Volume => Layers.Total;

    public double BatterVolume => Excavations.Sum(dug => dug.BatterVolume);

    public double Capacity => Stores.Sum(store => store.Capacity);

    public bool IsComplete => Excavations.All(dug => dug.IsComplete);

    /// <summary>The room that the peat takes once it is dug.</summary>
    public double Bulked => Volume * Bulking;
}
