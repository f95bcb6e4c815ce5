using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>
/// Decides how each part of an element's ground counts. On the footprint every case does, and the element's own load.
/// Around it, only the cases with no load.
/// </summary>
internal sealed class StabilityPointFinder(SiteStability stability, GroundExtent extent, OwnLoad? load)
{
    private readonly FootprintChecks checks = new(stability, load);

    public IEnumerable<StabilityPoint> StabilityPoints() =>
        AtReadings().Concat(InCells(extent.Cells)).Concat(Measured());

    /// <summary>
    /// The points that could be the worst in any respect. Most cells are sound, and no worse than one that came before.
    /// </summary>
    public IEnumerable<StabilityPoint> WorstCandidates() =>
        AtReadings().Concat(InCells(ContendingCells())).Concat(Measured());

    private List<int> ContendingCells()
    {
        List<int> contenders = [];
        if (stability.Grid is not { } grid)
            return contenders;

        FactorsOfSafety? lowest = null;
        var lowestCounted = double.MaxValue;
        foreach (var cell in extent.Cells)
        {
            if (grid.FosAt(cell) is not { } fos)
                continue;

            var isOnFootprint = extent.CellsOnFootprint.Contains(cell);
            var isSound = fos.Lowest >= grid.RequiredFos;
            var counted =
                isOnFootprint && !checks.IsThin(grid.DepthMetres.Values[cell]) ? fos.Lowest : fos.LowestUnloaded;
            var lowered = FactorsOfSafety.Min(lowest, fos);
            if (!isSound || counted < lowestCounted || lowered != lowest || (isOnFootprint && load is not null))
                contenders.Add(cell);

            lowest = lowered;
            lowestCounted = isSound ? Math.Min(lowestCounted, counted) : lowestCounted;
        }

        return contenders;
    }

    private IEnumerable<StabilityPoint> Measured()
    {
        foreach (
            var point in extent
                .Measurements.Select(measured => measured.PointIn(stability))
                .Where(point => point.CanSlide)
        )
        {
            var stabilityPoint = new StabilityPoint(
                point.At,
                point.Slope,
                point.Peat,
                point.Slope.Factors(point.Peat),
                point.Cell,
                point.Reading
            )
            {
                MeasuredAt = point.MeasuredAt,
                HasTerrainSlope = point.HasTerrainSlope,
            };

            // Nothing shows how far a measured slope or strength extends, so it is never local.
            yield return WithRole(stabilityPoint, isOnFootprint: true, Restriction.SafetyBuffer);
        }
    }

    private IEnumerable<StabilityPoint> AtReadings()
    {
        foreach (var index in extent.Readings)
        {
            if (stability.Readings[index] is not { Fos: { } fos, SlopeDegrees: { } degrees, Probe: var probe } reading)
                continue;

            var slope = InfiniteSlope.At(probe, degrees);
            var cell = stability.Grid?.Frame.IndexAt(probe.Position);
            var stabilityPoint = new StabilityPoint(probe.Position, slope, probe.Parameters, fos, cell, reading);
            yield return WithRole(
                stabilityPoint,
                extent.ReadingsOnFootprint.Contains(index),
                stability.RestrictionOf(reading)
            );
        }
    }

    private IEnumerable<StabilityPoint> InCells(IReadOnlyList<int> cells)
    {
        if (stability is not { Grid: { } grid, Weak: { } weak })
            yield break;

        foreach (var cell in cells)
        {
            if (grid.FosAt(cell) is not { } fos)
                continue;

            var stabilityPoint = new StabilityPoint(
                grid.Frame.CentreOf(cell),
                grid.SlopeAt(cell),
                stability.Design,
                fos,
                cell,
                null
            );
            yield return WithRole(stabilityPoint, extent.CellsOnFootprint.Contains(cell), weak.RestrictionAt(cell));
        }
    }

    /// <param name="restriction">
    /// The restriction that the point's patch calls for, which tells whether the patch is local.
    /// </param>
    private StabilityPoint WithRole(StabilityPoint stabilityPoint, bool isOnFootprint, Restriction? restriction)
    {
        var required = stabilityPoint.Peat.RequiredFos;
        var isLocalUnloaded = stabilityPoint.Fos.LowestUnloaded < required && restriction != Restriction.SafetyBuffer;
        if (!isOnFootprint)
        {
            var unloaded = isLocalUnloaded ? Contribution.None : Contribution.Full;
            return stabilityPoint with
            {
                Role = new PointRole(isOnFootprint, unloaded, Contribution.None, Contribution.None),
            };
        }

        var isLocalSurcharged = stabilityPoint.Fos.Lowest < required && restriction is null;
        var loadedFos = load?.FosOn(stabilityPoint.Slope, stabilityPoint.Peat);
        var role = new PointRole(
            isOnFootprint,
            Counted(isLocalUnloaded),
            checks.IsThin(stabilityPoint.Slope.DepthMetres) ? Contribution.None : Counted(isLocalSurcharged),
            loadedFos is null ? Contribution.None : Counted(loadedFos < required && IsLocalUnderLoad(stabilityPoint))
        );
        return stabilityPoint with { Role = role, LoadedFos = loadedFos };
    }

    private static Contribution Counted(bool isLocal) => isLocal ? Contribution.Local : Contribution.Full;

    /// <summary>
    /// Whether a point is in a local patch under the element's load. The patch is all the ground that could not carry
    /// the load, or a narrow track would always be local.
    /// </summary>
    private bool IsLocalUnderLoad(StabilityPoint stabilityPoint)
    {
        var point = new FootprintPoint(stabilityPoint.At, stabilityPoint.Slope, stabilityPoint.Peat)
        {
            HasSlope = true,
            HasTerrainSlope = stabilityPoint.HasTerrainSlope,
            Cell = stabilityPoint.Cell,
            Reading = stabilityPoint.Reading,
            MeasuredAt = stabilityPoint.MeasuredAt,
        };
        return checks.IsLocal(point, other =>
            other.CanSlide && load?.FosOn(other.Slope, other.Peat) < other.Peat.RequiredFos
        );
    }
}
