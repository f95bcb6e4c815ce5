using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Constraints;

/// <summary>
/// Outlines a site's constraints. It needs terrain, since with no slopes no ground is known to be clear.
/// </summary>
internal sealed class ConstraintFinder(Site site, SiteGrids grids, IReadOnlyList<RestrictedArea> restricted)
{
    /// <summary>
    /// The margin drawn around the site, so that unknown and outside ground is seen to go on all round it.
    /// </summary>
    private const double SurroundMetres = 100;

    private readonly GridFrame frame = grids.Stability.Frame;
    private readonly Geometry sheet = SheetOf(site);

    /// <summary>Every constraint, in the order of their kinds.</summary>
    public IReadOnlyList<Constraint> All() =>
        [.. Restrictions().Concat(WatercourseBuffers()).Concat(Unknown()).Concat(DeepPeat()).OrderBy(KindOf)];

    public IEnumerable<Constraint> Restrictions()
    {
        foreach (var area in restricted)
        {
            var kind = area switch
            {
                { Kind: Restriction.Stockpile } => ConstraintKind.StockpileRestriction,
                { LowestFos: null } => ConstraintKind.DrawnRestriction,
                _ => ConstraintKind.SafetyBuffer,
            };
            yield return new Constraint(kind, area.Outline, $"{area.Id} {area.Name}".TrimEnd());
        }
        foreach (var mapped in Mapped())
            yield return mapped;
    }

    /// <summary>The receptors, and the ground around each sign of instability. Water has its own buffer.</summary>
    private IEnumerable<Constraint> Mapped()
    {
        var rules = site.GroundRules;

        // A receptor that is mapped as a point or a line is given some size.
        (ConstraintKind Kind, Geometry Place, double? Metres, string? Name, FeatureKind? Sign)[] mapped =
        [
            .. site.Desk.Failures.Select(failure =>
                (
                    ConstraintKind.Instability,
                    failure.Geometry,
                    (double?)rules.InstabilityReachMetres,
                    (string?)failure.Id,
                    (FeatureKind?)null
                )
            ),
            .. site.Desk.Features.Select(feature =>
                (
                    ConstraintKind.Instability,
                    feature.Geometry,
                    rules.BufferOf(feature),
                    feature.Id,
                    (FeatureKind?)feature.Kind
                )
            ),
            .. site
                .Receptors.Where(receptor => !receptor.IsWatercourse)
                .Select(receptor =>
                    (
                        ConstraintKind.Receptor,
                        receptor.Geometry,
                        (double?)(receptor.Geometry is IPolygonal ? 0 : rules.RunoutMarginMetres),
                        receptor.Name,
                        (FeatureKind?)null
                    )
                ),
        ];
        return (
            from each in mapped
            where each.Metres is { } metres && each.Place.IsWithin(sheet, metres)
            let outline = Overlay(each.Place.Buffer(each.Metres.GetValueOrDefault()), sheet, OverlayNG.INTERSECTION)
            where !outline.IsEmpty
            select new Constraint(each.Kind, outline, each.Name) { Sign = each.Sign }
        );
    }

    /// <summary>The ground that was not assessed: outside the boundary, or not surveyed.</summary>
    public IEnumerable<Constraint> Unknown()
    {
        var outside = site.Boundary is { } boundary ? Overlay(sheet, boundary, OverlayNG.DIFFERENCE) : Polygon.Empty;
        var beyondGrid = Overlay(site.Boundary ?? sheet, sheet.Factory.ToGeometry(frame.Extent), OverlayNG.DIFFERENCE);
        var inGrid = OutlineOf(cell => grids.Stability.ClassAt(cell) is null or StabilityClass.NoSlope);
        return
        [
            .. EachArea(ConstraintKind.OutsideBoundary, outside),
            .. EachArea(ConstraintKind.Unsurveyed, inGrid),
            .. EachArea(ConstraintKind.Unsurveyed, beyondGrid),
        ];
    }

    private IEnumerable<Constraint> WatercourseBuffers()
    {
        var width = site.GroundRules.WatercourseBufferMetres;

        // Beyond the grids, only the water beside a cable matters, and not the whole county's.
        var gridded = site.GridWindow;
        var works = new ShapeIndex<Geometry>(
            site.Elements.Select(element => element.Geometry).OfType<Geometry>(),
            shape => shape
        );
        var reach = SurroundMetres + width;
        bool IsNear(Geometry water) =>
            water.EnvelopeInternal.Distance(gridded) <= reach
            || works.Around(water, reach).Any(shape => shape.IsWithin(water, reach));

        var near = site.Watercourses.Where(water => IsNear(water.Geometry));
        foreach (var water in near)
        {
            var strip = Overlay(water.Geometry.Buffer(width), sheet, OverlayNG.INTERSECTION);
            if (!strip.IsEmpty)
                yield return new Constraint(ConstraintKind.WatercourseBuffer, strip, water.Name);
        }
    }

    private IEnumerable<Constraint> DeepPeat()
    {
        var depths = grids.Stability.DepthMetres.Values;
        var deep = (float)site.GroundRules.Siting.DeepPeatMetres;
        return EachArea(ConstraintKind.DeepPeat, OutlineOf(cell => depths[cell] > deep));
    }

    private Geometry OutlineOf(Func<int, bool> belongs)
    {
        List<int> cells = [];
        for (var cell = 0; cell < grids.OnSite.Length; cell++)
        {
            if (grids.OnSite[cell] && belongs(cell))
                cells.Add(cell);
        }

        return CellRegions.OutlineOf(frame, cells);
    }

    private static ConstraintKind KindOf(Constraint constraint) => constraint.Kind;

    private static IEnumerable<Constraint> EachArea(ConstraintKind kind, Geometry areas) =>
        Areas(areas).Select(area => new Constraint(kind, area));

    private static Geometry Overlay(Geometry first, Geometry second, SpatialFunction operation) =>
        first.Factory.BuildGeometry(Areas(OverlayNGRobust.Overlay(first, second, operation)));

    private static IEnumerable<Geometry> Areas(Geometry geometry) =>
        PolygonExtracter.GetPolygons(geometry).Where(area => !area.IsEmpty);

    private static Geometry SheetOf(Site site)
    {
        var window = site.Window;
        window.ExpandBy(SurroundMetres);
        return GeometryFactory.Default.ToGeometry(window);
    }
}
