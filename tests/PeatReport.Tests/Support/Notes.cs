using PeatReport.Application.Building;
using PeatReport.Application.History;
using PeatReport.Application.Manifests;
using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Documents.Changes;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Publishing.Composing;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Tests.Support;

/// <summary>Comparisons and their notes, made from results alone so that no report is built.</summary>
internal static class Notes
{
    private static readonly Lazy<TemplateSet> Templates = new(() =>
        new TemplateSet(
            SiteReader.ReadStyle(new MemoryFolder(), RiskMethods.Readers, new FindingList()),
            new FindingList()
        )
    );

    public static ResultsFile Calculate(this TestSite site)
    {
        var findings = new FindingList();
        var results = new Pipeline(new DiskFolder(site.Folder), findings, Progress.None).Calculate();
        Assert.True(results is not null, string.Join('\n', findings.Sorted()));
        return results;
    }

    /// <summary>Between the site as it is, and as it is after an edit.</summary>
    public static ChangeSet ChangesBy(this TestSite site, Action<TestSite> edit)
    {
        var before = site.Calculate();
        edit(site);
        var after = site.Calculate();
        var made = Manifest.Of(Pipeline.Version, [], []);
        return Comparison.Of(before, made, after with { Site = after.Site with { Revision = "B" } }, made);
    }

    public static string Note(this ChangeSet changes)
    {
        var findings = new FindingList();
        var version = new ComparedVersion(VersionState.Built, Folder: "", HasHistory: false);
        var subject = new ChangeSubject(new ChangeAnalysis(changes, version, version), Marked: null);
        var note = new DocumentComposer(Templates.Value, findings).Compose(
            new ChangeNoteKind().SourceFor(subject, Templates.Value.Sources, findings)
        );
        Assert.Empty(findings.Sorted());
        return ReportText.Of(note!);
    }
}
