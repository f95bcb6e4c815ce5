using PeatReport.Core.Desk;
using PeatReport.Core.Sites;

namespace PeatReport.Tests.Core.Desk;

public class RainStatisticsTests
{
    private const string IrishLegend =
        "Station Name: SYNTHETIC HILL\nStation Height: 155 M \nLatitude:53.000  ,Longitude: -8.000\n\n\nrain:  -  Precipitation Amount (mm)\n\n";

    [Fact]
    public void A_month_with_a_gap_is_left_out_of_its_mean_and_the_year_is_the_sum_of_twelve()
    {
        // 2 mm a day in 2021 and 4 mm in 2022, but one day of January 2022 is blank.
        var rain = Read(
            "rainfall.csv",
            Daily(day =>
                day == new DateOnly(2022, 1, 9) ? " "
                : day.Year == 2021 ? "2"
                : "4"
            )
        );

        Assert.Equal(new MonthNormal(1, 62, 62), rain.Normals[0]);
        Assert.Equal(new MonthNormal(2, 84, 112), rain.Normals[1]);
        Assert.Equal(62 + 3 * (365 - 31), rain.MeanAnnualMillimetres);
        Assert.Equal([(2021, 730.0)], rain.Years);
        Assert.Equal(("SYNTHETIC HILL", 155.0), (rain.Record.Station, rain.Record.HeightMetres));
    }

    [Fact]
    public void A_wet_spell_never_spans_a_gap()
    {
        string Rain(DateOnly day) =>
            (day.Year, day.Month, day.Day) switch
            {
                (2021, 3, 9 or 11) => "50",
                (2021, 3, 10) => " ",
                (2022, 6, 1 or 7) => "30",
                _ => "0",
            };

        var spells = Read("rainfall.csv", Daily(Rain)).WettestSpells;

        Assert.Equal(new RainSpell(new(2021, 3, 9), 1, 50), spells[0]);
        Assert.Equal(new RainSpell(new(2022, 6, 7), 7, 60), spells[1]);
    }

    [Fact]
    public void A_limit_stops_work_on_the_days_that_pass_it_and_daily_totals_cannot_judge_an_hour()
    {
        var rain = Read(
            "rainfall.csv",
            Daily(day =>
                day.Day switch
                {
                    1 => "25.1",
                    15 => "25",
                    _ => "0",
                }
            )
        );

        Assert.Equal(24 * 365.25 / 730, rain.DaysStoppedBy(new StopLimit(25, Hours: 24)));
        Assert.Null(rain.DaysStoppedBy(new StopLimit(10, Hours: 1)));
    }

    [Fact]
    public void The_Met_Office_marks_gaps_estimates_and_provisional_rows()
    {
        const string file = """
            Synthetic Muir
            Location 323400E 602600N, Lat 53.311 Lon -8.206, 242 metres amsl
            Missing data (more than 2 days missing in month) is marked by  ---.
               yyyy  mm   tmax    tmin      af    rain     sun
                          degC    degC    days      mm   hours
               2001   1   ---     ---     ---    100.0*   ---
               2002   1   4.0     1.0       3      ---   20.1#
               2003   1   4.0     1.0       3    200.0   20.1#  Provisional
            Site closed
            """;
        var rain = Read("rainfall.txt", file);

        Assert.Equal(new MonthNormal(2, 150, 200), rain.Normals[0]);
        Assert.Null(rain.MeanAnnualMillimetres);
        Assert.Equal(("Synthetic Muir", 242.0), (rain.Record.Station, rain.Record.HeightMetres));
    }

    [Theory]
    [InlineData("year,month,rain_mm\n2020,1,100\n2021,1,50\n")]
    [InlineData("Year;Month;Rainfall (mm)\n2020;Jan;100,0\n2021;January;50\n")]
    [InlineData("date,rain\n2020-01,100\n2021-01,50\n")]
    [InlineData("date,precipitation\n01/01/2020,100\n01/01/2021,50\n")]
    [InlineData("month,rain\nJan 2020,100\nJan 2021,50\n")]
    [InlineData("month,rain\nJan,75\n")]
    [InlineData(IrishLegend + "year,month,meant,rain,sun\n2020,1, ,100, \n2021,1,4,50,3\n2022,1,4, ,3\n")]
    public void Monthly_totals_are_read_however_they_are_dated(string table) =>
        Assert.Equal(75, Read("rainfall.csv", table).Normals[0]?.MeanMillimetres);

    [Fact]
    public void Every_bad_reading_is_named_with_its_line()
    {
        var folder = ReadSite
            .Probed()
            .Write("rainfall.csv", "date,rain_mm\n2020-01-05,-3\nsoon,1\n2020-01-07,2\n2020-01-07,9\n");
        var refusal = new ReadSite(folder).Refusal;

        Assert.Contains("rainfall.csv:2: error: rain_mm \"-3\"", refusal);
        Assert.Contains("rainfall.csv:3: error: date \"soon\" is not a date", refusal);
        Assert.Contains("rainfall.csv:5: error: has another total for the same date as rainfall.csv:4", refusal);
    }

    [Fact]
    public void The_nearest_station_speaks_for_the_site()
    {
        var folder = ReadSite
            .Probed()
            .Write("rainfall/a.csv", Daily(_ => "1").Replace("SYNTHETIC HILL", "FAR").Replace("53.000", "55.000"))
            .Write("rainfall/b.csv", IrishLegend + "year,month,rain\n2020,1,100\n");

        Assert.Equal(
            ["SYNTHETIC HILL", "FAR"],
            RainStatistics.AllOf(new ReadSite(folder).Site).Select(rain => rain.Record.Station)
        );
    }

    [Fact]
    public void The_engineer_s_limits_replace_the_advice_to_set_some()
    {
        var hill = new Hillside
        {
            Settings = "rainfall: { stop_limits: [{ mm: 25, days: 1 }, { mm: 10, hours: 1 }] }",
            Files = [("rainfall.csv", Daily(day => day.Day == 1 ? "30" : "0"))],
        };
        var rules = ReportText.Section(hill.Compose().Document, "stop-rules");

        Assert.Contains("24 hours | 25 | 12.0\n1 hour | 10 | Not known", rules);
        Assert.DoesNotContain("should set limits", rules);
    }

    /// <summary>Derrybrien's means from its daily record agree with those from the monthly one, published apart.</summary>
    [SkippableFact]
    [Trait("Speed", "Slow")]
    [Trait("Data", "Public")]
    public void Published_files_are_read_as_they_are()
    {
        RainStatistics Of(string name) =>
            Read($"rainfall/{name}", File.ReadAllText(Repository.PublicData($"rainfall/{name}")));
        var (daily, monthly) = (Of("dly2121.csv"), Of("mly2121.csv"));

        Assert.Equal(monthly.MeanAnnualMillimetres!.Value, daily.MeanAnnualMillimetres!.Value, tolerance: 0.5);
        Assert.Equal(new RainSpell(new(1992, 1, 4), 1, 70.6), daily.WettestSpells[0]);
        Assert.Equal(1255, Of("eskdalemuirdata.txt").Months.Count);
    }

    private static string Daily(Func<DateOnly, string> rain)
    {
        var days = Enumerable.Range(0, 730).Select(new DateOnly(2021, 1, 1).AddDays);
        return IrishLegend
            + "date,ind,rain\n"
            + string.Concat(days.Select(day => $"{day:dd-MMM-yyyy},0,{rain(day)}\n".ToLowerInvariant()));
    }

    private static RainStatistics Read(string path, string text) =>
        RainStatistics.AllOf(new ReadSite(ReadSite.Probed().Write(path, text)).Site).Single();
}
