using PeatReport.Core.Formatting;

namespace PeatReport.Publishing.Templating;

/// <summary>The functions for templates that take a word from labels.yaml.</summary>
internal sealed class WordingFunctions(Labels labels)
{
    /// <summary>Lists names, as in "T1, T2 and T3".</summary>
    public string Names(IEnumerable<object> items, int most = 15) =>
        labels.Join([.. items.Select(item => item is INamed named ? named.Id : $"{item}")], most);

    /// <summary>Counts things, as in "no probes", "1 probe" and "2 probes".</summary>
    public string Count(int number, string one, string? many = null)
    {
        var quantity = number == 0 ? labels["count_none"] : TextFunctions.Whole(number);
        return $"{quantity} {TextFunctions.Plural(number, one, many)}";
    }

    /// <summary>A range such as "0.5 to 2.5", or one number where both ends print alike.</summary>
    public string Span(double low, double high, int? decimals = null, string? joiner = null)
    {
        string Print(double end) => decimals is { } places ? TextFunctions.Fixed(end, places) : Numbers.Plain(end);
        var (from, to) = (Print(low), Print(high));
        if (from == to)
            return from;
        return joiner is null ? labels.Range(from, to) : from + joiner + to;
    }
}
