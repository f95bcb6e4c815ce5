using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Application.History;

/// <summary>Warns, once, that ids have changed places and may have taken each other's rows with them.</summary>
/// <param name="confirmed">The elements whose records the engineer has confirmed since the last issue.</param>
internal sealed class RenumberingWarning(Site site, IReadOnlySet<string> confirmed, FindingList findings)
{
    private const int MaxNamed = 4;

    /// <param name="changes">The changes since the last issue; null before the first.</param>
    public void Raise(ResultsFile results, ChangeSet? changes)
    {
        var exchanged = changes is null ? [] : IdExchange.Suspected(changes.Elements, changes.Before);
        exchanged.RemoveAll(change => confirmed.Contains(change.Id));
        if (changes is not null && exchanged.Exists(HasRecords))
            WarnOfExchange(exchanged, changes);
        else
            WarnOfMisplaced(results);
    }

    private bool HasRecords(ElementChange change) =>
        ElementOf(change.Id) is { Controls.Count: > 0 } or { Observations.Count: > 0 };

    private void WarnOfExchange(List<ElementChange> exchanged, ChangeSet changes)
    {
        // The line to add must also name those that took a fresh id, and those whose ids were taken.
        var unstated = changes.Elements.Where(change => change is { RenamedFrom: not null, IsRenamingStated: false });
        var renamings = IdExchange.Leading([.. unstated.Select(change => (change.RenamedFrom ?? "", change.Id))]);
        var displaced = changes.Elements.Where(gone =>
            gone.After is null && exchanged.Exists(change => change.Id == gone.Id)
        );
        var removals = IdExchange
            .Leading([.. displaced.Select(gone => (gone.Id, gone.Id))])
            .ConvertAll(gone => gone.From);

        var shown = IdExchange.Leading(exchanged.ConvertAll(change => (change.RenamedFrom ?? "", change.Id)));
        var places = Listed(shown.Select(pair => $"{pair.To} stands where {pair.From} stood"));
        Warn(
            shown[0].To,
            $"ids have changed places since revision {changes.Before.Site.Revision}: {places}",
            renamings,
            removals
        );
    }

    /// <summary>Issuing does not clear it, since each record remembers where it was made.</summary>
    private void WarnOfMisplaced(ResultsFile results)
    {
        List<(string From, string To)> misplaced = [];
        foreach (var element in results.Elements)
        {
            if (element.InWhosePlaceRecorded(results.Elements) is { } other)
                misplaced.Add((element.Id, other.Id));
        }

        if (IdExchange.Leading(misplaced) is not [var first, ..] shown)
            return;

        var places = Listed(shown.Select(pair => $"those of {pair.From} were made where {pair.To} stands"));
        Warn(first.From, $"records and ids no longer agree: {places}", shown, removals: []);
    }

    private void Warn(string firstId, string fault, List<(string From, string To)> renamings, List<string> removals)
    {
        var element = ElementOf(firstId);
        var what = element.Kind == ElementKind.Turbine ? "turbine" : "element";
        var pairs = renamings.Select(pair => $"{IdHistory.AsYaml(pair.From)}: {IdHistory.AsYaml(pair.To)}");
        var removed = removals.Count == 0 ? "" : $", removed: [{string.Join(", ", removals.Select(IdHistory.AsYaml))}]";
        var isStated = site.Project.IdChanges.Any(change => renamings.Exists(pair => pair.From == change.From));
        var remedy = isStated
            ? "check renamed in site.yaml against the layout, and take it out if the tables already use today's ids"
            : $"if the tables use the old ids, add renamed: {{ {string.Join(", ", pairs)} }}{removed} "
                + $"to revision {site.Project.CurrentRevision.Id} in site.yaml";
        findings.Warning(
            FindingCodes.IdsChangedPlaces,
            element.Source,
            $"{fault}, so the observations may be on the wrong {what}",
            $"{remedy}; if the records are right, list the elements under confirmed"
        );
    }

    private static string Listed(IEnumerable<string> clauses)
    {
        var all = clauses.ToList();
        var more = all.Count > MaxNamed ? $", and {all.Count - MaxNamed} more" : "";
        return string.Join(", ", all.Take(MaxNamed)) + more;
    }

    private Element ElementOf(string id) => site.Elements.First(element => element.Id == id);
}
