using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>What an element's own load comes from.</summary>
internal enum LoadKind
{
    Floating,
    Storage,
}

/// <summary>What an element itself puts on the peat.</summary>
internal sealed record OwnLoad(LoadKind Kind, double Kpa)
{
    /// <summary>The height of the peat that it stores on open ground, or null.</summary>
    public double? HeapMetres { get; private init; }

    /// <summary>
    /// An element's load, or null if it puts nothing on the peat. Peat put back in a borrow pit lies on the pit's
    /// floor, and not on the bog.
    /// </summary>
    public static OwnLoad? Of(Element element, Site site)
    {
        var floating = element.Construction == Construction.Floating ? Floating(element, site) : null;
        var stored = element is { StoresPeat: true, Kind: not ElementKind.BorrowPit } ? Stored(element, site) : null;
        return floating is null || stored?.Kpa > floating.Kpa
            ? stored
            : floating with
            {
                HeapMetres = stored?.HeapMetres,
            };
    }

    /// <summary>
    /// The factor of safety required in bearing. A floating road is built in stages and reinforced, so it need only
    /// reach 1 in bearing.
    /// </summary>
    public double RequiredBearingFos(DesignParameters peat) => Kind == LoadKind.Floating ? 1 : peat.RequiredFos;

    /// <summary>
    /// The factor of safety against sliding under this load. A crane passes too quickly for the peat to drain. Stored
    /// peat stays, so it must stand both ways.
    /// </summary>
    public double FosOn(InfiniteSlope slope, DesignParameters peat) =>
        Kind == LoadKind.Floating
            ? slope.Undrained(peat, Kpa)
            : Math.Min(slope.Undrained(peat, Kpa), slope.Drained(peat, Kpa));

    /// <summary>
    /// The load of a floating element. An element that is wider than a track spreads an axle no further than a track
    /// does.
    /// </summary>
    public static OwnLoad Floating(Element element, Site site)
    {
        var width = element is { Geometry: null or ILineal, WidthMetres: { } own }
            ? own
            : site.GroundRules.LineWidthMetres;
        return new OwnLoad(LoadKind.Floating, site.FloatingLoad.Kpa(width));
    }

    private static OwnLoad Stored(Element element, Site site)
    {
        var heightMetres = site.Earthworks.StoredMetresAt(element);
        return new OwnLoad(LoadKind.Storage, heightMetres * site.Parameters.PeatUnitWeightKnM3)
        {
            HeapMetres = heightMetres,
        };
    }
}

/// <summary>An element's own load, at the place on its footprint where that is worst.</summary>
internal sealed record LoadCheck(OwnLoad Load, double Fos, StabilityPoint StabilityPoint)
{
    public StabilityClass Class => StabilityClasses.Of(Fos, StabilityPoint.Peat.RequiredFos);
}
