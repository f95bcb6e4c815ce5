using System.Text;
using PeatReport.Application.Editing;
using PeatReport.Application.Methods;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Workbench.Exploring;

namespace PeatReport.Tests.Application.Editing;

public sealed class SiteEditorTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void An_edited_table_keeps_its_encoding_order_comments_and_other_columns()
    {
        const string top = "Walkover, Móin Mhór\r\nElement;Factor;Score;Notes;Walked by\r\n";
        const string kept = "T1;other;1;\"Two; lines\r\nof \"\"notes\"\"\";  Team Á\r\n";
        var table = $"{top}{kept}T1;soft_clay;1;;\r\nT1;surface_water;1;Near the gate;Team B";
        site.Write("observations.csv", TextDecoder.WesternEuropean.GetBytes(table));

        Observe(
            Editor(),
            new("T1", "surface_water", "dry", null),
            new("T1", "soft_clay", null, null),
            new("*", "bog_pools", null, 2)
        );

        Assert.Equal(
            top.Replace("by\r", "by;value\r")
                + kept
                + "T1;surface_water;;Near the gate;Team B;dry\r\n*;bog_pools;2;;;\r\n",
            TextDecoder.WesternEuropean.GetString(File.ReadAllBytes(site.PathOf("observations.csv")))
        );
        Assert.Empty(Directory.GetFiles(site.Folder, ".*"));
    }

    [Fact]
    public void A_file_that_was_changed_outside_is_not_overwritten()
    {
        var editor = Editor();
        site.Append("observations.csv", "*,other,3,\n").Write("moves.csv", "theirs");

        var refusal = Assert.Throws<RefusalException>(() =>
            Observe(editor, new ObservationEdit("T1", "other", null, 2))
        );
        Assert.Throws<RefusalException>(() =>
            MoveRows.Save(editor, [new("T1", new(600000, 700000), new(600005, 700000))], "")
        );

        Assert.Contains("observations.csv has been changed outside", refusal.Message);
        Assert.EndsWith("T1,other,1,\n*,other,3,\n", File.ReadAllText(site.PathOf("observations.csv")));
        Assert.Equal("theirs", File.ReadAllText(site.PathOf("moves.csv")));
    }

    [Fact]
    public void An_edit_that_would_break_the_site_is_not_saved()
    {
        var refusal = Assert.Throws<RefusalException>(() => new NewRevision("B", "soon", "", []).Save(Editor()));

        Assert.Contains("site.yaml:6: error: date \"soon\" is not a date", refusal.Details);
        Assert.Equal(TestSite.Yaml, File.ReadAllText(site.PathOf("site.yaml")));
    }

    [Fact]
    public void A_new_row_names_a_renamed_element_as_the_tables_do()
    {
        site.Replace("layout.csv", "T1,", "T2,").Append("layout.csv", "T1,turbine,600200,700100,> 150\n");
        site.Revise("B", ", renamed: { T1: T2, T7: T1 }");

        Observe(Editor(), new ObservationEdit("T1", "other", null, 4));

        Assert.EndsWith("\nT7,other,4,\n", File.ReadAllText(site.PathOf("observations.csv")));
    }

    [Theory]
    [InlineData("a: 1 # one", "a: 1 # one\n\nlist:\n  - new\n")]
    [InlineData("list:   # none yet\nb: 2\n", "list:   # none yet\n  - new\nb: 2\n")]
    [InlineData("list: []\n", "list: [new]\n")]
    [InlineData("list: [x, { y: ']' }] # two\n", "list: [x, { y: ']' }, new] # two\n")]
    [InlineData(
        "list:\r\n- x: 1\r\n  y: 2\r\n\r\n# Of b\r\nb: 2\r\n",
        "list:\r\n- x: 1\r\n  y: 2\r\n- new\r\n\r\n# Of b\r\nb: 2\r\n"
    )]
    [InlineData("\uFEFFb: 2\nlist:\n    - x # last", "\uFEFFb: 2\nlist:\n    - x # last\n    - new\n")]
    public void Adding_to_a_list_in_YAML_changes_nothing_else(string before, string after) =>
        Assert.Equal(after, YamlList.Append(new EditedText("site.yaml", before, Encoding.UTF8), "list", "new").Text);

    private static void Observe(SiteEditor editor, params ObservationEdit[] edits) =>
        new ObservationRows(editor).Save(edits);

    private SiteEditor Editor()
    {
        var disk = new DiskFolder(site.Folder);
        var findings = new FindingList();
        var folder = SiteReader.Read(disk, RiskMethods.Readers, findings);
        Assert.True(folder?.Site is not null, string.Join('\n', findings.Sorted()));
        return new SiteEditor(disk, folder);
    }
}
