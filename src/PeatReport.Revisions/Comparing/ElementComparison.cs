using PeatReport.Core.Changes;
using PeatReport.Core.Measures;
using PeatReport.Core.Results;
using PeatReport.Core.Sites;

namespace PeatReport.Revisions.Comparing;

internal static class ElementComparison
{
    /// <summary>Not knowing is graver than marginal ground, as it is in the verdict.</summary>
    private const int GravityOfGap = 4;

    /// <summary>That of a Medium rating, which is the least that stands while an element has gaps.</summary>
    private const int LeastSerious = 2;

    /// <param name="stated">What the revisions between the two say of ids.</param>
    public static IReadOnlyList<ElementChange> Of(ResultsFile before, ResultsFile after, IdHistory? stated = null)
    {
        stated ??= IdHistory.None;
        var isSameGrid = before.Site.Crs == after.Site.Crs;
        var changes = new ElementMatcher(before.Elements, after.Elements, stated, isSameGrid)
            .Pairs.Select(pair => Compare(pair.Before, pair.After, isSameGrid))
            .OfType<ElementChange>()
            .ToList();

        var losses = LossesIn(before, after, changes);
        ElementChange Judged(ElementChange change) =>
            change with
            {
                Trend = TrendOf(change, losses),
                IsRenamingStated =
                    change.RenamedFrom is { } old
                    && change.Id.Equals(stated.FollowWithStem(old), StringComparison.OrdinalIgnoreCase),
            };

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

    private static ElementChange? Compare(ElementEntry? before, ElementEntry? after, bool isSameGrid)
    {
        var worsening = Gravity(after) - Gravity(before);
        if (before is null || after is null)
            return new ElementChange(Pair.ChangeOf((before, after)), before, after, null, worsening);

        var movement = isSameGrid ? Movements.Between(before.Geometry, after.Geometry) : null;
        var keys = DifferingKeys(before, after);
        if (movement is null && keys.Count == 0)
            return null;

        return new ElementChange(movement is null ? Change.Changed : Change.Moved, before, after, movement, worsening)
        {
            Keys = keys,
        };
    }

    /// <summary>Only what is known can be worse, and only what is as well known as before can be better.</summary>
    private static Trend TrendOf(ElementChange change, DataLosses losses)
    {
        if (change.After is not { } after)
            return Trend.Same;

        // A first rating is worse than none only if it is serious.
        var wasRated = change.Before is { } before && !before.IsIncomplete();
        var rise = Standing(after).CompareTo(Standing(change.Before));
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

    private static IReadOnlyList<string> DifferingKeys(ElementEntry before, ElementEntry after)
    {
        var isEitherOld = before.Floors is null || after.Floors is null;
        ElementEntry Compared(ElementEntry element) => WithoutPlaces(isEitherOld ? AsFirstReleased(element) : element);

        return EntryComparer.DifferingKeys(Compared(before), Compared(after), ResultsContext.Default.ElementEntry);
    }

    /// <summary>
    /// A move is measured apart. On even ground, the last digit decides which cell governs. Margins only restate the
    /// factors and the settings, and earlier versions have none.
    /// </summary>
    private static ElementEntry WithoutPlaces(ElementEntry element) =>
        element with
        {
            Geometry = element.Geometry is null ? null : "",
            Governing = element.Governing is { } governing
                ? governing with
                {
                    Easting = 0,
                    Northing = 0,
                    IsOnFootprint = false,
                }
                : null,
            Observations = null,
            TypedWatercourse = null,
            Margins = null,
        };

    /// <summary>Without the keys that version 0.1 did not have.</summary>
    private static ElementEntry AsFirstReleased(ElementEntry element) =>
        element with
        {
            Sections = [.. element.Sections.Select(section => section with { GoverningFos = null })],
            GoverningFos = null,
            Governing = null,
            MethodRating = null,
            RatingBeforeControls = null,
            Floors = null,
            Loaded = null,
            FootprintIsAssumed = null,
            IsOnBurstGround = null,
            Reaches = null,
            AcceptedGaps = null,
        };

    private static int Gravity(ElementEntry? element) =>
        Math.Max(KnownGravity(element), element?.IsIncomplete() == true ? GravityOfGap : 0);

    /// <summary>Where the ground is as bad as it was, the rating can still rise or fall.</summary>
    private static (int Gravity, int Rating) Standing(ElementEntry? element) =>
        (KnownGravity(element), Enum.TryParse<RiskRating>(element?.Rating, out var rating) ? (int)rating : 0);

    private static int KnownGravity(ElementEntry? element) =>
        element switch
        {
            { Stability: "unstable" } or { Floating.Stability: "unstable" } => 6,
            { Rating: "High" } => 5,
            { Stability: "marginal" } or { Floating.Stability: "marginal" } => 3,
            { Rating: "Medium" } => 2,
            { Rating: "Low" } => 1,
            _ => 0,
        };

    private static double? Lowest(ElementEntry? element) => element?.GoverningFos ?? element?.Fos?.ToArray().Min();
}
