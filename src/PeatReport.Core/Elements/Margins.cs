using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>An undrained strength at which an element's result changes.</summary>
/// <param name="TakenKpa">The strength that the analysis takes at the place where the result first changes.</param>
/// <param name="IsLocal">
/// Whether that place is in a local patch, so that a failure there would be a slump and no slide.
/// </param>
internal sealed record StrengthMargin(double Kpa, double TakenKpa, bool IsLocal);

/// <summary>How wrong the strength may be at an element, and how much its footprint could carry.</summary>
/// <param name="AtRequired">
/// The strength at which the element just reaches the required factor. Null where no part of its ground has a factor
/// that counts.
/// </param>
/// <param name="AllowableStorageMetres">
/// The height of peat that the footprint could store. Null where nothing there sets a limit.
/// </param>
internal sealed record Margins(StrengthMargin? AtRequired, StrengthMargin? AtFailure, double? AllowableStorageMetres)
{
    /// <summary>Whether a drained case that counts falls short, so that no undrained strength is enough.</summary>
    public bool IsShortDrained { get; private init; }

    /// <summary>
    /// The margins of some ground. Each point counts in the same cases as it does towards the governing factor. Bearing
    /// counts too.
    /// </summary>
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

        foreach (
            var stabilityPoint in ground.StabilityPoints.Where(stabilityPoint =>
                stabilityPoint.Role.Unloaded != Contribution.None
            )
        )
        {
            var (loadKpa, contribution) = HeaviestLoad(stabilityPoint, load);
            Include(
                stabilityPoint.Slope.StrengthAtFailureKpa(stabilityPoint.Peat, loadKpa),
                stabilityPoint.Peat.RequiredFos,
                stabilityPoint.Peat,
                contribution == Contribution.Local
            );
            isShortDrained |= FallsShortDrained(stabilityPoint, load);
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

    private static (double Kpa, Contribution Contribution) HeaviestLoad(StabilityPoint stabilityPoint, OwnLoad? load)
    {
        var role = stabilityPoint.Role;
        (double Kpa, Contribution Contribution) notional =
            role.Surcharged == Contribution.None
                ? (0, role.Unloaded)
                : (stabilityPoint.Peat.SurchargeKpa, role.Surcharged);
        return role.Loaded != Contribution.None && load?.Kpa > notional.Kpa ? (load.Kpa, role.Loaded) : notional;
    }

    private static bool FallsShortDrained(StabilityPoint stabilityPoint, OwnLoad? load)
    {
        var required = stabilityPoint.Peat.RequiredFos;
        var storedKpa =
            stabilityPoint.Role.Loaded != Contribution.None && load is { Kind: LoadKind.Storage } ? load.Kpa : 0;
        return stabilityPoint.Fos.Drained < required
            || (stabilityPoint.Role.Surcharged != Contribution.None && stabilityPoint.Fos.DrainedSurcharged < required)
            || (storedKpa > 0 && stabilityPoint.Slope.Drained(stabilityPoint.Peat, storedKpa) < required);
    }

    private static StrengthMargin Higher(StrengthMargin? soFar, double kpa, DesignParameters peat, bool isLocal) =>
        soFar?.Kpa >= kpa ? soFar : new StrengthMargin(kpa, peat.UndrainedStrengthKpa, isLocal);
}
