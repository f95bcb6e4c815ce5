using PeatReport.Application.Methods;
using PeatReport.Application.Starting;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs;

namespace PeatReport.Tests.Application.Issuing;

public sealed class IssuerTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("register")]
    [InlineData("susceptibility")]
    public void The_example_layout_is_known_when_saved_again_and_not_once_it_is_changed(string method)
    {
        bool IsExample(string from, string to)
        {
            var folder = new MemoryFolder();
            foreach (var (name, text) in StarterSite.FilesFor(method))
                folder.Write(name, name == "layout.csv" ? text.Replace(from, to) : text);
            return SiteReader.Read(folder, RiskMethods.Readers, new FindingList())!.Site!.Project.HasExampleLayout;
        }

        Assert.True(IsExample("\n", "\r\n"));
        Assert.False(IsExample("520000", "520030"));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_report_with_the_example_layout_says_so_on_its_cover_and_in_its_summary()
    {
        Assert.DoesNotContain("xample layout", ReportText.Of(site.Compose().Document));
        foreach (var (name, text) in StarterSite.FilesFor("register"))
            site.Write(name, text);
        var report = site.Compose().Document;

        Assert.Contains("Example layout: not for submission", ReportText.Of(report.Blocks.Take(1)));
        Assert.Contains("still holds the example layout", ReportText.Section(report, "summary"));
        Assert.Equal(1, IssueStrictly().Status);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_strict_issue_writes_nothing_until_its_warning_is_accepted()
    {
        site.Write("vanes.csv", "id,easting,northing,depth_m,strength_kpa\nV1,600200,700100,0.4,7\n");
        var before = Cli.Commands.BuildCommandTests.Contents(site.Folder);
        var outcome = IssueStrictly();

        Assert.Equal(
            (1, "Revision A was not issued, since it has 1 warning to put right or accept.\n"),
            (outcome.Status, outcome.Output)
        );
        Assert.Equal(before, Cli.Commands.BuildCommandTests.Contents(site.Folder));
        Assert.False(Directory.Exists(site.PathOf("issued")));

        site.Append("site.yaml", "accepted: [{ code: strength-above-vane, reason: A synthetic reading }]\n");
        Assert.Equal(0, IssueStrictly().Status);
        Assert.Equal(0, site.Verify("A").Status);
    }

    private Outcome IssueStrictly() => Programs.PeatReport("issue", site.Folder, "--strict");
}
