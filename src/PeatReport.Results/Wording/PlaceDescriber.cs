using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Formatting;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;

namespace PeatReport.Results.Wording;

/// <summary>
/// Says where something is in a way that a planner can find: by the nearest element, and never by a probe's id.
/// </summary>
internal sealed class PlaceDescriber(LayoutAssessment assessment, Labels labels)
{
    private const double FurthestMetres = 2000;
    private const double StepMetres = 10;
    private const int MaxNamed = 4;

    /// <summary>
    /// The elements with structures first, so that "at T1" is preferred to the track that ends there.
    /// </summary>
    private readonly List<ElementResult> elements =
    [
        .. assessment
            .Elements.OrderBy(result => (result.Element.IsRoute, result.Element.Kind))
            .ThenBy(result => result.Element.Id, NaturalOrder.Instance),
    ];

    /// <summary>A place in words: "at T1", "120 m north-east of T2" or "at 600200 E, 700100 N".</summary>
    public string Of(Geometry place, double stepMetres = StepMetres)
    {
        var (nearest, minMetres) = NearestTo(place);
        if (nearest?.Geometry is not { } geometry || minMetres > FurthestMetres)
        {
            return labels.Fill(
                "place_grid",
                ("easting", $"{place.InteriorPoint.X:0}"),
                ("northing", $"{place.InteriorPoint.Y:0}")
            );
        }

        if (minMetres < stepMetres / 2)
            return At(nearest);

        var ends = DistanceOp.NearestPoints(geometry, place);
        var rounded = Math.Round(minMetres / stepMetres, MidpointRounding.AwayFromZero) * stepMetres;
        return labels.Fill(
            "place_near",
            ("metres", $"{rounded:N0}"),
            ("direction", Direction(ends[0], ends[1])),
            ("element", nearest.Id)
        );
    }

    public string Of(ProbeResult reading) =>
        OwnerOf(reading) is { } owner ? At(owner.Element) : Of(reading.Probe.Position.ToPoint());

    /// <summary>Where some readings are: the first few places, and "elsewhere" for any more. Null for none.</summary>
    public string? Of(IEnumerable<ProbeResult> readings)
    {
        var all = readings.Select(Of).Distinct();
        var places = all.Take(MaxNamed + 1).ToList();
        if (places.Count > MaxNamed)
            places[^1] = labels["place_elsewhere"];
        return places.Count == 0 ? null : labels.Join(places);
    }

    public double MetresToWorks(Position at) => NearestTo(at.ToPoint()).Metres;

    /// <summary>The direction from one point to another, to the nearest of eight points of the compass.</summary>
    public string Direction(Coordinate from, Coordinate to) =>
        labels.Direction(Position.Of(from).BearingTo(Position.Of(to)));

    /// <summary>
    /// The element whose footprint is nearest, and its distance. The element is null where none has a position.
    /// </summary>
    private (Element? Element, double Metres) NearestTo(Geometry place)
    {
        var rules = assessment.Site.GroundRules;
        var distances =
            from result in elements
            where result.Element.Geometry is not null
            let metres = result.Element.Geometry!.Distance(place) - rules.MarginMetres(result.Element)
            select (result.Element, Metres: Math.Max(0, metres));
        return distances.DefaultIfEmpty().MinBy(found => found.Metres);
    }

    private ElementResult? OwnerOf(ProbeResult reading) =>
        elements.Find(result => result.Ground?.Readings.Contains(reading, ReferenceEqualityComparer.Instance) == true);

    private string At(Element element) => labels.Fill("place_at", ("element", element.Id));
}
