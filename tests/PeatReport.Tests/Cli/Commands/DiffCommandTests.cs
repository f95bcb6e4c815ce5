using System.Text;
using System.Text.Json.Nodes;
using PeatReport.Publishing.Html;
using PeatReport.Tests.Inputs.Layers;

namespace PeatReport.Tests.Cli.Commands;

public sealed class DiffCommandTests : IDisposable
{
    private readonly TestSite site = new();

    private string ChangesFolder => Path.Combine(site.Scratch, "changes");

    private JsonNode Changes => JsonNode.Parse(File.ReadAllText(Path.Combine(ChangesFolder, "changes.json")))!;

    private string NoteText =>
        ReportText.Of(HtmlReader.Read(File.ReadAllBytes(Path.Combine(ChangesFolder, "changes.html"))));

    private string MarkupText =>
        ReportText.Of(HtmlReader.Read(File.ReadAllBytes(Path.Combine(ChangesFolder, "markup.html"))));

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_site_its_outputs_and_its_issued_revision_are_all_the_same()
    {
        string[] versions = [site.Build().Issue().Folder, site.Output, $"{site.Folder}@A", site.PathOf("issued/A")];
        Assert.All(versions, version =>
            Assert.Equal((0, 0), (Diff(version, site.Folder).Status, Diff(site.Output, version).Status))
        );
        Assert.Contains("The text, tables and figures of the two reports say the same", MarkupText);
    }

    [Fact]
    public void Moving_one_turbine_lists_that_turbine_and_nothing_else()
    {
        using var moved = TestSite
            .CopyOf(Repository.PathOf("sites/synthetic"))
            .Replace("layout.geojson", "[264138, 932857]", "[264168, 932817]");

        Assert.Equal(1, Diff(Repository.PathOf("sites/synthetic"), moved.Folder).Status);
        var element = Assert.Single(Changes["elements"]!.AsArray())!;
        Assert.Equal(
            ("T5", "moved", 50, 143),
            (
                (string?)element["id"],
                (string?)element["change"],
                (double)element["moved_m"]!,
                Math.Round((double)element["bearing_deg"]!)
            )
        );
        Assert.Empty(Changes["probes"]!.AsArray());
    }

    [Theory]
    [InlineData("bracklyn")]
    [InlineData("knocknamork")]
    [InlineData("synthetic")]
    public void Reordering_rows_and_saving_in_another_encoding_changes_nothing(string name)
    {
        using var resaved = TestSite.CopyOf(Repository.PathOf($"sites/{name}"));
        foreach (
            var file in Directory
                .GetFiles(resaved.Folder, "*.csv")
                .Where(file => !file.EndsWith("controls.csv", StringComparison.Ordinal))
        )
        {
            File.WriteAllLines(
                file,
                File.ReadAllLines(file) is var lines ? lines.Skip(1).Reverse().Prepend(lines[0]) : [],
                Encoding.Unicode
            );
        }

        var outcome = Diff(Repository.PathOf($"sites/{name}"), resaved.Folder);

        Assert.Equal((0, "[]"), (outcome.Status, Changes["report_sections"]!.ToJsonString()));
        Assert.Contains("probes.csv", outcome.Output);
    }

    [Fact]
    public Task Every_kind_of_change_is_accounted_for()
    {
        site.Append("probes.csv", "P3,600400,700000,1,3,\nP4,600600,700000,1,3,\nP5,600800,700000,1,3,\n")
            .Append(
                "layout.csv",
                "T2,turbine,600200,700100,120\nT3,turbine,600400,700000,120\nT4,turbine,600600,700000,120\n"
                    + "T5,turbine,600800,700000,120\n"
            )
            .Observe("T1", "T2", "T3", "T4", "T5")
            .Issue()
            .Revise("B");

        site.Write(
                "probes.csv",
                TestSite.ProbeHeader
                    + "P1,600000,700000,1.0,3,T1\nP2,600200,700100,2.5,14,\nP3,600400,700000,1,3,\n"
                    + "P4,600600,700000,1,3,\nP6,600600,700090,2,10,\n"
            )
            .Write(
                "layout.csv",
                TestSite.LayoutHeader
                    + "T1,turbine,600000,700000,> "
                    + "150\nT2,turbine,600200,700100,120\nT30,turbine,600400,700000,120\n"
                    + "T4,turbine,600600,700090,120\nMast,met_mast,600900,700300,\n"
            )
            .Observe("T1", "T2", "T30", "T4")
            .Append("site.yaml", "  required_fos: 1.4\n")
            .Replace("text/walkover.md", "Synthetic walkover text.", "Synthetic second walkover text.");
        var outcome = Diff($"{site.Folder}@A", site.Folder, "pdf,html");

        Assert.Equal(
            ("acceptable", "unacceptable"),
            ((string?)Changes["verdict"]!["before"], (string?)Changes["verdict"]!["after"])
        );
        Assert.Equal(
            ["T2 changed ", "T4 moved 90", "Mast added ", "T5 removed ", "T30 changed "],
            Changes["elements"]!
                .AsArray()
                .Select(element => $"{element!["id"]} {element["change"]} {element["moved_m"]}")
        );
        var pdf = string.Join(
            '\n',
            ReportText
                .Pages(File.ReadAllBytes(Path.Combine(ChangesFolder, "markup.pdf")))
                .Select((lines, i) => $"page {i + 1}: {lines[0]}")
        );
        return Verify($"{outcome.Output.Replace(ChangesFolder, "DIR")}\n{pdf}\n\n{NoteText}\n\n{MarkupText}")
            .UseFileName("every-change")
            .UseDirectory(Repository.Snapshots);
    }

