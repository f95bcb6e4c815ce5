using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Elements;

/// <summary>
/// A place on a footprint at which something measured on the element's ground is worse than the terrain or the design
/// values. It holds indexes, so that it can be applied again with other parameters.
/// </summary>
/// <param name="Reading">The index of the reading at the place, or null for a grid cell.</param>
internal sealed record Measurement(int? Cell, int? Reading)
{
    /// <summary>The reading whose measured slope applies.</summary>
    public int? SlopeFrom { get; init; }

    /// <summary>The reading whose own strengths apply.</summary>
    public int? StrengthFrom { get; init; }

    /// <summary>
    /// Whether the reading's overrides are less cautious than the design values, and nothing says why.
    /// </summary>
    public bool DropsOverrides { get; init; }

    public FootprintPoint PointIn(SiteStability stability)
    {
        var point = Reading is { } own
            ? FootprintPoint.Of(stability.Readings[own], stability.Grid)
            : FootprintPoint.Of(Cell.GetValueOrDefault(), stability.Grid!, stability.Design);
        if (DropsOverrides)
        {
            point = point with
            {
                Peat = point.Peat.NoLessCautiousThan(stability.Design),
                MeasuredAt = point.Reading?.Probe,
            };
        }
        if (StrengthFrom is { } tested && stability.Readings[tested].Probe is var weak)
            point = point with { Peat = point.Peat.NoStrongerThan(weak.Parameters), MeasuredAt = weak };
        if (SlopeFrom is { } levelled && stability.Readings[levelled].Probe is { SlopeDegrees: { } degrees } steep)
            point = point.WithSlope(degrees) with { HasTerrainSlope = false, MeasuredAt = steep };
        return point;
    }
}
