using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Changes;

/// <summary>One change to the layout: a structure that was moved, added or removed, with its hardstand and spur.</summary>
internal sealed record WorksChange(ElementChange Leader, IReadOnlyList<ElementChange> Followers)
{
    /// <summary>The greatest distance from a turbine to its hardstand, or to the end of its spur.</summary>
    private const double ServesMetres = 100;

    public IEnumerable<ElementChange> All => Followers.Prepend(Leader);

    /// <summary>Groups the changes to the layout, keeping their order so that the worst comes first.</summary>
    public static List<WorksChange> Of(IEnumerable<ElementChange> changes)
    {
        var placed = changes.Where(change => change.AltersLayout).Select(change => new Placed(change)).ToList();
        List<Placed> leaders = [];
        Dictionary<ElementChange, ElementChange> leaderOf = new(ReferenceEqualityComparer.Instance);
        foreach (var entry in placed.OrderBy(entry => entry.Rank))
        {
            var served = leaders.Where(leader => entry.MetresToServe(leader) <= ServesMetres);
            var leader = served.MinBy(entry.MetresToServe);
            leaderOf[entry.Change] = (leader ?? entry).Change;
            if (leader is null)
                leaders.Add(entry);
        }

        WorksChange Gathered(IGrouping<ElementChange, Placed> group)
        {
            var followers = group.Where(entry => entry.Change != group.Key).OrderBy(entry => entry.Rank);
            return new WorksChange(group.Key, [.. followers.Select(entry => entry.Change)]);
        }

        return [.. placed.GroupBy(entry => leaderOf[entry.Change]).Select(Gathered)];
    }

    private enum Rank
    {
        Turbine,
        Structure,
        Hardstand,
        Route,
    }

    private sealed class Placed(ElementChange change)
    {
        private readonly Geometry? before = change.Before.Shape();
        private readonly Geometry? after = change.After.Shape();

        public ElementChange Change => change;

        public Rank Rank { get; } =
            change.Latest.Kind switch
            {
                "turbine" => Rank.Turbine,
                "hardstand" => Rank.Hardstand,
                "track" or "cable" => Rank.Route,
                _ => Rank.Structure,
            };

        /// <summary>The distance to a structure that this may serve. Null where it cannot have changed for that one's sake.</summary>
        public double? MetresToServe(Placed leader)
        {
            var canServe =
                Rank == Rank.Route ? leader.Rank != Rank.Route : (Rank, leader.Rank) is (Rank.Hardstand, Rank.Turbine);

            // A spur may be drawn anew for a turbine that moved, but one that only moved is no part of a removal.
            if (!canServe || (leader.Change.Change != Changes.Change.Moved && leader.Change.Change != change.Change))
                return null;

            // Each version has its own ids, and one may have passed to another element.
            if (IsNamedAfter(change.Before, leader.Change.Before) || IsNamedAfter(change.After, leader.Change.After))
                return 0;

            double?[] gaps = [Gap(before, after, leader.before), Gap(after, before, leader.after)];
            return gaps.Min();
        }

        private static bool IsNamedAfter(ElementEntry? part, ElementEntry? owner) =>
            part is not null && owner is not null && IdHistory.IsNamedAfter(part.Id, owner.Id);

        /// <summary>A route serves what lies at an end that has changed, and not all that it passes.</summary>
        private double? Gap(Geometry? shape, Geometry? inOtherVersion, Geometry? served)
        {
            if (shape is null || served is null)
                return null;
            if (Rank != Rank.Route || shape is not ILineal)
                return shape.Distance(served);

            var ends = shape.Boundary.Coordinates.Except(
                inOtherVersion is ILineal ? inOtherVersion.Boundary.Coordinates : []
            );
            return ends.Min(end => (double?)served.Distance(new Point(end)));
        }
    }
}
