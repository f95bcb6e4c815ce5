using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sites;

/// <summary>One measurement of peat depth. A depth of 0 is "no peat". Ids need not be unique.</summary>
/// <param name="Parameters">The site's design values, with this probe's own overrides applied.</param>
internal sealed record Probe(
    string Id,
    Position Position,
    double DepthMetres,
    DesignParameters Parameters,
    Place Source
)
{
    /// <summary>The slope that was measured at the probe, or null.</summary>
    public double? SlopeDegrees { get; init; }

    /// <summary>
    /// Whether the rod did not reach the base, so that the peat is at least this deep and the true factors are no
    /// higher.
    /// </summary>
    public bool IsLowerBound { get; init; }

    /// <summary>The element that the surveyor tied this probe to.</summary>
    public string? ElementId { get; init; }

    /// <summary>Whether it stands for the peat in a trial pit or borehole, and is no rod's reading.</summary>
    public bool IsLogged { get; init; }

    /// <summary>The weight of the fill or mineral soil that a log shows above its peat.</summary>
    public double OverburdenKpa { get; init; }

    public string? Substrate { get; init; }

    public string? Comment { get; init; }

    public bool HasPeat => DepthMetres > 0;
}
