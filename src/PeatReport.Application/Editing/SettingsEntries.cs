using System.Text.Json.Nodes;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Application.Editing;

/// <summary>A finding that the engineer accepts, to be listed in site.yaml.</summary>
internal sealed record NewAcceptance(string Code, IReadOnlyList<string> Subjects, string Reason)
{
    public void Save(SiteEditor editor)
    {
        if (string.IsNullOrWhiteSpace(Reason))
            throw new RefusalException("Give a reason, since the report prints it.");

        // With no subject it would also hide every later finding of its kind.
        if (Subjects.Count == 0)
            throw new RefusalException("Tick at least one thing to accept.");

        JsonNode NameOf(string subject) =>
            editor.Site.Elements.Any(element => element.Id == subject) ? editor.TableNameOf(subject) : subject;

        var entry = new JsonObject
        {
            ["code"] = Code,
            ["subject"] = new JsonArray([.. Subjects.Select(NameOf)]),
            ["reason"] = Reason.ReplaceLineEndings(" ").Trim(),
        };
        editor.Save(
            editor
                .ReadSettings()
                .With(values => values["accepted"] = new JsonArray([.. YamlValues.ItemsOf(values["accepted"]), entry]))
        );
    }
}

/// <summary>An edit to site.yaml or the theme: the values that it started from, and what they are to be.</summary>
internal sealed record SettingsEdit(JsonObject Before, JsonObject After)
{
    public void SaveTheme(FolderEditor folder)
    {
        var file = SettingsFile.OfTheme(folder);
        folder.Save(FileEdit.Of(file.With(SettingsMerge.Of(Before, After, file.Values))));
    }

    public void SaveSite(FolderEditor folder)
    {
        var file = SettingsFile.OfSite(folder);
        var values = SettingsMerge.Of(Before, After, file.Values);
        RevisionList.Check(file.Values, values, folder.Disk);
        folder.Save(FileEdit.Of(file.With(values)));
    }
}
