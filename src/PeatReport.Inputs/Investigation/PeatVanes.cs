using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Investigation;

/// <summary>Chooses the vane tests that count as strengths of peat.</summary>
internal sealed class PeatVanes(IReadOnlyList<GroundLog> logs, FindingList findings)
{
    /// <summary>
    /// The vanes of the vanes table that no log contradicts, and then those that the logs have in peat.
    /// </summary>
    public IReadOnlyList<VaneReading> Choose(IEnumerable<(VaneReading Vane, InputTable Table)> given)
    {
        var uncontradicted = given.Where(entry => !IsOutOfPeat(entry.Vane, entry.Table));
        return [.. uncontradicted.Select(entry => entry.Vane), .. FromLogs()];
    }

    private List<VaneReading> FromLogs()
    {
        List<VaneReading> inPeat = [];
        List<Place> elsewhere = [];
        foreach (var (log, vane) in logs.SelectMany(log => log.Vanes, (log, vane) => (log, vane)))
        {
            if (log.StratumAt(vane.Depth)?.Material != GroundMaterial.Peat)
            {
                elsewhere.Add(vane.Source);
            }
            else if (log.Position is { } position)
            {
                inPeat.Add(
                    new VaneReading(log.Id, position, vane.Depth, vane.StrengthKpa, vane.Source) { Bound = vane.Bound }
                );
            }
            else
            {
                var message = $"this vane in peat was left out, since \"{log.Id}\" has no position";
                findings.Warning(FindingCodes.VaneWithoutPosition, vane.Source, message);
            }
        }

        foreach (var file in elsewhere.GroupBy(place => place.File))
        {
            const string what = "vane tests that are not in a stratum of peat are on the logs";
            var message = $"{what}, but not among the peat strengths ({file.Count()} in this file)";
            findings.Note(FindingCodes.VanesNotInPeat, file.First(), message);
        }

        return inPeat;
    }

    private bool IsOutOfPeat(VaneReading vane, InputTable table)
    {
        var log = logs.FirstOrDefault(log => log.Position?.DistanceTo(vane.Position) <= LogReader.SamePlaceMetres);
        var material = log?.StratumAt(vane.DepthMetres)?.Material ?? GroundMaterial.Unknown;
        if (material is GroundMaterial.Peat or GroundMaterial.Unknown)
            return false;

        var soil = material.Key().Replace('_', ' ');
        var message = $"this vane is in {soil} by the log of \"{log?.Id}\", so it is not among the peat strengths";
        findings.Note(FindingCodes.VanesNotInPeat, vane.Source, message);
        table.Account.LeaveOut(1, "not in peat, by a log");
        return true;
    }
}
