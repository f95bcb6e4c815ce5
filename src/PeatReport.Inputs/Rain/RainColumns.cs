using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Rain;

/// <summary>The columns of a table of rainfall. Names such as "ob date" are those of the Met Office's archive, MIDAS.</summary>
internal static class RainColumns
{
    public static Column Date { get; } =
        new("date", ColumnKind.Text, "ob date, ob end time, datetime, date time, date and time, timestamp");

    public static Column Year { get; } = new("year", ColumnKind.Text, "yyyy");

    public static Column Month { get; } = new("month", ColumnKind.Text);

    public static Column Day { get; } = new("day", ColumnKind.Text);

    public static Column Time { get; } = new("time", ColumnKind.Text, "hour, time utc, time gmt");

    /// <summary>The column that says how many days a reading is the total of.</summary>
    public static Column DayCount { get; } =
        new("days", ColumnKind.Text, "ob day cnt, day count, number of days, no of days, num days, days accumulated");

    public static Column HourCount { get; } = new("hours", ColumnKind.Text, "ob hour count, hour count");

    public static Column Station { get; } =
        new(
            "station",
            ColumnKind.Text,
            "station name, gauge, gauge name, rain gauge, site, site name, location",
            "station id, station no, station number, stno, gauge id, src id"
        );

    public static Column Rain { get; } =
        new(
            "rain_mm",
            ColumnKind.Value,
            "rainfall, precipitation, precip, prcp, prcp amt, total, value, mm",
            "hourly rainfall, daily rainfall, monthly rainfall, mean rainfall, total rainfall"
        )
        {
            Units = [Unit.Named("mm")!],
        };

    public static TableSchema Schema { get; } =
        new(
            "rainfall",
            [Rain],
            [
                Date,
                Year,
                Month,
                Day,
                Time,
                DayCount,
                HourCount,
                Station,
                PositionColumns.Easting,
                PositionColumns.Northing,
                PositionColumns.Latitude,
                PositionColumns.Longitude,
            ]
        )
        {
            Reshape = MonthsAcross.Unpivot,
        };
}
