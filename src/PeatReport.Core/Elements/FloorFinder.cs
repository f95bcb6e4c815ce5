using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>
/// Turns the evidence at an element into floors. The worse evidence governs, so every source sets its own.
/// </summary>
internal static class FloorFinder
{
    /// <summary>Every floor that holds, accepted or not, for a structure or one section of a route.</summary>
    /// <param name="trustsTerrain">False to leave out the floors that rest on the terrain model's slopes.</param>
    public static IReadOnlyList<Floor> At(ElementSetting setting, GroundRules rules, bool trustsTerrain)
    {
        Floor?[] floors =
        [
            .. setting.Ground is { } ground ? OfFootprint(ground, trustsTerrain) : [],
            trustsTerrain ? OfFailingGround(setting) : null,
            .. setting.HasPeat ? OfSigns(setting.Signs) : [],
            OfWater(setting, rules),
        ];
        return [.. floors.OfType<Floor>()];
    }

    private static IEnumerable<Floor?> OfFootprint(Ground ground, bool trustsTerrain)
    {
        IEnumerable<FootprintPoint> Trusted(IEnumerable<FootprintPoint> points) =>
            points.Where(point => trustsTerrain || !point.HasTerrainSlope);

        var governing = trustsTerrain ? ground.Governing : ground.GoverningWithoutTerrain;
        if (governing is { Class: StabilityClass.Unstable })
            yield return new Floor(FloorKind.Unstable, RiskRating.High) { Fos = governing.Value };
        if (governing is { Class: StabilityClass.Marginal })
            yield return new Floor(FloorKind.Marginal, RiskRating.Medium) { Fos = governing.Value };

        // A road that the peat cannot bear needs a design of its own, which a heap of peat cannot be given.
        var isRoad = ground.Load?.Kind == LoadKind.Floating;
        yield return Of(FloorKind.Bearing, ground.Bearing, canBeHigh: !isRoad);
        yield return Of(
            FloorKind.Heap,
            trustsTerrain ? ground.Heap : ground.Checks.Heap(Trusted(ground.Points)),
            canBeHigh: true
        );

        foreach (var atVanes in ground.Extent.AtVanes.GroupBy(point => point.IsVaneOnGround))
        {
            yield return Of(FloorKind.WeakVane, ground.Checks.Undrained(Trusted(atVanes)), canBeHigh: atVanes.Key);
            yield return Of(FloorKind.Bearing, ground.Checks.Bearing(atVanes), canBeHigh: atVanes.Key && !isRoad);
        }
    }

    private static Floor? Of(FloorKind kind, FootprintCheck? check, bool canBeHigh)
    {
        if (check is null || !check.Class.FallsShort())
            return null;
        var rating = canBeHigh && check.Class == StabilityClass.Unstable ? RiskRating.High : RiskRating.Medium;
        return new Floor(kind, rating) { Fos = check.Fos, Vane = check.Point.Vane };
    }

    /// <summary>
    /// The floor that nearby failing ground sets. Ground that already governs the element is not named a second time.
    /// </summary>
    private static Floor? OfFailingGround(ElementSetting setting) =>
        setting is { FailingNearby: { } failing, Governing: not { Class: StabilityClass.Unstable } }
            ? new Floor(FloorKind.FailingNearby, RiskRating.Medium)
            {
                Fos = failing.Fos,
                Metres = failing.Metres,
                IsAbove = failing.IsAbove,
                Vane = failing.Vane,
            }
            : null;

    private static IEnumerable<Floor> OfSigns(Signs signs)
    {
        foreach (var (failure, metres) in signs.CloseFailures)
            yield return new Floor(FloorKind.KnownFailure, RiskRating.Medium) { Metres = metres, Subject = failure.Id };
        foreach (var (crack, metres) in signs.Cracks)
            yield return new Floor(FloorKind.Crack, RiskRating.Medium) { Metres = metres, Subject = crack.Id };
    }

    private static Floor? OfWater(ElementSetting setting, GroundRules rules)
    {
        if (!setting.Element.StoresPeat || setting.Watercourse is not { } water)
            return null;
        var metres = Math.Min(water.NearestMetres, water.StraightMetres ?? water.NearestMetres);
        return metres < rules.WatercourseBufferMetres
            ? new Floor(FloorKind.StorageByWater, RiskRating.Medium) { Metres = metres }
            : null;
    }
}
