using System.Text.Json.Nodes;
using PeatReport.Publishing.Html;

namespace PeatReport.Tests.Application.Comparing;

/// <summary>One site through five revisions, with the note that its client gets for each.</summary>
[Trait("Speed", "Slow")]
public sealed class VersionDiffStoryTests(VersionDiffStoryTests.Ridge ridge)
    : IClassFixture<VersionDiffStoryTests.Ridge>
{
    [Theory]
    [InlineData("A", "B", "1-move")]
    [InlineData("B", "C", "2-renumbering")]
    [InlineData("C", "D", "3-removal")]
    [InlineData("D", "E", "4-survey")]
    [InlineData("E", "F", "5-strength")]
    [InlineData("A", "F", "whole")]
    public Task Each_note_is_short_and_says_what_happened(string before, string after, string name)
    {
        var site = ridge.Site;
        var outcome = Programs.PeatReport(
            "diff",
            $"{site.Folder}@{before}",
            $"{site.Folder}@{after}",
            "--out",
            site.Output
        );
        var note = ReportText.Of(HtmlReader.Read(File.ReadAllBytes(site.OutputPath("changes.html"))));
        var changes = JsonNode.Parse(File.ReadAllText(site.OutputPath("changes.json")))!;

        Assert.Equal((1, ""), (outcome.Status, outcome.Errors));
        Assert.InRange(ReportText.Pages(File.ReadAllBytes(site.OutputPath("changes.pdf"))).Count, 1, 4);
        Assert.Contains($"\n{changes["headline"]}\n", note);
        Assert.Contains($"| {(double)changes["peat_volume"]!["after_m3"]!:N0} |", note);
        return Verify(note).UseFileName($"story-{name}").UseDirectory(Repository.Snapshots);
    }

    [Fact]
    public void A_revision_that_renames_and_removes_can_be_made_again() =>
        Assert.Equal(0, ridge.Site.Verify("D").Status);

    public sealed class Ridge : IDisposable
    {
        private const string Layout = "layout.geojson";

        public Ridge()
        {
            Issue();
            MoveT5();
            Issue("B", "confirmed: [T5, T5 hardstand, T5 track]");
            Site.Replace(Layout, "\"T1", "\"TX").Replace(Layout, "\"T2", "\"T1").Replace(Layout, "\"TX", "\"T2");
            Issue("C", "renamed: { T1: T2, T2: T1 }");
            File.WriteAllLines(
                Site.PathOf(Layout),
                [.. File.ReadAllLines(Site.PathOf(Layout)).Where(line => !line.Contains("\"T7"))]
            );
            Issue("D", "removed: [T7]");
            Site.Append("probes.csv", string.Concat(Enumerable.Range(0, 12).Select(DeeperProbeAtT5)));
            Issue("E", "description: New survey");
            Site.Replace("site.yaml", "strength_kpa: 6", "strength_kpa: 3.5");
            Issue("F", "description: Lower strength");
        }

        internal TestSite Site { get; } = TestSite.CopyOf(Repository.PathOf("sites/synthetic"));

        public void Dispose() => Site.Dispose();

        private static string DeeperProbeAtT5(int i) => $"N{i},{264_140 + i % 4 * 12},{932_640 + i / 4 * 15},3.8\n";

        private void MoveT5() =>
            Site.Replace(Layout, "[264138, 932857]", "[264158, 932667]")
                .Replace(Layout, "[264086, 932627], [264081, 932652], [264085, 932675], [264092, 932698], ", "")
                .Replace(
                    Layout,
                    "[264101, 932720], [264109, 932743], [264112, 932766], [264108, 932791]",
                    "[264128, 932601]"
                )
                .Replace(Layout, "[264092,", "[264112,")
                .Replace(Layout, "[264124,", "[264144,")
                .Replace(Layout, "932791]", "932601]")
                .Replace(Layout, "932847]", "932657]");

        private void Issue(string? id = null, string says = "")
        {
            if (id is not null)
                Site.Revise(id, $", {says}");
            var outcome = Programs.PeatReport("issue", Site.Folder, "--format", "html");
            Assert.True(outcome.Status == 0, outcome.Errors);
        }
    }
}
