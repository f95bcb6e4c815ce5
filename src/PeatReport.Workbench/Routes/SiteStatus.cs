using PeatReport.Application.Editing;
using PeatReport.Application.Issuing;
using PeatReport.Application.Watching;
using PeatReport.Core.Diagnostics;
using PeatReport.Results.Entries;
using PeatReport.Workbench.Exploring;

namespace PeatReport.Workbench.Routes;

/// <summary>The workbench's state, as it is sent to the page.</summary>
/// <param name="Name">A name for the state, which changes whenever the state does.</param>
/// <param name="Site">The open site, or null where there is none.</param>
internal sealed record WorkbenchState(string Name, SiteStatus? Site);

/// <summary>How the open site stands. The page is sent this after every change.</summary>
internal sealed record SiteStatus(string Id, string Folder, string Name, bool IsBuilding)
{
    /// <summary>Names the last calculation. Null before there has been one.</summary>
    public string? Stamp { get; private init; }

    public ShadedValue? Verdict { get; private init; }

    public IReadOnlyList<ListedFinding> Findings { get; private init; } = [];

    /// <summary>Counts the good builds.</summary>
    public int Build { get; private init; }

    /// <summary>The names of the documents that the last good build has.</summary>
    public IReadOnlyList<string> Documents { get; private init; } = [];

    /// <summary>The last revision that site.yaml lists.</summary>
    public string? Revision { get; private init; }

    /// <summary>The ids of the issued revisions, in the order of site.yaml.</summary>
    public IReadOnlyList<string> Issued { get; private init; } = [];

    /// <summary>The elements that have moved away from where their judgements were made.</summary>
    public IReadOnlyList<string> ToConfirm { get; private init; } = [];

    public static SiteStatus Of(OpenSite site, PreviewState state)
    {
        var folder = site.Folder;
        var settings = new Lazy<SettingsFile?>(site.SettingsIfReadable);
        ListedFinding WithRemedy(Finding finding, ListedFinding listed) =>
            listed with
            {
                Remedy = Remedies.For(finding, listed.Element, line => settings.Value?.KeyAt(line)),
            };

        var status = new SiteStatus(state.Id, folder, Path.GetFileName(folder), state.IsBuilding)
        {
            Findings = [.. state.Findings.Select(finding => WithRemedy(finding, ListedFinding.Of(finding)))],
            Build = state.Build,
            Documents = [.. state.Report?.Documents.Select(document => document.Name) ?? []],
        };
        if (state.Analysis is not { } analysis)
            return status;

        var explorer = site.Explore(analysis);
        var project = explorer.Assessment.Site.Project;
        var issued = Directory.Exists(folder) ? IssuedFolder.Ids(site.Disk) : [];
        var stale = state.Report?.IssueStatus.Results.Elements.Where(IsStale) ?? [];

        // With errors, the findings are of other files than the assessment is.
        var followed = state.Findings.Select(finding =>
            WithRemedy(finding, ListedFinding.Of(finding, explorer.Assessment))
        );
        return status with
        {
            Name = project.Name,
            Stamp = explorer.Stamp,
            Verdict = site.VerdictOf(analysis),
            Findings = state.Errors.Any() ? status.Findings : [.. followed],
            Revision = project.CurrentRevision.Id,
            Issued = [.. project.Revisions.Select(each => each.Id).Intersect(issued, StringComparer.OrdinalIgnoreCase)],
            ToConfirm = [.. stale.Select(element => element.Id)],
        };
    }

    private static bool IsStale(ElementEntry element) =>
        element.Observations?.StaleM is not null || element.TypedWatercourse?.StaleM is not null;
}
