using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Layers;

/// <summary>
/// The ground that is wanted from a layer that may cover a whole country. A file's coordinate system is not always known
/// until it has been read, so the ground is held as each likely system would give it.
/// </summary>
internal sealed class LayerWindow
{
    public const string Beyond = "beyond the plans";

    private static readonly int[] LikelySystems = [2157, 29903, 27700, 4326, 3035, 3857, 32629, 32630, 32631];

    private readonly Envelope[] areas;

    public LayerWindow(Envelope ground, CoordinateSystem site, InputSettings settings)
    {
        IEnumerable<CoordinateSystem?> systems = settings.Crs is { } stated
            ? [stated]
            : [site, .. LikelySystems.Select(CoordinateSystems.ByCode)];
        var inEach = systems.OfType<CoordinateSystem>().Select(system => new Reprojection(site, system).Apply(ground));
        areas = [.. inEach.Select(area => settings.SwapAxes ? FileExtents.Swapped(area) : area)];
    }

    public bool Misses(Envelope extent) => !Array.Exists(areas, extent.Intersects);

    /// <summary>
    /// Clips a geometry to the window. Null where nothing of it is wanted. A clipped area may need repair.
    /// </summary>
    public Geometry? Cut(Geometry geometry)
    {
        var wanted = new Envelope();
        foreach (var area in areas.Where(geometry.EnvelopeInternal.Intersects))
            wanted.ExpandToInclude(area);
        return wanted.IsNull ? null : Cut(geometry, wanted);
    }

    public static Geometry? Cut(Geometry geometry, Envelope wanted)
    {
        if (wanted.Contains(geometry.EnvelopeInternal))
            return geometry;

        var clipper = new RingClipper(wanted);
        LinearRing? Clipped(LinearRing ring) =>
            clipper.Clip(ring.Coordinates) is { Length: > LinearRing.MinimumValidSize } points
                ? new LinearRing(points)
                : null;
        Geometry? Part(Geometry part) =>
            part switch
            {
                _ when !wanted.Intersects(part.EnvelopeInternal) => null,
                Polygon area => Clipped(area.Shell) is { } shell
                    ? new Polygon(shell, [.. area.Holes.Select(Clipped).OfType<LinearRing>()])
                    : null,
                _ => part,
            };

        return Shapes.Collected(PartsOf(geometry).Select(Part).OfType<Geometry>());
    }

    private static IEnumerable<Geometry> PartsOf(Geometry geometry) =>
        [
            .. PolygonExtracter.GetPolygons(geometry),
            .. LineStringExtracter.GetLines(geometry),
            .. PointExtracter.GetPoints(geometry),
        ];
}
