using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;
using static PeatReport.Inputs.Rain.RainColumns;

namespace PeatReport.Inputs.Rain;

/// <summary>Gives one gauge its rows of a table, which are dated in one column or in several.</summary>
/// <param name="latestYear">The last year that a record can reach.</param>
internal sealed class RainTable(InputTable table, Gauge gauge, int latestYear)
{
    private const int EarliestYear = 1600;
    private const int LatestYear = 2200;

    public void Read(List<Row> rows)
    {
        if (DateColumnOf(rows[0]) is { } dated)
        {
            ReadByDate(rows, dated);
        }
        else if (table.Has(Year) && table.Has(Month) && table.Has(Day))
        {
            new DatedRain(Timed(rows, rows.ConvertAll(DayOf), Day), gauge).Read(assumptions: []);
        }
        else if (table.Has(Month))
        {
            rows.ForEach(ReadMonth);
        }
        else
        {
            table.Findings.Error(
                "missing-column",
                table.HeaderPlace,
                "rainfall needs a column of dates, or of years and months",
                "head it date, or year and month"
            );
        }
    }

    /// <summary>The column that holds whole dates, which may be headed "month", "day" or "time".</summary>
    private Column? DateColumnOf(Row first) =>
        table.Has(Date) ? Date : Array.Find([Month, Day, Time], column => DateColumn.IsDate(first[column].Raw));

    private void ReadByDate(List<Row> rows, Column column)
    {
        var dates = new DateColumn(rows.ConvertAll(row => row[column].Raw), latestYear);
        foreach (var (row, _) in rows.Zip(dates.Dates).Where(each => each.Second is null))
        {
            const string hint = "write every date one way, best as year-month-day, such as 2026-03-02";
            if (!row[column].Required().IsEmpty)
                row[column].Reject("not-a-date", "is not a date", hint);
        }

        var namesMonths = rows.TrueForAll(row => DateColumn.IsMonth(row[column].Raw));
        new DatedRain(Timed(rows, dates.Dates, column), gauge) { NamesMonths = namesMonths }.Read(dates.Assumptions);
    }

    private static List<(Row Row, DateTime At)> Timed(List<Row> rows, IReadOnlyList<DateOnly?> dates, Column dated) =>
        [
            .. from each in rows.Zip(dates)
            where each.Second is not null
            let time = DateColumn.TimeIn(each.First[dated].Raw) ?? TimeOf(each.First[Time])
            select (each.First, each.Second.GetValueOrDefault().ToDateTime(TimeOnly.MinValue) + time),
        ];

    /// <summary>Reads a time of day, such as 9:00, 0900 or 9.</summary>
    private static TimeSpan TimeOf(Field field)
    {
        if (DateColumn.TimeIn(field.Raw) is { } time)
            return time;

        var number = int.TryParse(field.Raw, out var whole) && whole is >= 0 and <= 2400 ? whole : 0;
        return field.Raw.Length > 2 ? new TimeSpan(number / 100, number % 100, 0) : TimeSpan.FromHours(number);
    }

    private static DateOnly? DayOf(Row row)
    {
        if ((YearOf(row), MonthOf(row)) is not ({ } year, { } month))
            return null;
        return row[Day].Required().Whole(1, DateTime.DaysInMonth(year, month)) is { } day
            ? new DateOnly(year, month, day)
            : null;
    }

    /// <summary>Reads a month's total. With no column of years, it is a long-term mean.</summary>
    private void ReadMonth(Row row)
    {
        var year = table.Has(Year) ? YearOf(row) : null;
        if (MonthOf(row) is { } month && (year is not null || !table.Has(Year)))
            gauge.AddMonth(year, month, row);
    }

    private static int? YearOf(Row row) => row[Year].Required().Whole(EarliestYear, LatestYear);

    private static int? MonthOf(Row row) =>
        MonthsAcross.MonthNamed(row[Month].Raw) ?? row[Month].Required().Whole(1, 12);
}
