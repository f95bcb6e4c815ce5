namespace PeatReport.Core.Desk;

/// <summary>The rain of some days or hours in a row.</summary>
/// <param name="Last">The number of the period's last day or hour.</param>
/// <param name="Millimetres">
/// The total, as a decimal so that a running sum gathers no error and 25.0 is never over 25.
/// </param>
internal sealed record RainPeriod(long Last, int Length, decimal Millimetres);

/// <summary>A gauge's readings in order, all counted in days or all in hours.</summary>
internal sealed class RainSeries(IEnumerable<RainPeriod> readings)
{
    private readonly List<RainPeriod> readings = [.. readings.OrderBy(reading => reading.Last)];

    /// <summary>Every period of this length that whole readings make up, with no gap.</summary>
    public IEnumerable<RainPeriod> Spans(int length)
    {
        var (first, covered, total) = (0, 0, 0m);
        foreach (var last in readings)
        {
            covered += last.Length;
            total += last.Millimetres;
            while (covered > 0 && readings[first].Last - readings[first].Length < last.Last - length)
            {
                covered -= readings[first].Length;
                total -= readings[first++].Millimetres;
            }

            if (covered == length)
                yield return new RainPeriod(last.Last, length, total);
        }
    }
}
