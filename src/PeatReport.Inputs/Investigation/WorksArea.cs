using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Investigation;

/// <summary>The ground on which a log could change the depth of peat at an element.</summary>
internal sealed class WorksArea(IReadOnlyList<Element> elements, IReadOnlyList<Probe> probes, double reachMetres)
{
    /// <summary>
    /// Whether a position is at the works. Without a whole layout to go by, they could be wherever there are probes.
    /// </summary>
    public bool Contains(Position position)
    {
        var shapes = elements.Select(element => element.Geometry).OfType<Geometry>().ToList();
        var isLayoutWhole = shapes.Count > 0 && shapes.Count == elements.Count;
        return shapes.Exists(shape => shape.IsWithinDistance(position.ToPoint(), reachMetres))
            || (!isLayoutWhole && probes.Any(probe => probe.Position.DistanceTo(position) <= reachMetres));
    }
}
