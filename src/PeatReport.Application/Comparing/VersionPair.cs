using PeatReport.Application.Building;
using PeatReport.Application.History;
using PeatReport.Application.Issuing;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Publishing.Redlining;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Changes;

namespace PeatReport.Application.Comparing;

/// <summary>The two versions that diff was given, and how they stand to each other.</summary>
internal sealed record VersionPair(SiteVersion Before, SiteVersion After)
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    public Plugins Plugins { get; init; } = Plugins.BuiltIn;

    private bool ShareAnId => AnyCase.Equals(Before.Results.Site.Revision, After.Results.Site.Revision);

    private string[] Dates => [Numbers.Date(Before.Results.Site.Date), Numbers.Date(After.Results.Site.Date)];

    /// <summary>Neither has been issued, and neither is a later revision of the other.</summary>
    private bool AreOptions
    {
        get
        {
            SiteVersion[] both = [Before, After];
            if (both.Any(version => version.State == VersionState.Issued))
                return false;
            if (both.All(version => version.State == VersionState.Draft))
                return true;

            // A draft beside a build of its own revision is that revision, edited.
            if (ShareAnId)
                return both.All(version => version.State != VersionState.Draft);
            return !Follows(After, Before) && !Follows(Before, After);
        }
    }

    public ChangeAnalysis Compare()
    {
        var whole = Comparison.Of(Before.Results, Before.Manifest, After.Results, After.Manifest);
        var account = new ChangeAnalysis(whole, Described(Before, After, whole), Described(After, Before, whole))
        {
            AreOptions = AreOptions,
        };
        if (Recalculated() is not { } again)
            return account with { OfSite = WithCauses(whole) };

        return account with
        {
            OfProgram = Comparison.Of(Before.Results, Before.Manifest, again.Results, again.Manifest),
            OfSite = WithCauses(Comparison.Of(again.Results, again.Manifest, After.Results, After.Manifest)),
        };
    }

    /// <summary>The sections that differ, document by document. Null where either version has no document.</summary>
    public IReadOnlyList<MarkedSection>? Mark() => ForEachDocument((old, now) => ReportMarkup.Of(old, now, Dates));

    /// <summary>The documents whole, with their changes tracked. Null where either version has no document.</summary>
    public IReadOnlyList<Block>? Track() => ForEachDocument((old, now) => new TrackedReport(Dates).Of(old, now));

    /// <summary>Finding causes needs the inputs of both versions, and results that are by this program's rules.</summary>
    private ChangeSet WithCauses(ChangeSet changes)
    {
        if (changes.Programs != (Pipeline.Version, Pipeline.Version) || !CauseFinder.IsNeeded(changes))
            return changes;

        SiteInputs? InputsOf(SiteVersion version) =>
            version.FrozenInputs is { } frozen ? SiteInputs.Read(frozen, Plugins) : version.Inputs;
        return InputsOf(Before) is { } old && InputsOf(After) is { } now
            ? new CauseFinder(changes, old, now).WithCauses()
            : changes;
    }

    /// <summary>A document that only one version has is compared with nothing.</summary>
    private List<T>? ForEachDocument<T>(Func<IReadOnlyList<Block>, IReadOnlyList<Block>, IEnumerable<T>> compare)
    {
        if (Before.Documents.Count == 0 || After.Documents.Count == 0)
            return null;
        var names = After.Documents.Keys.Union(Before.Documents.Keys);
        return
        [
            .. names.SelectMany(name =>
                compare(Before.Documents.GetValueOrDefault(name, []), After.Documents.GetValueOrDefault(name, []))
            ),
        ];
    }

    /// <summary>A manifest of version 0.1 lists no revisions, and is given the benefit of the doubt.</summary>
    private static bool Follows(SiteVersion later, SiteVersion earlier) =>
        later.Manifest.Revisions?.Contains(earlier.Results.Site.Revision, AnyCase) != false;

    private ComparedVersion Described(SiteVersion version, SiteVersion other, ChangeSet changes)
    {
        // A copy of a site, or an output folder, may not know that its revision was issued from other files.
        var departs = ShareAnId && other.State == VersionState.Issued && changes.Files.Count > 0;
        var state = departs && version.State != VersionState.Issued ? VersionState.Draft : version.State;
        return new ComparedVersion(state, version.Folder, version.Manifest.Inputs.Any(IssuedFolder.IsEarlierRevision));
    }

    /// <summary>
    /// What this program makes of the earlier version's own files, which tells its changes from those to the site.
    /// Null where there is no need, or it cannot be done.
    /// </summary>
    private SiteVersion? Recalculated()
    {
        var isUpgrade = Before.Manifest.Version != Pipeline.Version && After.Manifest.Version == Pipeline.Version;
        if (!isUpgrade || Before.FrozenInputs is not { } inputs)
            return null;

        return new Pipeline(inputs, new FindingList(), Progress.None) { Plugins = Plugins }.Calculate() is { } results
            ? Before with
            {
                Results = results,
                Manifest = Before.Manifest with { Version = Pipeline.Version },
            }
            : null;
    }
}
