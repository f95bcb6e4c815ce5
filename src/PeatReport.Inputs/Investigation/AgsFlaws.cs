using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Investigation;

/// <summary>A line of data in an AGS file.</summary>
/// <param name="Location">The id of the record's pit or borehole, as far as the line shows it.</param>
internal sealed record AgsRecord(string Group, string Location, string Text);

/// <summary>
/// Decides how much each flawed record of an AGS file matters. The file is someone else's, so the record is left out
/// with a warning. It is an error only if it could change the peat at the works.
/// </summary>
internal sealed class AgsFlaws(AgsFile file, Func<Position, bool> isAtWorks, FindingList findings)
{
    private const int MaxReported = 20;

    /// <summary>The lines of strata that are peat, or could be.</summary>
    public HashSet<int?> PeatLines { get; } = [];

    /// <summary>The lines of strata that are known to be something else.</summary>
    public HashSet<int?> OtherLines { get; } = [];

    /// <summary>The logs, less the strata of any whose peat is in doubt: with a part gone, it would read as too thin.</summary>
    public List<GroundLog> ReportAndFilter(List<GroundLog> logs)
    {
        var byId = logs.ToLookup(log => log.Id, StringComparer.OrdinalIgnoreCase);
        var withPeat = file
            .RecordsByLine.Where(line => CouldBePeat(line.Key, line.Value))
            .Select(line => line.Value.Location)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        HashSet<string> doubtful = new(StringComparer.OrdinalIgnoreCase);
        List<Finding> settled = [];
        foreach (var fault in file.RecordFaults.Sorted())
        {
            var line = fault.Place.Line ?? 0;
            if (fault.Severity != Severity.Error || !file.RecordsByLine.TryGetValue(line, out var record))
            {
                settled.Add(fault);
                continue;
            }

            var log = byId[record.Location].FirstOrDefault();
            var isPlaceInDoubt = log is null || (record.Group == "LOCA" && log.Position is null);
            var isOfPeat = (record.Group, log) switch
            {
                ("GEOL", not null) => CouldBePeat(line, record),
                ("IVAN", null) => withPeat.Count > 0,
                _ => withPeat.Contains(record.Location),
            };
            if (isOfPeat && (isPlaceInDoubt || (log?.Position is { } at && isAtWorks(at))))
            {
                settled.Add(
                    fault with
                    {
                        Hint = fault.Hint ?? "correct it, since it could change the peat at the works",
                    }
                );
            }
            else if (isOfPeat && record.Group == "GEOL")
            {
                doubtful.Add(record.Location);
                settled.Add(
                    Warning(fault, $"the strata of \"{record.Location}\", which is not at the works, were left out")
                );
            }
            else
            {
                settled.Add(Warning(fault, "what is in doubt was left out, and does not change the peat at the works"));
            }
        }

        foreach (var finding in settled.GroupBy(finding => finding.Severity).SelectMany(FirstFew))
            findings.Add(finding);
        return logs.ConvertAll(log => doubtful.Contains(log.Id) ? log with { Strata = [] } : log);
    }

    private static Finding Warning(Finding fault, string outcome) =>
        Finding.Of(Severity.Warning, FindingCodes.FlawedRecord, fault.Place, $"{fault.Message}; {outcome}", fault.Hint);

    private static IEnumerable<Finding> FirstFew(IEnumerable<Finding> alike)
    {
        List<Finding> all = [.. alike];
        if (all.Count <= MaxReported)
            return all;

        var last = all[MaxReported - 1];
        var rest = $"; {all.Count - MaxReported} later records are flawed too";
        return [.. all[..(MaxReported - 1)], last with { Message = last.Message + rest }];
    }

    /// <summary>
    /// Whether an unreadable stratum could be peat. It is not only if it names another material, and no peat.
    /// </summary>
    private bool CouldBePeat(int line, AgsRecord record)
    {
        if (record.Group != "GEOL" || PeatLines.Contains(line) || OtherLines.Contains(line))
            return PeatLines.Contains(line);
        return record.Text.Contains("peat", StringComparison.OrdinalIgnoreCase)
            || !record.Text.Split(',').Any(part => SoilNames.Principal(part) is not null);
    }
}
