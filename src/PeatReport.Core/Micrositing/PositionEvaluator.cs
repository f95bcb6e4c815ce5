using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Trials;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Micrositing;

/// <summary>Says whether a group of structures may be moved by some offset, and how good it would be there.</summary>
internal sealed class PositionEvaluator
{
    /// <summary>Cutting a line at new places measures its grade between slightly different points.</summary>
    private const double GradeSlackPercent = 0.5;

    private readonly TrialAssessor trial;
    private readonly Layout layout;
    private readonly List<PlacedElement> group;
    private readonly ExcavationEstimate excavation;
    private readonly Spacing spacing;
    private readonly List<Access> accesses;

    /// <summary>Each member with each of the works near it that stay where they are.</summary>
    private readonly List<(int Member, PlacedElement Other, Contact Contact)> neighbours = [];

    public PositionEvaluator(TrialAssessor trial, Layout layout, IReadOnlyList<string> ids)
    {
        this.trial = trial;
        this.layout = layout;
        group = [.. ids.Select(id => layout[id])];
        excavation = new ExcavationEstimate(group, trial.Assessment.Surface.Interpolation);

        var lead = group[0].Element;
        var (now, drawn) = (ElementMove.CentreOf(lead.Geometry!), ElementMove.CentreOf(lead.AsDrawn ?? lead.Geometry!));
        AsDrawn = new Offset(drawn.Easting - now.Easting, drawn.Northing - now.Northing);

        var meeting = group.SelectMany(layout.Meeting).DistinctBy(works => works.Id);
        Followers = [.. meeting.Select(works => AttachedRoute.Of(works, group, layout, trial)).OfType<AttachedRoute>()];
        foreach (var (i, member) in group.Index())
            neighbours.AddRange(StayingNear(member).Select(other => (i, other, Contact.Between(member, other))));

        Before = SitingScore.Of(group.ConvertAll(layout.ResultOf), excavation.CubicMetresAt(default));
        IsOnConstraint = group.Exists(member => trial.ConstraintChecker.Under(layout.ResultOf(member)).Count > 0);
        spacing = new Spacing(group[0], layout, trial);
        accesses = Access.Of(layout, StructureGroups.Of(layout));
    }

    public IReadOnlyList<AttachedRoute> Followers { get; }

    public SitingScore Before { get; }

    /// <summary>The offset that would put it back where the layout draws it.</summary>
    public Offset AsDrawn { get; }

    private bool IsOnConstraint { get; }

    /// <summary>The peat to be dug at an offset. A longer track counts against a move. A shorter one is no reason to make it.</summary>
    public double DugAt(Offset offset) =>
        excavation.CubicMetresAt(offset) + Math.Max(0, Followers.Sum(follower => follower.ExtraCubicMetres(offset)));

    /// <summary>Judges the structures at an offset, without their routes. The cheapest tests come first.</summary>
    public CandidatePosition Try(Offset offset)
    {
        var moved = group.ConvertAll(offset.From);
        if (moved.Exists(trial.ConstraintChecker.Bars))
            return new CandidatePosition(offset, null, Obstacle.Constraint);
        if (!neighbours.TrueForAll(near => near.Contact.IsKeptBy(moved[near.Member], near.Other)))
            return new CandidatePosition(offset, null, Obstacle.OtherWorks);
        if (neighbours.Exists(near => Crowds(group[near.Member], moved[near.Member], near.Other)))
            return new CandidatePosition(offset, null, Obstacle.OtherWorks);
        if (!spacing.Allows(offset))
            return new CandidatePosition(offset, null, Obstacle.Spacing);
        if (!Followers.Any(follower => follower.Route.Element.Kind == ElementKind.Track) && !KeepsAccess(moved))
            return new CandidatePosition(offset, null, Obstacle.Access);

        var results = moved.ConvertAll(works => trial.Of(works.Element));
        if (results.Exists(result => ConstraintChecker.UnderStore(result).Any()))
            return new CandidatePosition(offset, null, Obstacle.Constraint);
        if (!results.TrueForAll(result => !result.SitingGaps.Any() && trial.IsSurveyed(result)))
            return new CandidatePosition(offset, null, Obstacle.Evidence);

        var sitingScore = SitingScore.Of(results, DugAt(offset));
        var isUnproven = group
            .Zip(results)
            .Any(pair => AdverseEvidence.IsLeftBehind(layout.ResultOf(pair.First), pair.Second, trial));
        return new CandidatePosition(offset, isUnproven ? sitingScore.NoBetterThan(Before) : sitingScore, null);
    }

