using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Documents.Variables;

/// <summary>What happened to the layout from one revision to the next.</summary>
internal sealed class HistoryStepVariables(ChangeSet changes, Labels labels)
{
    private readonly PeatComparison peat = new(changes.Before, changes.After, changes.Losses);

    public ChangeVariables Changes { get; } = new(changes, labels);

    public HistoryTallyVariables Before => new(changes.Before);

    public HistoryTallyVariables After => new(changes.After);

    /// <summary>The elements that were added, removed or moved, the worst change first.</summary>
    public IReadOnlyList<HistoryMoveVariables> Moves =>
        [
            .. changes
                .Elements.Where(change => change.AltersLayout)
                .Select(change => new HistoryMoveVariables(Changes.RowOf(change), RiseAt(change))),
        ];

    /// <summary>The survey, the settings or other data changed too, so not all is owed to the layout.</summary>
    public bool HasOtherCauses
    {
        get
        {
            var causes = new Causes(changes);
            return changes.Probes.Count + changes.Settings.Count + causes.OtherData.Count > 0
                || causes.Reobserved.Any();
        }
    }

    private double? RiseAt(ElementChange change) =>
        peat.IsComparableAt(change.Before?.Id ?? "", change.After?.Id ?? "") ? Math.Round(peat.RiseAt([change])) : null;
}

/// <param name="RiseM3">In the peat dug for it. Null where either volume is not fully known.</param>
internal sealed record HistoryMoveVariables(ElementChangeVariables Element, double? RiseM3);

/// <summary>The elements of one revision, counted by their ratings.</summary>
internal sealed class HistoryTallyVariables(ResultsFile results)
{
    public int ElementCount => results.Elements.Count;

    public int HighCount => results.Elements.Count(element => element.Rating == RiskRating.High);

    public int MediumCount => results.Elements.Count(element => element.Rating == RiskRating.Medium);

    public int IncompleteCount => results.Elements.Count(element => element.IsIncomplete());
}
