using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Elements;

/// <summary>
/// Carries the slopes and strengths that were measured near an element on to its footprint. Each applies wherever no
/// nearer measurement of its kind does, and only where it is worse than what is already taken there.
/// </summary>
internal sealed class MeasurementFinder(Site site, SiteStability stability, VaneSurvey vanes)
{
    /// <summary>Tests this close are of one place, so the weaker governs.</summary>
    private const double SamePlaceMetres = 2;

    /// <summary>A vane always applies this near to it, so that it has a cell of its own.</summary>
    private const double OwnCellMetres = 5;

    private GroundRules Rules => site.GroundRules;

    public GroundExtent AddTo(GroundExtent extent, Element element)
    {
        var measured = extent with { Measurements = [.. FromProbes(extent, element)] };
        var near = VanesNear(element, extent);
        return measured with
        {
            Vanes = [.. near.Where(vane => vane.IsOnGround).Select(vane => vane.Reading)],
            IsStrengthShown = near.Exists(vane => vanes.ShowsDesignStrength(vane.Reading)),
            AtVanes = near.Count == 0 ? [] : [.. FromVanes(element, near, [.. measured.PointsIn(stability)])],
        };
    }

    private Probe ProbeOf(int reading) => stability.Readings[reading].Probe;

    private IEnumerable<Measurement> FromProbes(GroundExtent extent, Element element)
    {
        // A slope measured on bare ground is often that of an outcrop, so it matters only to what is heaped there.
        var slopes = extent
            .Readings.Where(i =>
                ProbeOf(i) is { SlopeDegrees: not null } probe && (probe.HasPeat || element.StoresPeat)
            )
            .ToList();
        var strengths = extent.Readings.Where(i => HasOwnStrength(ProbeOf(i))).ToList();
        var bold = extent.ReadingsOnFootprint.Where(i => HasUnexplainedOverride(ProbeOf(i), site)).ToHashSet();
        if (slopes.Count + strengths.Count + bold.Count == 0)
            yield break;

        var cells = extent.SurveyedOnFootprint.Select(cell => new Measurement(cell, null));
        foreach (var place in extent.ReadingsOnFootprint.Order().Select(i => new Measurement(null, i)).Concat(cells))
        {
            var point = place.PointIn(stability);
            int? Nearest(List<int> readings) =>
                readings.Count == 0
                    ? null
                    : readings.MinBy(i =>
                        (ProbeOf(i).Position.DistanceTo(point.At), i != place.Reading, -ProbeOf(i).SlopeDegrees)
                    );

            // A reading with no slope of its own stays a gap.
            var slope = point is { HasSlope: false, Reading: not null } ? null : Nearest(slopes);
            var strength = Nearest(strengths);
            var worse = place with
            {
                SlopeFrom =
                    slope is { } s && (!point.HasSlope || ProbeOf(s).SlopeDegrees > point.Slope.Slope.Degrees)
                        ? s
                        : null,
                StrengthFrom =
                    strength is { } t && point.Peat.NoStrongerThan(ProbeOf(t).Parameters) != point.Peat ? t : null,
                DropsOverrides = place.Reading is { } own && bold.Contains(own),
            };
            if (worse != place)
                yield return worse;
        }
    }

    /// <summary>
    /// Whether a probe's overrides are less cautious than the design values, with no comment and no acceptance.
    /// </summary>
    private static bool HasUnexplainedOverride(Probe probe, Site site) =>
        probe.Comment is null
        && probe.Parameters.NoLessCautiousThan(site.Parameters) != probe.Parameters
        && site.AcceptanceOf(FindingCodes.BoldOverride, probe.Id) is null;

    private bool HasOwnStrength(Probe probe)
    {
        var (own, design) = (probe.Parameters, site.Parameters);
        var isWeaker = design.NoStrongerThan(own) != design;
        var isStronger = own.NoStrongerThan(design) != own;
        return probe.HasPeat && (isWeaker || (isStronger && !HasUnexplainedOverride(probe, site)));
    }

    private List<NearVane> VanesNear(Element element, GroundExtent extent)
    {
        var margin = Rules.MarginMetres(element);
        bool IsWithin(VaneReading vane, double metres) =>
            element.Geometry?.IsWithin(vane.Position.ToPoint(), margin + metres) == true;
        bool IsAtNamed(VaneReading vane, double metres) =>
            extent.Named.Any(i => ProbeOf(i).Position.DistanceTo(vane.Position) <= metres);

        var near =
            from vane in vanes.Counted
            where
                IsWithin(vane, Rules.VaneReachMetres)
                || IsAtNamed(vane, element.Geometry is null ? Rules.VaneReachMetres : SamePlaceMetres)
            orderby vane.StrengthKpa, vane.Id
            select new NearVane(vane, IsWithin(vane, Rules.ReachMetres) || IsAtNamed(vane, SamePlaceMetres));
        return [.. near];
    }

    /// <summary>
    /// The points of a footprint at the strengths of the weak vanes that apply. Only a vane that shows the design
    /// strength can stand in front of a weaker one, so that finding more weak peat never helps.
    /// </summary>
    private IEnumerable<FootprintPoint> FromVanes(Element element, List<NearVane> near, List<FootprintPoint> points)
    {
        var sound = near.FindAll(vane => vanes.ShowsDesignStrength(vane.Reading));
        var isTestedOnGround = !element.IsRoute && sound.Exists(vane => vane.IsOnGround);
        var candidates = near.FindAll(vane => vane.IsOnGround || !isTestedOnGround);

        // Along a route a vane is near a place or it is not, wherever the sections happen to end.
        var margin = Rules.MarginMetres(element);
        bool IsInReach(double metres, double reach) =>
            element is not { IsRoute: true, Geometry: not null } || metres <= reach + margin + OwnCellMetres;

        foreach (var point in points.Where(point => point.DepthMetres > 0))
        {
            double MetresTo(NearVane vane) => vane.Reading.Position.DistanceTo(point.At);
            var toSound = sound.Min(vane => (double?)MetresTo(vane)) ?? double.PositiveInfinity;
            bool Applies(NearVane vane) =>
                VaneSurvey.IsDoubtful(vane.Reading, point.Peat)
                && IsInReach(MetresTo(vane), Rules.VaneReachMetres)
                && MetresTo(vane) <= Math.Max(OwnCellMetres, toSound + SamePlaceMetres);

            // The vanes run from the weakest, so the first of each kind governs.
            var applying =
                from vane in candidates
                where Applies(vane)
                select point.WithStrength(vane.Reading.StrengthKpa) with
                {
                    Vane = vane.Reading,
                    IsVaneOnGround = vane.IsOnGround && IsInReach(MetresTo(vane), Rules.ReachMetres),
                };
            foreach (
                var weakest in applying.DistinctBy(each => (each.IsVaneOnGround, each.Vane?.Bound == VaneBound.Upper))
            )
            {
                yield return weakest;
            }
        }
    }

    private sealed record NearVane(VaneReading Reading, bool IsOnGround);
}
