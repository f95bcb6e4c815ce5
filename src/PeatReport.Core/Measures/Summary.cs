namespace PeatReport.Core.Measures;

/// <summary>The range and centre of some measurements.</summary>
internal sealed record Summary(int Count, double Min, double Mean, double Median, double Max)
{
    /// <summary>
    /// Summarises values, or gives null for none. They are summed in sorted order, so that row order cannot change the
    /// last digit.
    /// </summary>
    public static Summary? Of(IEnumerable<double> values)
    {
        var sorted = values.ToArray();
        if (sorted.Length == 0)
            return null;

        Array.Sort(sorted);
        var median = (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
        var mean = Math.Clamp(sorted.Sum() / sorted.Length, sorted[0], sorted[^1]);
        return new Summary(sorted.Length, sorted[0], mean, median, sorted[^1]);
    }
}
