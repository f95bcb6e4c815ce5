using PeatReport.Core.Volumes;

namespace PeatReport.Core.Management;

/// <summary>What is dug, against the places that can take it. Volumes are in cubic metres, after bulking.</summary>
internal sealed record PeatBalance(PeatVolumes Volumes, IReadOnlyList<ReusePlace> Places)
{
    public double Capacity => Places.Sum(place => place.Capacity);

    /// <summary>The peat that has nowhere to go.</summary>
    public double Surplus => Math.Max(0, Volumes.Bulked - Capacity);
}
