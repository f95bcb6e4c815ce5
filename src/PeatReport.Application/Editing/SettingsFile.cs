using System.Text.Json.Nodes;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Settings;
using PeatReport.Inputs.Yaml;
using YamlDotNet.Core;

namespace PeatReport.Application.Editing;

/// <summary>One of a site's YAML files as it now stands, with its values. It need not exist yet.</summary>
internal sealed class SettingsFile
{
    public const string ThemePath = "templates/theme.yaml";

    private readonly EditedText file;

    private SettingsFile(FolderEditor folder, string path)
    {
        // The reader's limits keep a file of endless aliases from being expanded here.
        var findings = new FindingList();
        file = folder.ReadText(path);
        Values = YamlFile.Parse(file.Body, path, findings) is null
            ? throw RefusalException.Because($"{path} cannot be read.", findings)
            : YamlValues.Read(file.Body);
    }

    public JsonObject Values { get; }

    public static SettingsFile OfSite(FolderEditor folder) =>
        new(folder, folder.Find(SiteYaml.FileName) ?? folder.Find("site.yml") ?? SiteYaml.FileName);

    public static SettingsFile OfTheme(FolderEditor folder) => new(folder, folder.Find(ThemePath) ?? ThemePath);

    /// <summary>The key at the top of the file that a line falls under.</summary>
    public string? KeyAt(int line) =>
        YamlSpan
            .Of(file.Body)
            ?.Entries.LastOrDefault(entry => file.Body.AsSpan(0, entry.Start).Count('\n') < line)
            ?.Key;

    public EditedText With(Action<JsonObject> change)
    {
        var values = (JsonObject)Values.DeepClone();
        change(values);
        return With(values);
    }

    public EditedText With(JsonObject values)
    {
        try
        {
            // Reading them back makes each number a text, and each empty text null, as the file's own are.
            var wanted = YamlValues.Read(YamlValues.Inline(values));
            return file.WithBody(YamlEditor.With(file.Body, wanted) ?? throw NotEditable());
        }
        catch (YamlException)
        {
            throw NotEditable();
        }
    }

    private RefusalException NotEditable() =>
        new($"{file.Path} cannot be given those values here, so nothing was saved.");
}
