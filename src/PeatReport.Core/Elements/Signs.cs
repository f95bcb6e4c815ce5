using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>What the record of failures, the walkover's map and the substrate say of an element's ground.</summary>
/// <param name="Failures">How the element lies to the known failures, or null with no record of any.</param>
/// <param name="Features">The walkover features on the element's ground.</param>
/// <param name="OnSoftClay">A reading on its ground that found soft clay under peat, or null.</param>
internal sealed record Signs(FailureProximity? Failures, IReadOnlyList<WalkoverFeature> Features, Probe? OnSoftClay)
{
    /// <summary>Mapped cracks near enough to set a floor, each with its distance from the footprint.</summary>
    public IReadOnlyList<(WalkoverFeature Feature, double Metres)> Cracks { get; init; } = [];

    /// <summary>Known failures near enough to set a floor, each with its distance from the footprint.</summary>
    public IReadOnlyList<(KnownFailure Failure, double Metres)> CloseFailures { get; init; } = [];

    /// <summary>
    /// The least angle between a drain on its ground and the contour. It is 0 where that is not known.
    /// </summary>
    public double DrainToContourDegrees { get; init; }

    public static Signs None { get; } = new(null, [], null);

    public WalkoverFeature? First(FeatureKind kind) => Features.FirstOrDefault(feature => feature.Kind == kind);
}

/// <summary>Gathers the <see cref="Signs"/> at an element.</summary>
internal sealed class SignFinder(Site site)
{
    /// <summary>Half the distance over which the direction of the hillside is measured.</summary>
    private const double HalfSpanMetres = 12.5;

    private readonly FailureFinder failures = new(site);

    public Signs At(Element element, Ground? ground)
    {
        var clay = ground
            ?.Readings.Select(reading => reading.Probe)
            .Where(probe => probe.HasPeat && Substrates.Of(probe.Substrate) == Substrate.SoftClay)
            .MinBy(probe => probe.Id, NaturalOrder.Instance);
        if (site.Desk.Failures.Count + site.Desk.Features.Count == 0 || failures.PlaceOf(element) is not { } place)
            return Signs.None with { OnSoftClay = clay };

        var rules = site.GroundRules;
        List<(T, double)> Close<T>(IEnumerable<T> all, Func<T, Geometry> shape) =>
            [
                .. all.Where(each => place.IsWithin(shape(each), rules.InstabilityReachMetres))
                    .Select(each => (each, place.Distance(shape(each)))),
            ];

        List<WalkoverFeature> features =
        [
            .. site.Desk.Features.Where(feature => place.IsWithin(feature.Geometry, rules.ReachMetres)),
        ];
        var drains = features.Where(feature => feature.Kind == FeatureKind.Drain);
        return new Signs(failures.At(place), features, clay)
        {
            Cracks = Close(site.Desk.Features.Where(feature => feature.Kind == FeatureKind.Crack), crack =>
                crack.Geometry
            ),
            CloseFailures = Close(site.Desk.Failures, failure => failure.Geometry),
            DrainToContourDegrees = drains.Select(drain => ToContour(drain.Geometry, place)).DefaultIfEmpty().Min(),
        };
    }

    private double ToContour(Geometry drain, Geometry place)
    {
        var at = DistanceOp.NearestPoints(drain, place)[0];
        if (
            site.Terrain?.ElevationMetres is not { } heights
            || Outlines.Segments(drain).MinBy(piece => piece.Distance(at)) is not { } piece
        )
        {
            return 0;
        }

        var east = heights.Bilinear(at.X + HalfSpanMetres, at.Y) - heights.Bilinear(at.X - HalfSpanMetres, at.Y);
        var north = heights.Bilinear(at.X, at.Y + HalfSpanMetres) - heights.Bilinear(at.X, at.Y - HalfSpanMetres);
        var degrees = Math.Abs(
            Math.IEEERemainder(double.RadiansToDegrees(piece.Angle - Math.Atan2(north, east)) - 90, 180)
        );
        return double.IsNaN(degrees) ? 0 : degrees;
    }
}
