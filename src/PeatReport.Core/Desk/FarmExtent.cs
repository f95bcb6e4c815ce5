using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Desk;

/// <summary>
/// The ground that the wind farm itself covers. It leaves out a long cable or access route with whatever lies along
/// it, and any stray point.
/// </summary>
/// <param name="Points">The probes and outlines that it takes in.</param>
internal sealed record FarmExtent(IReadOnlyList<Coordinate> Points)
{
    /// <summary>The farm may reach this far beyond its turbines, or a third of their spread if that is more.</summary>
    private const double SurroundMetres = 1500;

    /// <summary>What lies this near a long route is shown with the route.</summary>
    private const double CorridorMetres = 250;

    private const double StrayMetres = 2000;
    private const int MaxStraysTogether = 3;
    private const double SpacingMetres = 50;

    public Envelope Extent { get; } = new(Points);

    public static FarmExtent Of(Site site)
    {
        List<Geometry> probes = [.. site.Probes.Select(probe => probe.Position.ToPoint())];
        var placed = site.Elements.Where(element => element.Geometry is not null).ToList();
        var strays = StraysAmong([.. probes, .. placed.Select(element => element.Geometry!)]);
        placed.RemoveAll(element => strays.Contains(element.Geometry!));
        var surround = SurroundOf(placed);

        bool IsWithin(Geometry shape) => surround?.Contains(shape.EnvelopeInternal) != false;
        var longRoutes = placed
            .Where(element => element.IsRoute && !IsWithin(element.Geometry!))
            .Select(route => new IndexedFacetDistance(route.Geometry))
            .ToList();
        bool IsOnFarm(Geometry shape) =>
            !strays.Contains(shape)
            && (IsWithin(shape) || !longRoutes.Exists(route => route.IsWithinDistance(shape, CorridorMetres)));

        var shapes = probes.Concat(placed.Select(element => element.Geometry!)).Where(IsOnFarm);
        List<Coordinate> points = [.. shapes.SelectMany(PointsOf)];

        // A boundary may take in a whole estate, or follow the cable.
        var reach = Widened(new Envelope(points));
        if (site.Boundary is { } boundary && reach.Contains(boundary.EnvelopeInternal))
            points.AddRange(PointsOf(boundary));
        return new FarmExtent(points);
    }

    /// <summary>The vertices of a shape, with points between them where they are far apart.</summary>
    public static IEnumerable<Coordinate> PointsOf(Geometry shape) =>
        shape is Point point
            ? [point.Coordinate]
            : shape.Coordinates.Concat(Outlines.PointsAlong(shape, SpacingMetres));

    /// <summary>The ground around the turbines, or around the other structures. Null with neither.</summary>
    private static Envelope? SurroundOf(List<Element> placed)
    {
        var turbines = placed.FindAll(element => element.Kind == ElementKind.Turbine);
        var structures = turbines.Count > 0 ? turbines : placed.FindAll(element => !element.IsRoute);
        var corners = structures.SelectMany(element => element.Geometry!.Coordinates);
        return structures.Count == 0 ? null : Widened(new Envelope(corners));
    }

    private static Envelope Widened(Envelope extent)
    {
        extent.ExpandBy(Math.Max(SurroundMetres, extent.Diameter / 3));
        return extent;
    }

    /// <summary>The shapes that lie far from the middle of the rest, with few or none beside them.</summary>
    private static HashSet<Geometry> StraysAmong(List<Geometry> shapes)
    {
        var extents = shapes.ConvertAll(shape => shape.EnvelopeInternal);
        double MedianOf(Func<Envelope, double> value) => extents.Select(value).Order().ElementAt(extents.Count / 2);
        var middle = extents.MinBy(Distance(MedianOf(extent => extent.MinX), MedianOf(extent => extent.MinY)))!;
        var farMetres = Math.Max(StrayMetres, 4 * MedianOf(middle.Distance));

        bool IsAlone(Envelope extent) =>
            !extents.Where(other => other.Distance(extent) < StrayMetres / 2).Skip(MaxStraysTogether).Any();
        var far = shapes.Where(shape => shape.EnvelopeInternal.Distance(middle) > farMetres);
        return new(far.Where(shape => IsAlone(shape.EnvelopeInternal)), ReferenceEqualityComparer.Instance);
    }

    private static Func<Envelope, double> Distance(double easting, double northing) =>
        new Envelope(easting, easting, northing, northing).Distance;
}
