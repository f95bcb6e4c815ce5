using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Documents.Variables;

/// <summary>What is still to be probed or confirmed in the later of two versions.</summary>
internal sealed class OutstandingVariables(ChangeSet changes, ComparedVersion later)
{
    /// <summary>What elements lack, by the keys of the gap labels.</summary>
    public IReadOnlyList<OpenGapVariables> Gaps =>
        [
            .. changes
                .After.Elements.SelectMany(element => element.Gaps, (element, gap) => (element.Id, Gap: gap))
                .GroupBy(lack => lack.Gap, lack => lack.Id)
                .Select(gap => new OpenGapVariables(gap.Key.Key(), [.. gap])),
        ];

    /// <summary>Those that have fewer probes than is usual, and no gap that says so already. The changed come first.</summary>
    public IReadOnlyList<string> ThinlyProbed
    {
        get
        {
            var inDoubt = changes.After.Elements.Where(element => element.IsDepthInDoubt());
            var placed = changes
                .Elements.Where(change => change.AltersLayout)
                .Select(change => change.After?.Id)
                .ToHashSet();
            var thin = OpenChecks(FindingCodes.ElementCoverage.Name).Except(inDoubt.Select(element => element.Id));
            return [.. thin.OrderByDescending(placed.Contains)];
        }
    }

    public bool IsSiteThinlyProbed => OpenChecks(FindingCodes.SiteCoverage.Name).Any();

    /// <summary>Those whose records were made where they no longer stand.</summary>
    public IReadOnlyList<StaleVariables> Stale =>
        later.HasHistory
            ? [.. StaleVariables.Of(changes.After).Where(stale => stale.RecordedAt is null)]
            : [.. changes.Elements.Select(UnrevisedIn).OfType<StaleVariables>()];

    /// <summary>Those that may have another element's records, since ids have changed places.</summary>
    public IReadOnlyList<string> Exchanged
    {
        get
        {
            var doubtful = IdExchange.Doubtful(changes.Elements, changes.Before);
            var observed = doubtful.Where(change => change.After?.Observations is not null && !IsConfirmed(change));
            var misplaced = StaleVariables.Of(changes.After).Where(stale => stale.RecordedAt is not null);
            var ids = observed.Select(change => change.Id).Union(misplaced.Select(stale => stale.Id));
            return IdExchange.Leading([.. ids.Select(id => (id, id))]).ConvertAll(element => element.To);
        }
    }

    /// <summary>With no issued revision to go by, the earlier version says where its records were made.</summary>
    private StaleVariables? UnrevisedIn(ElementChange change)
    {
        if (change.Movement is not { Metres: > ElementMove.StaleMetres } movement || IsConfirmed(change))
            return null;

        static bool IsSame(JudgementEntry? before, JudgementEntry? after) =>
            after is not null && after.Digest == before?.Digest;
        var observations = IsSame(change.Before?.Observations, change.After?.Observations);
        var watercourse = IsSame(change.Before?.TypedWatercourse, change.After?.TypedWatercourse);
        return observations || watercourse
            ? new StaleVariables(change.Id, movement.Metres, observations, watercourse)
            : null;
    }

    private bool IsConfirmed(ElementChange change) =>
        changes.After.Site.Confirmed.Contains(change.Id, StringComparer.OrdinalIgnoreCase);

    private IEnumerable<string> OpenChecks(string code) =>
        changes
            .After.Checks?.Where(check => check.Code == code && check.Accepted is null)
            .Select(check => check.Subject)
        ?? [];
}

internal sealed record OpenGapVariables(string Gap, IReadOnlyList<string> Elements);
