using PeatReport.Core.Formatting;
using PeatReport.Results.Changes;

namespace PeatReport.Documents.Wording;

internal static class ChangedElementNames
{
    /// <summary>An element's id, marked as a former one where that would otherwise name two elements.</summary>
    public static string NameOf(this Labels labels, ElementChange change, ChangeSet changes) =>
        changes.HasLostItsId(change) ? labels.Fill("former_id", ("id", change.Id)) : change.Id;
}
