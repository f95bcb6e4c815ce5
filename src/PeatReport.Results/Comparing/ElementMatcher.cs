using NetTopologySuite.Geometries;
using PeatReport.Core.Matching;
using PeatReport.Core.Sites;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Comparing;

/// <summary>
/// Finds which element of one layout is which of another. Position comes before id, since turbines are often
/// renumbered and seldom take each other's places.
/// </summary>
internal sealed class ElementMatcher
{
    private const double SamePlaceMetres = 1;

    private readonly IdHistory stated;
    private readonly List<Placed> before;
    private readonly List<Placed> after;
    private readonly ILookup<string, Placed> beforeById;
    private readonly ILookup<string, Placed> afterById;

    /// <param name="stated">What the revisions between the two say.</param>
    /// <param name="isSameGrid">Places on two grids cannot be compared.</param>
    public ElementMatcher(
        IEnumerable<ElementEntry> before,
        IEnumerable<ElementEntry> after,
        IdHistory stated,
        bool isSameGrid
    )
    {
        Placed Place(ElementEntry element, bool isEarlier) =>
            new(element, isSameGrid ? element.Shape() : null, isEarlier);

        this.stated = stated;
        this.before = [.. before.Select(element => Place(element, isEarlier: true))];
        this.after = [.. after.Select(element => Place(element, isEarlier: false))];
        beforeById = this.before.ToLookup(placed => placed.Key);
        afterById = this.after.ToLookup(placed => placed.Key);
    }

    public IEnumerable<(ElementEntry? Before, ElementEntry? After)> Pairs =>
        new Pairing<Placed>(before, after)
            .By(placed => (placed.Element.Id, placed.Element.Geometry ?? StatedKey(placed)))
            .BySimilarity(InSamePlace)
            .BySimilarity((old, now) => stated.Mentions(old.Element.Id) && StatedKey(old) == now.Key ? 1 : 0)
            .BySimilarity(Nudged)
            .By(StatedKey)
            .BySimilarity((old, now) => old.Key == now.Key && !stated.Mentions(old.Element.Id) ? 1 : 0)
            .Pairs.Select(pair => (pair.Before?.Element, pair.After?.Element));

    /// <summary>The id that it has, or is said to have, in the later layout.</summary>
    private string StatedKey(Placed placed)
    {
        if (!placed.IsEarlier)
            return placed.Key;
        return stated.FollowWithStem(placed.Element.Id)?.ToUpperInvariant() ?? $"\0{placed.Key}";
    }

    private double InSamePlace(Placed old, Placed now)
    {
        if (Gap(old, now, SamePlaceMetres) is not { } metres)
            return 0;

        // Of several in one place, such as a track and its cable's trench, each keeps its own id.
        return 2 * SamePlaceMetres - metres + (old.Key == now.Key ? SamePlaceMetres : 0);
    }

    /// <summary>A small move is likelier than the long one that their ids would have either of them make.</summary>
    private double Nudged(Placed old, Placed now)
    {
        if (old.Key == now.Key || Gap(old, now, Movements.NudgeMetres) is not { } metres)
            return 0;

        List<(Placed Old, Placed Now)> byId =
        [
            .. afterById[old.Key].Select(namesake => (old, namesake)),
            .. beforeById[now.Key].Select(namesake => (namesake, now)),
        ];
        bool IsFar((Placed Old, Placed Now) pair) =>
            Movements.Within(2 * Movements.NudgeMetres, pair.Old.Shape, pair.Now.Shape) is null;

        return byId.Count > 0 && byId.TrueForAll(IsFar) ? 2 * Movements.NudgeMetres - metres : 0;
    }

    /// <summary>The distance between two elements. Null where it is over the limit, or they cannot be one element.</summary>
    private double? Gap(Placed old, Placed now, double limitMetres)
    {
        var isRemoved = stated.Follow(old.Element.Id) is null;
        return isRemoved || old.Element.Kind != now.Element.Kind
            ? null
            : Movements.Within(limitMetres, old.Shape, now.Shape);
    }

    private sealed record Placed(ElementEntry Element, Geometry? Shape, bool IsEarlier)
    {
        public string Key { get; } = Element.Id.ToUpperInvariant();
    }
}
