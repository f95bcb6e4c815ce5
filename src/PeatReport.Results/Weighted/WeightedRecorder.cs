using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;
using PeatReport.Core.Weighted;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Weighted;

/// <summary>Records an element's weighted scores in results.json.</summary>
internal sealed class WeightedRecorder : IMethodRecorder
{
    public ElementEntry AddTo(ElementEntry entry, ElementRisk risk)
    {
        if (risk is not WeightedRisk { ScoreBefore: { } before, ScoreAfter: { } after } sheet)
            return entry;

        var scores = new WeightedEntry
        {
            HazardTotal = after.HazardTotal,
            ConsequenceTotal = after.ConsequenceTotal,
            Hazard = after.Hazard,
            Consequence = after.Consequence,
            Risk = after.Risk,
            RiskBefore = before.Risk,
            Factors = [.. sheet.Hazard.Concat(sheet.Consequence).Select(EntryOf)],
        };
        return entry with { Weighted = scores };
    }

    private static WeightedFactorEntry EntryOf(WeightedRow row) =>
        new(row.Factor.Key, row.Origin.Key(), row.Before, row.After);
}
