using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>A reading or a grid cell on an element's ground that has a factor of safety.</summary>
/// <param name="Cell">The index of the grid cell that holds the point, or null off the grid.</param>
/// <param name="Reading">The probe or log at the point, or null where the point is a grid cell.</param>
internal sealed record StabilityPoint(
    Position At,
    InfiniteSlope Slope,
    DesignParameters Peat,
    FactorsOfSafety Fos,
    int? Cell,
    ProbeResult? Reading
)
{
    public PointRole Role { get; init; }

    /// <summary>
    /// The factor of safety under the element's own load. Null if it has none, or the point is off its footprint.
    /// </summary>
    public double? LoadedFos { get; init; }

    /// <summary>
    /// The probe whose slope or strength is taken here, in place of the terrain's or the design value.
    /// </summary>
    public Probe? MeasuredAt { get; init; }

    /// <summary>Whether the slope is the terrain model's, and was not measured.</summary>
    public bool HasTerrainSlope { get; init; } = Reading?.HasTerrainSlope ?? true;
}

/// <summary>How a point's factors count towards the governing one.</summary>
internal readonly record struct PointRole(
    bool IsOnFootprint,
    Contribution Unloaded,
    Contribution Surcharged,
    Contribution Loaded
);

/// <summary>How one factor of safety counts towards the governing one.</summary>
internal enum Contribution
{
    None,
    Full,

    /// <summary>The factor falls short in a local patch on the footprint, so it is marginal at worst.</summary>
    Local,
}
