using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;

namespace PeatReport.Inputs.Values;

/// <summary>The class of a risk factor, as typed in a table, a layer or site.yaml.</summary>
internal static class FactorClass
{
    private static readonly string[] Absent = ["no", "none", "absent"];

    /// <summary>Joining words, which alone name no class.</summary>
    private static readonly string[] Joining = ["or", "in", "on", "to", "m", "within", "between", "non"];

    /// <summary>
    /// The class that a text names, or null, with no finding. "No" and "none" stand for each other, and any words that
    /// only one class has will do for it.
    /// </summary>
    public static string? Named(this RiskFactor factor, string typed)
    {
        var folded = Spelling.Fold(typed);
        var names = NamesOf(factor);
        if (names.Find(name => Spelling.Fold(name) == folded) is { } exact)
            return exact;
        return Absent.Contains(folded) ? names.Find(Absent.Contains) : OnlyOneWith(Words(typed), names);
    }

    public static string? ClassOf(this Field field, RiskFactor factor, string alternative = "")
    {
        var name = factor.Named(field.Raw);
        if (name is null && !field.IsEmpty)
        {
            var names = NamesOf(factor);
            var separator = names.Exists(known => known.Contains(',')) ? "; " : ", ";
            field.Reject(
                "unknown-choice",
                "is not known",
                $"choose from: {string.Join(separator, names)}{alternative}"
            );
        }

        return name;
    }

    private static List<string> NamesOf(RiskFactor factor) => [.. factor.Values.Select(option => option.Value)];

    private static string? OnlyOneWith(List<string> words, List<string> names)
    {
        var telling = words.Except(Joining);
        var saysSomething = telling.Any(word => word.Any(char.IsLetter));
        var matches = names.FindAll(name => words.TrueForAll(word => HasWord(name, word)));
        return saysSomething && matches is [var only] ? only : null;
    }

    /// <summary>Whether a class's name has a word, in the singular or the plural.</summary>
    private static bool HasWord(string name, string typed) =>
        Words(name).Exists(own => own == typed || own == typed + "s" || own == typed + "es" || own + "s" == typed);

    /// <summary>
    /// Splits a text into words. A sign such as &gt; stays a word of its own, since it may reverse the meaning.
    /// </summary>
    private static List<string> Words(string text) =>
        [.. text.ToLowerInvariant().Split([' ', ',', '-', '_', '/'], StringSplitOptions.RemoveEmptyEntries)];
}
