using PeatReport.Core.Desk;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Rain;

/// <summary>Warns of a record that can be read, but may not be the rainfall of this site.</summary>
internal static class RainWarnings
{
    /// <summary>
    /// The credible range of annual rain, from drier than the east of England to wetter than the wettest mountains.
    /// </summary>
    private const double MinAnnualMillimetres = 300;
    private const double MaxAnnualMillimetres = 5500;

    /// <summary>
    /// The shortest record that is judged by its annual rain. A shorter one may be one dry or wet season.
    /// </summary>
    private const int MinMonths = 6;

    private const double MaxDistanceMetres = 50_000;

    public static void Report(IReadOnlyList<(RainRecord Record, Place Source)> gauges, Site site, FindingList findings)
    {
        if (gauges.Count == 0 || site.Probes.Count == 0)
            return;

        var all = RainStatistics.AllOf(gauges.Select(gauge => gauge.Record), site.Centre);
        Place SourceOf(RainStatistics rain) => gauges.First(gauge => ReferenceEquals(gauge.Record, rain.Record)).Source;
        foreach (var rain in all)
            WarnIfNotCredible(rain, SourceOf(rain), findings);

        var (used, place) = (all[0].Record, SourceOf(all[0]));
        var name = used.Station is null ? "the gauge with no name" : $"the gauge at {used.Station}";
        if (used.Position?.DistanceTo(site.Centre) is > MaxDistanceMetres and var metres)
        {
            var message = $"{name} is {metres / 1000:0} km from the site, so its rainfall may not be the site's";
            findings.Warning(FindingCodes.DistantGauge, place, message, "add the record of a nearer gauge");
        }

        if (all.Count > 1 && !used.IsChosen && all.Any(rain => rain.Record.Position is null))
        {
            findings.Warning(
                FindingCodes.AssumedGauge,
                place,
                $"there are {all.Count} gauges, and not all have a position, so the nearest is not known; {name} was used",
                "to choose, set rainfall.station in site.yaml"
            );
        }
    }

    private static void WarnIfNotCredible(RainStatistics rain, Place place, FindingList findings)
    {
        if (rain.Months.Count < MinMonths)
            return;

        var annual = rain.MeanAnnualMillimetres ?? 12 * rain.Months.Average(month => month.Millimetres);
        if (annual is < MinAnnualMillimetres or > MaxAnnualMillimetres)
        {
            findings.Warning(
                FindingCodes.ImplausibleRainfall,
                place,
                $"its rain comes to {annual:N0} mm a year, which is not credible in Britain or Ireland",
                "check that its unit is millimetres, and not tenths or inches, and that it is not a running total"
            );
        }
    }
}
