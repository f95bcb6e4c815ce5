using PeatReport.Core.Desk;
using PeatReport.Core.Sites;

namespace PeatReport.Tests.Inputs.Rain;

/// <summary>What is told from a whole table of rain. All the records are synthetic, and the site is dated 2026.</summary>
public class RainReaderTests
{
    [Theory]
    [InlineData("dd-MMM-yy", 1946, 6, "two-figure years as 1946 to 1951")]
    [InlineData("dd/MM/yy", 1998, 4, "the day before the month, and two-figure years as 1998 to 2001")]
    [InlineData("M/d/yyyy", 2021, 1, "the month before the day")]
    [InlineData("yy-MM-dd", 2021, 2, "the year first")]
    [InlineData("d MMM yy", 1911, 104, "two-figure years as 1911 to 2014")]
    public void The_order_and_the_century_are_told_and_stated(string format, int firstYear, int years, string stated)
    {
        var (first, last) = (new DateOnly(firstYear, 1, 1), new DateOnly(firstYear + years - 1, 12, 31));
        var days = Enumerable.Range(0, last.DayNumber - first.DayNumber + 1).Select(first.AddDays).ToList();

        // A century of days would be slow, and its ends are enough.
        var sample = days.Where(day => years < 100 || day.DayOfYear is 1 or 2 or 3 || day == last);
        var read = Read("date,rain_mm", sample.Select(day => $"{day.ToString(format)},3"));

        Assert.Equal((first, last), (Rain(read).From, Rain(read).To));
        Assert.Contains(stated, read.Messages);
    }

    [Theory]
    [InlineData("{0}/1/2022")]
    [InlineData("1/{0}/2022")]
    [InlineData("2022-{0}-15")]
    public void Twelve_dates_a_month_apart_are_a_year(string format)
    {
        var read = Read(
            "date,rain_mm",
            Enumerable.Range(1, 12).Select(month => $"{format.Replace("{0}", $"{month}")},{100 + month}")
        );

        Assert.Equal(1278, Rain(read).MeanAnnualMillimetres);
        Assert.Contains("was read as monthly totals", read.Messages);
    }

    /// <summary>It rains only on the first of each month: 8 mm in each of the two hours before 04:00.</summary>
    [Theory]
    [InlineData("date,rain_mm", "yyyy-MM-dd HH:mm", 60, 0)]
    [InlineData("date,rain_mm", "M/d/yyyy h:mm tt", 60, 60)]
    [InlineData("date,time,rain_mm", "dd/MM/yyyy,HH:mm", 30, 30)]
    [InlineData("year,month,day,hour,rain_mm", "yyyy,M,d,H", 60, 0)]
    public void Hours_are_summed_to_days_and_judge_hourly_limits(
        string header,
        string format,
        int minutes,
        int stampedAfter
    )
    {
        var starts = Enumerable
            .Range(0, 365 * 24 * 60 / minutes)
            .Select(i => new DateTime(2023, 1, 1).AddMinutes(i * minutes));
        int Fall(DateTime start) => start is { Day: 1, Hour: 2 or 3 } ? 8 * minutes / 60 : 0;
        var rain = Rain(
            Read(header, starts.Select(start => $"{start.AddMinutes(stampedAfter).ToString(format)},{Fall(start)}"))
        );

        Assert.Equal((12 * 16, 16), (rain.MeanAnnualMillimetres, rain.WettestSpells[0].Millimetres));
        Assert.Equal(12 * 365.25 / 365, rain.DaysStoppedBy(new StopLimit(7, Hours: 1)));
        Assert.Equal(0, rain.DaysStoppedBy(new StopLimit(10, Hours: 1)));
        Assert.Equal(12 * 365.25 / 365, rain.DaysStoppedBy(new StopLimit(10, Hours: 2)));
    }

    [Fact]
    public void A_day_that_lacks_an_hour_is_a_gap()
    {
        var hours = Enumerable
            .Range(0, 48)
            .Where(hour => hour != 30)
            .Select(hour => new DateTime(2023, 1, 1).AddHours(hour));
        var rain = Rain(Read("date,rain_mm", hours.Select(hour => $"{hour:s},1")));

        Assert.Equal([KeyValuePair.Create(new DateOnly(2023, 1, 1), 24.0)], rain.Record.Days);
    }

