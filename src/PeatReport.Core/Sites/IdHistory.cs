namespace PeatReport.Core.Sites;

/// <summary>What one revision says became of an element.</summary>
/// <param name="To">The element's new id, or null if it was removed.</param>
internal sealed record IdChange(string Revision, string From, string? To);

/// <summary>
/// Follows ids through the revisions that renamed or removed their elements, whatever their letter case.
/// </summary>
/// <param name="changes">The changes, in the order of the revisions.</param>
internal sealed class IdHistory(IReadOnlyList<IdChange> changes)
{
    private const string Separators = " -_/.,";

    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly HashSet<string> changed = new(changes.Select(change => change.From), AnyCase);
    private readonly List<IGrouping<string, IdChange>> revisions = [.. changes.GroupBy(change => change.Revision)];

    public static IdHistory None { get; } = new([]);

    public IReadOnlyList<IdChange> Changes => changes;

    /// <summary>Whether a name extends an id: "T1 hardstand" is named after T1, and "T10" is not.</summary>
    public static bool IsNamedAfter(string name, string id) =>
        name.Length > id.Length
        && name.StartsWith(id, StringComparison.OrdinalIgnoreCase)
        && IsSeparator(name[id.Length]);

    public static bool IsSeparator(char character) => Separators.Contains(character);

    /// <summary>An id as it must be typed in a list or a mapping in site.yaml.</summary>
    public static string AsYaml(string id) =>
        id.All(letter => char.IsLetterOrDigit(letter) || " -_./".Contains(letter)) ? id : $"'{id.Replace("'", "''")}'";

    public bool Mentions(string id) => changed.Contains(id);

    /// <summary>The longest of the ids that changed which this name is named after.</summary>
    public string? StemOf(string name) => changed.Where(id => IsNamedAfter(name, id)).MaxBy(id => id.Length);

    /// <summary>
    /// What the id has become; null if its element was removed. A revision's changes all happen at once, so that two
    /// ids can change places.
    /// </summary>
    public string? Follow(string id)
    {
        var latest = id;
        foreach (var revision in revisions)
        {
            if (revision.FirstOrDefault(change => AnyCase.Equals(change.From, latest)) is not { } change)
                continue;
            if (change.To is null)
                return null;
            latest = change.To;
        }

        return latest;
    }

    /// <summary>
    /// What a name has become, where it may be named after one of the ids, as that of a turbine's hardstand is.
    /// </summary>
    public string? FollowWithStem(string name)
    {
        if (Mentions(name) || StemOf(name) is not { } stem)
            return Follow(name);
        return Follow(stem) is { } latest ? latest + name[stem.Length..] : null;
    }
}
