using NetTopologySuite.Geometries;
using PeatReport.Core.Layouts;
using PeatReport.Core.Sites;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Micrositing;

/// <summary>A layout that is changed by hand. Structures move with their parts, as they do in a search.</summary>
/// <param name="trial">Null with no terrain, where routes stay as they are.</param>
internal sealed class Rearrangement(LayoutAssessment assessment, Trial? trial)
{
    private readonly Layout layout = new(assessment);

    /// <summary>One for each element that is no longer where it was.</summary>
    public IEnumerable<ElementMove> Moves
    {
        get
        {
            foreach (var (was, now) in assessment.Site.Elements.Zip(layout.Elements))
            {
                if (was.Geometry is { } before && now.Geometry is { } after && !before.EqualsExact(after, 0.005))
                    yield return ElementMove.Between(was, before, after);
            }
        }
    }

    /// <summary>For each structure that may be moved, the ids of all that move with it, its own included.</summary>
    public static Dictionary<string, List<string>> GroupsOf(LayoutAssessment assessment)
    {
        var layout = new Layout(assessment);
        var free = StructureGroups.Of(layout).Where(ids => !ids.Exists(id => layout[id].Element.IsFixed));
        return free.SelectMany(ids => ids, (ids, id) => (id, ids)).ToDictionary();
    }

    public void Shift(IReadOnlyList<string> ids, Offset offset)
    {
        List<Placed> group = [.. ids.Select(id => layout[id])];
        List<Placed> changed =
        [
            .. group.Select(offset.From),
            .. FollowersOf(group, offset).Select(route => route.After(offset)),
        ];
        changed.ForEach(Put);
    }

    public void Redraw(string id, Geometry line) =>
        Put(Placed.Of(layout[id].Element with { Geometry = line }, assessment.Site.GroundRules));

    private IEnumerable<Follower> FollowersOf(List<Placed> group, Offset offset)
    {
        if (trial is null)
            return [];

        var meeting = group.SelectMany(layout.Meeting).DistinctBy(works => works.Id);
        return meeting.Select(works => Follower.Of(works, group, layout, trial, offset.Metres)).OfType<Follower>();
    }

    /// <summary>Its result is left as it was, since the whole layout is assessed afterwards.</summary>
    private void Put(Placed works) => layout.Change(works, layout.ResultOf(works));
}
