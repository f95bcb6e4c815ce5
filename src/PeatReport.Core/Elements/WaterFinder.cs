using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>Distance to water: measured from an element's edge where watercourses are mapped, else as typed.</summary>
internal sealed class WaterFinder(Site site)
{
    public WaterDistance? From(Element element, Geometry? geometry)
    {
        if (geometry is null || Nearest(geometry, site.Watercourses) is not { } toAny)
            return element.Watercourse;

        var margin = site.GroundRules.MarginMetres(element);
        return new WaterDistance(Math.Max(0, toAny - margin))
        {
            IsMapped = true,
            ToSensitiveMetres = Nearest(geometry, site.Watercourses.Where(water => water.Sensitive)) is { } toSensitive ? Math.Max(0, toSensitive - margin) : null,
        };
    }

    /// <summary>Envelopes give a floor on the distance, so most of a river network is never measured.</summary>
    private static double? Nearest(Geometry geometry, IEnumerable<Watercourse> waters)
    {
        double? nearest = null;
        foreach (var (water, floor) in waters.Select(water => (water.Geometry, Floor: water.Geometry.EnvelopeInternal.Distance(geometry.EnvelopeInternal))).OrderBy(entry => entry.Floor))
        {
            if (floor >= nearest)
                break;
            nearest = Math.Min(nearest ?? double.MaxValue, water.Distance(geometry));
        }

        return nearest;
    }
}
