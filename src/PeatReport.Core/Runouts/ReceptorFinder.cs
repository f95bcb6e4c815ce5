using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Runouts;

/// <summary>A receptor that a slide would reach, and how far the debris goes to get there.</summary>
/// <param name="Metres">
/// The distance from the edge of the source. For a supply downstream, it is to where the debris enters the water.
/// </param>
/// <param name="IsTraced">
/// False where the terrain could not show the way, so that it is assumed to be in the path.
/// </param>
internal sealed record ReachedReceptor(Receptor Receptor, double Metres, bool IsTraced)
{
    /// <summary>Whether the receptor is a water supply that the debris would reach down a watercourse.</summary>
    public bool IsDownstream { get; init; }
}

/// <summary>Finds what a slide would reach.</summary>
internal sealed class ReceptorFinder
{
    private readonly Site site;
    private readonly double runoutMetres;
    private readonly double widestMarginMetres;
    private readonly STRtree<Target> targets = new();

    /// <param name="waterMarginMetres">Water this close to the side of a slide is reached.</param>
    public ReceptorFinder(Site site, IEnumerable<Receptor> receptors, double runoutMetres, double waterMarginMetres)
    {
        this.site = site;
        this.runoutMetres = runoutMetres;
        widestMarginMetres = Math.Max(waterMarginMetres, site.GroundRules.RunoutMarginMetres);

        void Add(Target target) => targets.Insert(target.Geometry.EnvelopeInternal, target);
        foreach (var (order, receptor) in receptors.Index())
        {
            var margin = receptor.IsWatercourse ? waterMarginMetres : site.GroundRules.RunoutMarginMetres;
            Add(new Target(order, receptor, receptor.Geometry, margin));
            if (receptor.IsWaterSupply && UpstreamWater.Of(receptor.Geometry, site) is { } upstream)
                Add(new Target(order, receptor, upstream, waterMarginMetres));
        }
        targets.Build();
    }

    /// <summary>The receptors that a slide reaches, each once, the nearest first.</summary>
    /// <param name="slide">The traced slide, or null with no terrain.</param>
    public IReadOnlyList<ReachedReceptor> Reached(Geometry source, Slide? slide) => Joined(WaysFrom(source, slide));

    /// <summary>Every way that each receptor is reached: along a path, down the water, or beyond the terrain.</summary>
    public IEnumerable<ReachedReceptor> WaysFrom(Geometry source, Slide? slide)
    {
        var reach = runoutMetres + widestMarginMetres;
        var window = source.EnvelopeInternal.Copy();
        window.ExpandBy(reach);
        var near = targets.Query(window).Where(target => target.Geometry.IsWithin(source, reach));

        IEnumerable<ReachedReceptor?> WaysTo(Target target) =>
            slide is null
                ? [Assumed(target, source, 0)]
                : [Traced(target, source, slide), .. BeyondTerrain(target, slide)];
        return near.OrderBy(target => target.Order).SelectMany(WaysTo).OfType<ReachedReceptor>();
    }

    /// <summary>Each receptor once, at its nearest; the nearest first.</summary>
    public static IReadOnlyList<ReachedReceptor> Joined(IEnumerable<ReachedReceptor> found) =>
        [
            .. found
                .OrderBy(reached => (reached.Metres, reached.IsDownstream))
                .ThenBy(reached => reached.Receptor.Name, StringComparer.Ordinal)
                .DistinctBy(reached => reached.Receptor),
        ];

    private static ReachedReceptor? Traced(Target target, Geometry source, Slide slide)
    {
        var metres = target.Geometry.IsWithin(source, target.MarginMetres)
            ? target.Geometry.DistanceTo(source)
            : slide.MetresTo(target.Geometry, target.MarginMetres);
        return metres is { } found ? target.ReachedAfter(found, isTraced: true) : null;
    }

    private IEnumerable<ReachedReceptor?> BeyondTerrain(Target target, Slide slide) =>
        from path in slide.Paths
        where path.End == PathEnd.OffTerrain && !IsAbove(target.Geometry, path.Line.EndPoint)
        select Assumed(target, path.Line.EndPoint, path.Line.Length);

    /// <summary>
    /// A receptor that is assumed to be reached: where the way is not known, a slide might go straight to anything.
    /// </summary>
    private ReachedReceptor? Assumed(Target target, Geometry from, double travelledMetres)
    {
        var metres = travelledMetres + target.Geometry.Distance(from);
        return metres <= runoutMetres ? target.ReachedAfter(metres, isTraced: false) : null;
    }

    private bool IsAbove(Geometry target, Point end)
    {
        double? Height(Coordinate at) => site.Terrain?.ElevationMetres.At(Position.Of(at));

        // A long line may run off the terrain, so only its nearest part is tested.
        var nearest = DistanceOp.NearestPoints(target, end)[0];
        return Height(nearest) > Height(end.Coordinate) + site.GroundRules.WaterRiseMetres;
    }

    /// <param name="Geometry">The receptor's own shape, or that of the water upstream of it.</param>
    private sealed record Target(int Order, Receptor Receptor, Geometry Geometry, double MarginMetres)
    {
        public ReachedReceptor ReachedAfter(double metres, bool isTraced) =>
            new(Receptor, metres, isTraced) { IsDownstream = !ReferenceEquals(Geometry, Receptor.Geometry) };
    }
}
