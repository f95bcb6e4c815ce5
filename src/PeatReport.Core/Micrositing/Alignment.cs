using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Micrositing;

/// <summary>
/// The line of one route for any positions of the structures. It always starts from the route as drawn or as chosen,
/// so it does not depend on the moves by which they got there.
/// </summary>
internal sealed class Alignment
{
    private readonly double minBendRadiusMetres;

    private readonly Geometry start;
    private readonly Dictionary<LineString, HeldLine> lines = new(ReferenceEqualityComparer.Instance);

    /// <param name="chosen">Null to start from the route as drawn.</param>
    public Alignment(string id, ChosenRoute? chosen, Site site, Layout layout)
    {
        minBendRadiusMetres = site.GroundRules.Siting.MinBendRadiusMetres;
        var rules = site.GroundRules;
        var drawn = site.Elements.First(element => element.Id == id).Unmoved();
        ChosenRoute = chosen;
        start = chosen?.Line ?? drawn.Geometry!;
        if (drawn.IsFixed)
            return;

        var route = PlacedElement.Of(drawn with { Geometry = start }, rules);
        List<PlacedElement> beside =
        [
            .. layout
                .All.Where(works => works.Id != id)
                .Join(
                    site.Elements,
                    works => works.Id,
                    element => element.Id,
                    (_, element) => WhenChosen(element.Unmoved())
                )
                .Where(element => IsBeside(element, route.Element, rules))
                .Select(element => PlacedElement.Of(element, rules)),
        ];
        List<List<PlacedElement>> groups =
        [
            .. StructureGroups
                .Among(layout.All)
                .Select(group => beside.FindAll(works => group.Any(member => member.Id == works.Id)))
                .Where(group => group.Count > 0),
        ];
        var reach = PlacedElement.JoinMetres + rules.MarginMetres(drawn);
        foreach (var line in RouteGeometry.Of(start))
        {
            List<double> Junctions(IReadOnlyList<PlacedElement> group) =>
                layout.JunctionsOn(line, route, beside.Except(group));
            lines[line] = new HeldLine(line, groups, Junctions, reach);
        }
    }

    /// <summary>The route that it starts from. Null where that is the drawn one.</summary>
    public ChosenRoute? ChosenRoute { get; }

    private IEnumerable<PlacedElement> Holders => lines.Values.SelectMany(line => line.Holders);

    /// <summary>The alignment that accounts for the line which a route has in a layout.</summary>
    public static Alignment Of(PlacedElement route, Site site, Layout layout)
    {
        Geometry PositionOf(string id) => layout[id].Geometry;
        bool Gives(Alignment alignment) =>
            alignment.LineFor(PositionOf).EqualsExact(route.Geometry, ElementMove.SamePlaceMetres);

        var chosen = route.Element.ChosenRoute is { } saved ? new Alignment(route.Id, saved, site, layout) : null;
        if (chosen is not null && Gives(chosen))
            return chosen;

        var drawn = new Alignment(route.Id, null, site, layout);
        return Gives(drawn) || drawn.OnlyFollows(route.Geometry, PositionOf)
            ? drawn
            : new Alignment(route.Id, Choose(route.Element, site, PositionOf), site, layout);
    }

    /// <summary>A route's line, taken as chosen to suit the structures in these positions.</summary>
    public static ChosenRoute Choose(Element route, Site site, Func<string, Geometry> positionOf)
    {
        List<LineString> moves = [];
        var structures = site.Elements.Where(element => element is { IsRoute: false, Geometry: not null });
        foreach (var drawn in structures.Select(element => element.Unmoved()))
        {
            var now = drawn with { Geometry = positionOf(drawn.Id) };
            var isBeside = IsBeside(drawn, route, site.GroundRules) || IsBeside(now, route, site.GroundRules);
            if (isBeside && ElementMove.FromDrawn(drawn, now.Geometry) is var move && move.From != move.To)
                moves.Add(new LineString([move.From.ToCoordinate(), move.To.ToCoordinate()]));
        }

        return new ChosenRoute(route.Geometry!, moves.Count == 0 ? null : new MultiLineString([.. moves]));
    }

    /// <summary>Whether the footprints of two works are near enough to be joined.</summary>
    public static bool IsBeside(Element first, Element second, GroundRules rules) =>
        first.Geometry!.IsWithin(
            second.Geometry!,
            PlacedElement.JoinMetres + rules.MarginMetres(first) + rules.MarginMetres(second)
        );

    /// <summary>Whether the route must be redrawn when any of these structures moves.</summary>
    public bool Follows(IEnumerable<string> ids) => Holders.Any(holder => ids.Contains(holder.Id));

    /// <param name="positionOf">Gives the geometry of a structure, by its id.</param>
    public Geometry LineFor(Func<string, Geometry> positionOf)
    {
        Offset MoveOf(PlacedElement holder) => Offset.Between(holder.Geometry, positionOf(holder.Id));
        return Holders.All(holder => MoveOf(holder) == default)
            ? start
            : RouteGeometry.Redrawn(start, line => lines[line].After(MoveOf, minBendRadiusMetres));
    }

    /// <summary>
    /// Whether a line leaves this one only beside a structure that has moved, and by no more than it has. A table
    /// from 0.2.0 holds such lines, and does not say that they are no routes of their own.
    /// </summary>
    private bool OnlyFollows(Geometry line, Func<string, Geometry> positionOf)
    {
        bool Explains(PlacedElement holder, Point vertex)
        {
            var move = Offset.Between(holder.Geometry, positionOf(holder.Id));
            var reach = Transition.LeastMetresFor(move) + move.Metres + 2 * PlacedElement.JoinMetres;
            return start.IsWithin(vertex, move.Metres + ElementMove.SamePlaceMetres)
                && holder.Footprint.IsWithin(vertex, reach);
        }

        var vertices = line.Coordinates.Select(vertex => new Point(vertex));
        var astray = vertices.Where(vertex => !start.IsWithin(vertex, ElementMove.SamePlaceMetres));
        return Holders.Any(holder => Offset.Between(holder.Geometry, positionOf(holder.Id)) != default)
            && astray.All(vertex => Holders.Any(holder => Explains(holder, vertex)));
    }

    /// <summary>A structure where it stood when the route was chosen.</summary>
    private Element WhenChosen(Element drawn)
    {
        if (drawn.IsRoute || ChosenRoute?.StructureMoves is not { } moves)
            return drawn;

        var centre = drawn.Geometry!.Centroid;
        var move = RouteGeometry
            .Of(moves)
            .FirstOrDefault(each => each.StartPoint.IsWithin(centre, ElementMove.SamePlaceMetres));
        return move is null
            ? drawn
            : drawn with
            {
                Geometry = Offset.Between(move.StartPoint, move.EndPoint).From(drawn.Geometry),
            };
    }
}
