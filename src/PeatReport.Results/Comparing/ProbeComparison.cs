using PeatReport.Core.Matching;
using PeatReport.Core.Measures;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Comparing;

/// <summary>Only what was recorded counts: a new design strength alters every factor, but corrects no probe.</summary>
internal static class ProbeComparison
{
    public static List<ProbeChange> Of(ResultsFile before, ResultsFile after)
    {
        // A probe with overrides lists all its parameters, so it follows the design values that it does not override.
        bool HasSameOverrides(ProbeEntry old, ProbeEntry now) =>
            old.Parameters == now.Parameters
            || (before.Parameters != after.Parameters && old.Parameters is not null && now.Parameters is not null);

        bool AreAlike(ProbeEntry old, ProbeEntry now) => Recorded(old) == Recorded(now) && HasSameOverrides(old, now);

        var pairs = new Pairing<ProbeEntry>(before.Probes, after.Probes)
            .By(Recorded)
            .By(probe => (probe.Id, probe.Easting, probe.Northing))
            .By(probe => probe.Id)
            .Pairs;
        var differing = pairs
            .Where(pair => pair is not ({ } old, { } now) || !AreAlike(old, now))
            .OrderBy(pair => NaturalOrder.KeyOf(Pair.Latest(pair).Id), StringComparer.Ordinal);
        return [.. differing.Select(pair => new ProbeChange(Pair.ChangeOf(pair), pair.Before, pair.After))];
    }

    /// <summary>A probe as it was recorded, without what was calculated.</summary>
    private static ProbeEntry Recorded(ProbeEntry probe) =>
        probe with
        {
            SlopeDeg = probe.SlopeSource == "measured" ? probe.SlopeDeg : null,
            SlopeSource = null,
            Fos = null,
            Stability = "",
            Parameters = null,
        };
}
