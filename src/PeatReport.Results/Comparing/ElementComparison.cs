using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;
using PeatReport.Results.Fields;

namespace PeatReport.Results.Comparing;

internal static class ElementComparison
{
    /// <summary>Not knowing is graver than marginal ground, as it is in the verdict.</summary>
    private const int GravityOfGap = 4;

    /// <summary>The gravity of a Medium rating, which is the least that stands while an element has gaps.</summary>
    private const int LeastSerious = 2;

    /// <summary>On even ground the last digit decides which cell governs, and where a record was made is no result.</summary>
    private static readonly HashSet<string> NotCompared =
    [
        "governing.easting",
        "governing.northing",
        "governing.is_on_footprint",
        "observations",
        "typed_watercourse",
        .. ElementFields.All.Where(number => !number.IsCompared).Select(number => number.JsonPath),
    ];

    /// <param name="stated">What the revisions between the two say of ids.</param>
    public static IReadOnlyList<ElementChange> Of(ResultsFile before, ResultsFile after, IdHistory? stated = null)
    {
        stated ??= IdHistory.None;
        var isSameGrid = before.Site.Crs == after.Site.Crs;
        bool IsCompared(string path) =>
            !NotCompared.Contains(path) && before.Holds($"elements.{path}") && after.Holds($"elements.{path}");

        var changes = new ElementMatcher(before.Elements, after.Elements, stated, isSameGrid)
            .Pairs.Select(pair => Compare(pair.Before, pair.After, isSameGrid, IsCompared))
            .OfType<ElementChange>()
            .ToList();

        var losses = LossesIn(before, after, changes);
        ElementChange Judged(ElementChange change)
        {
            var trend = TrendOf(change, losses);
            var avoided = trend == Trend.Better ? AvoidedReading.By(change, before, after) : null;
            return change with
            {
                Trend = avoided is null ? trend : Trend.Unknown,
                Avoided = avoided,
                IsRenamingStated =
                    change.RenamedFrom is { } old
                    && change.Id.Equals(stated.FollowWithStem(old), StringComparison.OrdinalIgnoreCase),
            };
        }

        var worstFirst = changes
            .Select(Judged)
            .OrderBy(change => change.Trend)
            .ThenByDescending(change => change.Worsening)
            .ThenByDescending(change => Gravity(change.After))
            .ThenBy(change => Lowest(change.After) / Lowest(change.Before) ?? 1)
            .ThenBy(change => change.Id, NaturalOrder.Instance);
        return [.. worstFirst];
    }

    public static DataLosses LossesIn(ResultsFile before, ResultsFile after, IEnumerable<ElementChange> changes) =>
        new(before, after, [.. changes.Where(change => change.After is null).Select(change => change.Id)]);

    private static ElementChange? Compare(
        ElementEntry? before,
        ElementEntry? after,
        bool isSameGrid,
        Func<string, bool> isCompared
    )
    {
        var worsening = Gravity(after) - Gravity(before);
        if (before is null || after is null)
            return new ElementChange(Pair.ChangeOf((before, after)), before, after, null, worsening);

        var movement = isSameGrid ? Movements.Between(before.Geometry, after.Geometry) : null;
        // A move is measured apart, so all that counts of the geometry here is whether there is one.
        ElementEntry Unplaced(ElementEntry element) => element with { Geometry = element.Geometry is null ? null : "" };

        var paths = EntryComparer.DifferingPaths(
            Unplaced(before),
            Unplaced(after),
            ResultsContext.Default.ElementEntry,
            isCompared
        );
        if (movement is null && paths.Count == 0)
            return null;

        return new ElementChange(movement is null ? Change.Changed : Change.Moved, before, after, movement, worsening)
        {
            Keys = EntryComparer.TopKeys(paths),
            Paths = paths,
        };
    }

    /// <summary>Only what is known can be worse, and only what is as well known as before can be better.</summary>
    private static Trend TrendOf(ElementChange change, DataLosses losses)
    {
        if (change.After is not { } after)
            return Trend.Same;

        // A first rating is worse than none only if it is serious.
        var wasRated = change.Before is { } before && !before.IsIncomplete();
        var rise = RankOf(after).CompareTo(RankOf(change.Before));
        if (rise > 0 && (wasRated || KnownGravity(after) >= LeastSerious))
            return Trend.Worse;

        var hasNewGap = after.Gaps.Except(change.Before?.Gaps ?? []).Any();
        if (after.IsIncomplete())
            return hasNewGap || rise < 0 || change.AltersLayout ? Trend.Unknown : Trend.Same;

        var looksBetter = rise < 0 || (wasRated && Lowest(after) > Lowest(change.Before));
        var hasNewWaiver = after.WaivedGaps().Except(change.Before?.WaivedGaps() ?? []).Any();
        if (looksBetter && (hasNewWaiver || losses.BearOn(after)))
            return Trend.Unknown;
        return rise < 0 ? Trend.Better : Trend.Same;
    }

    private static int Gravity(ElementEntry? element) =>
        Math.Max(KnownGravity(element), element?.IsIncomplete() == true ? GravityOfGap : 0);

    /// <summary>Ranks an element by its ground, and then by its rating.</summary>
    private static (int Gravity, int Rating) RankOf(ElementEntry? element) =>
        (KnownGravity(element), (int?)element?.Rating ?? 0);

    private static int KnownGravity(ElementEntry? element) =>
        element switch
        {
            { Stability: StabilityClass.Unstable } or { Floating.Stability: StabilityClass.Unstable } => 6,
            { Rating: RiskRating.High } => 5,
            { Stability: StabilityClass.Marginal } or { Floating.Stability: StabilityClass.Marginal } => 3,
            { Rating: RiskRating.Medium } => 2,
            { Rating: RiskRating.Low } => 1,
            _ => 0,
        };

    private static double? Lowest(ElementEntry? element) => element?.GoverningFos ?? element?.Fos?.ToArray().Min();
}
