using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Documents.Variables;

/// <summary>What happened to the layout from one revision to the next.</summary>
/// <param name="later">The steps that follow this one.</param>
internal sealed class HistoryStepVariables(ChangeSet changes, IReadOnlyList<ChangeSet> later, Labels labels)
{
    private readonly Causes causes = new(changes);
    private readonly PeatComparison peat = new(changes.Before, changes.After, changes.Losses);

    public ChangeVariables Changes { get; } = new(changes, labels);

    public HistoryTallyVariables Before => new(changes.Before);

    public HistoryTallyVariables After => new(changes.After);

    /// <summary>The elements that were added, removed or moved, the worst change first.</summary>
    public IReadOnlyList<HistoryMoveVariables> Moves =>
        [
            .. changes
                .Elements.Where(change => change.AltersLayout)
                .Select(change => new HistoryMoveVariables(RowOf(change), RiseAt(change), OtherCausesAt(change))),
        ];

    /// <summary>The survey, the settings or other data changed too, so not all is owed to the layout.</summary>
    public bool HasOtherCauses =>
        changes.Probes.Count + changes.Settings.Count + causes.OtherData.Count > 0 || causes.Reobserved.Any();

    /// <summary>The renamed elements, less the hardstands and tracks that only follow their turbines.</summary>
    public IReadOnlyList<RenamingVariables> Renamed =>
        RenamingVariables.Of(changes.Elements.Where(change => change.RenamedFrom is not null));

    internal static List<HistoryStepVariables> AllOf(IReadOnlyList<ChangeSet> steps, Labels labels) =>
        [.. steps.Select((step, i) => new HistoryStepVariables(step, [.. steps.Skip(i + 1)], labels))];

    /// <summary>The report around this step uses today's ids, so an id that has been changed since is qualified too.</summary>
    private ElementChangeVariables RowOf(ElementChange change)
    {
        var row = Changes.RowOf(change);
        if (later is not [.., var last])
            return row;

        var today = later.Aggregate(change.After?.Id, (id, step) => id is null ? null : step.LaterId(id));
        if (today is not null && today != change.Id)
            return row with { Name = labels.Fill("renamed_since", ("id", change.Id), ("now", today)) };
        var isReused = today is null && last.After.Elements.Any(element => element.Id == change.Id);
        return isReused ? row with { Name = labels.Fill("former_id", ("id", change.Id)) } : row;
    }

    private List<string> OtherCausesAt(ElementChange change) =>
        change.IsRegraded
            ? [.. causes.Of(change).Where(cause => cause != Cause.Move).Select(cause => cause.Key())]
            : [];

    private double? RiseAt(ElementChange change) =>
        peat.IsComparableAt(change.Before?.Id ?? "", change.After?.Id ?? "") ? Math.Round(peat.RiseAt([change])) : null;
}

/// <param name="RiseM3">The rise in the peat dug for the element. Null where either volume is not fully known.</param>
/// <param name="OtherCauses">Where its class or rating differs, what changed there besides its position.</param>
internal sealed record HistoryMoveVariables(
    ElementChangeVariables Element,
    double? RiseM3,
    IReadOnlyList<string> OtherCauses
);

/// <summary>The elements of one revision, counted by their ratings.</summary>
internal sealed class HistoryTallyVariables(ResultsFile results)
{
    public int ElementCount => results.Elements.Count;

    public int HighCount => results.Elements.Count(element => element.Rating == RiskRating.High);

    public int MediumCount => results.Elements.Count(element => element.Rating == RiskRating.Medium);

    public int IncompleteCount => results.Elements.Count(element => element.IsIncomplete());
}
