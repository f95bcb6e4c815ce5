using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>
/// What one source says of the depth, slope and strength at one place on a footprint. Where sources disagree there is a
/// point for each, and every check takes the worst.
/// </summary>
/// <param name="Slope">The depth and slope. The angle is 0 unless <see cref="HasSlope"/>.</param>
internal sealed record FootprintPoint(Position At, InfiniteSlope Slope, DesignParameters Peat)
{
    public required bool HasSlope { get; init; }

    /// <summary>Whether the slope is the terrain model's, and was not measured.</summary>
    public required bool HasTerrainSlope { get; init; }

    /// <summary>The index of the grid cell that holds the point, or null off the grid.</summary>
    public int? Cell { get; init; }

    /// <summary>The probe or log at the point, or null where the point is a grid cell.</summary>
    public ProbeResult? Reading { get; init; }

    /// <summary>The probe elsewhere on the element's ground whose slope or strength is taken here.</summary>
    public Probe? MeasuredAt { get; init; }

    /// <summary>The vane whose strength is taken here.</summary>
    public VaneReading? Vane { get; init; }

    /// <summary>Whether <see cref="Vane"/> is on the element's own ground.</summary>
    public bool IsVaneOnGround { get; init; }

    public double DepthMetres => Slope.DepthMetres;

    /// <summary>Whether the point has peat on a known slope that is not level.</summary>
    public bool CanSlide => HasSlope && DepthMetres > 0 && !Slope.IsLevel;

    public static FootprintPoint Of(ProbeResult reading, StabilityGrid? grid)
    {
        var probe = reading.Probe;
        return new FootprintPoint(probe.Position, InfiniteSlope.At(probe, reading.SlopeDegrees ?? 0), probe.Parameters)
        {
            HasSlope = reading.SlopeDegrees is not null,
            HasTerrainSlope = reading.HasTerrainSlope,
            Cell = grid?.Frame.IndexAt(probe.Position),
            Reading = reading,
        };
    }

    /// <summary>The point at a grid cell, which must be surveyed.</summary>
    public static FootprintPoint Of(int cell, StabilityGrid grid, DesignParameters peat)
    {
        var hasSlope = !float.IsNaN(grid.SlopeDegrees.Values[cell]);
        var slope = hasSlope
            ? grid.SlopeAt(cell)
            : new InfiniteSlope(grid.DepthMetres.Values[cell], Angle.FromDegrees(0));
        return new FootprintPoint(grid.Frame.CentreOf(cell), slope, peat)
        {
            HasSlope = hasSlope,
            HasTerrainSlope = hasSlope,
            Cell = cell,
        };
    }

    public FootprintPoint WithSlope(double degrees) =>
        this with
        {
            Slope = Slope with { Slope = Angle.FromDegrees(degrees) },
            HasSlope = true,
        };

    /// <summary>The point with its undrained strength capped at a given value.</summary>
    public FootprintPoint WithStrength(double kpa) =>
        this with
        {
            Peat = Peat with { UndrainedStrengthKpa = Math.Min(kpa, Peat.UndrainedStrengthKpa) },
        };
}
