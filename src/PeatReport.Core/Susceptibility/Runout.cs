using NetTopologySuite.Geometries;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Susceptibility;

/// <summary>Where the debris of one source would go. It has at least one zone.</summary>
/// <param name="Path">The debris's path, from the downhill edge of the source.</param>
/// <param name="Volume">The volume of the debris, in cubic metres.</param>
internal sealed record Runout(
    LineString Path,
    PathEnd End,
    double WidthMetres,
    double Volume,
    IReadOnlyList<RunoutZone> Zones,
    IReadOnlyList<ReceptorHit> Hits
)
{
    /// <summary>Whether the engineer drew the path.</summary>
    public bool IsDrawn { get; init; }

    /// <summary>The zone in which the debris is first too thin to go on.</summary>
    public RunoutZone? Stall => Zones.FirstOrDefault(zone => zone.IsStalled);

    /// <summary>Whether the terrain ended before the debris did, and what lies beyond could raise the rating.</summary>
    public bool IsUnknown { get; init; }

    /// <summary>The highest consequence that is known to be reached; 1 where nothing is.</summary>
    public int Consequence => Hits.Max(hit => (int?)hit.Consequence) ?? 1;

    /// <summary>The zones that debris gets to: up to the one in which it stalls.</summary>
    public IEnumerable<RunoutZone> Reached => Zones.Where((_, i) => i == 0 || !Zones[i - 1].IsStalled);
}

/// <summary>The ground that debris covers in one band of distance, and its thickness there.</summary>
/// <param name="ToMetres">The distance along the path to the zone's far end. The path may end sooner.</param>
internal sealed record RunoutZone(
    ReachZone Band,
    double ToMetres,
    Geometry Area,
    double ThicknessMetres,
    bool IsStalled
);

/// <summary>A receptor that a runout touches.</summary>
/// <param name="Zone">The first zone that touches the receptor.</param>
/// <param name="IsSpared">
/// Whether the debris has stalled, so that the consequence is 1 and not the receptor's own.
/// </param>
internal sealed record ReceptorHit(Receptor Receptor, RunoutZone Zone, bool IsSpared)
{
    public int Consequence => IsSpared ? 1 : Receptor.Consequence;
}
