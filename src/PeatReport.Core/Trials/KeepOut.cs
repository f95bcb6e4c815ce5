using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Constraints;
using PeatReport.Core.Layouts;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Trials;

/// <summary>How far a route strays on to the constraints.</summary>
/// <param name="SquareMetres">Of its footprint, on any but a watercourse's buffer.</param>
/// <param name="BesideWaterMetres">Of its length in those buffers, beyond what square crossings need.</param>
internal sealed record Trespass(double SquareMetres, double BesideWaterMetres, int Crossings)
{
    private const double Rounding = 1;

    public bool IsClear => SquareMetres < Rounding && BesideWaterMetres < Rounding;

    public bool IsNoWorseThan(Trespass other) =>
        SquareMetres < other.SquareMetres + Rounding && BesideWaterMetres < other.BesideWaterMetres + Rounding;

    /// <summary>It leaves the constraints, or at least half of what it had on them.</summary>
    public bool IsMuchLessThan(Trespass other) =>
        !other.IsClear && SquareMetres + BesideWaterMetres <= (other.SquareMetres + other.BesideWaterMetres) / 2;
}

/// <summary>Tests works against a site's constraints of the first order.</summary>
internal sealed class KeepOut
{
    /// <summary>A crossing is square enough if it is no more than this much longer than the buffer is wide.</summary>
    private const double SkewAllowance = 1.25;

    private readonly Site site;
    private readonly List<Constraint> restrictions;
    private readonly List<(Constraint Constraint, IPreparedGeometry Outline)> unknown;
    private readonly Lazy<Geometry>[] waterBuffers;

    public KeepOut(LayoutAssessment assessment, SiteGrids grids)
    {
        site = assessment.Site;
        var finder = new ConstraintFinder(site, grids, assessment.RestrictedAreas);
        restrictions = [.. finder.Restrictions()];
        unknown = [.. finder.Unknown().Select(area => (area, PreparedGeometryFactory.Prepare(area.Outline)))];
        waterBuffers =
        [
            .. site.Watercourses.Select(water => new Lazy<Geometry>(() => water.Geometry.Buffer(WaterMetres))),
        ];
    }

    /// <summary>All but the watercourses' buffers, which a route may cross.</summary>
    public IEnumerable<Constraint> Areas =>
        restrictions.Where(area => area.Kind.Order() == 1).Concat(unknown.Select(area => area.Constraint));

    private double WaterMetres => site.GroundRules.WatercourseBufferMetres;

    /// <summary>The gravest that a structure stands on. A store must keep off stockpile restrictions too.</summary>
    public ConstraintKind? Under(Element structure, Geometry footprint)
    {
        var margin = site.GroundRules.MarginMetres(structure);
        bool IsWithin(Geometry other, double metres) => structure.Geometry!.IsWithinDistance(other, margin + metres);
        bool Bars(Constraint area) => (area.Kind.Order() == 1 || structure.StoresPeat) && IsWithin(area.Outline, 0);

        if (restrictions.Find(Bars) is { } restriction)
            return restriction.Kind;
        if (site.Watercourses.Any(water => IsWithin(water.Geometry, WaterMetres)))
            return ConstraintKind.WatercourseBuffer;

        return unknown.Find(area => area.Outline.Intersects(footprint)).Constraint?.Kind;
    }

    /// <summary>A route that only crosses a watercourse squarely does not count.</summary>
    public bool IsEnteredBy(Element element)
    {
        if (site.GroundRules.Footprint(element) is not { } footprint)
            return false;

        return element is { IsRoute: true, Geometry: ILineal }
            ? !TrespassOf(element, footprint).IsClear
            : Under(element, footprint) is not null;
    }

    public Trespass TrespassOf(Element route, Geometry footprint)
    {
        var line = route.Geometry!;
        var entered = restrictions
            .Where(area => area.Kind.Order() == 1 && area.Outline.Intersects(footprint))
            .Concat(unknown.Where(area => area.Outline.Intersects(footprint)).Select(area => area.Constraint));
        var squareMetres = entered.Sum(area => Shared(area.Outline, footprint).Area);

        var besideMetres = 0.0;
        var crossings = 0;
        foreach (var (water, buffer) in site.Watercourses.Zip(waterBuffers))
        {
            if (!line.IsWithinDistance(water.Geometry, WaterMetres))
                continue;

            var met = SlidePath
                .Parts(water.Geometry)
                .Select(part => Shared(part, line))
                .Where(shared => !shared.IsEmpty)
                .ToList();
            var count = met.Sum(shared => shared.NumGeometries);
            var needed = met.Sum(shared => shared.Length) + count * 2 * WaterMetres * SkewAllowance;
            besideMetres += Math.Max(0, Shared(buffer.Value, line).Length - needed);
            crossings += count;
        }

        return new Trespass(squareMetres, besideMetres, crossings);
    }

    public static Geometry Shared(Geometry first, Geometry second) =>
        OverlayNGRobust.Overlay(first, second, OverlayNG.INTERSECTION);
}
