using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>A reading or a grid cell on an element's ground that has a factor of safety.</summary>
/// <param name="Cell">The cell that it is, or that it lies in; null off the grid.</param>
/// <param name="Reading">Null for a cell.</param>
internal sealed record Spot(
    Position At,
    InfiniteSlope Slope,
    DesignParameters Peat,
    FactorsOfSafety Fos,
    int? Cell,
    ProbeResult? Reading
)
{
    public SpotRole Role { get; init; }

    /// <summary>Null unless the element has a load of its own, and this is on its footprint.</summary>
    public double? LoadedFos { get; init; }

    /// <summary>The probe whose slope or strength is taken here, in place of the terrain's or the design value.</summary>
    public Probe? MeasuredAt { get; init; }

    /// <summary>Its slope is the terrain model's, and was not measured.</summary>
    public bool HasTerrainSlope { get; init; } = Reading?.HasTerrainSlope ?? true;
}

/// <summary>How a spot's factors count towards the governing one.</summary>
internal readonly record struct SpotRole(bool IsOnFootprint, Counts Unloaded, Counts Surcharged, Counts Loaded);

internal enum Counts
{
    Not,
    InFull,

    /// <summary>It falls short in a local patch on the footprint, so it is marginal at worst.</summary>
    AsLocal,
}
