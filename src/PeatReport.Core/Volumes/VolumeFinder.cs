using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Depths;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Volumes;

/// <summary>Sums the peat under each footprint, and the room in each store. Shared ground counts once.</summary>
internal sealed class VolumeFinder(Site site, IDepthInterpolation depths)
{
    private const int StoreLayers = 10;
    private const double SliverSquareMetres = 0.01;

    /// <summary>
    /// The excavations of another layout on the same depths. Ground that is dug in both is not summed again.
    /// </summary>
    public IReadOnlyList<Excavation> Earlier { get; init; } = [];

    private EarthworkSettings Settings => site.Earthworks;

    public PeatVolumes Of(IReadOnlyList<ElementResult> elements, IReadOnlyList<RestrictedArea> restricted)
    {
        // Structures before routes, and then by name, so that the order of the layout's rows changes nothing.
        var works = elements
            .OrderBy(result => (result.Element.Kind is ElementKind.Track or ElementKind.Cable, result.Element.Kind))
            .ThenBy(result => result.Element.Id, NaturalOrder.Instance)
            .Select(result => new Works(result, site.GroundRules.Footprint(result.Element) ?? Polygon.Empty))
            .ToList();
        return new PeatVolumes(Excavations(works), Stores(works, restricted), Settings.Bulking);
    }

    /// <summary>An area, but for the parts of it that others cover.</summary>
    public static Geometry Subtract(Geometry area, IEnumerable<Geometry> others)
    {
        var left = area;
        foreach (var other in others.Where(other => other.EnvelopeInternal.Intersects(area.EnvelopeInternal)))
        {
            if (left.IsEmpty)
                break;

            var polygons = PolygonExtracter.GetPolygons(OverlayNGRobust.Overlay(left, other, OverlayNG.DIFFERENCE));
            left = GeometryFactory.Default.CreateMultiPolygon([.. polygons.Cast<Polygon>()]);
        }

        return left;
    }

    private static IEnumerable<Geometry> FootprintsOf(IEnumerable<Works> works) => works.Select(each => each.Footprint);

    private Excavation[] Excavations(List<Works> works)
    {
        var dug = works.FindAll(each => each.Element.IsDug);
        return ParallelWork.Select(dug, (each, i) =>
            Excavate(each.Result, Subtract(each.Footprint, FootprintsOf(dug.Take(i))))
        );
    }

    private List<Store> Stores(List<Works> works, IReadOnlyList<RestrictedArea> restricted)
    {
        List<Geometry> barred =
        [
            .. FootprintsOf(works.Where(each => !each.Element.StoresPeat)),
            .. restricted.Select(area => area.Outline),
        ];
        List<Store> stores = [];
        foreach (var store in works.Where(each => each.Element.StoresPeat))
        {
            stores.Add(Fill(store.Result, Subtract(store.Footprint, barred)));
            barred.Add(store.Footprint);
        }

        return stores;
    }

    /// <summary>
    /// Measures the peat dug for an element. An element's own ground decides whether it is surveyed and has peat, so
    /// that the volumes cannot contradict it.
    /// </summary>
    private Excavation Excavate(ElementResult result, Geometry footprint)
    {
        if (result.Ground is null)
            return new Excavation(result.Element, footprint.Area, UnknownArea: footprint.Area, 0, 0);
        if (result.Status == ElementStatus.NoPeat)
            return new Excavation(result.Element, footprint.Area, UnknownArea: 0, 0, 0);
        if (Earlier.FirstOrDefault(dug => dug.Summed?.EqualsExact(footprint) == true) is { } same)
            return same with { Element = result.Element };

        var unknown = 0.0;
        var acrotelm = 0.0;
        var catotelm = 0.0;
        var acrotelmMetres = Settings.AcrotelmMetres;
        void AddPatch(List<Position> points, List<double> areas)
        {
            var found = depths.At(points);
            for (var i = 0; i < found.Length; i++)
            {
                if (double.IsNaN(found[i]))
                {
                    unknown += areas[i];
                    continue;
                }

                acrotelm += areas[i] * Math.Min(found[i], acrotelmMetres);
                catotelm += areas[i] * Math.Max(0, found[i] - acrotelmMetres);
            }
        }

        AreaSamples.Visit(footprint, AddPatch);
        return new Excavation(result.Element, footprint.Area, unknown, acrotelm, catotelm) { Summed = footprint };
    }

    /// <summary>
    /// Measures a store's capacity. Peat on open ground is heaped with sloping sides, so each layer is smaller than the
    /// last. A pit holds it to its edges. No layer lies on ground that cannot take its height.
    /// </summary>
    private Store Fill(ElementResult store, Geometry area)
    {
        var element = store.Element;
        var limits = new StorageLimits(store);
        var asked = Settings.StoredMetresAt(element);
        var depth = Math.Min(asked, limits.HighestMetres);
        var sides = element.Kind == ElementKind.BorrowPit ? 0 : Settings.SideSlope;
        var isLimited = depth < asked;
        double AreaOf(int layer)
        {
            var height = depth * (layer + 0.5) / StoreLayers;
            var heaped = area.Buffer(-sides * height);
            var carried = limits.Below(height) is { } weak ? Subtract(heaped, [weak]) : heaped;
            isLimited |= heaped.Area - carried.Area > SliverSquareMetres;
            return carried.Area;
        }

        var meanArea = Enumerable.Range(0, StoreLayers).Average(AreaOf);
        return new Store(element, area.Area, depth, meanArea * depth) { AskedMetres = asked, IsLimited = isLimited };
    }

    private sealed record Works(ElementResult Result, Geometry Footprint)
    {
        public Element Element => Result.Element;
    }
}
