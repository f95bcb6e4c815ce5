using NetTopologySuite.Geometries;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Desk;

/// <summary>How far a known failure is from the works.</summary>
/// <param name="Nearest">
/// The nearest element. Null where none has a position, and the distance is then from the nearest probe.
/// </param>
/// <param name="From">The footprint, or the probes, that it is measured from.</param>
internal sealed record FailureDistance(
    KnownFailure Failure,
    Element? Nearest,
    Geometry From,
    double Metres,
    bool IsOnSite
)
{
    public bool IsInGeneralArea => Metres <= FailureProximity.GeneralAreaMetres;

    public static IReadOnlyList<FailureDistance> AllOf(Site site)
    {
        if (site.Desk.Failures.Count == 0)
            return [];

        // Structures first, so that a turbine is named rather than the track that ends at it.
        var finder = new FailureFinder(site);
        var inOrder = site
            .Elements.OrderBy(element => element.IsRoute)
            .ThenBy(element => element.Id, NaturalOrder.Instance);
        List<(Element? Element, Geometry Place)> places = [];
        foreach (var element in inOrder)
        {
            if (finder.PlaceOf(element) is { } place)
                places.Add((element, place));
        }

        if (places.Count == 0)
            places.Add((null, new MultiPoint([.. site.Probes.Select(probe => probe.Position.ToPoint())])));

        FailureDistance Of(KnownFailure failure)
        {
            var (element, place) = places.MinBy(each => each.Place.Distance(failure.Geometry));
            return new FailureDistance(
                failure,
                element,
                place,
                place.Distance(failure.Geometry),
                finder.IsOnSite(failure)
            );
        }

        var all = site.Desk.Failures.Select(Of);
        return [.. all.OrderBy(each => each.Metres).ThenBy(each => each.Failure.Id, NaturalOrder.Instance)];
    }
}
