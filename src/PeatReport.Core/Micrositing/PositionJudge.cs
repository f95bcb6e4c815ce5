using PeatReport.Core.Sites;
using PeatReport.Core.Trials;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Micrositing;

/// <summary>Says whether a group of structures may be moved by some offset, and how good it would be there.</summary>
internal sealed class PositionJudge
{
    /// <summary>Cutting a line at new places measures its grade between slightly different points.</summary>
    private const double GradeSlackPercent = 0.5;

    private readonly Trial trial;
    private readonly Layout layout;
    private readonly List<Placed> group;
    private readonly Dig dig;
    private readonly Spacing spacing;
    private readonly List<Access> accesses;

    /// <summary>Each member with each of the works near it that stay where they are.</summary>
    private readonly List<(int Member, Placed Other, Contact Contact)> neighbours = [];

    public PositionJudge(Trial trial, Layout layout, IReadOnlyList<string> ids)
    {
        this.trial = trial;
        this.layout = layout;
        group = [.. ids.Select(id => layout[id])];
        dig = new Dig(group, trial.Assessment.Surface.Interpolation);

        var lead = group[0].Element;
        var (now, drawn) = (ElementMove.CentreOf(lead.Geometry!), ElementMove.CentreOf(lead.AsDrawn ?? lead.Geometry!));
        AsDrawn = new Offset(drawn.Easting - now.Easting, drawn.Northing - now.Northing);

        var meeting = group.SelectMany(layout.Meeting).DistinctBy(works => works.Id);
        Followers = [.. meeting.Select(works => Follower.Of(works, group, layout, trial)).OfType<Follower>()];
        foreach (var (i, member) in group.Index())
            neighbours.AddRange(StayingNear(member).Select(other => (i, other, Contact.Between(member, other))));

        Before = Merit.Of(group.ConvertAll(layout.ResultOf), dig.CubicMetresAt(default));
        IsOnConstraint = group.Exists(member => trial.KeepOut.Under(layout.ResultOf(member)).Count > 0);
        spacing = new Spacing(group[0], layout, trial);
        accesses = Access.Of(layout, StructureGroups.Of(layout));
    }

    public IReadOnlyList<Follower> Followers { get; }

    public Merit Before { get; }

    /// <summary>The offset that would put it back where the layout draws it.</summary>
    public Offset AsDrawn { get; }

    private bool IsOnConstraint { get; }

    /// <summary>The peat to be dug at an offset. A longer track counts against a move. A shorter one is no reason to make it.</summary>
    public double DugAt(Offset offset) =>
        dig.CubicMetresAt(offset) + Math.Max(0, Followers.Sum(follower => follower.ExtraCubicMetres(offset)));

    /// <summary>Judges the structures at an offset, without their routes. The cheapest tests come first.</summary>
    public Placing Try(Offset offset)
    {
        var moved = group.ConvertAll(offset.From);
        if (moved.Exists(trial.KeepOut.Bars))
            return new Placing(offset, null, Obstacle.Constraint);
        if (!neighbours.TrueForAll(near => near.Contact.IsKeptBy(moved[near.Member], near.Other)))
            return new Placing(offset, null, Obstacle.OtherWorks);
        if (neighbours.Exists(near => Crowds(group[near.Member], moved[near.Member], near.Other)))
            return new Placing(offset, null, Obstacle.OtherWorks);
        if (!spacing.Allows(offset))
            return new Placing(offset, null, Obstacle.Spacing);
        if (!Followers.Any(follower => follower.Route.Element.Kind == ElementKind.Track) && !KeepsAccess(moved))
            return new Placing(offset, null, Obstacle.Access);

        var results = moved.ConvertAll(works => trial.Of(works.Element));
        if (results.Exists(result => KeepOut.UnderStore(result).Any()))
            return new Placing(offset, null, Obstacle.Constraint);
        if (!results.TrueForAll(result => !result.SitingGaps.Any() && trial.IsSurveyed(result)))
            return new Placing(offset, null, Obstacle.Evidence);

        var merit = Merit.Of(results, DugAt(offset));
        var isUnproven = group
            .Zip(results)
            .Any(pair => AdverseEvidence.IsLeftBehind(layout.ResultOf(pair.First), pair.Second, trial));
        return new Placing(offset, isUnproven ? merit.NoBetterThan(Before) : merit, null);
    }

    public Gain? GainOf(Placing placing) =>
        placing.Offset == default ? null : placing.Merit?.GainOver(Before, IsOnConstraint, trial.Rules.Siting);

    /// <summary>
    /// All that a move would change, with its routes. Null where any of that would be the worse for it.
    /// </summary>
    public List<(Placed Works, ElementResult Result)>? Changes(Offset offset, Gain gain)
    {
        var moved = group.ConvertAll(offset.From);
        List<Placed> routes = [.. Followers.Select(follower => follower.After(offset))];
        if (!Followers.Zip(routes).All(pair => CanFollow(pair.First.Route, pair.Second, [.. moved, .. routes])))
            return null;
        if (!KeepsAccess([.. moved, .. routes]))
            return null;

        List<(Placed, ElementResult)> changes = [];
        foreach (var works in moved.Concat(routes))
        {
            var (before, after) = (layout.ResultOf(works), trial.Of(works.Element));
            if (!Merit.IsTolerable(before, after, Merit.IsCure(gain, Before)) || Unsurveyed(after) > Unsurveyed(before))
                return null;

            changes.Add((works, after));
        }

        return changes;
    }

    private int Unsurveyed(ElementResult route) => route.Sections.Count(section => !trial.IsSurveyed(section.Result));

    /// <summary>Two structures need room between them for their batters, unless they were drawn without it.</summary>
    private static bool Crowds(Placed before, Placed after, Placed other) =>
        !other.Element.IsRoute && after.Meets(other) && !before.Meets(other);

    private bool KeepsAccess(List<Placed> changed) => accesses.TrueForAll(access => access.IsKept(layout, changed));

    private bool CanFollow(Placed before, Placed after, List<Placed> changed)
    {
        if (!trial.KeepsBends(before, after))
            return false;

        double GradeOf(Placed route) => Lines.SteepestPercent(route.Geometry, trial.Grids.ElevationMetres);
        if (GradeOf(after) > Math.Max(trial.Rules.Siting.MaxGradePercent, GradeOf(before) + GradeSlackPercent))
            return false;

        var was = trial.KeepOut.TrespassOf(before.Element, before.Footprint);
        var now = trial.KeepOut.TrespassOf(after.Element, after.Footprint);
        if (!now.IsNoWorseThan(was) || now.Crossings > was.Crossings)
            return false;

        bool KeepsContact(Placed other)
        {
            var movedToo = changed.Find(works => works.Id == other.Id);
            return Contact.Between(before, other).IsKeptBy(after, movedToo ?? other, isFollowing: movedToo is not null);
        }

        return Near(before).All(KeepsContact);
    }

    private IEnumerable<Placed> StayingNear(Placed member) =>
        Near(member)
            .Where(other => !group.Contains(other) && !Followers.Any(follower => follower.Route.Id == other.Id));

    /// <summary>The other works that it could meet, if both were to move as far as they may.</summary>
    private IEnumerable<Placed> Near(Placed works)
    {
        var reach = 2 * (trial.Rules.Siting.MicrositingMetres + AsDrawn.Metres) + Placed.JoinMetres;
        return layout.All.Where(other =>
            other.Id != works.Id && other.Footprint.IsWithinDistance(works.Footprint, reach)
        );
    }
}
