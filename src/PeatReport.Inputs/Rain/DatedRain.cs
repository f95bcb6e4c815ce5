using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Rain;

/// <summary>Tells from all of a gauge's dates what period each reading is the total of, and says so.</summary>
internal sealed class DatedRain(List<(Row Row, DateTime At)> readings, Gauge gauge)
{
    private const int MaxDayCount = 366;

    /// <summary>
    /// The least number of equal gaps between dates that shows a regular period. Fewer may be alike by chance.
    /// </summary>
    private const int MinRegularGaps = 3;

    private static readonly TimeSpan OneDay = TimeSpan.FromDays(1);

    private readonly List<DateTime> times = [.. readings.Select(reading => reading.At).Distinct().Order()];

    /// <summary>Whether the dates are months, with no day.</summary>
    public bool NamesMonths { get; init; }

    /// <param name="assumptions">What has already been inferred about the dates, in words.</param>
    public void Read(List<string> assumptions)
    {
        if (readings is not [var (first, _), ..])
            return;

        var gaps = times.Zip(times.Skip(1), (earlier, later) => later - earlier).ToList();
        var (step, count) = gaps.CountBy(gap => gap)
            .OrderByDescending(gap => gap.Value)
            .ThenBy(gap => gap.Key)
            .FirstOrDefault();
        var isRegular = 2 * count > gaps.Count;
        var isWithinDays = 2 * gaps.Count(gap => gap <= OneDay / 2) > gaps.Count;
        if (isWithinDays && (!isRegular || OneDay.Ticks % step.Ticks != 0))
        {
            const string message = "its readings are less than a day apart, and at no regular interval";
            first.Table.Findings.Error(
                "irregular-rainfall",
                first.Place,
                message,
                "give a total for each hour or each day"
            );
            return;
        }

        var period =
            isWithinDays ? ReadPartsOfDays(step)
            : IsMonthly() ? ReadMonths()
            : ReadDays(isRegular && count >= MinRegularGaps ? Math.Clamp(step.Days, 1, MaxDayCount) : 1);
        var isPlain = period == "daily totals" || NamesMonths;
        if (!isPlain || assumptions.Count > 0)
        {
            var dates = assumptions.Count > 0 ? $", with {string.Join(", and ", assumptions)}" : "";
            var message = $"was read as {period} from {times[0]:d MMMM yyyy} to {times[^1]:d MMMM yyyy}{dates}";
            first.Table.Findings.Note(FindingCodes.AssumedDates, first.Place, message);
        }
    }

    /// <summary>
    /// Whether the readings are monthly totals. A spreadsheet saves "Jan 2020" as its first day. But where each row
    /// counts the days since the one before, its date is when the gauge was read.
    /// </summary>
    private bool IsMonthly()
    {
        var isOnceAMonth =
            times.TrueForAll(time => time.Day == times[0].Day) || times.TrueForAll(time => time.AddDays(1).Day == 1);
        var countsBack = readings
            .Zip(readings.Skip(1))
            .All(pair =>
                pair.Second.Row[RainColumns.DayCount].Raw == $"{(pair.Second.At.Date - pair.First.At.Date).Days}"
            );
        return NamesMonths || (times.Count > 1 && isOnceAMonth && !countsBack);
    }

    private string ReadMonths()
    {
        foreach (var (row, at) in readings)
            gauge.AddMonth(at.Year, at.Month, row);
        return "monthly totals";
    }

    /// <param name="usualDays">The period of a row that does not say how many days it is the total of.</param>
    private string ReadDays(int usualDays)
    {
        var several = 0;
        foreach (var (row, at) in readings)
        {
            var days = row[RainColumns.DayCount].Optional().Whole(0, MaxDayCount) is { } stated and > 0
                ? stated
                : usualDays;
            several += days > 1 ? 1 : 0;
            gauge.AddDays(DateOnly.FromDateTime(at), days, row);
        }

        return usualDays > 1 ? $"totals of {usualDays} days"
            : several > 0 ? $"daily totals, and {several} of several days,"
            : "daily totals";
    }

    /// <summary>
    /// Reads totals of less than a day. A record that starts at midnight is timed by the start of each period, and any
    /// other by its end.
    /// </summary>
    private string ReadPartsOfDays(TimeSpan step)
    {
        var offset = times[0].TimeOfDay == TimeSpan.Zero ? TimeSpan.Zero : step;
        foreach (var (row, at) in readings)
        {
            // The Met Office lists totals of 12 and 24 hours among those of one.
            if (row[RainColumns.HourCount].Optional().Whole(0, 24 * MaxDayCount) > Math.Ceiling(step.TotalHours))
                row.Table.Account.LeaveOut(1, "summing up the others");
            else
                gauge.AddPartOfDay(at - offset, step, row);
        }

        var period = step.TotalHours switch
        {
            1 => "hourly totals",
            > 1 => $"totals of {step.TotalHours} hours",
            _ => $"totals of {step.TotalMinutes} minutes",
        };
        return $"{period}, summed to days,";
    }
}
