using PeatReport.Publishing.Structure;

namespace PeatReport.Tests.Publishing.Templating;

public sealed class TemplateRunnerTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("{{ survy.probe_count }}", "there is no variable \"survy\"\n  hint: did you mean \"survey\"?")]
    [InlineData(
        "{{ survey.probe_cuont }}",
        "there is no value called \"probe_cuont\" here\n  hint: did you mean \"probe_count\"?"
    )]
    [InlineData("{{ project.client }}", "project.client has no value on this site")]
    [InlineData("{{ survey }}", "this is a group of values")]
    [InlineData("{{ date.now }}", "there is no variable \"date\"")]
    [InlineData("{{ 1 + }}", "Error while parsing")]
    [InlineData("{{ include \"../../site.yaml\" }}", "there is no template")]
    [InlineData("{{ include \"chapters/desk-study\" }}", "templates/chapters/desk-study.scriban includes itself")]
    [InlineData("{{ while true }}{{ end }}", "Exceeding number of iteration limit")]
    [InlineData(
        "See [see: depth-plna].",
        "nothing in this report is labelled \"depth-plna\"\n  hint: did you mean \"depth-plan\"?"
    )]
    [InlineData("As [cite: nobody1999] found.", "there is no reference \"nobody1999\"")]
    [InlineData("![Map](figures/none.png)", "there is no picture \"figures/none.png\"")]
    [InlineData("Where $\\nonsense$ is.", "the formula cannot be read: \\nonsense is not known")]
    [InlineData("::: tabel\n:::", "there is no kind of block called \"tabel\"")]
    [InlineData("::: box\nNever closed.", "\"::: box\" is not closed")]
    [InlineData("::: figure vane-strength\nNo vanes here\n:::", "there is no figure \"vane-strength\" for this site")]
    public void A_fault_is_reported_at_its_file_and_line(string fault, string cause)
    {
        site.Write(
            "text/desk-study.md",
            $"One {{{{ project.name }}}}.\n\n{{{{ for i in 1..3 }}}}Two.\n\n{{{{ end }}}}\n{fault}\n"
        );
        Assert.Contains($"text/desk-study.md:6: error: {cause}", site.Refusal());
    }

    [Fact]
    public void Faults_in_several_templates_are_all_reported()
    {
        site.Write("templates/chapters/summary.scriban", "# Summary\n{{ nothing }}")
            .Write("templates/chapters/conclusions.scriban", "\n\n{{ nor_this }}");

        Assert.Contains("templates/chapters/summary.scriban:2: error", site.Refusal());
        Assert.Contains("templates/chapters/conclusions.scriban:3: error", site.Refusal());
    }

    [Fact]
    public void A_dangling_reference_in_a_table_cell_has_its_line()
    {
        site.Write("text/walkover.md", "| a | b |\n|---|---|\n| 1 | 2 |\n| 3 | [see: lost] |\n");
        Assert.Contains("text/walkover.md:4: error: nothing in this report is labelled \"lost\"", site.Refusal());
    }

    [Fact]
    public void Prose_may_use_results_references_and_its_own_headings()
    {
        site.Write(
            "text/desk-study.md",
            "# Rock {#rock}\nDeepest {{ survey.depth_m.max | fixed 2 }} m; see [see: rock] and [see: element-table] [cite: mills2002].\n## Faults\nA <b>tag</b>, {braces}, $5 or $6 and [brackets]."
        );

        Assert.EndsWith(
            "## 2.1 Rock\n\nDeepest 1.00 m; see Section 2.1 and Table 4.1 (Mills, "
                + "2002).\n\n### 2.1.1 Faults\n\nA <b>tag</b>, {braces}, $5 or $6 and [brackets].",
            ReportText.Section(site.Compose().Document, "desk-study")
        );
    }

    [Fact]
    public void A_site_overrides_a_template_and_part_of_a_theme_scale_or_label()
    {
        site.Write("templates/chapters/summary.scriban", "# Ours {#summary .unnumbered}\nVerdict {{ verdict }}.")
            .Write("templates/theme.yaml", "firm: Synthetic Geo\naccent: \"#402060\"\n")
            .Write("templates/labels.yaml", "header_right: Our report\n")
            .Write(
                "templates/register/scales.yaml",
                "watercourse_impact:\n  - { over: 500, score: 1 }\n  - { score: 5 }\n"
            );
        var document = site.Compose().Document;

        Assert.Equal("Verdict acceptable.", ReportText.Section(document, "summary"));
        Assert.Equal(
            ("#402060", "Our report", "Synthetic Geo · Revision A, 2 March 2026"),
            ($"{document.Theme.Accent}", document.Furniture.HeaderRight, document.Furniture.FooterLeft)
        );
        Assert.Contains("Over 500 | 1\n500 or less | 5", ReportText.Section(document, "scoring"));
        Assert.Equal("Low", $"{site.Compose().Assessment.Elements[0].Rating}");
    }

    [Theory]
    [InlineData(
        "register/scales.yaml",
        "ratings:\n  - { rating: Low, from: 1, to: 25 }",
        "1: error: ratings must run from Negligible to High"
    )]
    [InlineData(
        "register/scales.yaml",
        "fos_probability:\n  - { over: 1, score: 1 }\n  - { over: 2, score: 2 }\n  - { score: 3 }",
        "1: error: fos_probability must have falling limits"
    )]
    [InlineData("theme.yaml", "firm: X\naccent: teal", "2: error: accent \"teal\" is not a colour")]
    [InlineData("theme.yaml", "logo: lost.png", "1: error: logo \"lost.png\" is not in")]
    [InlineData("labels.yaml", "heder_left: X", "1: error: unknown key \"heder_left\"")]
    [InlineData("classes.yaml", "depth_limits_m: [2, 1]", "1: error: depth_limits_m must be")]
    public void A_faulty_override_is_refused(string file, string text, string message) =>
        Assert.Contains($"templates/{file}:{message}", site.Write($"templates/{file}", text).Refusal());

    [Fact]
    public void A_file_that_nothing_uses_is_not_ignored_quietly()
    {
        site.Write("text/walkovre.md", "Lost.")
            .Write("templates/chapters/sumary.scriban", "Lost.")
            .Write("photos/a.heic", "");

        Assert.Contains(
            "text/walkovre.md: warning: is not in the report: no template asks for it\n  hint: "
                + "did you mean \"walkover\"?",
            site.Check().Errors
        );
        Assert.Contains("templates/chapters/sumary.scriban: warning", site.Check().Errors);
        Assert.Contains("photos/a.heic: warning: was not read", site.Check().Errors);
    }

    [Fact]
    public void Cells_span_columns_and_rows()
    {
        site.Write(
            "text/desk-study.md",
            "::: table spans\nSpans\n\n| a | << | b |\n|---|---|---|\n| c | << | d |\n| ^^ | ^^ | e |\n:::"
        );
        var table = site.Compose().Document.Blocks.OfType<Table>().Single(table => table.Caption?.Anchor == "spans");

        Assert.Equal(
            ["a 2×1", "b 1×1", "c 2×2", "d 1×1", "e 1×1"],
            table
                .Rows.SelectMany(row => row)
                .Select(cell => $"{cell.Runs.PlainText()} {cell.ColumnSpan}×{cell.RowSpan}")
        );
    }

    [Fact]
    public void The_template_command_copies_a_built_in_file_that_builds_the_same_text()
    {
        var before = ReportText.Section(site.Compose().Document, "summary");

        Assert.Equal(0, Programs.PeatReport("template", site.Folder, "chapters/summary").Status);
        Assert.Equal(2, Programs.PeatReport("template", site.Folder, "chapters/summary").Status);
        Assert.Contains(site.Compose().Manifest.Inputs, file => file.Path == "templates/chapters/summary.scriban");
        Assert.Equal(before, ReportText.Section(site.Compose().Document, "summary"));
    }
}
