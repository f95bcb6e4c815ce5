using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Documents.Wording;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Documents.Variables;

/// <summary>What is still to be probed, dug or confirmed in the later of two versions.</summary>
internal sealed class OutstandingVariables(ChangeSet changes, ComparedVersion later, Labels labels)
{
    /// <summary>What elements lack, by the keys of the gap labels.</summary>
    public IReadOnlyList<OpenGapVariables> Gaps =>
        [
            .. changes
                .After.Elements.SelectMany(element => element.Gaps, (element, gap) => (element.Id, Gap: gap))
                .GroupBy(lack => lack.Gap, lack => NameOf(lack.Id))
                .Select(gap => new OpenGapVariables(gap.Key.Key(), [.. gap])),
        ];

    /// <summary>The elements with fewer probes than is usual, and no gap that says so. Those that moved come first.</summary>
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
            return [.. thin.OrderByDescending(placed.Contains).Select(NameOf)];
        }
    }

    public bool IsSiteThinlyProbed => OpenChecks(FindingCodes.SiteCoverage.Name).Any();

    /// <summary>The elements whose records were made where they no longer stand.</summary>
    public IReadOnlyList<StaleVariables> Stale
    {
        get
        {
            var stale = later.HasHistory
                ? StaleVariables.Of(changes.After).Where(element => element.RecordedAt is null)
                : changes.Elements.Select(UnrevisedIn).OfType<StaleVariables>();
            return [.. stale.Select(element => element with { Id = NameOf(element.Id) })];
        }
    }

    /// <summary>The structures with no founding depth, which had one in the earlier version or are new.</summary>
    public IReadOnlyList<string> NewPits => [.. Unfounded(changes.After).Except(UnfoundedBefore).Select(NameOf)];

    /// <summary>The structures that have no founding depth in either version.</summary>
    public IReadOnlyList<string> EarlierPits => [.. Unfounded(changes.After).Intersect(UnfoundedBefore).Select(NameOf)];

    /// <summary>The elements that may have another element's records, since ids have changed places.</summary>
    public IReadOnlyList<string> Exchanged
    {
        get
        {
            var doubtful = IdExchange.Suspected(changes.Elements, changes.Before);
            var observed = doubtful.Where(change => change.After?.Observations is not null && !IsConfirmed(change));
            var misplaced = StaleVariables.Of(changes.After).Where(stale => stale.RecordedAt is not null);
            var ids = observed.Select(change => change.Id).Union(misplaced.Select(stale => stale.Id));
            return IdExchange.Leading([.. ids.Select(id => (id, id))]).ConvertAll(element => NameOf(element.To));
        }
    }

    private IEnumerable<string> UnfoundedBefore => Unfounded(changes.Before).Select(changes.LaterId).OfType<string>();

    private static IEnumerable<string> Unfounded(ResultsFile results) =>
        results.Founding?.Where(founding => founding.DepthM is null).Select(founding => founding.Element) ?? [];

    private string NameOf(string id) => labels.NameOfLater(id, changes);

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
