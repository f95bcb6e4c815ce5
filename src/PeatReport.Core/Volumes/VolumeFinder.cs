using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Depths;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Volumes;

/// <summary>Sums the peat under each footprint, and the room in each store. Shared ground counts once.</summary>
internal sealed class VolumeFinder(Site site, IDepthInterpolation depths)
{
    private const int StoreLayers = 10;
    private const double SliverSquareMetres = 0.01;

    /// <summary>Cuts that are further apart than this share no batter.</summary>
    private const double NeighbourMetres = 100;

    /// <summary>
    /// The excavations of another layout on the same depths. Ground that is dug in both is not summed again.
    /// </summary>
    public IReadOnlyList<Excavation> Earlier { get; init; } = [];

    private EarthworkSettings Settings => site.Earthworks;

    public PeatVolumes Of(IReadOnlyList<ElementResult> elements, BarredGround barred)
    {
        // Structures before routes, and then by name, so that the order of the layout's rows changes nothing.
        var works = elements
            .OrderBy(result => (result.Element.Kind is ElementKind.Track or ElementKind.Cable, result.Element.Kind))
            .ThenBy(result => result.Element.Id, NaturalOrder.Instance)
            .Select(result => new Works(result, CutOf(result.Element)))
            .ToList();
        return new PeatVolumes(Excavations(works), Stores(works, barred), Settings.Bulking);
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

    /// <summary>An element's footprint; or for a cable, its trench, which is narrower than the ground that is assessed.</summary>
    private Geometry CutOf(Element element)
    {
        var isTrench = element is { Kind: ElementKind.Cable, Geometry: ILineal, WidthMetres: null };
        var sized = isTrench ? element with { WidthMetres = Settings.TrenchWidthMetres } : element;
        return site.GroundRules.Footprint(sized) ?? Polygon.Empty;
    }

    private Excavation[] Excavations(List<Works> works)
    {
        var dug = works.FindAll(each => each.Element.IsDug);
        var cuts = ParallelWork.Select(dug, (each, i) => Subtract(each.Footprint, FootprintsOf(dug.Take(i))));

        // A trench has upright sides.
        bool HasBatters(Geometry cut, int i) =>
            dug[i].Element.Kind != ElementKind.Cable && !cut.IsEmpty && Settings.CutSlope > 0;
        var batters = new BatterFinder([.. cuts.Where(HasBatters)], depths, Settings);
        List<Envelope> changed = [.. ChangedAmong([.. cuts.Where((_, i) => IsSummed(dug[i].Result))])];
        return ParallelWork.Select(dug, (each, i) =>
        {
            var under = Excavate(each.Result, cuts[i]);
            var isKept =
                under.Batters.Count > 0
                && !changed.Exists(extent => extent.Distance(cuts[i].EnvelopeInternal) < NeighbourMetres);
            return isKept || under.Summed is null || !HasBatters(cuts[i], i)
                ? under
                : under with
                {
                    Batters = batters.Around(cuts[i]),
                };
        });
    }

    private static bool IsSummed(ElementResult result) =>
        result.Ground is not null && result.Status != ElementStatus.NoPeat;

    /// <summary>The extents of the cuts that only one of the two layouts has.</summary>
    private IEnumerable<Envelope> ChangedAmong(List<Geometry> cuts)
    {
        List<Geometry> earlier = [.. Earlier.Select(dug => dug.Summed).OfType<Geometry>()];
        var added = cuts.Where(cut => !earlier.Exists(cut.EqualsExact));
        return added.Concat(earlier.Where(cut => !cuts.Exists(cut.EqualsExact))).Select(cut => cut.EnvelopeInternal);
    }

    private List<Store> Stores(List<Works> works, BarredGround barred)
    {
        List<Geometry> taken = [.. FootprintsOf(works.Where(each => !each.Element.StoresPeat))];
        List<Store> stores = [];
        foreach (var store in works.Where(each => each.Element.StoresPeat))
        {
            stores.Add(Fill(store.Result, Subtract(store.Footprint, [.. taken, .. barred.Meeting(store.Footprint)])));
            taken.Add(store.Footprint);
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
            return new Excavation(result.Element, footprint.Area, UnknownArea: footprint.Area, default);
        if (result.Status == ElementStatus.NoPeat)
            return new Excavation(result.Element, footprint.Area, UnknownArea: 0, default);
        if (Earlier.FirstOrDefault(dug => dug.Summed?.EqualsExact(footprint) == true) is { } same)
            return same with { Element = result.Element };

        var unknown = 0.0;
        var layers = default(PeatLayers);
        var deepest = (result.Element.Kind == ElementKind.Cable ? Settings.TrenchDepthMetres : null) ?? double.MaxValue;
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

                var cut = Math.Min(found[i], deepest);
                layers += PeatLayers.Of(
                    found[i],
                    areas[i] * cut,
                    areas[i] * Math.Max(0, cut - Settings.AcrotelmMetres)
                );
            }
        }

        AreaSamples.Visit(footprint, AddPatch);
        return new Excavation(result.Element, footprint.Area, unknown, layers) { Summed = footprint };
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
        return new Store(element, area.Area, depth, meanArea * depth)
        {
            AskedMetres = asked,
            IsLimited = isLimited,
            Usable = area,
        };
    }

    private sealed record Works(ElementResult Result, Geometry Footprint)
    {
        public Element Element => Result.Element;
    }
}
