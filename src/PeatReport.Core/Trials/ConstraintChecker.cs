using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Layouts;
using PeatReport.Core.Management;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Trials;

/// <summary>How far a route strays on to the constraints.</summary>
/// <param name="SquareMetres">Of its footprint, on any but a watercourse's buffer.</param>
/// <param name="BesideWaterMetres">Of its length in those buffers, beyond what square crossings need.</param>
internal sealed record EncroachmentTotals(double SquareMetres, double BesideWaterMetres, int Crossings)
{
    /// <summary>Less than this length or area is only the rounding of an outline.</summary>
    public const double Rounding = 1;

    public bool IsClear => SquareMetres < Rounding && BesideWaterMetres < Rounding;

    public bool IsNoWorseThan(EncroachmentTotals other) =>
        SquareMetres < other.SquareMetres + Rounding && BesideWaterMetres < other.BesideWaterMetres + Rounding;

    /// <summary>Whether this is clear of the constraints, or has at most half as much on them as another.</summary>
    public bool IsMuchLessThan(EncroachmentTotals other) =>
        !other.IsClear && SquareMetres + BesideWaterMetres <= (other.SquareMetres + other.BesideWaterMetres) / 2;
}

/// <summary>Tests works against a site's constraints of the first order.</summary>
internal sealed class ConstraintChecker
{
    /// <summary>A crossing is square enough if it is no more than this much longer than the buffer is wide.</summary>
    private const double SkewAllowance = 1.25;

    private readonly Site site;
    private readonly List<Constraint> restrictions;
    private readonly List<(Constraint Constraint, IPreparedGeometry Outline)> unknown;
    private readonly Lazy<Geometry>[] waterBuffers;
    private readonly ShapeIndex<(int Index, Watercourse Item)> watercourses;

    public ConstraintChecker(LayoutAssessment assessment, SiteGrids grids)
    {
        site = assessment.Site;
        var finder = new ConstraintFinder(site, grids, assessment.RestrictedAreas);
        restrictions = [.. finder.Restrictions()];
        unknown = [.. finder.Unknown().Select(area => (area, PreparedGeometryFactory.Prepare(area.Outline)))];
        watercourses = new(site.Watercourses.Index(), water => water.Item.Geometry);
        waterBuffers =
        [
            .. site.Watercourses.Select(water => new Lazy<Geometry>(() => water.Geometry.Buffer(WaterMetres))),
        ];
    }

    /// <summary>Every constraint but the watercourses' buffers, which a route may cross.</summary>
    public IEnumerable<Constraint> Areas =>
        restrictions.Where(area => area.Kind.Order() == 1).Concat(unknown.Select(area => area.Constraint));

    private double WaterMetres => site.GroundRules.WatercourseBufferMetres;

    /// <summary>Whether a structure would stand on a constraint. It needs no assessment, and so is quick.</summary>
    public bool Bars(PlacedElement structure) => UnderStructure(structure.Element, structure.Footprint).Any();

    /// <summary>The constraints that an element lies on. A square crossing of a watercourse is not one.</summary>
    public List<Encroachment> Under(ElementResult result)
    {
        var element = result.Element;
        if (site.GroundRules.Footprint(element) is not { } footprint)
            return [];
        if (element is not { IsRoute: true, Geometry: ILineal })
            return [.. UnderStructure(element, footprint), .. UnderStore(result)];

        var areas = AreasUnder(footprint)
            .Where(area => Shared(area.Outline, footprint).Area >= EncroachmentTotals.Rounding);
        var beside = WatersNear(element.Geometry).Where(water => water.BesideMetres >= EncroachmentTotals.Rounding);
        return [.. areas.Select(Encroachment.On), .. beside.Select(water => BufferOf(water.Index))];
    }

