using PeatReport.Core.Grids;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>A check at the place on a footprint where it is worst.</summary>
/// <param name="IsLocal">Whether the check falls short only in a patch too small to slide.</param>
internal sealed record FootprintCheck(double Fos, double RequiredFos, FootprintPoint Point, bool IsLocal)
{
    /// <summary>The stability class of the check. A local patch is marginal at worst.</summary>
    public StabilityClass Class => IsLocal ? StabilityClass.Marginal : StabilityClasses.Of(Fos, RequiredFos);

    public static FootprintCheck? Worst(IEnumerable<FootprintCheck?> checks) =>
        checks
            .OfType<FootprintCheck>()
            .MinBy(check => (-(int)check.Class, check.Fos, check.Point.At.Northing, check.Point.At.Easting));
}

/// <summary>
/// The checks that a footprint must pass under an element's load: sliding, bearing, and any heap of peat.
/// </summary>
/// <param name="load">The element's own load, or null if it puts nothing on the peat.</param>
internal sealed class FootprintChecks(SiteStability stability, OwnLoad? load)
{
    /// <summary>
    /// The worst check in the undrained cases that count on a footprint, which are those that a vane bears on.
    /// </summary>
    public FootprintCheck? Undrained(IEnumerable<FootprintPoint> points) => Worst(points, UndrainedFos, RequiredFos);

    public FootprintCheck? Bearing(IEnumerable<FootprintPoint> points) =>
        load is null ? null : Worst(points, BearingFos, point => load.RequiredBearingFos(point.Peat));

    public FootprintCheck? Heap(IEnumerable<FootprintPoint> points) =>
        load?.HeapMetres is null ? null : Worst(points, HeapFos, RequiredFos);

    public bool FallsShort(FootprintPoint point) =>
        SlidingFos(point) < RequiredFos(point)
        || HeapFos(point) < RequiredFos(point)
        || BearingFos(point) < load?.RequiredBearingFos(point.Peat);

    /// <summary>
    /// Whether the ground around a point that fails some test is too small to slide. A reading must be surrounded by
    /// sound ones too, and one with a slope or strength of its own never is.
    /// </summary>
    public bool IsLocal(FootprintPoint point, Func<FootprintPoint, bool> fails)
    {
        if (stability.Grid is not { } grid || point is not { Cell: { } seed, MeasuredAt: null })
            return false;

        bool FailsAt(ProbeResult other) => fails(FootprintPoint.Of(other, grid) with { Peat = point.Peat });
        bool FailsIn(int cell) => grid.IsSurveyed(cell) && fails(FootprintPoint.Of(cell, grid, point.Peat));
        bool IsShownLocal(ProbeResult reading) =>
            !reading.HasOwnValues(stability.Design)
            && stability.Index.IsSurrounded(reading, stability.Rules.ReachMetres, FailsAt);

        return Patches.IsSmall(grid.Frame, seed, FailsIn, stability.Rules.LocalPatchSquareMetres)
            && (point.Reading is null || IsShownLocal(point.Reading));
    }

    /// <summary>
    /// Whether a depth counts as thin soil. It is compared in single precision, as the grid holds it.
    /// </summary>
    public bool IsThin(double depthMetres) => (float)depthMetres < (float)stability.Rules.ThinSoilMetres;

    public double? BearingFos(FootprintPoint point) =>
        load is not null && (float)point.DepthMetres > (float)stability.Rules.ThinSoilMetres
            ? PrandtlBearing.Fos(point.Peat, load.Kpa)
            : null;

    private static double RequiredFos(FootprintPoint point) => point.Peat.RequiredFos;

    private double? UndrainedFos(FootprintPoint point)
    {
        var surchargeKpa = IsThin(point.DepthMetres) ? 0 : point.Peat.SurchargeKpa;
        return point.CanSlide ? point.Slope.Undrained(point.Peat, Math.Max(surchargeKpa, load?.Kpa ?? 0)) : null;
    }

    private double? SlidingFos(FootprintPoint point)
    {
        if (!point.CanSlide)
            return null;
        var fos = point.Slope.Factors(point.Peat);
        var notional = IsThin(point.DepthMetres) ? fos.LowestUnloaded : fos.Lowest;
        return Math.Min(notional, load?.FosOn(point.Slope, point.Peat) ?? notional);
    }

    private double? HeapFos(FootprintPoint point) =>
        load?.HeapMetres is { } height && point.HasSlope ? stability.Stored.HeapFos(height, point.Slope.Slope) : null;

    private FootprintCheck? Worst(
        IEnumerable<FootprintPoint> points,
        Func<FootprintPoint, double?> fosAt,
        Func<FootprintPoint, double> requiredAt
    )
    {
        bool Fails(FootprintPoint point) => fosAt(point) < requiredAt(point);
        FootprintCheck? At(FootprintPoint point) =>
            fosAt(point) is { } fos ? new(fos, requiredAt(point), point, Fails(point) && IsLocal(point, Fails)) : null;

        return FootprintCheck.Worst(points.Select(At));
    }
}
