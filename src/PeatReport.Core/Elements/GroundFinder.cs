using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Elements;

/// <summary>
/// Finds an element's ground: its footprint, what lies within reach of that, and the probes that name it.
/// </summary>
internal sealed class GroundFinder
{
    /// <summary>A probe that was set out on the edge of a footprint is on it.</summary>
    private const double OnEdgeMetres = 0.01;

    private readonly SiteStability stability;

    private readonly ILookup<string?, int> byElement;

    public GroundFinder(SiteStability stability)
    {
        this.stability = stability;
        byElement = Enumerable.Range(0, stability.Readings.Count).ToLookup(reading => ProbeOf(reading).ElementId);
    }

    private GroundRules Rules => stability.Rules;

    /// <summary>The probes that name an element and are still near enough to describe it.</summary>
    public IReadOnlyList<int> Named(Element element, FindingList findings) =>
        [.. byElement[element.Id].Where(reading => IsStillAt(element, reading, findings))];

    public double DistanceTo(int reading, Geometry geometry) =>
        geometry.DistanceTo(ProbeOf(reading).Position.ToPoint());

    public GroundExtent Find(Element element, IReadOnlyList<int> named)
    {
        var footprint = Rules.Footprint(element);
        var margin = Rules.MarginMetres(element);
        var near = element.Geometry is null ? [] : stability.Index.Near(element.Geometry, margin + Rules.ReachMetres);
        List<int> readings = [.. named.Union(near).Order()];
        if (element.Geometry is not { } geometry || footprint is null || stability.Grid is not { } grid)
        {
            return new GroundExtent(footprint, readings, [])
            {
                ReadingsOnFootprint = readings.ToHashSet(),
                CellsOnFootprint = new HashSet<int>(),
                Named = named,
            };
        }

        var under = CellFinder.Touching(grid.Frame, footprint);
        var isOnTerrain = under.Any(cell => !float.IsNaN(grid.SlopeDegrees.Values[cell]));
        var cells = CellFinder.Near(grid.Frame, geometry, margin + Rules.ReachMetres);
        return new GroundExtent(footprint, readings, Array.FindAll(cells, grid.IsSurveyed))
        {
            ReadingsOnFootprint = readings
                .Where(reading => !isOnTerrain || DistanceTo(reading, geometry) <= margin + OnEdgeMetres)
                .ToHashSet(),
            CellsOnFootprint = under.ToHashSet(),
            Named = named,
        };
    }

    private Probe ProbeOf(int reading) => stability.Readings[reading].Probe;

    private bool IsStillAt(Element element, int reading, FindingList findings)
    {
        var metres = element.Geometry is { } geometry ? DistanceTo(reading, geometry) - Rules.MarginMetres(element) : 0;
        if (metres <= Rules.NamedReachMetres)
            return true;

        var probe = ProbeOf(reading);
        findings.Warning(
            FindingCodes.ProbeFarFromElement,
            probe.Source,
            $"probe \"{probe.Id}\" names \"{element.Id}\" but is {Math.Ceiling(metres)} m from it, "
                + "so it is left out of that element's ground",
            "if the element has moved, probe its new position and clear this row's element"
        );
        return false;
    }
}
