using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>Finds each element's probes: those within reach of its geometry, and those that name it.</summary>
internal sealed class GroundFinder
{
    private readonly IReadOnlyList<ProbeResult> probes;
    private readonly GroundRules rules;
    private readonly STRtree<int> index = new();
    private readonly ILookup<string?, int> byElement;

    public GroundFinder(IReadOnlyList<ProbeResult> probes, GroundRules rules)
    {
        this.probes = probes;
        this.rules = rules;
        byElement = Enumerable.Range(0, probes.Count).ToLookup(i => probes[i].Probe.ElementId);
        for (var i = 0; i < probes.Count; i++)
            index.Insert(probes[i].Probe.Position.ToPoint().EnvelopeInternal, i);
    }

    public Ground? Find(Element element, FindingList findings)
    {
        var named = byElement[element.Id].Where(i => IsStillAt(element, probes[i].Probe, findings));
        var near = element.Geometry is { } geometry ? Near(geometry) : [];
        return Ground.Of([.. named.Union(near).Order().Select(i => probes[i])]);
    }

    private IEnumerable<int> Near(Geometry geometry)
    {
        var window = geometry.EnvelopeInternal.Copy();
        window.ExpandBy(rules.ReachMetres);
        return index.Query(window).Where(i => geometry.IsWithinDistance(probes[i].Probe.Position.ToPoint(), rules.ReachMetres));
    }

    private bool IsStillAt(Element element, Probe probe, FindingList findings)
    {
        var distanceMetres = element.Geometry?.Distance(probe.Position.ToPoint()) ?? 0;
        if (distanceMetres <= rules.NamedReachMetres)
            return true;

        findings.Warning(
            "probe-far-from-element",
            probe.Source,
            $"probe \"{probe.Id}\" names \"{element.Id}\" but is {Math.Ceiling(distanceMetres)} m from it, so it is left out of that element's ground",
            "if the element has moved, probe its new position and clear this row's element");
        return false;
    }
}