    [Fact]
    public void Renumbering_alone_is_not_a_change()
    {
        static string Area(int north) =>
            $"[[[600100,{north}],[600120,{north}],[600120,{north + 20}],[600100,{north}]]]";
        site.Write(
                "text/desk-study.md",
                "## Soils\nSee [see: rock] and [see: two].\n\n## Rock {#rock}\nHard.\n\n::: "
                    + "table two\nSecond\n\n| a | b |\n|---|---|\n| 1 | 2 |\n:::"
            )
            .Write("restrictions.geojson", LayerFileTests.Collection(("", "Polygon", Area(700_010))))
            .Build();
        site.Replace(
                "text/desk-study.md",
                "## Soils",
                "## Drains\n::: table one\nFirst\n\n| c |\n|---|\n| 3 |\n:::\n\n## Soils"
            )
            .Write(
                "restrictions.geojson",
                LayerFileTests.Collection(("", "Polygon", Area(700_050)), ("", "Polygon", Area(700_010)))
            );
        Diff(site.Output, site.Folder);

        Assert.Equal(
            ["2.1 Drains"],
            Changes["report_sections"]!.AsArray().Select(title => (string)title!).Where(title => title[0] == '2')
        );
        Assert.Equal(["added"], Changes["restricted_areas"]!.AsArray().Select(area => (string?)area!["change"]));
        Assert.DoesNotContain("[-SB", MarkupText);
    }

    [Fact]
    public void Tables_are_compared_by_row_key_and_column_heading()
    {
        site.Write(
                "text/desk-study.md",
                "| Pit | Depth | Note |\n|---|---|---|\n| A | 1 | x |\n| B | 2 | y |\n| C | 3 | z |"
            )
            .Build();
        site.Write(
            "text/desk-study.md",
            "| Pit | Note | Depth |\n|---|---|---|\n| D | w | 4 |\n| C | z | 3 |\n| A | x | 1.5 |"
        );
        Diff(site.Output, site.Folder);

        Assert.Contains(
            "Pit | Note | Depth\n[+D+] | [+w+] | [+4+]\nA | x | [-1-] [+1.5+]\n[-B-] | [-y-] | [-2-]",
            MarkupText
        );
    }

    [Fact]
    public void A_new_date_alone_changes_no_figure()
    {
        site.Build().Revise("B");
        Diff(site.Output, site.Folder);

        Assert.Contains("[+20 April 2026+]", MarkupText);
        Assert.DoesNotMatch(@"(?m)^Figure", MarkupText);
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void The_note_and_the_markup_are_sound_PDFs_and_the_same_each_time()
    {
        site.Build().Replace("layout.csv", "600000,700000", "600190,700100");
        Diff(site.Output, site.Folder, "all");
        var first = Commands.BuildCommandTests.Contents(ChangesFolder);
        Diff(site.Output, site.Folder, "all");

        Assert.Equal(first, Commands.BuildCommandTests.Contents(ChangesFolder));
        Assert.All((string[])["changes.pdf", "markup.pdf"], file =>
            Assert.Contains(
                "No syntax or stream encoding errors",
                Programs.Ask("qpdf", "--check", Path.Combine(ChangesFolder, file))
            )
        );
    }

    [Fact]
    public void An_output_folder_with_no_html_is_compared_by_its_results_and_says_so()
    {
        site.Build("--format", "pdf").Replace("probes.csv", "1.0,3", "1.5,3");

        Assert.Equal(1, Diff(site.Output, site.Folder).Status);
        Assert.Contains("The text of the two reports was not compared", MarkupText);
    }

    [Fact]
    public void A_version_that_cannot_be_read_exits_2()
    {
        Assert.Contains("revision \"Z\" has not been issued", Diff($"{site.Issue().Folder}@Z", site.Folder).Errors);
        Assert.Equal(2, Diff("nowhere", site.Folder).Status);
        Assert.Contains(
            "results.json: error: is not the file that its manifest lists",
            Diff(site.Build().Append("../out/results.json", " ").Output, site.Folder).Errors
        );
        Assert.Contains(
            "probes.csv:2: error",
            Diff($"{site.Folder}@A", site.Replace("probes.csv", "1.0,3", "x,3").Folder).Errors
        );
    }

    private Outcome Diff(string before, string after, string formats = "html") =>
        Programs.PeatReport("diff", before, after, "--out", ChangesFolder, "--format", formats);
}
