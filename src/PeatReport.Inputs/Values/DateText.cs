using System.Globalization;
using System.Text.RegularExpressions;

namespace PeatReport.Inputs.Values;

/// <summary>Dates as they are written in Ireland and Scotland: the day comes before the month.</summary>
internal static partial class DateText
{
    private static readonly string[] UnambiguousFormats =
    [
        "yyyy M d",
        "yyyyMMdd",
        "d MMMM yyyy",
        "d MMM yyyy",
        "d MMM yy",
        "MMMM d yyyy",
        "MMM d yyyy",
        "dddd d MMMM yyyy",
        "ddd d MMM yyyy",
        "dddd MMMM d yyyy",
    ];

    private static readonly string[] DayFirst = ["d M yyyy", "d M yy"];

    /// <summary>
    /// Parses a date; null if it is none. <c>CouldBeMonthFirst</c> is true where an American would read another day.
    /// </summary>
    public static (DateOnly Date, bool CouldBeMonthFirst)? Parse(string text)
    {
        var spaced = Separators().Replace(OrdinalOrTime().Replace(text, ""), " ").Trim();
        var words = spaced.Replace("Sept ", "Sep ", StringComparison.OrdinalIgnoreCase);
        if (InAnyOf(UnambiguousFormats, words) is { } certain)
            return (certain, false);
        if (InAnyOf(DayFirst, words) is { } date)
            return (date, date.Day <= 12 && date.Day != date.Month);
        return null;
    }

    private static DateOnly? InAnyOf(string[] formats, string words) =>
        DateOnly.TryParseExact(words, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    /// <summary>Matches ordinal endings, and a time of day.</summary>
    [GeneratedRegex(@"(?<=[0-9])(st|nd|rd|th)\b( of)?|[T ][0-9]{1,2}:[0-9]{2}.*$", RegexOptions.IgnoreCase)]
    private static partial Regex OrdinalOrTime();

    [GeneratedRegex(@"[\s,./-]+")]
    private static partial Regex Separators();
}
