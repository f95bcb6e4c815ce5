using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Documents.Variables;

/// <summary>What the change note tells: the changes to the site, gathered under their causes.</summary>
internal sealed class NoteVariables
{
    /// <summary>A factor of safety that keeps less than this share of its value is worth a sentence.</summary>
    private const double NotableShare = 0.9;

    private readonly ChangeAccount account;
    private readonly Labels labels;
    private readonly Causes causes;

    public NoteVariables(ChangeAccount account, VersionNames names, Labels labels)
    {
        this.account = account;
        this.labels = labels;
        var changes = account.OfSite;
        causes = new Causes(changes);
        Before = NoteVersionVariables.Of(names.Before, account.Before, account.After, changes.Before.Site);
        After = NoteVersionVariables.Of(names.After, account.After, account.Before, changes.After.Site);
        Site = new ChangeVariables(changes, labels, names);
        Program = account.OfProgram is { } ofProgram ? new ChangeVariables(ofProgram, labels) : null;

        var works = WorksChange.Of(changes.Elements);
        Works = [.. works.Select(WorksOf)];
        var stayed = changes.Elements.Where(change => !change.AltersLayout && Site.RowOf(change).IsRegraded);

        // A turbine's rows stay together, among the others that are as bad.
        var groups = works.Concat(stayed.Select(change => new WorksChange(change, [])));
        var worstFirst = groups.OrderBy(group => group.All.Min(change => change.Trend));
        Rows = [.. worstFirst.SelectMany(group => group.All).Select(RowOf)];
    }

    public bool AreOptions => account.AreOptions;

    public NoteVersionVariables Before { get; }

    public NoteVersionVariables After { get; }

    /// <summary>The changes to the site alone, with both versions calculated by one program where that can be done.</summary>
    public ChangeVariables Site { get; }

    /// <summary>What a new version of this program alters in the earlier version's results; or null.</summary>
    public ChangeVariables? Program { get; }

    public bool IsProgramMixedIn => account.IsProgramMixedIn;

    /// <summary>Each structure that was moved, added or removed, with what went with it. The worst comes first.</summary>
    public IReadOnlyList<WorksChangeVariables> Works { get; }

    public IReadOnlyList<WorksChangeVariables> Moved => WorksThatWere(Change.Moved);

    public IReadOnlyList<WorksChangeVariables> Added => WorksThatWere(Change.Added);

    public IReadOnlyList<WorksChangeVariables> Removed => WorksThatWere(Change.Removed);

    /// <summary>Without the hardstands and tracks that only follow their turbines.</summary>
    public IReadOnlyList<RenamingVariables> Renamed =>
        RenamingVariables.Of(account.OfSite.Elements.Where(change => change.RenamedFrom is not null));

    /// <summary>One for each element that was moved, added or removed, or whose class or rating differs.</summary>
    public IReadOnlyList<NoteRowVariables> Rows { get; }

    public IReadOnlyList<string> Worse => IdsWith(Trend.Worse);

    public IReadOnlyList<string> LessKnown => IdsWith(Trend.Unknown);

    /// <summary>Those that have not moved, and whose factor of safety has fallen by over a tenth. The lowest is first.</summary>
    public IReadOnlyList<ElementChangeVariables> Weakened
    {
        get
        {
            static bool HasFallen(ElementChange change) =>
                change.After?.GoverningFos < NotableShare * change.Before?.GoverningFos;

            var stayed = account.OfSite.Elements.Where(change =>
                !change.AltersLayout && !change.Latest.IsGroundInDoubt()
            );
            return [.. stayed.Where(HasFallen).OrderBy(change => change.After?.GoverningFos).Select(Site.RowOf)];
        }
    }

    public IReadOnlyList<string> Reobserved => InOrder(causes.Reobserved.Select(change => change.Id));

    /// <summary>In words, the other kinds of data that differ.</summary>
    public IReadOnlyList<string> OtherData =>
        [.. causes.OtherData.Select(role => labels.Keys.Contains($"data_{role}") ? labels[$"data_{role}"] : role)];

    public IReadOnlyList<ReasonChangeVariables> Reasons =>
        [
            .. ReasonChange
                .Of(account.OfSite)
                .Select(reason => new ReasonChangeVariables(
                    reason.Fate.Key(),
                    reason.Verdict.Key(),
                    reason.Code,
                    reason.Subjects
                )),
        ];

    public OutstandingVariables Outstanding => field ??= new OutstandingVariables(account.OfSite, account.After);

    private WorksChangeVariables WorksOf(WorksChange works) =>
        new(Site.RowOf(works.Leader), [.. works.Followers.Select(Site.RowOf)]);

    private NoteRowVariables RowOf(ElementChange change)
    {
        var why = change.AltersLayout ? [] : causes.Of(change);
        return new(Site.RowOf(change), [.. why.Select(cause => cause.Key())]);
    }

    private List<WorksChangeVariables> WorksThatWere(Change change) =>
        [
            .. Works
                .Where(works => works.Element.Change == change.Key())
                .OrderBy(works => works.Id, NaturalOrder.Instance),
        ];

    /// <summary>A hardstand or spur goes without saying, where the same is said of its turbine.</summary>
    private List<string> IdsWith(Trend trend)
    {
        var told = Works.Where(works => works.Element.Trend == trend.Key()).SelectMany(works => works.With);
        var all = Rows.Select(row => row.Element).Where(element => element.Trend == trend.Key());
        return InOrder(all.Select(element => element.Id).Except(told.Select(element => element.Id)));
    }

    private static List<string> InOrder(IEnumerable<string> ids) => [.. ids.Order(NaturalOrder.Instance)];
}

/// <param name="Name">Within a sentence: "revision A", "the draft" or "option 1".</param>
/// <param name="State">issued, draft, unissued; or built, for an output folder.</param>
/// <param name="Folder">Null where the other's has the same name.</param>
internal sealed record NoteVersionVariables(string Name, string Revision, string Date, string State, string? Folder)
{
    /// <summary>Its name, to start a sentence.</summary>
    public string Title => VersionNames.Capitalised(Name);

    internal static NoteVersionVariables Of(
        string name,
        ComparedVersion version,
        ComparedVersion other,
        SiteEntry site
    ) =>
        new(
            name,
            site.Revision,
            Numbers.Date(site.Date),
            version.State.Key(),
            version.Folder == other.Folder ? null : version.Folder
        );
}

/// <param name="With">Its hardstand and spur.</param>
internal sealed record WorksChangeVariables(ElementChangeVariables Element, IReadOnlyList<ElementChangeVariables> With)
    : INamed
{
    public string Id => Element.Name;
}

/// <param name="Causes">For one that has not moved, those that can have reached it.</param>
internal sealed record NoteRowVariables(ElementChangeVariables Element, IReadOnlyList<string> Causes) : INamed
{
    public string Id => Element.Name;
}

internal sealed record RenamingVariables(string Id, string From) : INamed
{
    internal static List<RenamingVariables> Of(IEnumerable<ElementChange> renamed)
    {
        var leading = IdExchange.Leading([.. renamed.Select(change => (change.RenamedFrom ?? "", change.Id))]);
        return leading.ConvertAll(renaming => new RenamingVariables(renaming.To, renaming.From));
    }
}

/// <param name="Fate">new, kept, lifted, accepted, removed or unknown.</param>
internal sealed record ReasonChangeVariables(string Fate, string Verdict, string Code, IReadOnlyList<string> Subjects);
