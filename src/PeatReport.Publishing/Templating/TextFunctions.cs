using PeatReport.Core.Formatting;

namespace PeatReport.Publishing.Templating;

/// <summary>Functions for templates, which know them by their names in snake case.</summary>
internal static class TextFunctions
{
    /// <summary>A number to so many decimals, or a dash where there is none.</summary>
    public static string Fixed(double? number, int decimals) =>
        number is { } value ? Numbers.Fixed(value, Math.Clamp(decimals, 0, 10)) : "–";

    /// <summary>A whole number with its thousands separated.</summary>
    public static string Whole(double number) => $"{number:N0}";

    public static string Plural(int number, string one, string? many = null) => number == 1 ? one : many ?? one + "s";

    public static MarkdownText Raw(string markdown) => new(markdown);
}
