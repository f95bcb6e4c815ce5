namespace PeatReport.Core.Matching;

/// <summary>Matches the items of two lists by one key after another, so that their order does not matter.</summary>
internal sealed class Pairing<T>(IReadOnlyList<T> earlier, IEnumerable<T> after)
    where T : class
{
    private const int None = -1;

    /// <summary>The earlier list, with null in place of each item that has been matched.</summary>
    private readonly List<T?> unmatched = [.. earlier];

    /// <summary>Each later item, with its match and where that was in the earlier list.</summary>
    private readonly List<(T? Before, T After, int Was)> matches = [.. after.Select(item => ((T?)null, item, None))];

    /// <summary>
    /// The pairs, in the order of the later list. What only the earlier list has comes after whatever it used to
    /// follow.
    /// </summary>
    public IEnumerable<(T? Before, T? After)> Pairs => GoneAfter(None).Concat(matches.SelectMany(WithThoseGoneAfter));

    /// <summary>
    /// The pairs in the order of both lists at once, as tracked changes must be. An item that has changed its place
    /// among the others is given twice: as gone from the one place, and as new in the other.
    /// </summary>
    public IEnumerable<(T? Before, T? After)> InOrder()
    {
        var steady = IncreasingSubsequence.Longest([.. matches.Select(match => match.Was)]);
        var (nextBefore, nextAfter) = (0, 0);
        foreach (var index in steady.Append(matches.Count))
        {
            var isEnd = index == matches.Count;
            for (; nextBefore < (isEnd ? earlier.Count : matches[index].Was); nextBefore++)
                yield return (earlier[nextBefore], null);
            for (; nextAfter < index; nextAfter++)
                yield return (null, matches[nextAfter].After);
            if (!isEnd)
                yield return (earlier[nextBefore++], matches[nextAfter++].After);
        }
    }

    /// <summary>Matches items that have equal keys. Of several with one key, the first takes the first.</summary>
    public Pairing<T> By<TKey>(Func<T, TKey> key)
        where TKey : notnull
    {
        var waiting = Waiting()
            .GroupBy(entry => key(entry.Item), entry => entry.Index)
            .ToDictionary(group => group.Key, group => new Queue<int>(group));
        if (waiting.Count == 0)
            return this;

        return Match(item =>
            waiting.TryGetValue(key(item), out var queue) && queue.TryDequeue(out var index) ? index : None
        );
    }

    /// <summary>
    /// Matches items by their similarity, where that is above 0. It takes quadratic time in what is still unmatched.
    /// </summary>
    public Pairing<T> BySimilarity(Func<T, T, double> similarity)
    {
        int BestMatch(T item)
        {
            var best = (Index: None, Similarity: 0.0);
            foreach (var (index, candidate) in Waiting())
            {
                var alike = similarity(candidate, item);
                if (alike > best.Similarity)
                    best = (index, alike);
            }

            return best.Index;
        }

        return Match(BestMatch);
    }

    private IEnumerable<(int Index, T Item)> Waiting()
    {
        for (var index = 0; index < unmatched.Count; index++)
        {
            if (unmatched[index] is { } item)
                yield return (index, item);
        }
    }

    private IEnumerable<(T? Before, T? After)> WithThoseGoneAfter((T? Before, T After, int Was) match) =>
        (match.Before is null ? [] : GoneAfter(match.Was)).Prepend((match.Before, match.After));

    private IEnumerable<(T? Before, T? After)> GoneAfter(int index)
    {
        for (var next = index + 1; next < unmatched.Count && unmatched[next] is { } gone; next++)
            yield return (gone, null);
    }

    private Pairing<T> Match(Func<T, int> find)
    {
        for (var i = 0; i < matches.Count; i++)
        {
            var index = matches[i].Before is null ? find(matches[i].After) : None;
            if (index == None)
                continue;

            matches[i] = (unmatched[index], matches[i].After, index);
            unmatched[index] = null;
        }

        return this;
    }
}
