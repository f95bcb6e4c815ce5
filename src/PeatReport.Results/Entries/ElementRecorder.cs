using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Results.Entries;

/// <summary>Records an element in results.json.</summary>
internal static class ElementRecorder
{
    public static ElementEntry Of(ElementResult result)
    {
        var setting = result.Setting;
        return Placed(result.Element) with
        {
            Status = result.Status,
            Gaps = result.Gaps,

            ProbeCount = result.Ground?.Probes.Count ?? 0,
            DepthM = Depth(result),
            WatercourseM = result.Watercourse?.MeasuredMetres,
            WatercourseBand = result.Watercourse?.Band,
            Fos = GroundRecorder.Cases(result.Ground?.Fos),
            Stability = result.Class,
            Rating = result.Rating,
            Sections = [.. result.Sections.Select(Of)],
            Floating = result.Floating is { } floating ? Floating(floating) : null,
            GoverningFos = setting.Governing?.Value,
            Governing = setting.Governing is { } governing ? Of(governing) : null,
            MethodRating = result.Rating is null ? null : result.MethodRating,
            RatingBeforeControls = result.RatingBeforeControls,
            Floors = [.. result.Floors.Select(floor => Of(floor, result))],
            Loaded = result.Ground is { } ground ? Loaded(ground) : null,
            FootprintIsAssumed = result.Element.HasAssumedFootprint,
            IsOnBurstGround = setting.IsOnBurstGround,
            Reaches = [.. setting.Reached.Select(Of)],
            AcceptedGaps = [.. result.Waivers.Select(Of)],
            Margins = MarginsOf(result),
        };
    }

    /// <summary>An entry that says where an element stands, and has no results.</summary>
    public static ElementEntry Placed(Element element) =>
        new()
        {
            Id = element.Id,
            Kind = element.Kind.Key(),
            Geometry = element.Geometry?.AsText(),
            Status = ElementStatus.NotSurveyed,
            Gaps = [],
            ProbeCount = 0,
            DepthM = null,
            WatercourseM = null,
            WatercourseBand = null,
            Fos = null,
            Stability = null,
            Rating = null,
            Sections = [],
        };

    private static SectionEntry Of(Section section) =>
        new()
        {
            FromM = section.FromMetres,
            ToM = section.ToMetres,
            Status = section.Result.Status,
            DepthM = Depth(section.Result),
            WatercourseM = section.Result.Watercourse?.MeasuredMetres,
            Fos = GroundRecorder.Cases(section.Result.Ground?.Fos),
            Rating = section.Result.Rating,
            GoverningFos = section.Result.Setting.Governing?.Value,
        };

    private static GoverningEntry Of(GoverningFos fos)
    {
        var loadCase = fos.Case?.Key() ?? GoverningEntry.OwnLoad;
        var point = fos.StabilityPoint;
        return new GoverningEntry(
            loadCase,
            point.At.Easting,
            point.At.Northing,
            point.Role.IsOnFootprint,
            fos.IsLocal,
            fos.Calculated
        )
        {
            MeasuredAt = point.MeasuredAt?.Id,
        };
    }

    private static MarginsEntry MarginsOf(ElementResult result)
    {
        var margins = result.Ground?.Margins;
        return new MarginsEntry(
            margins?.AtRequired?.Kpa,
            margins?.AtFailure?.Kpa,
            margins?.AllowableStorageMetres,
            result.Setting.WeakestVane?.StrengthKpa,
            IsComplete: !result.IsGroundInDoubt
        );
    }

    private static FloorEntry Of(Floor floor, ElementResult result) =>
        new(floor.Kind.Key(), floor.Rating, floor.Fos, result.IsRaisedBy(floor))
        {
            Subject = floor.Subject ?? floor.Vane?.Id,
            DistanceM = floor.Metres,
        };

    private static ReachedEntry Of(ReachedReceptor reached) =>
        new(
            reached.Receptor.Name,
            reached.Receptor.Kind,
            reached.Receptor.Consequence,
            reached.Metres,
            reached.IsTraced
        );

    private static WaiverEntry Of(Waiver waiver) => new(waiver.Gap, waiver.Acceptance.Reason);

    private static LoadedEntry? Loaded(Ground ground) =>
        ground is { Load: { } load, IsLoadChecked: true }
            ? new(load.Kind.Key(), load.Kpa, ground.Loaded?.Fos)
            {
                BearingFos = ground.Bearing?.Fos,
                HeapFos = ground.Heap?.Fos,
            }
            : null;

    private static FloatingEntry Floating(LoadCheck check)
    {
        var ground = check.StabilityPoint.Slope;
        return new FloatingEntry(check.Load.Kpa, check.Fos, check.Class, ground.DepthMetres, ground.Slope.Degrees);
    }

    private static DepthEntry? Depth(ElementResult result) =>
        result.Ground?.DepthMetres is { } depth ? new DepthEntry(depth.Min, depth.Mean, depth.Max) : null;
}