    public Gain? GainOf(CandidatePosition candidatePosition) =>
        candidatePosition.Offset == default
            ? null
            : candidatePosition.SitingScore?.GainOver(Before, IsOnConstraint, trial.Rules.Siting);

    /// <summary>
    /// All that a move would change, with its routes. Null where any of that would be the worse for it.
    /// </summary>
    public List<(PlacedElement Works, ElementResult Result)>? Changes(Offset offset, Gain gain)
    {
        var moved = group.ConvertAll(offset.From);
        List<PlacedElement> routes = [.. Followers.Select(follower => follower.After(offset))];
        if (!Followers.Zip(routes).All(pair => CanFollow(pair.First.Route, pair.Second, [.. moved, .. routes])))
            return null;
        if (!KeepsAccess([.. moved, .. routes]))
            return null;

        List<(PlacedElement, ElementResult)> changes = [];
        foreach (var works in moved.Concat(routes))
        {
            var (before, after) = (layout.ResultOf(works), trial.Of(works.Element));
            if (
                !SitingScore.IsTolerable(before, after, SitingScore.IsRemedy(gain, Before))
                || Unsurveyed(after) > Unsurveyed(before)
            )
            {
                return null;
            }

            changes.Add((works, after));
        }

        return changes;
    }

    private int Unsurveyed(ElementResult route) => route.Sections.Count(section => !trial.IsSurveyed(section.Result));

    /// <summary>Two structures need room between them for their batters, unless they were drawn without it.</summary>
    private static bool Crowds(PlacedElement before, PlacedElement after, PlacedElement other) =>
        !other.Element.IsRoute && after.Meets(other) && !before.Meets(other);

    private bool KeepsAccess(List<PlacedElement> changed) =>
        accesses.TrueForAll(access => access.IsKept(layout, changed));

    private bool CanFollow(PlacedElement before, PlacedElement after, List<PlacedElement> changed)
    {
        if (!trial.KeepsBends(before, after))
            return false;

        double GradeOf(PlacedElement route) =>
            RouteGeometry.SteepestPercent(route.Geometry, trial.Grids.ElevationMetres);
        if (GradeOf(after) > Math.Max(trial.Rules.Siting.MaxGradePercent, GradeOf(before) + GradeSlackPercent))
            return false;

        var was = trial.ConstraintChecker.EncroachmentTotalsOf(before.Element, before.Footprint);
        var now = trial.ConstraintChecker.EncroachmentTotalsOf(after.Element, after.Footprint);
        if (!now.IsNoWorseThan(was) || now.Crossings > was.Crossings)
            return false;

        bool KeepsContact(PlacedElement other)
        {
            var movedToo = changed.Find(works => works.Id == other.Id);
            return Contact.Between(before, other).IsKeptBy(after, movedToo ?? other, isFollowing: movedToo is not null);
        }

        return Near(before).All(KeepsContact);
    }

    private IEnumerable<PlacedElement> StayingNear(PlacedElement member) =>
        Near(member)
            .Where(other => !group.Contains(other) && !Followers.Any(follower => follower.Route.Id == other.Id));

    /// <summary>The other works that it could meet, if both were to move as far as they may.</summary>
    private IEnumerable<PlacedElement> Near(PlacedElement works)
    {
        var reach = 2 * (trial.Rules.Siting.MicrositingMetres + AsDrawn.Metres) + PlacedElement.JoinMetres;
        return layout.All.Where(other => other.Id != works.Id && other.Footprint.IsWithin(works.Footprint, reach));
    }
}
