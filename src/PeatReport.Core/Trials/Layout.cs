using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Grids;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Trials;

/// <summary>An element that has a position, as it stands for now.</summary>
internal sealed record PlacedElement(Element Element, Geometry Footprint)
{
    /// <summary>Works this close are drawn to meet. Layouts are seldom snapped together.</summary>
    public const double JoinMetres = 10;

    public string Id => Element.Id;

    public Geometry Geometry => Element.Geometry!;

    public static PlacedElement Of(Element element, GroundRules rules) => new(element, rules.Footprint(element)!);

    public bool Meets(PlacedElement other) => Footprint.IsWithin(other.Footprint, JoinMetres);
}

/// <summary>The works, with the suggestions so far made.</summary>
internal sealed class Layout
{
    private readonly Site site;

    /// <summary>The works that have a position, in an order that does not depend on the files' rows.</summary>
    private readonly OrderedDictionary<string, PlacedElement> placed = [];
    private readonly Dictionary<string, ElementResult> results;

    public Layout(LayoutAssessment assessment)
    {
        site = assessment.Site;
        results = assessment.Elements.ToDictionary(result => result.Element.Id);
        var inOrder = site
            .Elements.OrderBy(element => element.Kind)
            .ThenBy(element => element.Id, NaturalOrder.Instance);
        foreach (var element in inOrder.Where(element => element.Geometry is not null))
            placed[element.Id] = PlacedElement.Of(element, site.GroundRules);
    }

    public IEnumerable<PlacedElement> All => placed.Values;

    /// <summary>Every element, with a position or not, in the site's own order.</summary>
    public IReadOnlyList<Element> Elements =>
        [.. site.Elements.Select(element => placed.GetValueOrDefault(element.Id)?.Element ?? element)];

    public PlacedElement this[string id] => placed[id];

    public ElementResult ResultOf(PlacedElement works) => results[works.Id];

    public void Change(PlacedElement works, ElementResult result) =>
        (placed[works.Id], results[works.Id]) = (works, result);

    /// <summary>The other works that meet this.</summary>
    public IEnumerable<PlacedElement> Meeting(PlacedElement works) =>
        All.Where(other => other.Id != works.Id && other.Meets(works));

    /// <summary>
    /// How far along one line of a route it meets other works. It must still pass through each place.
    /// </summary>
    public List<double> JunctionsOn(LineString line, PlacedElement route, IEnumerable<PlacedElement> others)
    {
        var along = new LengthIndexedLine(line);
        var reach = PlacedElement.JoinMetres + site.GroundRules.MarginMetres(route.Element);
        var ownParts = RouteGeometry.Of(route.Geometry).Where(part => !ReferenceEquals(part, line));
        var shapes = others.Select(other =>
            (other.Geometry, Reach: reach + site.GroundRules.MarginMetres(other.Element))
        );

        List<double> chainages = [];
        foreach (var (shape, metres) in shapes.Concat(ownParts.Select(part => ((Geometry)part, reach))))
        {
            var ends = RouteGeometry.Of(shape).SelectMany(part => (Geometry[])[part.StartPoint, part.EndPoint]);
            var meeting = ends.Append(shape).Where(place => line.IsWithin(place, metres));
            chainages.AddRange(meeting.Select(place => along.Project(DistanceOp.NearestPoints(line, place)[0])));
        }

        return [.. chainages.Distinct().Order()];
    }
}
