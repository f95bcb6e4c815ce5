using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Documents.Diagrams;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

/// <summary>A trial pit, borehole or core that has strata.</summary>
internal sealed class LogVariables(GroundLog log, int number) : INamed
{
    public string Id => log.Id;

    /// <summary>The log's number in its figures' names, from 1.</summary>
    public int Number => number;

    public int Sheets => LogSheet.SheetsFor(log);

    public string? Kind => log.Kind;

    public double? Easting => log.Position?.Easting;

    public double? Northing => log.Position?.Northing;

    public double? GroundLevelM => log.GroundLevel;

    public double DepthM => log.Depth;

    public double PeatM => log.PeatThickness;

    /// <summary>The depth to rock, or null where none was logged.</summary>
    public double? RockAtM => log.RockDepth;

    public double? WaterAtM => log.WaterStrikes.Min(strike => (double?)strike.Depth);

    public string EndsIn => log.Strata[^1].Material.Key();
}

/// <summary>One material over all the logs. A log with several strata of it counts their sum.</summary>
internal sealed record MaterialTallyVariables(
    string Key,
    int LogCount,
    RangeVariables? TopM,
    RangeVariables? ThicknessM
);

/// <summary>The trial pits, boreholes and cores.</summary>
internal sealed class InvestigationVariables(Site site)
{
    /// <summary>The logs that have strata.</summary>
    public IReadOnlyList<LogVariables> Logs { get; } =
    [.. Drawn(site).Select((log, i) => new LogVariables(log, i + 1))];

    public IReadOnlyList<string> WithoutStrata =>
        [.. site.Logs.Where(log => log.Strata.Count == 0).Select(log => log.Id)];

    public IReadOnlyList<LogVariables> WithPeat => [.. Logs.Where(log => log.PeatM > 0)];

    public IReadOnlyList<LogVariables> EndingInPeat => [.. Logs.Where(log => log.EndsIn == GroundMaterial.Peat.Key())];

    public bool HasPlan => site.Logs.Any(log => log.Position is not null);

    public RangeVariables? DepthM => Range(Logs.Select(log => log.DepthM));

    public RangeVariables? PeatM => Range(WithPeat.Select(log => log.PeatM));

    public RangeVariables? RockAtM => Range(Logs.Select(log => log.RockAtM).OfType<double>());

    public RangeVariables? WaterAtM => Range(Logs.Select(log => log.WaterAtM).OfType<double>());

    public int SampleCount => site.Logs.Sum(log => log.Samples.Count);

    public int VaneCount => site.Logs.Sum(log => log.Vanes.Count);

    public int PeatVaneCount =>
        site.Logs.Sum(log => log.Vanes.Count(vane => log.StratumAt(vane.Depth)?.Material == GroundMaterial.Peat));

    /// <summary>The materials that were logged, the shallowest first.</summary>
    public IReadOnlyList<MaterialTallyVariables> Materials =>
        [
            .. site
                .Logs.SelectMany(log => log.Strata.GroupBy(stratum => stratum.Material))
                .GroupBy(strata => strata.Key)
                .Select(alike => Tally(alike.Key, [.. alike]))
                .OrderBy(tally => tally.TopM?.Mean)
                .ThenBy(tally => tally.Key, StringComparer.Ordinal),
        ];

    public static IEnumerable<GroundLog> Drawn(Site site) => site.Logs.Where(log => log.Strata.Count > 0);

    /// <param name="byLog">The strata of that material in each log that has any.</param>
    private static MaterialTallyVariables Tally(GroundMaterial material, List<IEnumerable<Stratum>> byLog)
    {
        var tops = byLog.Select(strata => strata.First().Top);
        var thicknesses = byLog.Select(strata => strata.Sum(stratum => stratum.Base - stratum.Top));
        return new MaterialTallyVariables(material.Key(), byLog.Count, Range(tops), Range(thicknesses));
    }

    private static RangeVariables? Range(IEnumerable<double> values) => RangeVariables.OrNull(Summary.Of(values));
}
