using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sites;

/// <summary>The peat that is laid along each side of a track.</summary>
/// <param name="DepthMetres">Its mean depth.</param>
internal sealed record VergeSize(double WidthMetres, double DepthMetres);

/// <summary>What the engineer gives for the peat management plan. Nothing in it has a default.</summary>
internal sealed record ManagementSettings(Place Source)
{
    public VergeSize? Verges { get; init; }

    public double? DryDensityGCm3 { get; init; }

    public double? CarbonPercent { get; init; }
}
