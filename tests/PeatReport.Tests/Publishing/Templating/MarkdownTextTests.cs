using AngleSharp.Html.Parser;
using CsCheck;
using PeatReport.Publishing.Structure;

namespace PeatReport.Tests.Publishing.Templating;

public sealed class MarkdownTextTests : IDisposable
{
    private const string Hostile = "<script>x()</script> | *a* {{ 1+1 }}";

    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_hostile_name_prints_just_so_in_both_formats()
    {
        site.Replace("probes.csv", "P1", Hostile)
            .Replace("site.yaml", "Synthetic Hill", "'</style></title><script>y()</script> {page}'")
            .Build();
        var html = new HtmlParser().ParseDocument(File.ReadAllText(site.OutputPath("report.html")));

        Assert.Contains(Hostile, html.QuerySelectorAll("#fos-table td").Select(cell => cell.TextContent));
        Assert.Equal("</style></title><script>y()</script> {page}", html.QuerySelector("h1")!.TextContent);
        Assert.Empty(html.QuerySelectorAll("script"));
        Assert.Contains(
            ReportText.Pages(File.ReadAllBytes(site.OutputPath("report.pdf"))).SelectMany(lines => lines),
            line => line.StartsWith(Hostile + " 600000", StringComparison.Ordinal)
        );
        Assert.Equal(Hostile, (string?)site.Results["probes"]![0]!["id"]);
    }

    [Fact]
    public void Any_punctuation_in_an_id_survives_tables_headings_and_lists()
    {
        List<string> ids =
        [
            "<<",
            "^^",
            "[see: x]",
            "[br]",
            "$a$",
            "# h {#x}",
            "1. a",
            ":::",
            "a\\",
            "&amp;",
            "![a](b)",
            "`a|b`",
            "---",
            "_a_",
            "(x)",
        ];
        Gen.String[Gen.Char["ab1.\\|*_`$[]()<>{}#&!:~^-\"'"], 1, 8].ForAll(ids.Add, cases: 40);
        var quoted = ids.Distinct().Select(id => $"\"{id.Replace("\"", "\"\"")}\"").ToList();
        site.Write(
                "probes.csv",
                TestSite.ProbeHeader
                    + string.Concat(quoted.Select((id, i) => $"{id},{600000 + 100 * i},700000,2.5,14,\n"))
            )
            .Write(
                "layout.csv",
                TestSite.LayoutHeader
                    + string.Concat(quoted.Select((id, i) => $"{id},turbine,{600000 + 100 * i},700000,20\n"))
            )
            .Observe([.. quoted]);
        var document = site.Compose().Document;
        var blocks = document.Blocks;

        Assert.Equal(
            ids.Distinct(),
            blocks
                .OfType<Table>()
                .Single(table => table.Caption?.Anchor == "fos-table")
                .Rows.Skip(2)
                .Select(row => row[0].Runs.PlainText())
        );
        Assert.Equal(
            ids.Distinct().Order(StringComparer.Ordinal),
            blocks
                .OfType<Heading>()
                .Where(heading => heading.Anchor.StartsWith("register-", StringComparison.Ordinal))
                .Select(heading => heading.Title.PlainText())
                .Order(StringComparer.Ordinal)
        );
        var raised = ReportText.Section(document, "raised-risks");
        Assert.All(ids, id => Assert.Contains($"- {id} scores High", raised));
    }

    [Fact]
    public void A_link_cannot_run_a_script()
    {
        site.Write("text/walkover.md", "[bad](javascript:x()) and [good](https://example.org/a)")
            .Build("--format", "html");
        var links = new HtmlParser()
            .ParseDocument(File.ReadAllText(site.OutputPath("report.html")))
            .QuerySelectorAll("a")
            .Select(link => link.GetAttribute("href")!);

        Assert.Equal(["https://example.org/a"], links.Where(link => !link.StartsWith('#')));
    }

    [Fact]
    public void A_character_that_the_font_lacks_is_named_and_not_left_as_a_box()
    {
        site.Replace("probes.csv", "P1", "Ḃ中1");

        Assert.Contains("warning: the report's font lacks 中 (U+4E2D)", site.TryBuild().Errors);
        Assert.Contains(
            ReportText.Pages(File.ReadAllBytes(site.OutputPath("report.pdf"))).SelectMany(lines => lines),
            line => line.Contains("[U+4E2D]1")
        );
    }
}
