using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>Finds an element's ground: the probes and cells within reach of its geometry, and the probes that name it.</summary>
internal sealed class GroundFinder
{
    private readonly Site site;
    private readonly IReadOnlyList<ProbeResult> probes;
    private readonly DepthPoints points;
    private readonly StabilityGrid? grid;
    private readonly STRtree<int> index = new();
    private readonly ILookup<string?, int> byElement;

    public GroundFinder(Site site, IReadOnlyList<ProbeResult> probes, DepthPoints points, StabilityGrid? grid)
    {
        this.site = site;
        this.probes = probes;
        this.points = points;
        this.grid = grid;
        byElement = Enumerable.Range(0, probes.Count).ToLookup(i => probes[i].Probe.ElementId);
        for (var i = 0; i < probes.Count; i++)
            index.Insert(new Envelope(probes[i].Probe.Position.ToCoordinate()), i);
        index.Build();
    }

    private GroundRules Rules => site.GroundRules;

    /// <summary>The probes that name an element and are still near enough to describe it.</summary>
    public IReadOnlyList<int> Named(Element element, FindingList findings) => [.. byElement[element.Id].Where(i => IsStillAt(element, probes[i].Probe, findings))];

    public double DistanceTo(int probe, Geometry geometry) => geometry.Distance(probes[probe].Probe.Position.ToPoint());

    public Ground? Find(Geometry? geometry, IEnumerable<int> named)
    {
        List<ProbeResult> own = [.. named.Union(geometry is null ? [] : Near(geometry)).Order().Select(i => probes[i])];
        if (geometry is null)
            return Ground.Of(own, null, []);

        var ground = Ground.Of(own, grid, grid is null ? [] : [.. CellFinder.Near(grid.Frame, geometry, Rules.ReachMetres).Where(grid.IsSurveyed)]);
        if (ground is null)
            return null;

        var samples = Samples(geometry).ToLookup(at => points.AnyWithin(at, site.GridSettings.MaxDistanceMetres));
        return ground with
        {
            IsPartial = samples[false].Any(at => !IsDescribedBy(own, at)),
            LacksSlope = ground.LacksSlope || (ground.HasPeat && samples[true].Any(at => IsOffTheTerrain(at) && !IsDescribedBy(own, at))),
        };
    }

    private IEnumerable<int> Near(Geometry geometry)
    {
        var window = geometry.EnvelopeInternal.Copy();
        window.ExpandBy(Rules.ReachMetres);
        return index.Query(window).Where(i => geometry.IsWithinDistance(probes[i].Probe.Position.ToPoint(), Rules.ReachMetres));
    }

    /// <summary>Points along a geometry's lines and over its areas, close enough together to find a gap in the survey.</summary>
    private IEnumerable<Position> Samples(Geometry geometry)
    {
        var spacing = Math.Max(Math.Min(10, Rules.ReachMetres), geometry.Length / 10_000);
        var frame = GridFrame.Square(Math.Max(spacing, geometry.EnvelopeInternal.MaxExtent / 200), geometry.EnvelopeInternal);
        return Densifier.Densify(geometry, spacing).Coordinates.Concat(geometry.Coordinates).Select(Position.Of)
            .Concat(CellFinder.Inside(frame, geometry).SelectMany(run => Enumerable.Range(run.Start, run.Length)).Select(frame.CentreOf));
    }

    private bool IsOffTheTerrain(Position at) => grid is not null && (grid.Frame.IndexAt(at) is not { } cell || grid.ClassAt(cell) == StabilityClass.NoSlope);

    /// <summary>Where there is no grid to go by, one of the element's own probes speaks for the ground near it.</summary>
    private bool IsDescribedBy(List<ProbeResult> own, Position at) => own.Exists(result => result.Probe.Position.DistanceTo(at) <= Rules.NamedReachMetres);

    private bool IsStillAt(Element element, Probe probe, FindingList findings)
    {
        var distanceMetres = element.Geometry?.Distance(probe.Position.ToPoint()) ?? 0;
        if (distanceMetres <= Rules.NamedReachMetres)
            return true;

        findings.Warning(
            "probe-far-from-element",
            probe.Source,
            $"probe \"{probe.Id}\" names \"{element.Id}\" but is {Math.Ceiling(distanceMetres)} m from it, so it is left out of that element's ground",
            "if the element has moved, probe its new position and clear this row's element");
        return false;
    }
}
