using NetTopologySuite.Geometries;
using PeatReport.Core.Layouts;
using PeatReport.Core.Sites;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Micrositing;

/// <summary>
/// A layout that is changed by hand. It holds only the latest position of each structure and the latest route of each
/// track, so the order and number of the changes do not matter.
/// </summary>
internal sealed class ManualLayout(LayoutAssessment assessment)
{
    private readonly Layout saved = new(assessment);
    private readonly Dictionary<string, Geometry> positions = [];

    /// <summary>The route chosen for each track, by its id. Null for one that is put back as drawn.</summary>
    private readonly Dictionary<string, ChosenRoute?> routes = [];

    private Site Site => assessment.Site;

    /// <summary>For each structure that may be moved, the ids of all that move with it, its own included.</summary>
    public static Dictionary<string, List<string>> GroupsOf(LayoutAssessment assessment)
    {
        var layout = new Layout(assessment);
        var free = StructureGroups.Of(layout).Where(ids => !ids.Exists(id => layout[id].Element.IsFixed));
        return free.SelectMany(ids => ids, (ids, id) => (id, ids)).ToDictionary();
    }

    /// <summary>Puts a group of structures at an offset from where the site has them.</summary>
    public void Place(IReadOnlyList<string> ids, Offset offset)
    {
        foreach (var id in ids)
        {
            var (moved, drawn) = (offset.From(saved[id].Geometry), saved[id].Element.Unmoved().Geometry!);
            positions[id] = moved.EqualsExact(drawn, ElementMove.SamePlaceMetres) ? drawn : moved;
        }
    }

    /// <summary>Puts a track on the route that it has in another layout of the site.</summary>
    public void Reroute(string id, IReadOnlyList<Element> layout)
    {
        Element Named(string name) => layout.First(element => element.Id == name);
        routes[id] = Alignment.Choose(Named(id), Site, name => Named(name).Geometry!);
    }

    /// <summary>Puts structures back where they are drawn, or tracks back on their drawn routes.</summary>
    public void PutBack(IReadOnlyList<string> ids)
    {
        foreach (var element in ids.Select(id => saved[id].Element))
        {
            if (element.IsRoute)
                routes[element.Id] = null;
            else
                positions[element.Id] = element.Unmoved().Geometry!;
        }
    }

    /// <summary>
    /// For each element that is no longer where the site has it, its whole move from where it is drawn.
    /// </summary>
    public List<ElementMove> Moves()
    {
        var shifted = positions.Keys.Where(id => !positions[id].EqualsExact(saved[id].Geometry)).ToList();
        Geometry PositionOf(string id) => positions.GetValueOrDefault(id) ?? saved[id].Geometry;

        List<ElementMove> moves = [];
        foreach (var element in Site.Elements.Where(element => element.Geometry is not null))
        {
            var alignment = element.IsRoute ? ChangedAlignment(saved[element.Id], shifted) : null;
            var after = alignment?.LineFor(PositionOf) ?? PositionOf(element.Id);
            if (!after.EqualsExact(element.Geometry, 0.005))
                moves.Add(ElementMove.FromDrawn(element, after) with { ChosenRoute = alignment?.ChosenRoute });
        }

        return moves;
    }

    /// <summary>A route's new alignment. Null for one that nothing has disturbed, which keeps its line.</summary>
    private Alignment? ChangedAlignment(PlacedElement route, List<string> shifted)
    {
        if (routes.TryGetValue(route.Id, out var chosen))
            return new Alignment(route.Id, chosen, Site, saved);

        bool IsBeside(Element structure) =>
            Alignment.IsBeside(structure, route.Element, Site.GroundRules)
            || Alignment.IsBeside(structure.Unmoved(), route.Element.Unmoved(), Site.GroundRules);
        if (!shifted.Exists(id => IsBeside(saved[id].Element)))
            return null;

        var alignment = Alignment.Of(route, Site, saved);
        return alignment.Follows(shifted) ? alignment : null;
    }
}
