using PeatReport.Results.Entries;

namespace PeatReport.Results.Changes;

/// <summary>The peat to be dug in each version, and what the difference is owed to.</summary>
internal sealed class PeatComparison(ResultsFile before, ResultsFile after, DataLosses losses)
{
    /// <summary>The elements at which the earlier version's depth of peat is not fully known.</summary>
    public IReadOnlyList<string> UnknownBefore { get; } = UnknownIn(before);

    public IReadOnlyList<string> UnknownAfter { get; } = UnknownIn(after);

    /// <summary>The later version's elements whose depth now rests on fewer readings.</summary>
    public IReadOnlyList<string> OnLessData { get; } =
    [.. Dug(after).Where(losses.BearOnDepthAt).Select(element => element.Id)];

    /// <summary>The earlier version's total. Null where it is incomplete.</summary>
    public double? BeforeM3 => UnknownBefore.Count == 0 ? before.Volumes?.TotalM3 : null;

    public double? AfterM3 => UnknownAfter.Count == 0 ? after.Volumes?.TotalM3 : null;

    public bool IsComparable => BeforeM3 is not null && AfterM3 is not null && OnLessData.Count == 0;

    /// <summary>A store on ground that is not known has no restrictions to keep clear of, so seems to have more room.</summary>
    public bool IsRoomComparable =>
        !losses.BearOnRestrictions && !Stores(before).Concat(Stores(after)).Any(store => store.IsGroundInDoubt());

    /// <summary>Whether one element's volume can be compared, by its id in each version.</summary>
    public bool IsComparableAt(string earlierId, string laterId) =>
        !UnknownBefore.Contains(earlierId) && !UnknownAfter.Contains(laterId) && !OnLessData.Contains(laterId);

    /// <summary>The rise in volume at these elements, which is negative for a saving.</summary>
    public double RiseAt(IEnumerable<ElementChange> changes) =>
        changes.Sum(change => VolumeOf(change.After, after) - VolumeOf(change.Before, before));

    /// <summary>A floating element or a deposition area is not listed, and is not dug.</summary>
    private static double VolumeOf(ElementEntry? element, ResultsFile results) =>
        results.Volumes?.Elements.FirstOrDefault(dug => dug.Id == element?.Id)?.TotalM3 ?? 0;

    private static List<string> UnknownIn(ResultsFile results)
    {
        var unmeasured = results.Volumes?.Elements.Where(dug => !dug.IsComplete).Select(dug => dug.Id).ToHashSet()
            ?? [];
        var unknown = Dug(results).Where(element => unmeasured.Contains(element.Id) || element.IsDepthInDoubt());
        return [.. unknown.Select(element => element.Id)];
    }

    private static IEnumerable<ElementEntry> Dug(ResultsFile results) =>
        Named(results.Volumes?.Elements.Select(dug => dug.Id), results);

    private static IEnumerable<ElementEntry> Stores(ResultsFile results) =>
        Named(results.Volumes?.Stores.Select(store => store.Id), results);

    private static IEnumerable<ElementEntry> Named(IEnumerable<string>? ids, ResultsFile results) =>
        results.Elements.IntersectBy(ids ?? [], element => element.Id);
}
