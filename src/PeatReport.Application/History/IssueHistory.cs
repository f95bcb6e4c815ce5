using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Application.History;

/// <summary>
/// Sets a build against what has been issued: whether it is a draft, what has changed, and which judgements have gone
/// stale.
/// </summary>
internal sealed class IssueHistory(IFileSource site, FindingList findings)
{
    private readonly IssueChain chain = new(site, findings);
    private readonly Dictionary<string, StoredOutputs?> read = [];

    /// <summary>A site that is about to be assessed, with the place where each element's records were made.</summary>
    public Site Traced(Site current, Manifest currentManifest)
    {
        currentManifest = WithRevisions(currentManifest, current.Project);
        var (baseline, _) = BaselineFor(current.Project, currentManifest);
        return JudgementOf(current, baseline, currentManifest).Traced();
    }

    /// <param name="currentManifest">What the build is made from. It has no outputs yet.</param>
    /// <returns>
    /// Also the manifest, with the earlier revisions' files among its inputs, so that they are frozen with this one.
    /// </returns>
    public (IssueStatus IssueStatus, Manifest Manifest) Place(
        Site assessed,
        ResultsFile calculated,
        Manifest currentManifest
    )
    {
        var project = assessed.Project;
        var revision = project.CurrentRevision.Id;
        currentManifest = WithRevisions(currentManifest, project);
        var (baseline, departure) = BaselineFor(project, currentManifest);
        if (departure is not null)
        {
            findings.Warning(
                FindingCodes.Draft,
                new Place("site.yaml"),
                $"revision {revision} has been issued, and {departure} since, so every page is marked as a draft",
                "add a new revision at the end of the list"
            );
        }

        var judgement = JudgementOf(assessed, baseline, currentManifest);
        var results = judgement.AddTo(calculated);
        var changes = baseline is null
            ? null
            : Comparison.Of(baseline.Results, baseline.Manifest, results, currentManifest);
        new RenumberingWarning(assessed, judgement.Confirmed, findings).Raise(results, changes);

        var issued = baseline is null ? [] : chain.EndingWith(baseline);
        var earlierSteps = issued.Zip(issued.Skip(1), (from, to) =>
            Comparison.Of(from.Results, from.Manifest, to.Results, to.Manifest)
        );
        var issueStatus = new IssueStatus(results, IsDraft: departure is not null, changes)
        {
            History = changes is null ? [] : [.. earlierSteps, changes],
        };
        var inputs = currentManifest
            .Inputs.Concat(issued.SelectMany(each => each.Digests))
            .OrderBy(file => file.Path, StringComparer.Ordinal);
        return (issueStatus, currentManifest with { Inputs = [.. inputs] });
    }

    private static Manifest WithRevisions(Manifest currentManifest, Project project) =>
        currentManifest with
        {
            Revisions = [.. project.Revisions.Select(listed => listed.Id)],
            IdChanges = project.IdChanges,
        };

    /// <summary>
    /// A draft is compared with what it departs from. An unchanged build must repeat the comparison that was issued.
    /// </summary>
    private (StoredOutputs? Baseline, string? Departure) BaselineFor(Project project, Manifest currentManifest)
    {
        if ((IssuedFolder.Find(site, project.CurrentRevision.Id) is { } id ? Read(id) : null) is not { } same)
            return (LatestBefore(project), null);
        return Difference(same.Manifest, currentManifest) is { } departure
            ? (same, departure)
            : (BaselineOf(same.Manifest), null);
    }

    private StaleJudgement JudgementOf(Site current, StoredOutputs? baseline, Manifest currentManifest) =>
        new(
            current,
            baseline?.Results,
            baseline is null ? IdHistory.None : currentManifest.IdChangesSince(baseline.Manifest),
            findings
        );

    private static string? Difference(Manifest issued, Manifest currentManifest)
    {
        var isSameProgram =
            issued.Version == currentManifest.Version && issued.Templates.SequenceEqual(currentManifest.Templates);
        return Comparison.Files(issued, currentManifest) switch
        {
            [var only] => $"{only.Path} has changed",
            [var first, ..] files => $"{first.Path} and {files.Count - 1} more have changed",
            _ => isSameProgram ? null : "the program has changed",
        };
    }

    private StoredOutputs? BaselineOf(Manifest issued) => chain.Before(issued) is { } id ? Read(id) : null;

    /// <summary>
    /// The last issued revision that site.yaml lists. Failing that, since the list may have been rewritten, the latest by date.
    /// </summary>
    private StoredOutputs? LatestBefore(Project project)
    {
        var listed = project.Revisions.Select(revision => IssuedFolder.Find(site, revision.Id));
        if (listed.LastOrDefault(id => id is not null) is { } last)
            return Read(last);

        var all = IssuedFolder.Ids(site).Select(Read).OfType<StoredOutputs>();
        var byDate = all.OrderBy(issued => issued.Results.Site.Date)
            .ThenBy(issued => issued.Folder, NaturalOrder.Instance);
        return byDate.LastOrDefault();
    }

    private StoredOutputs? Read(string id)
    {
        if (!read.TryGetValue(id, out var outputs))
            read[id] = outputs = StoredOutputs.Read(site, IssuedFolder.Of(id), findings);
        return outputs;
    }
}
