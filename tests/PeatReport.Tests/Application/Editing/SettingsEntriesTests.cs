using System.Text.Json.Nodes;
using PeatReport.Application.Editing;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Tests.Application.Editing;

public sealed class SettingsEntriesTests : IDisposable
{
    private readonly TestSite site = new();

    private FolderEditor Folder => new(new DiskFolder(site.Folder));

    private string Yaml => File.ReadAllText(site.PathOf("site.yaml"));

    public void Dispose() => site.Dispose();

    [Fact]
    public void An_edit_joins_a_change_made_outside_unless_both_change_one_setting()
    {
        var strength = Editing(values => values["parameters"]!["undrained_strength_kpa"] = "6");
        var cohesion = Editing(values => values["parameters"]!["cohesion_kpa"] = "2");
        site.Replace("site.yaml", "cohesion_kpa: 4", "cohesion_kpa: 3   # from the laboratory");

        strength.SaveSite(Folder);

        Assert.Contains(
            "\"cohesion kpa\" has since been changed",
            Assert.Throws<RefusalException>(() => cohesion.SaveSite(Folder)).Message
        );
        Assert.Contains("strength_kpa: 6\n  cohesion_kpa: 3   # from the laboratory\n", Yaml);
    }

    [Theory]
    [InlineData("[{ id: A, date: 2026-03-02 }, { id: B, date: 2026-03-01 }]", "cannot be dated before revision A")]
    [InlineData("[{ id: B, date: 2026-03-02 }]", "Revision A has been issued")]
    [InlineData("[{ id: A, date: 2026-03-02 }, { id: ../B, date: 2026-03-02 }]", "cannot name a revision")]
    public void A_list_of_revisions_that_cannot_be_is_refused(string revisions, string message)
    {
        Directory.CreateDirectory(site.PathOf("issued/A"));
        var edit = Editing(values => values["revisions"] = YamlValues.Read($"list: {revisions}")["list"]!.DeepClone());

        Assert.Contains(message, Assert.Throws<RefusalException>(() => edit.SaveSite(Folder)).Message);
        Assert.Equal(TestSite.Yaml, Yaml);
    }

    [Fact]
    public void A_site_that_has_errors_can_be_mended_a_step_at_a_time()
    {
        site.Replace("site.yaml", "cohesion_kpa: 4", "cohesion_kpa: x").Replace("site.yaml", "deg: 25", "deg: y");

        Editing(values => values["parameters"]!["cohesion_kpa"] = "4").SaveSite(Folder);
        Editing(values => values["parameters"]!["friction_angle_deg"] = "25").SaveSite(Folder);

        Assert.Equal(TestSite.Yaml, Yaml);
    }

    private SettingsEdit Editing(Action<JsonObject> change)
    {
        var (before, after) = (SettingsFile.OfSite(Folder).Values, SettingsFile.OfSite(Folder).Values);
        change(after);
        return new SettingsEdit(before, after);
    }
}
