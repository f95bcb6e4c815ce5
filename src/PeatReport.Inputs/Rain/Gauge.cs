using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Rain;

/// <summary>Gathers one station's readings, from however many files.</summary>
internal sealed class Gauge(string? station, Place source)
{
    /// <summary>
    /// The possible rain in a day and in a month: well above the British and Irish records, of 341 mm in 24 hours and
    /// about 1,400 mm in a month.
    /// </summary>
    private static readonly NumberRange InDay = new(0, 500);
    private static readonly NumberRange InMonth = new(0, 2500);

    private readonly Dictionary<(DateTime Start, TimeSpan Length), Reading> partsOfDays = [];
    private readonly Dictionary<(DateOnly Last, int Count), Reading> days = [];
    private readonly Dictionary<(int? Year, int Month), Reading> months = [];

    /// <summary>The place of the station's first row.</summary>
    public Place Source => source;

    public Position? Position { get; set; }

    public double? HeightMetres { get; set; }

    public string? Publisher { get; set; }

    public void AddPartOfDay(DateTime start, TimeSpan length, Row row) => Add(partsOfDays, (start, length), row, InDay);

    public void AddDays(DateOnly last, int count, Row row) =>
        Add(days, (last, count), row, count == 1 ? InDay : InMonth);

    /// <param name="year">The year of the total; null for a long-term mean.</param>
    public void AddMonth(int? year, int month, Row row) => Add(months, (year, month), row, InMonth);

    /// <summary>The station's record. Null where no whole day or month was measured.</summary>
    public RainRecord? ToRecord()
    {
        var daily = days.Where(day => day.Key.Count == 1)
            .ToDictionary(day => day.Key.Last, day => day.Value.Millimetres);
        foreach (var (start, millimetres) in SummedTo(TimeSpan.FromDays(1)))
            daily.TryAdd(DateOnly.FromDateTime(start), millimetres);

        var accumulations = TakeAccumulations(daily);
        List<MonthlyRain> monthly =
        [
            .. months.Select(month => new MonthlyRain(month.Key.Year, month.Key.Month, month.Value.Millimetres)),
        ];
        return daily.Count + accumulations.Count + monthly.Count == 0
            ? null
            : new RainRecord(station, daily, monthly)
            {
                Hours = SummedTo(TimeSpan.FromHours(1))
                    .ToDictionary(hour => (DateOnly.FromDateTime(hour.Key), hour.Key.Hour), hour => hour.Value),
                Accumulations = accumulations,
                Position = Position,
                HeightMetres = HeightMetres,
                Publisher = Publisher,
            };
    }

    /// <summary>The totals of each hour or day that has all its parts, by its start.</summary>
    private Dictionary<DateTime, double> SummedTo(TimeSpan whole)
    {
        var complete =
            from part in partsOfDays
            group (decimal)part.Value.Millimetres by (
                Number: part.Key.Start.Ticks / whole.Ticks,
                part.Key.Length
            ) into parts
            where parts.Count() * parts.Key.Length == whole
            select (Start: new DateTime(parts.Key.Number * whole.Ticks), Millimetres: (double)parts.Sum());
        return complete.DistinctBy(total => total.Start).ToDictionary();
    }

    /// <summary>
    /// The totals of several days. One takes the place of the zeros that stand for its unread days, and gives way to
    /// days that were measured.
    /// </summary>
    private List<RainSpell> TakeAccumulations(Dictionary<DateOnly, double> daily)
    {
        List<RainSpell> taken = [];
        foreach (var ((last, count), reading) in days.Where(day => day.Key.Count > 1).OrderBy(day => day.Key))
        {
            var spell = new RainSpell(last, count, reading.Millimetres);
            var overlapsEarlier = taken is [.., var earlier] && earlier.Last >= spell.Dates.First();
            if (overlapsEarlier || spell.Dates.Any(date => daily.GetValueOrDefault(date) > 0))
            {
                reading.Row.Table.Account.LeaveOut(1, "of days that other rows cover");
                continue;
            }

            taken.Add(spell);
            foreach (var date in spell.Dates)
                daily.Remove(date);
        }

        return taken;
    }

    /// <summary>
    /// Reads an amount of rain; null for a gap. The Met Office stars an estimate, and a trace is too little to measure.
    /// </summary>
    private static double? Amount(Field rain, NumberRange range) =>
        rain.Raw.TrimEnd('*', '#').ToLowerInvariant() switch
        {
            "---" or "nan" or "-99" or "-99.9" or "-99.99" or "-999" or "-9999" => null,
            "tr" or "trace" => 0,
            var text => (rain with { Raw = text.Replace("mm", "").Trim() }).Optional().Number(range),
        };

    private static void Add<TKey>(Dictionary<TKey, Reading> readings, TKey key, Row row, NumberRange range)
        where TKey : notnull
    {
        if (Amount(row[RainColumns.Rain], range) is not { } total)
        {
            row.Table.Account.LeaveOut(1, "with no reading");
        }
        else if (!readings.TryAdd(key, new Reading(total, row)))
        {
            row.Table.Account.LeaveOut(1, "repeating another row");
            if (readings[key].Millimetres != total)
            {
                row.Table.Findings.Error(
                    "repeated-date",
                    row.Place,
                    $"has another total for the same date as {readings[key].Row.Place}",
                    "give one total for each period, with any times in UTC; name each gauge in a column headed station"
                );
            }
        }
    }

    private readonly record struct Reading(double Millimetres, Row Row);
}
