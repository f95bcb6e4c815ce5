using PeatReport.Publishing.Structure;

namespace PeatReport.Tests.Publishing.Markup;

/// <summary>Markdown as Pandoc writes it from Word is set as it looked, or a warning names its line.</summary>
public sealed class PandocParsersTests : IDisposable
{
    private const string Chapter = "chapters/Drains.md";

    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Scripts_dashes_footnotes_and_spans_are_set()
    {
        var blocks = Set(
            "CO~2~ from 5--8 m^3^ of [*wet* peat]{#a .anchor}.[^n] Keep m^2 and m^3, ~5 to~10, [a] and {b}.\n\n[^n]: Ibid.\n"
        );

        var runs = Assert.IsType<Paragraph>(blocks[0]).Runs;
        Assert.Equal("CO2 from 5–8 m3 of wet peat.n Keep m^2 and m^3, ~5 to~10, [a] and {b}.", runs.PlainText());
        Assert.Equal(
            [
                ("2", RunStyle.Subscript),
                ("3", RunStyle.Superscript),
                ("wet", RunStyle.Italic),
                ("n", RunStyle.Superscript),
            ],
            runs.Where(run => run.Style != RunStyle.Plain).Select(run => (run.Text, run.Style))
        );
        var note = Assert.IsType<Paragraph>(blocks[1]);
        Assert.Equal(("n Ibid.", ParagraphKind.Note), (note.Runs.PlainText(), note.Kind));
    }

    [Fact]
    public void A_grid_table_is_set_with_its_spans()
    {
        var blocks = Set(
            """
            +-------+----------+
            | Drain | State    |
            +=======+==========+
            | D1    | Blocked  |
            |       | **here** |
            +-------+----------+
            | None elsewhere   |
            +------------------+
            """
        );

        var table = Assert.IsType<Table>(blocks[0]);
        Assert.Equal("Drain | State\nD1 | Blocked here\nNone elsewhere", ReportText.Of([table]));
        Assert.Equal((1, 2), (table.HeaderRows, table.Rows[2][0].ColumnSpan));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Grid_tables_with_broken_rules_still_build_in_every_format()
    {
        const string sound =
            "+---+---+---+\n| a | b | c |\n+===+===+===+\n| d     | e |\n+---+---+   +\n| f | g |   |\n+---+---+---+\n";
        var random = new Random(1);
        string Broken()
        {
            var text = sound;
            for (var edits = random.Next(1, 5); edits > 0; edits--)
            {
                var at = random.Next(text.Length - 1);
                text = text.Remove(at, random.Next(2)).Insert(at, $"{"+-|= \n"[random.Next(6)]}"[..random.Next(2)]);
            }

            return text;
        }

        site.Write(Chapter, string.Join("\nText.\n\n", Enumerable.Range(0, 600).Select(_ => Broken())) + "\nThe end.");

        Assert.Contains(
            "The end.",
            File.ReadAllText(site.Build("--format", "pdf,html,docx").OutputPath("report.html"))
        );
    }

    [Fact]
    public void A_picture_s_size_is_not_printed()
    {
        site.Write("figures/a.png", File.ReadAllBytes(Repository.PathOf("docs/pages.png")));

        Assert.IsType<Figure>(Set("![A drain](figures/a.png){width=\"3.1in\"\nheight=\"2in\"}\n")[0]);
    }

    [Fact]
    public void What_is_not_set_is_named_by_its_line()
    {
        string[] paragraphs =
        [
            "Under <5 m and >2 m, or <a few.",
            "  Drain   State\n  ------- -------\n  D1      Open",
            "<table>\n<tr><td>D1</td></tr>",
            "It is ~~not~~ stable.",
            "It is [not]{.underline} stable.",
            "<!-- ask about fees -->",
        ];
        site.Write(Chapter, string.Join("\n\n", paragraphs));

        var warnings = site.Compose().Findings.Sorted().Where(finding => finding.Code == "unsupported-markup");

        Assert.Equal([4, 7, 10, 12, 14], warnings.Select(warning => warning.Place.Line));
        Assert.All(warnings, warning => Assert.Equal(Chapter, warning.Place.File));
    }

    private List<Block> Set(string markdown)
    {
        var report = site.Write(Chapter, markdown).Compose();
        Assert.DoesNotContain(report.Findings.Sorted(), finding => finding.Place.File == Chapter);
        return [.. report.Document.Blocks.SkipWhile(block => block is not Heading { Anchor: "drains" }).Skip(1)];
    }
}
