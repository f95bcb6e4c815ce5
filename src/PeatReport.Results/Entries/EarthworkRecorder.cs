using PeatReport.Core.Diagnostics;
using PeatReport.Core.Investigation;
using PeatReport.Core.Management;
using PeatReport.Core.Sites;
using PeatReport.Core.Slopes;
using PeatReport.Core.Volumes;

namespace PeatReport.Results.Entries;

/// <summary>Records the logs, founding, sections and volumes in results.json.</summary>
internal static class EarthworkRecorder
{
    public static LogEntry Of(GroundLog log) =>
        new(log.Id, log.Position?.Easting, log.Position?.Northing, log.Depth, log.PeatThickness, log.RockDepth);

    public static FoundingEntry Of(Founding founding) =>
        new(
            founding.Element.Id,
            founding.DepthMetres,
            founding.Basis.Key(),
            founding.Log?.Id,
            founding.DistanceMetres,
            founding.IsInPeat
        );

    public static SlopeSectionEntry Of(SectionResult result) =>
        new()
        {
            Id = result.Section.Id,
            Element = result.Section.ElementId,
            Fos = result.Class is null ? null : result.Lowest,
            Stability = result.Class?.Key() ?? "not_solved",
            Undrained = Of(result.Cases[(int)Drainage.Undrained]),
            Drained = Of(result.Cases[(int)Drainage.Drained]),
            SkinFos = result.SkinFos,
        };

    public static ManagementEntry Of(PeatManagement plan) =>
        new(
            [
                .. plan.Balance.Places.Select(place => new ReuseEntry(
                    place.Element.Id,
                    place.Kind.Key(),
                    place.Capacity,
                    plan.PlacedAt(place)
                )),
            ],
            [.. plan.Hauls.Select(haul => new HaulEntry(haul.From.Id, haul.To.Id, haul.Volume, haul.Metres))],
            plan.Balance.Surplus,
            plan.Carbon is { } carbon
                ? new(carbon.Tonnes, carbon.Tonnes * PeatCarbon.Co2Ratio, carbon.LeastTonnes, carbon.GreatestTonnes)
                : null
        );

    public static VolumesEntry Of(PeatBalance balance) =>
        Of(balance.Volumes) with
        {
            ReuseCapacityM3 = balance.Capacity,
        };

    private static VolumesEntry Of(PeatVolumes volumes) =>
        new()
        {
            PeatySoilM3 = volumes.Layers.PeatySoil,
            AcrotelmM3 = volumes.Layers.Acrotelm,
            CatotelmM3 = volumes.Layers.Catotelm,
            BatterM3 = volumes.BatterVolume,
            TotalM3 = volumes.Volume,
            IsComplete = volumes.IsComplete,
            Bulking = volumes.Bulking,
            CapacityM3 = volumes.Capacity,
            Elements = [.. volumes.Excavations.Select(Of)],
            Stores =
            [
                .. volumes.Stores.Select(store => new StoreEntry(
                    store.Element.Id,
                    store.Area,
                    store.DepthMetres,
                    store.Capacity
                )),
            ],
        };

    private static ExcavationEntry Of(Excavation dug) =>
        new()
        {
            Id = dug.Element.Id,
            AreaM2 = dug.Area,
            UnsurveyedM2 = dug.UnknownArea,
            AcrotelmM3 = dug.IsMeasured ? dug.Layers.Acrotelm : null,
            CatotelmM3 = dug.IsMeasured ? dug.Layers.Catotelm : null,
            PeatySoilM3 = dug.IsMeasured ? dug.Layers.PeatySoil : null,
            BatterM3 = dug.IsMeasured ? dug.BatterVolume : null,
            TotalM3 = dug.IsMeasured ? dug.Volume : null,
            IsComplete = dug.IsMeasured && dug.IsComplete,
        };

    private static SectionCaseEntry Of(SectionCase result) => new(Of(result.Bishop), Of(result.Spencer));

    private static SlipEntry? Of(SlipResult? slip) =>
        slip is { Surface.Circle: var circle } ? new SlipEntry(slip.Fos, circle.X, circle.Y, circle.Radius) : null;
}
