using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>Sets elements against the record of known failures.</summary>
internal sealed class FailureFinder
{
    private readonly Site site;
    private readonly Lazy<Envelope> window;
    private readonly KnownFailure? onSite;

    public FailureFinder(Site site)
    {
        this.site = site;
        window = new(() => site.Window);
        onSite = site.Desk.Failures.FirstOrDefault(IsOnSite);
    }

    /// <summary>
    /// Whether a failure lies within the site. With no boundary, the site is the ground that was probed or is to be
    /// built on.
    /// </summary>
    public bool IsOnSite(KnownFailure failure)
    {
        bool IsWithin(Geometry? place, double metres) => place?.IsWithin(failure.Geometry, metres) == true;
        bool IsAtWorks(Element element) =>
            IsWithin(element.Geometry, site.GroundRules.MarginMetres(element) + site.GroundRules.ReachMetres);
        bool IsAtProbe(Probe probe) => IsWithin(probe.Position.ToPoint(), site.GridSettings.MaxDistanceMetres);

        if (!window.Value.Intersects(failure.Geometry.EnvelopeInternal))
            return false;
        if (site.Elements.Any(IsAtWorks))
            return true;
        return site.Boundary is null ? site.Probes.Any(IsAtProbe) : IsWithin(site.Boundary, 0);
    }

    /// <summary>How a place lies to the known failures, or null with no record of any.</summary>
    public FailureProximity? At(Geometry place)
    {
        var all = site.Desk.Failures.Select(failure => new FailureProximity(
            failure,
            place.Distance(failure.Geometry),
            onSite
        ));
        return all.MinBy(each => each.Metres) is { Metres: <= FailureProximity.DoubtfulMetres } nearest
            ? nearest
            : null;
    }

    /// <summary>An element's footprint, or else the probes that name it.</summary>
    public Geometry? PlaceOf(Element element)
    {
        if (site.GroundRules.Footprint(element) is { } footprint)
            return footprint;

        var named = site.Probes.Where(probe => probe.ElementId == element.Id);
        Point[] points = [.. named.Select(probe => probe.Position.ToPoint())];
        return points.Length == 0 ? null : new MultiPoint(points);
    }
}
