using PeatReport.Core.Formatting;
using PeatReport.Results.Changes;

namespace PeatReport.Documents.Wording;

/// <summary>Names the elements of two versions. An id that has changed hands is always qualified.</summary>
internal static class ChangedElementNames
{
    /// <summary>The element's id; or "Former T7", "New T7" or "T7 (was T8)" where that id has changed hands.</summary>
    public static string NameOf(this Labels labels, ElementChange change, ChangeSet changes)
    {
        if (!changes.HasChangedHands(change.Id))
            return change.Id;
        return change.RenamedFrom is { } old
            ? labels.Fill("plan_renamed", ("id", change.Id), ("old", old))
            : labels.Fill(change.After is null ? "former_id" : "new_id", ("id", change.Id));
    }

    /// <summary>The name of the element that has this id in the later version.</summary>
    public static string NameOfLater(this Labels labels, string id, ChangeSet changes) =>
        changes.Elements.FirstOrDefault(change => change.After?.Id == id) is { } found
            ? labels.NameOf(found, changes)
            : id;

    /// <summary>The name of the element that had this id in the earlier version.</summary>
    public static string NameOfEarlier(this Labels labels, string id, ChangeSet changes) =>
        changes.Elements.FirstOrDefault(change => change.Before?.Id == id) is { } found
            ? labels.NameOf(found, changes)
            : id;
}
