using System.Text.Json.Nodes;
using PeatReport.Application.Building;
using PeatReport.Application.Comparing;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Documents.Kinds;
using PeatReport.Documents.Variables;
using PeatReport.Inputs.Files;
using PeatReport.Publishing.Composing;
using PeatReport.Publishing.Html;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Templating;

namespace PeatReport.Tests.Application.Building;

/// <summary>A second kind of document needs its own files and one line in the list.</summary>
public sealed class PluginsDocumentKindTests : IDisposable
{
    private static readonly Plugins WithList = Plugins.BuiltIn with
    {
        Documents = [.. Plugins.BuiltIn.Documents, new ProbeListKind()],
    };

    private readonly TestSite site = new TestSite()
        .Write(
            "templates/probe-list/main.scriban",
            "# Probes\n\n{{ text \"crew\" }}\n\nThe deepest of {{ probe_count }} reached {{ deepest_m }} m.\n"
        )
        .Write("text/crew.md", "A synthetic crew.");

    public void Dispose() => site.Dispose();

    [Fact]
    public void It_is_built_issued_verified_and_compared_with_the_report()
    {
        var disk = new DiskFolder(site.Folder);
        var report = new Pipeline(disk, new FindingList(), Progress.None) { Plugins = WithList }.Compose()!;
        var manifest = Pipeline.Issue(report, disk, NamedDocument.Formats, Progress.None);

        Assert.DoesNotContain(report.Findings.Sorted(), finding => finding.Code == "unused-file");
        Assert.Equal(
            ["probe-list.docx", "probe-list.html", "probe-list.pdf"],
            manifest.Outputs.Select(file => file.Path).Where(path => path.Contains("list"))
        );
        Assert.Contains(
            "The deepest of 2 reached 1 m.",
            ReportText.Pages(File.ReadAllBytes(site.PathOf("issued/A/probe-list.pdf")))[0]
        );
        Assert.True(new RevisionVerifier(disk, "A", WithList, Progress.None).Run().Agrees);
        Assert.Contains(
            "probe-list.pdf",
            new RevisionVerifier(disk, "A", Plugins.BuiltIn, Progress.None).Run().Details
        );

        site.Revise("B").Replace("text/crew.md", "A synthetic crew", "Another crew");
        var findings = new FindingList();
        var versions = new VersionPair(
            SiteVersion.Issued(disk, "A", findings)!,
            SiteVersion.Load(site.Folder, allowsOutside: false, findings, WithList)!
        )
        {
            Plugins = WithList,
        };
        var diff = new VersionDiff(versions, findings);
        var files = diff.Files([OutputFormat.Html], diff.Headline()!)
            .ToDictionary(file => file.Path, file => file.ToBytes());

        Assert.Contains("Another", ReportText.Of(HtmlReader.Read(files["markup.html"])));
        Assert.Contains("Probes", JsonNode.Parse(files["changes.json"])!.ToJsonString());
    }

    [Fact]
    public void One_document_can_be_asked_for_alone()
    {
        var report = new Pipeline(new DiskFolder(site.Folder), new FindingList(), Progress.None)
        {
            Plugins = WithList,
            Documents = ["probe-list"],
        }.Compose()!;

        Assert.Equal(["probe-list.pdf"], ReportFiles.Of(report, OutputFormat.Pdf).Select(file => file.Path));
        Assert.DoesNotContain(report.Findings.Sorted(), finding => finding.Code == "unused-file");
        Assert.Contains(
            "choose from report",
            Programs.PeatReport("build", site.Folder, "--document", "probe-list").Errors
        );
    }

    private sealed record ProbeListVariables(int ProbeCount, double DeepestM) : ITemplateVariables;

    /// <summary>A toy document. It is all the code that a real one needs.</summary>
    private sealed class ProbeListKind : IDocumentKind<SiteSubject>
    {
        public string Name => "probe-list";

        public DocumentSource SourceFor(SiteSubject subject, ReportSources sources, FindingList findings)
        {
            var site = subject.Assessment.Site;
            var variables = new ProbeListVariables(site.Probes.Count, site.Probes.Max(probe => probe.DepthMetres));
            return new DocumentSource("probe-list/main", variables, subject.Figures, new Labels(sources.Labels))
            {
                Title = "Probes",
                Date = site.Project.CurrentRevision.Date,
                Furniture = new PageFurniture
                {
                    HeaderLeft = site.Project.Name,
                    HeaderRight = "",
                    FooterLeft = "",
                },
            };
        }
    }
}
