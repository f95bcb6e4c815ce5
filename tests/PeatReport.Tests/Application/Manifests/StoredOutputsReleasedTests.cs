using System.IO.Compression;
using System.Text.Json.Nodes;
using PeatReport.Publishing.Html;

namespace PeatReport.Tests.Application.Manifests;

/// <summary>What earlier versions made must still open. See Released/README.md.</summary>
public sealed class StoredOutputsReleasedTests : IDisposable
{
    private const string Frozen = "issued/A/built-in-templates";

    private readonly TestSite site = new();

    public StoredOutputsReleasedTests()
    {
        Directory.Delete(site.Folder, recursive: true);
        ZipFile.ExtractToDirectory(Repository.PathOf("tests/PeatReport.Tests/Released/0.1.0.zip"), site.Folder);
    }

    public void Dispose() => site.Dispose();

    /// <summary>Its turbine has F of 0.84 far from water, which that version rated Low.</summary>
    [Fact]
    public void Verify_says_first_that_it_is_intact_and_then_what_today_s_rules_alter()
    {
        var outcome = site.Verify("A");

        Assert.Equal(1, outcome.Status);
        Assert.StartsWith("Revision A is intact: its files match their hashes.", outcome.Output);
        Assert.Matches("(?s)Under today's rules.*rating.*Low.*High", outcome.Output);
    }

    [Fact]
    public void It_builds_and_compares_with_the_next_revision()
    {
        site.Revise("B").Build("--format", "html");
        var outcome = Programs.PeatReport(
            "diff",
            $"{site.Folder}@A",
            site.Folder,
            "--out",
            Path.Combine(site.Scratch, "changes")
        );

        Assert.Contains("Changes since revision A", File.ReadAllText(site.OutputPath("report.html")));
        Assert.Equal(1, outcome.Status);
        Assert.Contains("Low → High", outcome.Output);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public Task The_note_keeps_what_a_new_program_alters_apart_from_the_site()
    {
        site.Revise("B").Append("probes.csv", "P3,600300,700100,0.5,2,\n");
        Programs.PeatReport("diff", $"{site.Folder}@A", site.Folder, "--out", site.Output);

        return Verify(ReportText.Of(HtmlReader.Read(File.ReadAllBytes(site.OutputPath("changes.html")))))
            .UseFileName("new-program")
            .UseDirectory(Repository.Snapshots);
    }

    [Fact]
    public void A_copied_template_that_uses_a_name_that_has_gone_says_how_to_copy_it_again()
    {
        const string name = "chapters/summary.scriban";
        site.Write($"templates/{name}", File.ReadAllText(site.PathOf($"{Frozen}/{name}")));

        Assert.Contains($"copy it again with: peatreport template SITE {name}", site.Refusal());
    }

    /// <summary>The same files give the same ratings, and the keys that have been added since are no change.</summary>
    [Fact]
    public void A_revision_of_version_0_2_differs_in_no_element_from_a_new_build()
    {
        using var later = new TestSite();
        Directory.Delete(later.Folder, recursive: true);
        ZipFile.ExtractToDirectory(Repository.PathOf("tests/PeatReport.Tests/Released/0.2.0.zip"), later.Folder);

        var outcome = Programs.PeatReport("diff", $"{later.Folder}@A", later.Revise("B").Folder, "--out", later.Output);
        var changes = JsonNode.Parse(File.ReadAllText(later.OutputPath("changes.json")))!;

        Assert.StartsWith("Revision A is intact", later.Verify("A").Output);
        Assert.Equal((1, "0.2.0"), (outcome.Status, (string?)changes["program"]!["before"]));
        Assert.Empty(changes["elements"]!.AsArray());
    }
}
