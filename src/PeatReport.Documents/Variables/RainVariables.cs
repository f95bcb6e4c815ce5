using PeatReport.Core.Desk;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

/// <summary>The record of one rain gauge.</summary>
internal sealed class RainVariables(RainStatistics rain, Site site, Labels labels)
{
    public string? Station => rain.Record.Station;

    public string? Publisher => rain.Record.Publisher;

    public double? HeightM => rain.Record.HeightMetres;

    public double? DistanceKm => rain.Record.Position?.DistanceTo(site.Centre) / 1000;

    /// <summary>The direction from the site to the gauge.</summary>
    public string? Direction => rain.Record.Position is { } at ? labels.Direction(site.Centre.BearingTo(at)) : null;

    /// <summary>
    /// The month and year in which the record starts. Null, as is its end, for a table of long-term means.
    /// </summary>
    public string? From => rain.From?.ToString("MMMM yyyy");

    public string? To => rain.To?.ToString("MMMM yyyy");

    public bool IsDaily => rain.Record.Days.Count > 0;

    /// <summary>Whether it has a year or more of hourly readings, by which the limits are then judged.</summary>
    public bool IsHourly => rain.HasYearOfHours;

    public int CompleteMonths => rain.Months.Count;

    /// <summary>The fewest years that any month's mean rests on.</summary>
    public int LeastYears => rain.Normals.Min(normal => normal?.Years ?? 0);

    public double? MeanAnnualMm => rain.MeanAnnualMillimetres;

    /// <summary>The mean of each calendar month, from January.</summary>
    public IReadOnlyList<RainMonthVariables> Months =>
        [
            .. rain.Normals.Select(
                (normal, i) => new RainMonthVariables($"{new DateOnly(2000, i + 1, 1):MMMM}", normal?.MeanMillimetres)
            ),
        ];

    /// <summary>The month with the highest mean. Null, as is the driest, unless all twelve have one.</summary>
    public RainMonthVariables? WettestMonth => MeanAnnualMm is null ? null : Months.MaxBy(month => month.MeanMm);

    public RainMonthVariables? DriestMonth => MeanAnnualMm is null ? null : Months.MinBy(month => month.MeanMm);

    /// <summary>
    /// The wettest day, 7 days, 30 days, month and year, and the driest year, as far as the record shows.
    /// </summary>
    public IReadOnlyList<RainExtremeVariables> Extremes
    {
        get
        {
            List<RainExtremeVariables> all =
            [
                .. rain.WettestSpells.Select(spell => new RainExtremeVariables(
                    "days",
                    spell.Millimetres,
                    Numbers.Date(spell.Last),
                    spell.Days
                )),
            ];
            if (rain.WettestMonth is { Year: { } year } month)
                all.Add(new("month", month.Millimetres, $"{new DateOnly(year, month.Month, 1):MMMM yyyy}"));

            var years = rain.Years.OrderBy(each => each.Millimetres).ToList();
            if (years is [var driest, .., var wettest])
            {
                all.AddRange([
                    new("wettest_year", wettest.Millimetres, $"{wettest.Year}"),
                    new("driest_year", driest.Millimetres, $"{driest.Year}"),
                ]);
            }

            return all;
        }
    }
}

/// <param name="MeanMm">The month's mean, or null if its record is never complete.</param>
internal sealed record RainMonthVariables(string Id, double? MeanMm) : INamed;

/// <param name="Key">Which extreme it is: days, month, wettest_year or driest_year.</param>
/// <param name="Date">When it ended.</param>
internal sealed record RainExtremeVariables(string Key, double Mm, string Date, int? Days = null);

/// <param name="Days">The period in days, or null unless it is a whole number of them.</param>
/// <param name="DaysPerYear">
/// How many days in a year the limit would stop work, or null where the record cannot tell.
/// </param>
internal sealed record StopLimitVariables(double Mm, int Hours, int? Days, double? DaysPerYear);
