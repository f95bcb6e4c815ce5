using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Index.Strtree;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Volumes;

/// <summary>The ground on which no peat may be placed: restricted areas, and the buffers of water and of instability.</summary>
internal sealed class BarredGround
{
    private readonly STRtree<(int Order, Lazy<IPreparedGeometry> Area)> index = new();

    public BarredGround(Site site, IReadOnlyList<RestrictedArea> restricted)
    {
        var rules = site.GroundRules;
        IEnumerable<(Geometry Shape, double Metres)> all =
        [
            .. restricted.Select(area => (area.Outline, 0.0)),
            .. site.Watercourses.Select(water => (water.Geometry, rules.WatercourseBufferMetres)),
            .. site.Desk.Failures.Select(failure => (failure.Geometry, rules.InstabilityReachMetres)),
            .. site
                .Desk.Features.Where(feature => rules.BufferOf(feature) is not null)
                .Select(feature => (feature.Geometry, rules.BufferOf(feature) ?? 0)),
        ];

        // Most of a county's streams are nowhere near the works, so each is buffered only when it is needed.
        foreach (var (order, (shape, metres)) in all.Index())
        {
            var extent = shape.EnvelopeInternal.Copy();
            extent.ExpandBy(metres);
            index.Insert(
                extent,
                (order, new(() => PreparedGeometryFactory.Prepare(metres > 0 ? shape.Buffer(metres) : shape)))
            );
        }

        index.Build();
    }

    public IEnumerable<Geometry> Meeting(Geometry shape) =>
        index
            .Query(shape.EnvelopeInternal)
            .OrderBy(each => each.Order)
            .Select(each => each.Area.Value)
            .Where(area => area.Intersects(shape))
            .Select(area => area.Geometry);
}
