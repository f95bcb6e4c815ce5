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
        var refusal = Assert.Throws<RefusalException>(() =>
            new NewAcceptance("no-such-code", ["T1"], "Seen").Save(Editor())
        );

        Assert.Contains("\"no-such-code\"", refusal.Details[0]);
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

    [Fact]
    public void Not_recorded_keeps_a_row_that_has_a_comment_and_the_row_is_used_again()
    {
        const string header = "element,factor,value,score,comment\n";
        site.Write("observations.csv", $"{header}T1,surface_water,dry,,By the gate\nT1,other,A crack,3,\n");

        Observe(Editor(), new("T1", "surface_water", null, null), new("T1", "other", null, null));

        Assert.Equal(
            $"{header}T1,surface_water,not recorded,,By the gate\nT1,other,not recorded,,A crack.\n",
            File.ReadAllText(site.PathOf("observations.csv"))
        );
        Assert.Empty(Editor().Site.Elements[0].Observations);

        Observe(Editor(), new ObservationEdit("T1", "surface_water", null, 2));

        Assert.StartsWith(
            $"{header}T1,surface_water,,2,By the gate\n",
            File.ReadAllText(site.PathOf("observations.csv"))
        );
    }

    [Fact]
    public void A_row_for_the_whole_site_that_no_element_takes_can_be_changed()
    {
        Observe(Editor(), new ObservationEdit("*", "other", null, 2));
        Observe(Editor(), new ObservationEdit("*", "other", null, 3));

        Assert.EndsWith("T1,other,1,\n*,other,3,\n", File.ReadAllText(site.PathOf("observations.csv")));
    }

    [Fact]
    public void A_measure_is_added_reworded_and_removed()
    {
        new MeasureEdit("T1", "", "=Drain, \"first\"").Save(Editor());
        new MeasureEdit("T1", "", "Fence it").Save(Editor());
        new MeasureEdit("T1", "=Drain, \"first\"", "Drain it").Save(Editor());
        new MeasureEdit("T1", "Fence it", "").Save(Editor());

        Assert.Equal(["Drain it"], Editor().Site.Elements[0].Controls);
    }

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
