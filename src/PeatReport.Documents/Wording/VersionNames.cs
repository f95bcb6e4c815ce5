using PeatReport.Core.Formatting;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Documents.Wording;

/// <summary>
/// What the two sides of a comparison are called. They are never called alike, even if they share an id.
/// </summary>
internal sealed class VersionNames(ChangeAnalysis account, Labels labels)
{
    /// <summary>The earlier version's name within a sentence: "revision A", "the draft" or "option 1".</summary>
    public string Before => NameOf(account.Before, BeforeSite, number: 1);

    public string After => NameOf(account.After, AfterSite, number: 2);

    /// <summary>The earlier version's id, to follow the word "revision": "A", or "A (draft)".</summary>
    public string BeforeRevision => RevisionOf(account.Before, BeforeSite, number: 1);

    public string AfterRevision => RevisionOf(account.After, AfterSite, number: 2);

    public string Title =>
        Filled(
            account.AreOptions ? "options_title"
            : AreRevisions ? "changes_title"
            : "versions_title"
        );

    public string Footer =>
        Capitalised(
            Filled(
                account.AreOptions ? "options_footer"
                : AreRevisions ? "changes_footer"
                : "versions_footer"
            )
        );

    /// <summary>The mark for every page. Null unless one of them is a draft.</summary>
    public string? DraftMark
    {
        get
        {
            var draft = account.After.State == VersionState.Draft ? AfterSite : BeforeSite;
            return account.IsDraft ? labels.Fill("changes_draft", ("revision", draft.Revision)) : null;
        }
    }

    public string BeforeInLegend =>
        AreRevisions ? labels.Fill("legend_old_position", ("revision", BeforeSite.Revision)) : Capitalised(Before);

    public string AfterInLegend =>
        AreRevisions ? labels.Fill("legend_new_position", ("revision", AfterSite.Revision)) : Capitalised(After);

    private SiteEntry BeforeSite => account.Whole.Before.Site;

    private SiteEntry AfterSite => account.Whole.After.Site;

    private bool ShareAnId => BeforeSite.Revision.Equals(AfterSite.Revision, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether both are revisions that their ids alone tell apart.</summary>
    private bool AreRevisions => !account.AreOptions && !account.IsDraft && !ShareAnId;

    public static string Capitalised(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    private string NameOf(ComparedVersion version, SiteEntry site, int number) =>
        labels.Fill($"version_{KindOf(version, number)}", ("revision", site.Revision), ("number", $"{number}"));

    private string RevisionOf(ComparedVersion version, SiteEntry site, int number) =>
        labels.Fill($"version_id_{KindOf(version, number)}", ("revision", site.Revision), ("number", $"{number}"));

    private string KindOf(ComparedVersion version, int number)
    {
        if (account.AreOptions)
            return "option";
        if (version.State == VersionState.Draft)
            return "draft";
        return ShareAnId && !account.IsDraft && number == 2 ? "copy" : "revision";
    }

    private string Filled(string key) =>
        labels.Fill(
            key,
            ("name", AfterSite.Name),
            ("before", AreRevisions ? BeforeSite.Revision : Before),
            ("after", AreRevisions ? AfterSite.Revision : After)
        );
}
