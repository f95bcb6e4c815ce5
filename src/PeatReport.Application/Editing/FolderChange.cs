using System.Text.Json.Nodes;
using PeatReport.Application.Outputs;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Intake;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Application.Editing;

/// <summary>Files to add to a site and to take out of it, with the changes that its settings need. Nothing is lost.</summary>
internal sealed class FolderChange
{
    private readonly FolderEditor folder;
    private readonly SettingsFile settings;
    private readonly Dictionary<string, byte[]?> files = new(StringComparer.OrdinalIgnoreCase);

    public FolderChange(FolderEditor folder)
    {
        this.folder = folder;
        settings = SettingsFile.OfSite(folder);
        Settings = (JsonObject)settings.Values.DeepClone();
    }

    /// <summary>The values that site.yaml is to have.</summary>
    public JsonObject Settings { get; set; }

    /// <summary>The site as it would be.</summary>
    public IFileSource Result => folder.With(Edits());

    /// <summary>Writes a file, or with no bytes removes it.</summary>
    public void Set(string path, byte[]? bytes) => files[path] = bytes;

    /// <summary>Stops a file from serving some inputs, and removes it unless it serves another.</summary>
    public void Withdraw(HeldFile file, IReadOnlyCollection<string> roles)
    {
        bool IsOfFile(JsonNode entry) =>
            entry is JsonObject map
            && HeldFile
                .DiskPathOf($"{map["file"]}".Replace('\\', '/'))
                .Equals(file.Path, StringComparison.OrdinalIgnoreCase);

        var goes = file.Roles.All(roles.Contains);
        var inputs = Settings["inputs"] as JsonObject ?? [];
        foreach (
            var (role, value) in inputs
                .Where(input => (goes || roles.Contains(input.Key)) && YamlValues.ItemsOf(input.Value).Exists(IsOfFile))
                .ToList()
        )
        {
            inputs[role] = new JsonArray([.. YamlValues.ItemsOf(value).Where(entry => !IsOfFile(entry))]);
            if (inputs[role] is JsonArray { Count: 0 })
                inputs.Remove(role);
        }

        if (!goes)
            return;

        foreach (var path in file.Sidecars.Append(file.Path))
            Set(path, null);
    }

    public void Add(IReadOnlyList<ReceivedFile> received, IFileSource source)
    {
        bool IsTaken(string path) =>
            files.TryGetValue(path, out var bytes) ? bytes is not null : folder.Find(path) is not null;

        var placed = new PlacedFiles(received, IsTaken);
        placed.AddTo(Settings);
        foreach (var (path, origin) in placed.Origins)
            Set(path, NewFiles.CopyOf(source, origin).ToBytes());
    }

    public void Save(string description, DateTime now)
    {
        var (edits, kept) = (Edits(), KeptChange.NewFolder(folder.Disk, now));
        var others = edits[..^1];
        List<string> overwritten =
        [
            .. others.Select(edit => edit.Path).Where(path => File.Exists(folder.Disk.Locate(path))),
        ];
        var record = new KeptChange(
            description,
            [.. others.Where(edit => edit.Bytes is not null).Select(edit => edit.Path)],
            overwritten,
            settings.Values,
            YamlValues.Read(settings.With(Tidied()).Body)
        );
        folder.Save([
            record.ToEdit(kept),
            .. others.Select(edit => edit with { KeptAt = KeptChange.PathIn(kept, edit.Path) }),
            edits[^1],
        ]);
    }

    /// <summary>The edits to the files, and last that to the settings.</summary>
    private List<FileEdit> Edits()
    {
        List<string> gone = [.. files.Keys.Where(path => files[path] is null)];
        var captions = ((string[])["photos", "figures"])
            .Select(pictures => CaptionEdit.Without(folder, pictures, gone))
            .OfType<EditedText>();
        return
        [
            .. files.Select(file => new FileEdit(file.Key, file.Value)),
            .. captions.Where(table => !files.ContainsKey(table.Path)).Select(FileEdit.Of),
            FileEdit.Of(settings.With(Tidied())),
        ];
    }

    /// <summary>The settings, with each phase of survey following its file to a successor of the same name.</summary>
    private JsonObject Tidied()
    {
        var values = (JsonObject)Settings.DeepClone();
        foreach (var phase in (values["surveys"] as JsonArray ?? []).OfType<JsonObject>())
        {
            var name = HeldFile.DiskPathOf($"{phase["file"]}".Replace('\\', '/'));
            if (
                !files.Any(file =>
                    file.Value is null && $"/{file.Key}".EndsWith($"/{name}", StringComparison.OrdinalIgnoreCase)
                )
            )
            {
                continue;
            }

            if (
                files.Keys.FirstOrDefault(path =>
                    files[path] is not null && Path.GetFileName(path) == Path.GetFileName(name)
                ) is
                { } successor
            )
            {
                phase["file"] = successor;
            }
            else
            {
                phase.Remove("file");
            }
        }

        return values;
    }
}
