namespace PeatReport.Core.Matching;

/// <summary>The longest increasing subsequence, by patience sorting.</summary>
internal static class IncreasingSubsequence
{
    /// <summary>The positions of its members, in order. Negative values are never among them.</summary>
    public static List<int> Longest(IReadOnlyList<int> values)
    {
        // For each length of run, the lowest value that ends one, and where that value is.
        List<int> lowestEnds = [];
        List<int> endPositions = [];
        var previous = new int[values.Count];
        foreach (var (position, value) in values.Index().Where(entry => entry.Item >= 0))
        {
            var length = ~lowestEnds.BinarySearch(value);
            previous[position] = length == 0 ? -1 : endPositions[length - 1];
            if (length == lowestEnds.Count)
            {
                lowestEnds.Add(value);
                endPositions.Add(position);
            }

            (lowestEnds[length], endPositions[length]) = (value, position);
        }

        List<int> run = [];
        for (var position = endPositions.LastOrDefault(-1); position >= 0; position = previous[position])
            run.Add(position);
        run.Reverse();
        return run;
    }
}
