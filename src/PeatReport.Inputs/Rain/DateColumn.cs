using System.Globalization;
using System.Text.RegularExpressions;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Rain;

/// <summary>
/// A column of dates, read as a whole. One cell cannot show whether 2/1/48 is in January or February, nor its century.
/// </summary>
internal sealed partial class DateColumn
{
    private static readonly string[] MonthFormats =
    [
        "yyyy-MM",
        "yyyy/MM",
        "MM/yyyy",
        "M/yyyy",
        "MMM yyyy",
        "MMMM yyyy",
        "MMM-yyyy",
        "MMM-yy",
    ];

    /// <summary>
    /// The orders that a date's three numbers may have, with how each is put day first. The usual one leads, and wins a
    /// tie.
    /// </summary>
    private static readonly (string Words, string DayFirst)[] Orders =
    [
        ("the day before the month", "$1 $2 $3"),
        ("the month before the day", "$2 $1 $3"),
        ("the year first", "$3 $2 $1"),
    ];

    /// <param name="latestYear">
    /// The last year that a record can reach, which settles the century of a two-figure year.
    /// </param>
    public DateColumn(IReadOnlyList<string> texts, int latestYear)
    {
        List<string> written = [.. texts.Select(text => TrailingTime().Replace(text, ""))];
        var distinct = written.Distinct().ToList();
        var hasFigures = distinct.Exists(Figures().IsMatch);
        var (order, dates) = Orders
            .Take(hasFigures ? Orders.Length : 1)
            .Select(order =>
                (order.Words, Dates: distinct.ConvertAll(text => DateIn(Figures().Replace(text, order.DayFirst))))
            )
            .MaxBy(reading => Likelihood(reading.Dates));
        if (hasFigures)
            Assumptions.Add(order);

        var hasShortYears = dates
            .Zip(distinct)
            .Any(each => each.First is { } date && !each.Second.Contains($"{date.Year}"));
        if (hasShortYears)
        {
            dates = InTheirCenturies(dates, distinct, latestYear);
            Assumptions.Add($"two-figure years as {dates.Min()?.Year} to {dates.Max()?.Year}");
        }

        var byText = distinct.Zip(dates).ToDictionary();
        Dates = written.ConvertAll(text => byText[text]);
    }

    /// <summary>The date of each cell; null for one that is no date. A month stands as its first day.</summary>
    public IReadOnlyList<DateOnly?> Dates { get; }

    /// <summary>What was inferred from the whole column, in words.</summary>
    public List<string> Assumptions { get; } = [];

    public static bool IsDate(string text) => DateIn(text) is not null;

    /// <summary>Whether a text is a month with its year, and no day.</summary>
    public static bool IsMonth(string text) => MonthIn(text) is not null;

    /// <summary>The time of day at the end of a text, up to 24:00. Null where it has none.</summary>
    public static TimeSpan? TimeIn(string text)
    {
        if (TrailingTime().Match(text) is not { Success: true, Groups: var parts })
            return null;

        var hour = int.Parse(parts["hour"].Value);
        if (parts["half"].Success)
            hour = hour % 12 + (parts["half"].Value is "p" or "P" ? 12 : 0);
        return new TimeSpan(hour, int.Parse(parts["minute"].Value), 0);
    }

    private static DateOnly? DateIn(string text) => MonthIn(text) ?? DateText.Parse(text)?.Date;

    private static DateOnly? MonthIn(string text) =>
        DateOnly.TryParseExact(text, MonthFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var month)
            ? month
            : null;

    /// <summary>
    /// Scores one order of reading the dates. The right order reads the most cells, and gives a year of whole months or
    /// else the fewest leaps.
    /// </summary>
    private static (int Read, bool IsMonthly, int Steps) Likelihood(List<DateOnly?> dates)
    {
        List<DateOnly> read = [.. dates.OfType<DateOnly>()];
        var steps = read.Zip(read.Skip(1)).Count(pair => Math.Abs(pair.Second.DayNumber - pair.First.DayNumber) <= 31);
        return (read.Count, read.Count >= 12 && read.TrueForAll(date => date.Day == 1), steps);
    }

    /// <summary>
    /// Gives two-figure years their centuries. Each year is put nearest to the one before it, and the record as late as
    /// it can be.
    /// </summary>
    private static List<DateOnly?> InTheirCenturies(List<DateOnly?> dates, List<string> texts, int latestYear)
    {
        bool IsShort(int i) => dates[i] is { } date && !texts[i].Contains($"{date.Year}");

        List<int> rows = [.. Enumerable.Range(0, dates.Count).Where(IsShort)];
        List<int> years = [];
        foreach (var year in rows.Select(i => dates[i].GetValueOrDefault().Year))
            years.Add(years is [.., var before] ? year + 100 * (int)Math.Round((before - year) / 100.0) : year);

        var shift = 100 * (int)Math.Floor((latestYear - years.Max()) / 100.0);
        List<DateOnly?> placed = [.. dates];
        foreach (var (i, year) in rows.Zip(years))
            placed[i] = year + shift > 0 ? dates[i]?.AddYears(year + shift - dates[i].GetValueOrDefault().Year) : null;
        return placed;
    }

    [GeneratedRegex(@"^([0-9]{1,2})[ ./-]([0-9]{1,2})[ ./-]([0-9]{2}|[0-9]{4})$")]
    private static partial Regex Figures();

    [GeneratedRegex(
        @"(^|[T ]+)(?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(:[0-9.]+)? ?((?<half>[ap])m)?.*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TrailingTime();
}
