namespace PeatReport.Core.Sites;

/// <summary>What one gauge measured, in millimetres. A day or month that was not measured is absent.</summary>
/// <param name="Station">The station's name, or null where neither the file nor the settings give one.</param>
internal sealed record RainRecord(
    string? Station,
    IReadOnlyDictionary<DateOnly, double> Days,
    IReadOnlyList<MonthlyRain> Months
)
{
    /// <summary>
    /// The hourly totals, by the hour that each starts at. Empty unless the gauge was read at least that often.
    /// </summary>
    public IReadOnlyDictionary<(DateOnly Date, int Hour), double> Hours { get; init; } =
        new Dictionary<(DateOnly, int), double>();

    /// <summary>
    /// Totals of several days, from a gauge that was not read on each. None of those is among the days.
    /// </summary>
    public IReadOnlyList<RainSpell> Accumulations { get; init; } = [];

    /// <summary>Whether the engineer named this gauge, so that it speaks for the site whichever is nearest.</summary>
    public bool IsChosen { get; init; }

    public Position? Position { get; init; }

    public double? HeightMetres { get; init; }

    /// <summary>Who published it, where its layout shows that.</summary>
    public string? Publisher { get; init; }
}

/// <summary>The rain of some days in a row, with none of them missing.</summary>
internal sealed record RainSpell(DateOnly Last, int Days, double Millimetres)
{
    public IEnumerable<DateOnly> Dates => Enumerable.Range(1 - Days, Days).Select(Last.AddDays);
}

/// <summary>The total rain of one calendar month.</summary>
/// <param name="Year">The year, or null for a long-term mean.</param>
internal sealed record MonthlyRain(int? Year, int Month, double Millimetres);

/// <summary>A limit that the engineer sets: work stops when more than this much rain falls in so many hours.</summary>
internal sealed record StopLimit(double Millimetres, int Hours)
{
    public const int HoursInDay = 24;

    /// <summary>The period in days, or null unless it is a whole number of them.</summary>
    public int? Days => Hours % HoursInDay == 0 ? Hours / HoursInDay : null;
}
