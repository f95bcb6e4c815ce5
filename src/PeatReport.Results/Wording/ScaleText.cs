using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;

namespace PeatReport.Results.Wording;

/// <summary>A factor's scale in words and symbols, the same in tables and legends.</summary>
internal static class ScaleText
{
    /// <summary>The classes that take a score, or failing those the measurements; empty where nothing does.</summary>
    public static string Criterion(RiskFactor factor, int score, Labels labels) =>
        Classes(factor, score) is { Length: > 0 } classes ? classes : Ranges(factor, score, labels);

    public static string Classes(RiskFactor factor, int score)
    {
        var names = factor.Values.Where(option => option.Score == score).Select(option => option.Value);
        return Capitalised(string.Join("; ", names));
    }

    public static string Ranges(RiskFactor factor, int score, Labels labels)
    {
        // Steps run from the highest limit down, so each ends where the one before it starts.
        List<string> ranges = [];
        Limit? upper = null;
        foreach (var step in factor.Steps)
        {
            if (step.Score == score)
                ranges.Add(WithUnit(Range(step.Limit, upper, labels), factor));
            upper = step.Limit;
        }

        return string.Join("; ", ranges);
    }

    public static string WithUnit(string number, RiskFactor factor) =>
        factor.Unit switch
        {
            null => number,
            "°" => $"{number}°",
            var unit => $"{number}\u00a0{unit}",
        };

    public static string Capitalised(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    private static string Range(Limit? lower, Limit? upper, Labels labels) =>
        (lower, upper) switch
        {
            // A dash beside a minus sign would be misread.
            ({ Value: < 0 } from, { } to) => labels.Range(Exact(from.Value), Exact(to.Value)),
            ({ } from, { } to) => $"{Exact(from.Value)}–{Exact(to.Value)}",
            ({ } from, null) => $"{(from.Inclusive ? "≥" : ">")}\u00a0{Exact(from.Value)}",
            (null, _) => $"{(upper?.Inclusive == true ? "<" : "≤")}\u00a0{Exact(upper?.Value ?? 0)}",
        };

    private static string Exact(double limit) => $"{limit:0.########}".Replace('-', '−');
}
