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

    private readonly ChangeAnalysis account;
    private readonly Labels labels;
    private readonly Causes causes;

    public NoteVariables(ChangeAnalysis account, VersionNames names, Labels labels)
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

    /// <summary>The note for a report's own account of what has changed since the last issue.</summary>
    internal static NoteVariables? SinceIssue(IssueStatus standing, Labels labels)
    {
        if (standing.SinceIssue is not { } changes)
            return null;

        var issued = new ComparedVersion(VersionState.Issued, Folder: "", HasHistory: true);
        var current = issued with { State = standing.IsDraft ? VersionState.Draft : VersionState.Unissued };
        var account = new ChangeAnalysis(changes, issued, current);
        return new NoteVariables(account, new VersionNames(account, labels), labels);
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

    /// <summary>The renamed elements, less the hardstands and tracks that only follow their turbines.</summary>
    public IReadOnlyList<RenamingVariables> Renamed =>
        RenamingVariables.Of(account.OfSite.Elements.Where(change => change.RenamedFrom is not null));

    /// <summary>One for each element that was moved, added or removed, or whose class or rating differs.</summary>
    public IReadOnlyList<NoteRowVariables> Rows { get; }

    public IReadOnlyList<string> Worse => NamesWhere(element => element.Trend == Trend.Worse.Key());

    public IReadOnlyList<string> Better => NamesWhere(element => element.Trend == Trend.Better.Key());

    /// <summary>The elements that now have a gap, or rest on less data.</summary>
    public IReadOnlyList<string> LessKnown =>
        NamesWhere(element => element.Trend == Trend.Unknown.Key() && element.Avoided is null);

    /// <summary>The elements that look better only for having moved away from a weak vane or a deep probe.</summary>
    public IReadOnlyList<string> Avoiding => NamesWhere(element => element.Avoided is not null);

    /// <summary>The elements that have not moved, and whose factor of safety has fallen by over a tenth. The lowest is first.</summary>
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

    public IReadOnlyList<string> Reobserved =>
        InOrder(causes.Reobserved.Select(change => labels.NameOf(change, account.OfSite)));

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
                    SubjectsOf(reason)
                )),
        ];

    public OutstandingVariables Outstanding =>
        field ??= new OutstandingVariables(account.OfSite, account.After, labels);

    private WorksChangeVariables WorksOf(WorksChange works) =>
        new(Site.RowOf(works.Leader), [.. works.Followers.Select(Site.RowOf)]);

    private NoteRowVariables RowOf(ElementChange change)
    {
        var possible = causes.Of(change);
        var proven = change.ProvenCauses ?? (possible.Count == 1 ? possible : []);
        return new(Site.RowOf(change), [.. possible.Select(cause => cause.Key())])
        {
            ProvenCauses = change.IsRegraded ? [.. proven.Select(cause => cause.Key())] : [],
            IsRegraded = change.IsRegraded,
        };
    }

    private List<string> SubjectsOf(ReasonChange reason)
    {
        string NameOf(string id) =>
            reason.Fate == ReasonStatus.Removed
                ? labels.NameOfEarlier(id, account.OfSite)
                : labels.NameOfLater(id, account.OfSite);
        return [.. reason.IsAboutElements ? reason.Subjects.Select(NameOf) : reason.Subjects];
    }

    private List<WorksChangeVariables> WorksThatWere(Change change) =>
        [
            .. Works
                .Where(works => works.Element.Change == change.Key())
                .OrderBy(works => works.Id, NaturalOrder.Instance),
        ];

    /// <summary>A hardstand or spur goes without saying, where the same is said of its turbine.</summary>
    private List<string> NamesWhere(Func<ElementChangeVariables, bool> holds)
    {
        var told = Works.Where(works => holds(works.Element)).SelectMany(works => works.With);
        var all = Rows.Select(row => row.Element).Where(holds);
        return InOrder(all.Select(element => element.Name).Except(told.Select(element => element.Name)));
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

/// <param name="Causes">The changes that reached the element: move, survey, parameters, observations or other_data.</param>
internal sealed record NoteRowVariables(ElementChangeVariables Element, IReadOnlyList<string> Causes) : INamed
{
    public string Id => Element.Name;

    /// <summary>The element is in both versions, and its class, rating or status differs.</summary>
    public required bool IsRegraded { get; init; }

    /// <summary>The causes that are known to have altered its class or rating. Empty where that is not known.</summary>
    public required IReadOnlyList<string> ProvenCauses { get; init; }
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