    [Fact]
    public void A_workbook_keeps_the_times_of_its_readings()
    {
        // In a spreadsheet, day 44927 is 1 January 2023.
        var rows = Enumerable.Range(0, 24).Select(hour => $"{44927 + hour / 24.0:0.000000}@yyyy-mm-dd hh:mm,0.5");
        var book = TestWorkbook.Of(("Gauge", string.Join('\n', rows.Prepend("date,rain_mm"))));

        Assert.Equal(
            12,
            Rain(new ReadSite(ReadSite.Probed().Write("rainfall.xlsx", book))).Record.Days[new(2023, 1, 1)]
        );
    }

    [Fact]
    public void A_total_of_several_days_counts_in_its_month_and_its_week_but_is_no_wet_day()
    {
        string[] above =
        [
            "Conventions,G,BADC-CSV,1",
            "observation_station,G,hilltop",
            "location,G,53.05,-8.0",
            "long_name,prcp_amt,Rain",
            "data",
        ];
        var days = Enumerable.Range(1, 30).Where(day => day is < 10 or > 15);
        var rows = days.Select(day => $"2023-04-{day:00} 00:00:00,1,{(day == 16 ? "7,70" : "1,2")}");
        var read = Read(
            string.Join('\n', [.. above, "ob_date,version_num,ob_day_cnt,prcp_amt"]),
            [.. rows, "2023-04-01 00:00:00,0,1,99", "end data"]
        );
        var rain = Rain(read);

        Assert.Equal(("hilltop", 23 * 2 + 70), (rain.Record.Station, rain.Normals[3]?.MeanMillimetres));
        Assert.Equal([2, 70, 116], rain.WettestSpells.Select(spell => spell.Millimetres));
        Assert.InRange(rain.Record.Position!.Value.DistanceTo(new Position(600_000, 700_000)), 0, 200);
    }

    [Theory]
    [InlineData("", "Hill", true)]
    [InlineData("rainfall: { station: valley }", "Valley", false)]
    public void Each_station_in_a_table_is_a_gauge(string settings, string used, bool isWarned)
    {
        var read = Read("station,year,month,rain_mm", ["Valley,2020,1,50", "Hill,2020,1,200", ",2020,2,180"], settings);

        Assert.Equal((used, 2), (Rain(read).Record.Station, read.Site.Desk.Rainfall.Count));
        Assert.Equal(isWarned, read.Messages.Contains("warning: there are 2 gauges"));
    }

    [Theory]
    [InlineData(100, false)]
    [InlineData(1000, true)]
    [InlineData(4, true)]
    public void Months_may_run_across_the_page_and_their_total_must_be_credible(int monthly, bool isWarned)
    {
        var months = string.Join(',', Enumerable.Repeat(monthly, 12));
        var read = Read(
            "Year,Jan,Feb,Mar,Apr,May,June,July,Aug,Sept,Oct,Nov,Dec,Total",
            [$"2020,{months},0", $"Mean,{months},0"]
        );

        Assert.Equal([(2020, 12.0 * monthly)], Rain(read).Years);
        Assert.Equal(isWarned, read.Messages.Contains("not credible"));
    }

    [Theory]
    [InlineData(720_000, false)]
    [InlineData(780_000, true)]
    public void A_gauge_far_from_the_site_is_warned_of(int northing, bool isWarned) =>
        Assert.Equal(
            isWarned,
            Read("month,rain_mm,easting,northing", [$"1,100,600000,{northing}"])
                .Messages.Contains("is 80 km from the site")
        );

    [Fact]
    public void Tips_of_a_bucket_are_refused() =>
        Assert.Contains(
            "at no regular interval",
            Read("date,rain_mm", ["2023-01-01 03:07,0.2", "2023-01-01 03:20,0.2", "2023-01-01 05:01,0.2"]).Refusal
        );

    private static RainStatistics Rain(ReadSite read) => RainStatistics.AllOf(read.Site)[0];

    private static ReadSite Read(string header, IEnumerable<string> rows, string settings = "") =>
        new(ReadSite.Probed(settings).Write("rainfall.csv", string.Join('\n', rows.Prepend(header))));
}
