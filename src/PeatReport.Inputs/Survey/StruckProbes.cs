using PeatReport.Core.Sites;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Survey;

/// <summary>
/// Decides which struck-out probes to keep. One must not make the ground look better, either by counting or by going,
/// so it is kept only if it is deeper or steeper than the nearest that stands.
/// </summary>
internal static class StruckProbes
{
    public static List<Probe> Filter(IReadOnlyList<(Row Row, Probe Probe)> read)
    {
        var byMark = read.ToLookup(each => StruckRows.IsStruck(each.Row));
        bool IsWorse(Probe probe)
        {
            var standing = byMark[false].Select(each => each.Probe);
            return standing.MinBy(other => other.Position.DistanceTo(probe.Position)) is not { } nearest
                || probe.DepthMetres > nearest.DepthMetres
                || probe.SlopeDegrees > nearest.SlopeDegrees;
        }

        var byFate = byMark[true].ToLookup(each => IsWorse(each.Probe), each => each.Row);
        foreach (var rows in byFate[true].GroupBy(row => row.Place.File))
            StruckRows.Warn([.. rows], "kept, since each is deeper or steeper than the nearest probe");
        foreach (var rows in byFate[false].GroupBy(row => row.Place.File))
        {
            StruckRows.Warn([.. rows], "left out");
            rows.First().Table.Account.LeaveOut(rows.Count(), "struck out");
        }

        var leftOut = byFate[false].Select(row => row.Place).ToHashSet();
        return [.. read.Where(each => !leftOut.Contains(each.Row.Place)).Select(each => each.Probe)];
    }
}