    /// <summary>What bars a store alone: deep peat under it, and a house or a water supply below it.</summary>
    public static IEnumerable<Encroachment> UnderStore(ElementResult result)
    {
        if (!result.Element.StoresPeat)
            yield break;

        if (ReuseFinder.DeepestUnder(result) > ReuseFinder.MaxStorePeatMetres)
            yield return new Encroachment(ConstraintKind.DeepPeat.Key(), null, Polygon.Empty);

        foreach (var receptor in ReuseFinder.HomesBelow(result))
            yield return new Encroachment(Encroachment.AboveReceptor, receptor.Name, Polygon.Empty);
    }

    /// <summary>The constraints that an element has left, and the watercourses that it crosses less often.</summary>
    public List<Encroachment> AvoidedBy(ElementResult before, ElementResult after)
    {
        List<Encroachment> left = [.. Under(before).Except(Under(after))];
        if (before.Element is not { IsRoute: true, Geometry: ILineal })
            return left;

        var now = WatersNear(after.Element.Geometry!).ToDictionary(water => water.Index, water => water.Crossings);
        var crossedLess =
            from water in WatersNear(before.Element.Geometry)
            where water.Crossings > now.GetValueOrDefault(water.Index)
            select BufferOf(water.Index);
        var crossings = crossedLess.ToList();
        return [.. left.Except(crossings), .. crossings.Select(water => water with { Kind = Encroachment.Crossing })];
    }

    public EncroachmentTotals EncroachmentTotalsOf(Element route, Geometry footprint)
    {
        var waters = WatersNear(route.Geometry!).ToList();
        return new EncroachmentTotals(
            AreasUnder(footprint).Sum(area => Shared(area.Outline, footprint).Area),
            waters.Sum(water => water.BesideMetres),
            waters.Sum(water => water.Crossings)
        );
    }

    public static Geometry Shared(Geometry first, Geometry second) =>
        OverlayNGRobust.Overlay(first, second, OverlayNG.INTERSECTION);

    /// <summary>A store must keep off stockpile restrictions too.</summary>
    private IEnumerable<Encroachment> UnderStructure(Element structure, Geometry footprint)
    {
        var margin = site.GroundRules.MarginMetres(structure);
        bool IsWithin(Geometry other, double metres) => structure.Geometry!.IsWithin(other, margin + metres);

        var restricted = restrictions.Where(area =>
            (area.Kind.Order() == 1 || structure.StoresPeat) && IsWithin(area.Outline, 0)
        );
        var waters = watercourses
            .Around(structure.Geometry!, margin + WaterMetres)
            .Where(water => IsWithin(water.Item.Geometry, WaterMetres));
        return restricted
            .Concat(UnknownUnder(footprint))
            .Select(Encroachment.On)
            .Concat(waters.Select(water => BufferOf(water.Index)));
    }

    private IEnumerable<Constraint> AreasUnder(Geometry footprint) =>
        restrictions
            .Where(area => area.Kind.Order() == 1 && area.Outline.Intersects(footprint))
            .Concat(UnknownUnder(footprint));

    private IEnumerable<Constraint> UnknownUnder(Geometry footprint) =>
        unknown.Where(area => area.Outline.Intersects(footprint)).Select(area => area.Constraint);

    private Encroachment BufferOf(int index) =>
        new(ConstraintKind.WatercourseBuffer.Key(), site.Watercourses[index].Name, waterBuffers[index].Value);

    /// <summary>For each watercourse whose buffer a line enters: its crossings, and its length there beyond theirs.</summary>
    private IEnumerable<(int Index, int Crossings, double BesideMetres)> WatersNear(Geometry line)
    {
        line = Outlines.Thinned(line);
        foreach (var (i, water) in watercourses.Around(line, WaterMetres))
        {
            if (!line.IsWithin(water.Geometry, WaterMetres))
                continue;

            var met = SlidePath
                .Parts(water.Geometry)
                .Select(part => Shared(part, line))
                .Where(shared => !shared.IsEmpty)
                .ToList();
            var count = met.Sum(shared => shared.NumGeometries);
            var needed = met.Sum(shared => shared.Length) + count * 2 * WaterMetres * SkewAllowance;
            yield return (i, count, Math.Max(0, Shared(waterBuffers[i].Value, line).Length - needed));
        }
    }
}
