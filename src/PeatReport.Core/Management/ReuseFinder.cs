using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Volumes;

namespace PeatReport.Core.Management;

/// <summary>Finds where dug peat can go, and how much each place can take and stay stable.</summary>
internal sealed class ReuseFinder(
    Site site,
    IReadOnlyList<ElementResult> elements,
    PeatVolumes volumes,
    BarredGround barred,
    SiteGrids? grids
)
{
    /// <summary>A store keeps off peat that is deeper than this.</summary>
    public const double MaxStorePeatMetres = 2;

    private readonly Dictionary<string, ElementResult> results = elements.ToDictionary(result => result.Element.Id);

    /// <summary>The deepest peat under an element's footprint, in metres. Null where none is known.</summary>
    public static double? DeepestUnder(ElementResult result) =>
        result.Ground?.PointsAndVanes.Max(point => (double?)(float)point.DepthMetres);

    /// <summary>The houses and water supplies that a slide from an element would reach.</summary>
    public static IEnumerable<Receptor> HomesBelow(ElementResult result) =>
        result
            .Setting.ReachedBeforeControls.Select(each => each.Receptor)
            .Where(each => each is { IsDwelling: true } or { IsWaterSupply: true })
            .Distinct();

    /// <summary>An element's dug volume, shared among the sections of a route by their length and depth.</summary>
    public static List<Parcel> Spread(ElementResult result, double volume)
    {
        static double Share(ElementSetting piece) =>
            (piece.Ground?.DepthMetres.Mean ?? 0) * piece.Element.Geometry!.Length;

        if (result.Element.Geometry is null || volume <= 0)
            return [];
        var sections = result.Setting.Sections;
        var whole = sections.Sum(Share);
        return whole > 0
            ?
            [
                .. sections
                    .Where(section => Share(section) > 0)
                    .Select(section => new Parcel(
                        result.Element,
                        MiddleOf(section.Element.Geometry!),
                        volume * Share(section) / whole
                    )),
            ]
            : [new Parcel(result.Element, MiddleOf(result.Element.Geometry), volume)];
    }

    public static Position MiddleOf(Geometry shape) =>
        Position.Of(
            shape is ILineal
                ? new LengthIndexedLine(shape).ExtractPoint(shape.Length / 2)
                : shape.InteriorPoint.Coordinate
        );

    public IReadOnlyList<ReusePlace> All()
    {
        var dug = volumes.Excavations.Where(cut => cut is { Volume: > 0, Element.StoresPeat: false }).ToList();
        var verges = site.Management?.Verges is { } size
            ? new VergeFinder(site, size, barred, grids).Along(elements)
            : [];
        return
        [
            .. dug.Where(cut => cut.Element.IsTemporary).Select(Reinstatement),
            .. dug.Where(cut => cut is { Element: { IsTemporary: false, IsRoute: false }, BatterVolume: > 0 })
                .Select(Batters),
            .. verges,
            .. volumes.Stores.Select(Storage),
        ];
    }

    private double InOpenBatters(Excavation cut) =>
        cut.Batters.Where(slice => !barred.Meeting(slice.At.ToPoint()).Any()).Sum(slice => slice.Layers.Total);

    private ReusePlace Batters(Excavation cut) =>
        new(cut.Element, ReuseKind.Batter, Spread(results[cut.Element.Id], InOpenBatters(cut)))
        {
            Unrestricted = cut.BatterVolume,
        };

    private ReusePlace Reinstatement(Excavation cut)
    {
        var footprint = cut.Summed!;
        var open = VolumeFinder.Subtract(footprint, barred.Meeting(footprint));
        var capacity = cut.Under.Total * open.Area / footprint.Area + InOpenBatters(cut);
        return new(cut.Element, ReuseKind.Reinstatement, Spread(results[cut.Element.Id], capacity))
        {
            Unrestricted = cut.Volume,
            Areas = [open],
        };
    }

    private ReusePlace Storage(Store store)
    {
        var bar = BarOn(results[store.Element.Id]);
        var isUsed = bar is null && store.Capacity > 0;
        return new(
            store.Element,
            ReuseKind.Store,
            isUsed ? [new Parcel(store.Element, MiddleOf(store.Element.Geometry!), store.Capacity)] : []
        )
        {
            Unrestricted = store.Capacity,
            Areas = isUsed ? [store.Usable] : [],
            Bar = bar,
        };
    }

    /// <summary>A pit is dug out before it is filled, so the peat that lay there bars nothing.</summary>
    private static StoreBar? BarOn(ElementResult store) =>
        store switch
        {
            { Ground: null } or { Element.Geometry: null } => StoreBar.NotSurveyed,
            _ when store.Gaps.Contains(Gap.NothingRetains) => StoreBar.NotRetained,
            { IsGroundInDoubt: true } => StoreBar.NotSurveyed,
            { Rating: RiskRating.High } => StoreBar.HighRisk,
            { Element.Kind: ElementKind.BorrowPit } => null,
            _ when DeepestUnder(store) > MaxStorePeatMetres => StoreBar.DeepPeat,
            _ when HomesBelow(store).Any() => StoreBar.AboveReceptor,
            _ => null,
        };
}
