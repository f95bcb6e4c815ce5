using PeatReport.Core.Sites;

namespace PeatReport.Core.Desk;

/// <summary>One calendar month, over the years in which its record is complete.</summary>
internal sealed record MonthNormal(int Years, double MeanMillimetres, double GreatestMillimetres);

/// <summary>The means and extremes of one gauge. A gap is never taken for a dry day.</summary>
internal sealed class RainStatistics
{
    private const int MonthsInYear = 12;
    private const double DaysInYear = 365.25;

    private static readonly int[] SpellDays = [1, 7, 30];

    private readonly RainSeries daily;
    private readonly RainSeries hourly;

    /// <summary>The daily rain, for monthly totals only: a total of several days is shared evenly among them.</summary>
    private readonly List<KeyValuePair<DateOnly, decimal>> days;

    public RainStatistics(RainRecord record)
    {
        Record = record;
        List<RainSpell> totals =
        [
            .. record.Days.Select(day => new RainSpell(day.Key, 1, day.Value)),
            .. record.Accumulations,
        ];
        daily = new RainSeries(
            totals.Select(total => new RainPeriod(total.Last.DayNumber, total.Days, (decimal)total.Millimetres))
        );
        hourly = new RainSeries(
            record.Hours.Select(hour => new RainPeriod(
                hour.Key.Date.DayNumber * StopLimit.HoursInDay + hour.Key.Hour,
                1,
                (decimal)hour.Value
            ))
        );
        days =
        [
            .. totals.SelectMany(
                total => total.Dates,
                (total, date) => KeyValuePair.Create(date, (decimal)total.Millimetres / total.Days)
            ),
        ];
        Months = CompleteMonths();
        Normals = [.. Enumerable.Range(1, MonthsInYear).Select(NormalOf)];
    }

    public RainRecord Record { get; }

    /// <summary>The monthly totals, in order. The daily record's own total outranks a published one.</summary>
    public IReadOnlyList<MonthlyRain> Months { get; }

    /// <summary>The mean of each calendar month, from January. Null for a month that is never complete.</summary>
    public IReadOnlyList<MonthNormal?> Normals { get; }

    /// <summary>The sum of the twelve means, and so null if one is missing.</summary>
    public double? MeanAnnualMillimetres =>
        Normals.Contains(null) ? null : Normals.Sum(normal => normal?.MeanMillimetres);

    /// <summary>The first day of the record. Null, as is <see cref="To"/>, for a table of long-term means.</summary>
    public DateOnly? From => Dates().Min();

    public DateOnly? To => Dates().Max();

    public MonthlyRain? WettestMonth => Months.Where(month => month.Year is not null).MaxBy(month => month.Millimetres);

    /// <summary>The totals of the years whose twelve months are all complete.</summary>
    public IReadOnlyList<(int Year, double Millimetres)> Years =>
        [
            .. from month in Months
            group month by month.Year into year
            where year.Key is not null && year.Count() == MonthsInYear
            select (year.Key ?? 0, year.Sum(month => month.Millimetres)),
        ];

    /// <summary>The wettest day, 7 days and 30 days, as far as there are daily records of them.</summary>
    public IReadOnlyList<RainSpell> WettestSpells =>
        [
            .. SpellDays
                .Select(length => daily.Spans(length).MaxBy(span => span.Millimetres))
                .OfType<RainPeriod>()
                .Select(span => new RainSpell(
                    DateOnly.FromDayNumber((int)span.Last),
                    span.Length,
                    (double)span.Millimetres
                )),
        ];

    /// <summary>Whether there are enough hourly readings to judge the limits by.</summary>
    public bool HasYearOfHours => Record.Hours.Count >= (int)DaysInYear * StopLimit.HoursInDay;

    /// <summary>
    /// The statistics of every gauge: the chosen one first, and then the nearest. Those with no position follow, the
    /// longest record first.
    /// </summary>
    public static IReadOnlyList<RainStatistics> AllOf(Site site) =>
        site.Desk.Rainfall.Count == 0 ? [] : AllOf(site.Desk.Rainfall, site.Centre);

    public static IReadOnlyList<RainStatistics> AllOf(IEnumerable<RainRecord> records, Position site)
    {
        var all = records.Select(record => new RainStatistics(record));
        double Metres(RainStatistics rain) => rain.Record.Position?.DistanceTo(site) ?? double.PositiveInfinity;
        return
        [
            .. all.OrderBy(rain => !rain.Record.IsChosen).ThenBy(Metres).ThenByDescending(rain => rain.Months.Count),
        ];
    }

    /// <summary>
    /// The days in a year that end a spell which passes the limit. Null where the readings are too far apart to tell,
    /// or cover less than a year and so leave out a season.
    /// </summary>
    public double? DaysStoppedBy(StopLimit limit)
    {
        var byHours = HasYearOfHours ? DaysStopped(hourly.Spans(limit.Hours), StopLimit.HoursInDay, limit) : null;
        return byHours ?? (limit.Days is { } length ? DaysStopped(daily.Spans(length), 1, limit) : null);
    }

    private static double? DaysStopped(IEnumerable<RainPeriod> spans, int stepsInDay, StopLimit limit)
    {
        var wettestByDay = spans
            .GroupBy(span => span.Last / stepsInDay, (_, day) => day.Max(span => span.Millimetres))
            .ToList();
        var passing = wettestByDay.Count(millimetres => millimetres > (decimal)limit.Millimetres);
        return wettestByDay.Count < (int)DaysInYear ? null : DaysInYear * passing / wettestByDay.Count;
    }

    private List<MonthlyRain> CompleteMonths()
    {
        var summed =
            from day in days
            group day.Value by (day.Key.Year, day.Key.Month) into month
            where month.Count() == LastDayOf(month.Key.Year, month.Key.Month).Day
            select new MonthlyRain(month.Key.Year, month.Key.Month, (double)month.Sum());
        var all = summed.UnionBy(Record.Months, month => (month.Year, month.Month)).ToList();

        // A long-term mean would count as one more year among the dated ones.
        var dated = all.FindAll(month => month.Year is not null);
        return [.. (dated.Count > 0 ? dated : all).OrderBy(month => (month.Year, month.Month))];
    }

    private MonthNormal? NormalOf(int calendarMonth)
    {
        List<double> totals =
        [
            .. Months.Where(month => month.Month == calendarMonth).Select(month => month.Millimetres),
        ];
        return totals.Count == 0 ? null : new MonthNormal(totals.Count, totals.Average(), totals.Max());
    }

    private IEnumerable<DateOnly?> Dates()
    {
        foreach (var day in days)
            yield return day.Key;
        foreach (var month in Months)
        {
            if (month.Year is not { } year)
                continue;
            yield return new DateOnly(year, month.Month, 1);
            yield return LastDayOf(year, month.Month);
        }
    }

    private static DateOnly LastDayOf(int year, int month) => new DateOnly(year, month, 1).AddMonths(1).AddDays(-1);
}
