using PeatReport.Publishing.Html;

namespace PeatReport.Tests.Documents.Wording;

/// <summary>Drafts and options, which have no ids of their own to tell them apart.</summary>
[Trait("Speed", "Slow")]
public sealed class VersionNamesTests : IDisposable
{
    private const string Mark = "DRAFT: unissued changes to revision A";

    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_draft_is_marked_on_every_page_and_never_called_by_the_issued_name(bool isBuiltFirst)
    {
        Move(site.Issue());
        var outcome = Diff($"{site.Folder}@A", isBuiltFirst ? site.Build().Output : site.Folder);

        Assert.StartsWith("Synthetic Hill: revision A → the draft\n", outcome.Output);
        Assert.All((string[])["changes", "markup"], name =>
        {
            var pages = ReportText.Pages(File.ReadAllBytes(PathOf($"{name}.pdf")));
            Assert.All(pages, page => Assert.Contains(Mark, page));
            Assert.Contains(pages.SelectMany(page => page), line =>
                line.StartsWith("Revision A to the draft", StringComparison.Ordinal)
            );
            Assert.Contains($"<p class=\"draft\">{Mark}</p>", File.ReadAllText(PathOf($"{name}.html")));
        });
    }

    [Fact]
    public void A_new_revision_is_no_draft()
    {
        Move(site.Issue().Revise("B"));
        Diff($"{site.Folder}@A", site.Folder);

        Assert.DoesNotContain("DRAFT", File.ReadAllText(PathOf("changes.html")));
        Assert.Contains("Revision B: dated 20 April 2026, and not yet issued.", Note());
    }

    [Fact]
    public Task Two_unissued_layouts_are_options()
    {
        using var other = Move(new TestSite().Append("layout.csv", "Mast,met_mast,600900,700300,\n"));
        Diff(site.Folder, other.Folder);

        return Verify(Note()).UseFileName("options").UseDirectory(Repository.Snapshots);
    }

    [Fact]
    public void Formats_that_diff_cannot_write_are_refused_and_those_left_behind_are_named()
    {
        Assert.Contains("choose from pdf,html,docx, or all", Diff(site.Folder, site.Folder, "--format", "xlsx").Errors);

        Diff(site.Folder, site.Folder, "--format", "docx");
        Assert.Contains("markup.docx: warning: is from an earlier diff", Diff(site.Folder, site.Folder).Errors);
    }

    private static TestSite Move(TestSite site) => site.Replace("layout.csv", "600000,700000", "600200,700100");

    private string PathOf(string file) => Path.Combine(site.Scratch, "changes", file);

    private string Note() => ReportText.Of(HtmlReader.Read(File.ReadAllBytes(PathOf("changes.html"))));

    private Outcome Diff(params string[] arguments) => Programs.PeatReport(["diff", .. arguments, "--out", PathOf("")]);
}
