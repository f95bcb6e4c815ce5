using PeatReport.Publishing.Structure;

namespace PeatReport.Tests.Publishing.Templating;

public sealed class OwnChaptersTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Chapters_and_appendices_are_placed_numbered_listed_and_can_be_referred_to()
    {
        site.Write(
                "chapters/10 Hydrology.md",
                "---\r\nafter: Desk study\r\n---\r\n# Hydrology\r\nSee [see: site-notes].\r\n## Streams\r\n"
            )
            .Write("chapters/2 Ecology.md", "---\nafter: hydrology\n---\nAfter [see: hydrology].")
            .Write("chapters/Risk.md", "Not the same as [see: risk].")
            .Write("appendices/01_Site_notes.md", "There are {{ survey.probe_count }}.");
        var document = site.Compose().Document;
        var listed = document
            .Blocks.OfType<ContentsList>()
            .First()
            .Entries.Select(entry => $"{entry.Number} {entry.Title.PlainText()}");
        var text = ReportText.Of(document).Replace('\u00A0', ' ');

        Assert.Contains("3 Hydrology|3.1 Streams|4 Ecology|5 Fieldwork", string.Join('|', listed));
        Assert.Matches(
            @"See Appendix (\w)\.(?s:.*)After Section 3\.(?s:.*)# Appendix \1 Site notes\n\nThere are 2\.",
            text
        );
        Assert.Matches(
            @"# (\d+) Risk assessment(?s:.*)Mitigation and monitoring(?s:.*)# \d+ Risk\n\nNot the same as Section \1\.\n\n# \d+ Conclusions",
            text
        );
    }

    [Theory]
    [InlineData("---\nafter: desk-stdy\n---\nText.", "Notes.md:2: error: there is no chapter \"desk-stdy\"")]
    [InlineData("---\nafter: notes\n---\nText.", "Notes.md:2: error: there is no chapter \"notes\"")]
    [InlineData("---\naftr: risk\n---\nText.", "Notes.md:2: error: unknown key \"aftr\"")]
    [InlineData("---\nafter: risk\n---\n\n[see: nothing]", "Notes.md:5: error: nothing in this report is labelled")]
    public void A_slip_is_an_error_with_its_line(string chapter, string message) =>
        Assert.Contains(message, site.Write("chapters/Notes.md", chapter).Refusal());

    [Fact]
    public void A_title_stays_text()
    {
        site.Write("chapters/Notes.md", "---\ntitle: '*Q* {{ 1 }} {.appendix}'\n---\nText.");

        Assert.Matches(@"\n# \d+ \*Q\* \{\{ 1 \}\} \{\.appendix\}\n", ReportText.Of(site.Compose().Document));
    }

    [Fact]
    public void The_firm_s_label_number_authors_and_prefix_appear()
    {
        site.Append(
            "site.yaml",
            "document: { number: J1-R01, label: Appendix 8-1, number_prefix: A8 }\nauthors: [{ name: Author One, experience: Synthetic years }]\n"
        );
        var document = site.Compose().Document;
        var text = ReportText.Of(document).Replace('\u00A0', ' ');

        Assert.Contains("Appendix 8-1", ReportText.Of(document.Blocks.OfType<Cover>()).Replace('\u00A0', ' '));
        Assert.StartsWith("Appendix 8-1", document.Furniture.HeaderRight);
        Assert.StartsWith("J1-R01", document.Furniture.FooterLeft);
        Assert.Equal("Page A8-{page} of {pages}", document.Furniture.PageOf);
        Assert.Contains("Synthetic years", ReportText.Section(document, "author-competence"));
        Assert.Contains("Table A8-1.1", text);
        Assert.Contains("Figure A8-1:", text);
        Assert.DoesNotMatch(@"(Figure|Table) \d", text);
    }
}
