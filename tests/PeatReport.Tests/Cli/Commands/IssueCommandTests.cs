using System.Diagnostics;
using System.Text.Json.Nodes;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Sources;
using static PeatReport.Tests.Cli.Commands.BuildCommandTests;

namespace PeatReport.Tests.Cli.Commands;

public sealed class IssueCommandTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void An_issued_revision_verifies_without_the_site_and_equals_an_unchanged_build()
    {
        site.Write("stray.csv", "left over")
            .Write("photos/a.heic", "")
            .Write("templates/theme.yaml", "firm: Synthetic Geo")
            .Issue()
            .Revise("B")
            .Issue()
            .Build();
        Assert.All(Contents(site.Output), file =>
            Assert.Equal(file.Value, Contents(site.PathOf("issued/B"))[file.Key])
        );

        site.Delete("probes.csv", "layout.csv", "site.yaml", "stray.csv", "templates/theme.yaml");
        Directory.Move(site.PathOf("issued/A"), site.PathOf("elsewhere"));
        Assert.Equal(
            (0, "Revision B is intact: its files match their hashes, and rebuilding it gives the same bytes.\n"),
            (site.Verify("b").Status, site.Verify("B").Output)
        );
    }

    [Fact]
    public void A_revision_is_never_overwritten()
    {
        var before = Contents(site.Issue().PathOf("issued"));
        site.Replace("probes.csv", "1.0,3", "1.5,3").Replace("site.yaml", "id: A", "id: a");

        Assert.Contains("revision A has already been issued", Programs.PeatReport("issue", site.Folder).Errors);
        Assert.Equal(2, Programs.PeatReport("build", site.Folder, "--out", site.PathOf("issued/A")).Status);
        Assert.Equal(before, Contents(site.PathOf("issued")));
    }

    [Theory]
    [InlineData("../escape")]
    [InlineData("..")]
    [InlineData("a/b")]
    [InlineData("a\\b")]
    [InlineData("C:x")]
    [InlineData("_store")]
    [InlineData("NUL")]
    [InlineData("A.")]
    public void An_id_cannot_lead_outside_the_issued_folder(string id)
    {
        var before = Contents(site.Replace("site.yaml", "id: A", $"id: '{id}'").Scratch);

        Assert.Contains("cannot name a folder", Programs.PeatReport("issue", site.Folder).Errors);
        Assert.Equal(2, site.Verify(id).Status);
        Assert.Equal(before, Contents(site.Scratch));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Unchanged_terrain_is_stored_once_and_GIS_files_verify_too()
    {
        site.Write("terrain.asc", TestTerrain.Plane(3).ToAscii()).Issue().Revise("B");
        Assert.Equal(0, Programs.PeatReport("issue", site.Folder, "--format", "gis").Status);

        Assert.Single(Contents(site.PathOf("issued")), file => file.Value == Contents(site.Folder)["terrain.asc"]);
        Assert.Equal((0, 0), (site.Verify("A").Status, site.Verify("B").Status));
    }

    [Theory]
    [InlineData("inputs/probes.csv", "1.0,3", "0.1,3", "issued/A/inputs/probes.csv has been altered")]
    [InlineData("inputs/probes.csv", "\n", "\r\n", "issued/A/inputs/probes.csv has had its line endings converted")]
    [InlineData("report.html", "acceptable", "splendid", "issued/A/report.html has been altered")]
    [InlineData("built-in-templates/labels.yaml", "Marginal", "Fine", "labels.yaml has been altered")]
    [InlineData("manifest.json", "\"probes.csv\"", "\"../../probes.csv\"", "its manifest cannot be used")]
    [InlineData("manifest.json", "\"inputs\"", "inputs", "its manifest cannot be used")]
    public void Tampering_is_found(string file, string old, string replacement, string found)
    {
        var outcome = site.Issue().Replace($"issued/A/{file}", old, replacement).Verify("A");

        Assert.Equal(1, outcome.Status);
        Assert.Contains("tampered with", outcome.Output);
        Assert.Contains(found, outcome.Output);
    }

    [Fact]
    public void A_result_altered_together_with_its_hash_is_found_by_rebuilding()
    {
        Forge(site.Issue(), "\"depth_m\": 1,", "\"depth_m\": 0.2,");

        Assert.Contains("has been tampered with: its files match its manifest, but", site.Verify("A").Output);
        Assert.Contains("probes[P1].depth_m was 0.2, and is now 1", site.Verify("A").Output);
    }

    [Theory]
    [InlineData("version")]
    [InlineData("platform")]
    public void Another_version_or_platform_is_compared_by_its_numbers(string key)
    {
        var manifest = JsonNode.Parse(File.ReadAllText(site.Issue().PathOf("issued/A/manifest.json")))!;
        manifest[key] = "another";
        Forge(
            site.Write("issued/A/manifest.json", manifest.ToJsonString()),
            "\"depth_m\": 1,",
            "\"depth_m\": 1.0000000001,"
        );
        var agreeing = site.Verify("A");
        Forge(site, "1.0000000001", "1.01");
        var differing = site.Verify("A");

        Assert.Equal((0, 1), (agreeing.Status, differing.Status));
        Assert.Contains("the numbers were compared instead, and they agree", agreeing.Output);
        Assert.Contains("calculates different results", differing.Output);
        Assert.DoesNotContain("tampered", agreeing.Output + differing.Output);
    }

    [Fact]
    public void A_build_that_departs_from_its_issued_revision_is_a_draft_on_every_page()
    {
        List<List<string>> Pages() => ReportText.Pages(File.ReadAllBytes(site.Build().OutputPath("report.pdf")));
        const string mark = "DRAFT: this differs from revision A as issued";

        site.Issue();
        Assert.DoesNotContain(Pages(), lines => lines.Contains(mark));
        site.Append("text/walkover.md", " More.");
        Assert.All(Pages(), lines => Assert.Contains(mark, lines));
        Assert.Contains($"<p class=\"draft\">{mark}</p>", File.ReadAllText(site.OutputPath("report.html")));
        site.Revise("B");
        Assert.DoesNotContain(Pages(), lines => lines.Contains(mark));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Two_issues_at_once_make_one_whole_revision()
    {
        List<Process> both =
        [
            .. Enumerable.Range(0, 2).Select(_ => Process.Start(Programs.Separately("issue", site.Folder))!),
        ];
        both.ForEach(process => process.WaitForExit());

        Assert.Equal([0, 2], both.Select(process => process.ExitCode).Order());
        Assert.Equal(0, site.Verify("A").Status);
    }

    [Theory]
    [InlineData("")]
    [InlineData("B/inputs")]
    [InlineData("B/built-in-templates")]
    [InlineData("B/report.pdf")]
    [Trait("Speed", "Slow")]
    public void An_issue_killed_part_way_harms_nothing(string reached)
    {
        site.Write("terrain.asc", TestTerrain.Plane(3).ToAscii())
            .Issue()
            .Revise("B")
            .Write("terrain.asc", TestTerrain.Plane(4).ToAscii());
        using (var issue = Process.Start(Programs.Separately("issue", site.Folder))!)
        {
            SpinWait.SpinUntil(() => issue.HasExited || Path.Exists(site.PathOf($"issued/.staging/{reached}")));
            issue.Kill();
            issue.WaitForExit();
        }

        if (!Directory.Exists(site.PathOf("issued/B")))
            site.Issue();
        Assert.Equal((0, 0), (site.Verify("A").Status, site.Verify("B").Status));
    }

    [SkippableFact]
    public void Revisions_survive_a_git_checkout_that_converts_line_endings()
    {
        string[] git =
        [
            "-c",
            "core.autocrlf=true",
            "-c",
            "core.safecrlf=false",
            "-c",
            "user.name=Test",
            "-c",
            "user.email=test@example.org",
            "-c",
            "commit.gpgsign=false",
            "-C",
            site.Issue().Folder,
        ];
        foreach (
            var command in (string[][])
                [
                    ["init", "-q"],
                    ["add", "."],
                    ["commit", "-qm", "A"],
                    ["clone", "-q", ".", site.Output],
                ]
        )
        {
            Programs.Ask("git", [.. git, .. command]);
        }

        Assert.Contains("\r\n", File.ReadAllText(site.OutputPath("probes.csv")));
        Assert.Equal(ExitStatus.Done, Programs.PeatReport("verify", $"{site.Output}@A").Status);
    }

    private static void Forge(TestSite site, string old, string replacement)
    {
        var digest = FileDigest.Of(
            "",
            File.ReadAllBytes(site.Replace("issued/A/results.json", old, replacement).PathOf("issued/A/results.json"))
        );
        var manifest = JsonNode.Parse(File.ReadAllText(site.PathOf("issued/A/manifest.json")))!;
        var entry = manifest["outputs"]!.AsArray().Single(file => (string?)file!["path"] == "results.json")!;
        (entry["bytes"], entry["sha256"]) = (digest.Bytes, digest.Sha256);
        site.Write("issued/A/manifest.json", manifest.ToJsonString());
    }
}
