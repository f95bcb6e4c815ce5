using NetTopologySuite.Geometries;
using PeatReport.Core.Depths;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>Tests an element's footprint against the readings.</summary>
/// <param name="missingSlopes">Finds peat that has no slope. Null without terrain.</param>
internal sealed class EvidenceFinder(
    Site site,
    SiteStability stability,
    DepthPoints points,
    MissingSlopeFinder? missingSlopes
)
{
    private readonly bool hasLowerBounds = stability.Readings.Any(reading => reading.Probe.IsLowerBound);

    private const double SampleMetres = 10;
    private const double MaxSamplesAlong = 10_000;
    private const double MaxSamplesAcross = 200;

    /// <summary>A second reading this near another is of the same place.</summary>
    private const double SamePlaceMetres = 2;

    /// <summary>
    /// How near to a reading ground must be to count as surveyed. The grid has no depth beyond its own limit, however
    /// near a reading is.
    /// </summary>
    private readonly double evidenceMetres = stability.Grid is null
        ? site.GroundRules.EvidenceMetres
        : Math.Min(site.GroundRules.EvidenceMetres, site.GridSettings.MaxDistanceMetres);

    public Evidence Of(Element element, Ground? ground)
    {
        if (ground is null)
            return new Evidence([Gap.NotSurveyed], [], []);

        var extent = ground.Extent;
        var samples = extent.Footprint is { } footprint ? Samples(footprint) : [];
        var onFootprint = extent.ReadingsOnFootprint.Order();
        List<Probe> withoutSlope = [.. onFootprint.Where(LacksSlope).Select(ProbeOf)];
        var unproven = hasLowerBounds ? Unproven(ground, samples) : [];
        var isOffTerrain = missingSlopes is null
            ? element.StoresPeat && !ground.Readings.Any(reading => reading.SlopeDegrees is not null)
            : missingSlopes.IsOnFootprint(ground, element, samples) || missingSlopes.IsAround(ground, element);

        List<Gap> gaps = [];
        if (extent.Readings.Count == 0 && (!element.IsRoute || !ground.HasPeat))
            gaps.Add(Gap.NoReading);
        else if (samples.Exists(at => !IsDescribed(at, element, extent)))
            gaps.Add(Gap.PartlySurveyed);
        if (unproven.Count > 0)
            gaps.Add(Gap.DepthNotProven);
        if (isOffTerrain || withoutSlope.Count > 0)
            gaps.Add(Gap.NoSlope);
        return new Evidence(gaps, unproven, withoutSlope) { IsOffTerrain = isOffTerrain };
    }

    private Probe ProbeOf(int reading) => stability.Readings[reading].Probe;

    private bool LacksSlope(int reading) => stability.Readings[reading].Class == StabilityClass.NoSlope;

    /// <summary>
    /// Whether a point on a footprint has a reading to describe it. A probe that names the element will do for an
    /// assumed circle, but cannot speak for a whole road.
    /// </summary>
    private bool IsDescribed(Position at, Element element, GroundExtent extent) =>
        points.AnyWithin(at, evidenceMetres)
        || extent.Named.Any(reading =>
            element.Geometry is IPuntal
            || ProbeOf(reading).Position.DistanceTo(at) <= site.GridSettings.MaxDistanceMetres
        );

    /// <summary>
    /// The lower bounds on the footprint; and those elsewhere, if they are over half of the readings that some of its
    /// depth comes from.
    /// </summary>
    private List<Probe> Unproven(Ground ground, List<Position> samples)
    {
        var extent = ground.Extent;
        List<Probe> IfMost(IEnumerable<Probe> relied)
        {
            var all = relied.ToList();
            var bounds = all.FindAll(IsUnproven);
            return 2 * bounds.Count > all.Count ? bounds : [];
        }

        IEnumerable<Probe> InterpolatedFrom(Position at) =>
            stability
                .Index.Near(at, site.GridSettings.MaxDistanceMetres)
                .Take(InverseDistance.Nearest)
                .Select(reading => reading.Probe);

        var onFootprint = extent.ReadingsOnFootprint.Order().Select(ProbeOf).Where(IsUnproven);
        var around = extent.ReadingsOnFootprint.Count > 0 ? [] : IfMost(extent.Readings.Select(ProbeOf));
        var interpolated = extent.Cells.Count == 0 ? [] : samples.SelectMany(at => IfMost(InterpolatedFrom(at)));
        return [.. onFootprint.Union(around).Union(interpolated)];
    }

    /// <summary>Whether a reading did not reach the base, and none at the same place has done so since.</summary>
    private bool IsUnproven(Probe reading) =>
        reading.IsLowerBound
        && !stability
            .Index.Near(reading.Position, SamePlaceMetres)
            .Any(other => !other.Probe.IsLowerBound && other.Probe.DepthMetres >= reading.DepthMetres);

    /// <summary>Points around a footprint and over it, close enough together to find a gap in the survey.</summary>
    private static List<Position> Samples(Geometry footprint)
    {
        var spacing = Math.Max(SampleMetres, footprint.Length / MaxSamplesAlong);
        var frame = GridFrame.Square(
            Math.Max(spacing, footprint.EnvelopeInternal.MaxExtent / MaxSamplesAcross),
            footprint.EnvelopeInternal
        );
        var around = Outlines.PointsAlong(footprint, spacing).Select(Position.Of);
        return [.. around, .. CellFinder.CentresInside(frame, footprint)];
    }
}
