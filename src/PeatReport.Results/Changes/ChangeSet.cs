using PeatReport.Results.Entries;

namespace PeatReport.Results.Changes;

/// <summary>
/// What differs between two versions of a site, in terms of what it means. It lists only what differs.
/// </summary>
internal sealed record ChangeSet(ResultsFile Before, ResultsFile After)
{
    /// <summary>The elements that differ, with the worst change first.</summary>
    public required IReadOnlyList<ElementChange> Elements { get; init; }

    public required IReadOnlyList<AreaChange> Areas { get; init; }

    public required IReadOnlyList<SettingChange> Settings { get; init; }

    public required IReadOnlyList<ProbeChange> Probes { get; init; }

    public required IReadOnlyList<QuantityChange> Quantities { get; init; }

    /// <summary>The other keys of results.json that differ.</summary>
    public required IReadOnlyList<string> OtherResults { get; init; }

    public required IReadOnlyList<FileChange> Files { get; init; }

    public required DataLosses Losses { get; init; }

    /// <summary>The versions of this program that made the two.</summary>
    public required (string Before, string After) Programs { get; init; }

    /// <summary>Something differs that is listed item by item.</summary>
    public bool ListsChanges => Elements.Count + Areas.Count + Settings.Count + Probes.Count + Quantities.Count > 0;

    /// <summary>Whether any result differs. A file that was saved again, to no effect, does not count.</summary>
    public bool AffectsResults => Before.Verdict != After.Verdict || ListsChanges || OtherResults.Count > 0;

    /// <summary>Whether an id names one element in the earlier version, and another in the later.</summary>
    public bool HasChangedHands(string id) =>
        Elements.Any(change => change.Before?.Id == id && change.After?.Id != id)
        && After.Elements.Any(element => element.Id == id);

    /// <summary>What an element of the earlier version is called in the later; null if it has gone.</summary>
    public string? LaterId(string earlierId) =>
        Elements.FirstOrDefault(change => change.Before?.Id == earlierId) is { } found ? found.After?.Id : earlierId;
}

internal enum Trend
{
    Worse,

    /// <summary>Less is known of it than was, so its figures cannot show that it is better.</summary>
    Unknown,
    Same,
    Better,
}

internal enum Change
{
    Added,
    Removed,
    Moved,
    Changed,
}

/// <summary>A renamed element is one that has changed, and whose two ids differ.</summary>
/// <param name="Worsening">Above 0 where its class or rating is worse than it was, and below 0 where better.</param>
internal sealed record ElementChange(
    Change Change,
    ElementEntry? Before,
    ElementEntry? After,
    Movement? Movement,
    int Worsening
)
{
    /// <summary>Those of its keys in results.json that differ. Empty for one that was added or removed.</summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    /// <summary>The paths of the values that differ, within those keys.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    public Trend Trend { get; init; } = Trend.Same;

    /// <summary>A revision says what its id has become.</summary>
    public bool IsRenamingStated { get; init; }

    /// <summary>
    /// Of several changes that reached the element, those that calculation shows to have altered its class or rating.
    /// Null where that was not calculated.
    /// </summary>
    public IReadOnlyList<Cause>? ProvenCauses { get; init; }

    /// <summary>The adverse reading that a short move has left out of its assessment, where that makes it look better.</summary>
    public AvoidedReading? Avoided { get; init; }

    /// <summary>The element is in both versions, and its class, rating or status differs.</summary>
    public bool IsRegraded =>
        Before is not null && After is not null && ElementGrade.Of(Before) != ElementGrade.Of(After);

    /// <summary>The element was added, removed or moved.</summary>
    public bool AltersLayout => Change != Change.Changed;

    public ElementEntry Latest => After ?? Before ?? throw new InvalidOperationException("Both sides are empty.");

    public string Id => (After ?? Before)?.Id ?? "";

    public string? RenamedFrom => Before is not null && Before.Id != Id ? Before.Id : null;
}

/// <param name="Metres">The furthest that any part of it has gone.</param>
/// <param name="BearingDegrees">The way that its centre went, from grid north; null where it was only reshaped.</param>
internal sealed record Movement(double Metres, double? BearingDegrees)
{
    /// <summary>0 for north, 1 for north-east, and so on.</summary>
    public int? Octant => BearingDegrees is { } bearing ? (int)Math.Round(bearing / 45) % 8 : null;
}

internal sealed record AreaChange(Change Change, RestrictedAreaEntry? Before, RestrictedAreaEntry? After);

/// <param name="Name">Its key in site.yaml.</param>
internal sealed record SettingChange(string Name, string? Before, string? After);

internal sealed record ProbeChange(Change Change, ProbeEntry? Before, ProbeEntry? After);

internal enum Quantity
{
    SectionFos,
    FoundingDepthM,
    ExcavatedM3,
    CapacityM3,
}

/// <summary>A result that belongs to no element's own ground, or that a neighbour's move can alter.</summary>
/// <param name="Id">The id of the section or element; null for the whole site.</param>
/// <param name="Before">Null where it was absent or not determined, as is <paramref name="After"/>.</param>
internal sealed record QuantityChange(Quantity Quantity, string? Id, double? Before, double? After)
{
    /// <summary>Whether the two can be compared: neither is incomplete, and the later rests on no less data.</summary>
    public bool IsComparable { get; init; } = true;
}

internal sealed record FileChange(Change Change, string Path);

/// <summary>Where a build stands against the revisions that have been issued.</summary>
/// <param name="IsDraft">Its revision has been issued, and this build differs from that.</param>
/// <param name="SinceIssue">Null before the first issue.</param>
internal sealed record IssueStatus(ResultsFile Results, bool IsDraft, ChangeSet? SinceIssue)
{
    /// <summary>The changes from each issued revision to the next, and last of all to this build.</summary>
    public IReadOnlyList<ChangeSet> History { get; init; } = [];
}
