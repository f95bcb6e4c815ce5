using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>An undrained strength at which an element's result changes.</summary>
/// <param name="TakenKpa">The strength that the analysis takes at the place where it first does.</param>
/// <param name="IsLocal">That place is in a local patch, so a failure there would be a slump and no slide.</param>
internal sealed record StrengthMargin(double Kpa, double TakenKpa, bool IsLocal);

/// <summary>How wrong the strength may be at an element, and how much its footprint could carry.</summary>
/// <param name="AtRequired">Null where no part of its ground has a factor that counts.</param>
/// <param name="AllowableStorageMetres">Null where nothing on its footprint sets a limit.</param>
internal sealed record Margins(StrengthMargin? AtRequired, StrengthMargin? AtFailure, double? AllowableStorageMetres)
{
    /// <summary>A drained case that counts falls short, so no undrained strength is enough.</summary>
    public bool IsShortDrained { get; private init; }

    /// <summary>Each spot counts in the same cases as it does towards the governing factor. Bearing counts too.</summary>
    public static Margins Of(Ground ground)
    {
        StrengthMargin? atRequired = null;
        StrengthMargin? atFailure = null;
        var isShortDrained = false;
        var load = ground.Load;

        void Include(double failingKpa, double requiredFos, DesignParameters peat, bool isLocal)
        {
            atFailure = Higher(atFailure, failingKpa, peat, isLocal);
            atRequired = Higher(atRequired, failingKpa * requiredFos, peat, isLocal);
        }

        foreach (var spot in ground.Spots.Where(spot => spot.Role.Unloaded != Counts.Not))
        {
            var (loadKpa, counts) = HeaviestLoad(spot, load);
            Include(
                spot.Slope.StrengthAtFailureKpa(spot.Peat, loadKpa),
                spot.Peat.RequiredFos,
                spot.Peat,
                counts == Counts.AsLocal
            );
            isShortDrained |= FallsShortDrained(spot, load);
        }
        if (load is not null && ground.Bearing is { } bearing)
        {
            Include(
                PrandtlBearing.StrengthAtFailureKpa(load.Kpa),
                bearing.RequiredFos,
                bearing.Point.Peat,
                bearing.IsLocal
            );
        }

        var sloped = ground.PointsAndVanes.Where(point => point.HasSlope);
        var storageMetres = sloped
            .Select(ground.AllowableStorageAt)
            .Where(double.IsFinite)
            .Min(metres => (double?)metres);
        return new Margins(atRequired, atFailure, storageMetres) { IsShortDrained = isShortDrained };
    }

    private static (double Kpa, Counts Counts) HeaviestLoad(Spot spot, OwnLoad? load)
    {
        var role = spot.Role;
        (double Kpa, Counts Counts) notional =
            role.Surcharged == Counts.Not ? (0, role.Unloaded) : (spot.Peat.SurchargeKpa, role.Surcharged);
        return role.Loaded != Counts.Not && load?.Kpa > notional.Kpa ? (load.Kpa, role.Loaded) : notional;
    }

    private static bool FallsShortDrained(Spot spot, OwnLoad? load)
    {
        var required = spot.Peat.RequiredFos;
        var storedKpa = spot.Role.Loaded != Counts.Not && load is { Kind: LoadKind.Storage } ? load.Kpa : 0;
        return spot.Fos.Drained < required
            || (spot.Role.Surcharged != Counts.Not && spot.Fos.DrainedSurcharged < required)
            || (storedKpa > 0 && spot.Slope.Drained(spot.Peat, storedKpa) < required);
    }

    private static StrengthMargin Higher(StrengthMargin? soFar, double kpa, DesignParameters peat, bool isLocal) =>
        soFar?.Kpa >= kpa ? soFar : new StrengthMargin(kpa, peat.UndrainedStrengthKpa, isLocal);
}
