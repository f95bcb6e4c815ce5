using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Changes;

/// <summary>Finds ids that have passed from one element to another, with no revision to say so.</summary>
internal static class IdExchange
{
    /// <summary>
    /// The renamed elements that took an id which another had, and so took that one's rows of every table. None where
    /// the observations show that the tables have been rewritten to match.
    /// </summary>
    public static List<ElementChange> Suspected(IEnumerable<ElementChange> changes, ResultsFile before)
    {
        ElementEntry? FormerHolder(ElementChange change) =>
            before.Elements.FirstOrDefault(old =>
                old != change.Before && old.Id.Equals(change.Id, StringComparison.OrdinalIgnoreCase)
            );

        var unstated = changes.Where(change => change is { RenamedFrom: not null, IsRenamingStated: false });
        var exchanged = unstated.Where(change => FormerHolder(change) is not null).ToList();
        static string? Digest(ElementEntry? element) => element?.Observations?.Digest;

        // Two elements with the same observations show nothing either way.
        var telling = exchanged.FindAll(change => Digest(change.Before) != Digest(FormerHolder(change)));
        var haveFollowed =
            telling.Count > 0 && telling.TrueForAll(change => Digest(change.After) == Digest(change.Before));
        return haveFollowed ? [] : exchanged;
    }

    /// <summary>The renamings in order of id, less the hardstands and tracks that only follow their turbines.</summary>
    public static List<(string From, string To)> Leading(List<(string From, string To)> renamings)
    {
        bool Follows((string From, string To) part) =>
            renamings.Exists(stem =>
                IdHistory.IsNamedAfter(part.From, stem.From) && IdHistory.IsNamedAfter(part.To, stem.To)
            );
        return [.. renamings.Where(pair => !Follows(pair)).OrderBy(pair => pair.From, NaturalOrder.Instance)];
    }
}
