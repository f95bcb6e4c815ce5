using System.Text.Json.Nodes;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Intake;

/// <summary>Gives received files their paths in a site, and the entries under <c>inputs</c> that they need.</summary>
internal sealed class PlacedFiles
{
    /// <summary>The folder for a file with several sheets or layers, which may serve several inputs.</summary>
    private const string SharedFolder = "data";

    private readonly Dictionary<string, string> origins = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string Path, ReceivedFile File)> placed = [];

    /// <param name="isTaken">Whether the site already has a file at a path.</param>
    public PlacedFiles(IEnumerable<ReceivedFile> received, Func<string, bool> isTaken)
    {
        foreach (var file in received.Where(file => file.Used.Any()))
        {
            var isMap = file.Used.All(part => part.Role == "maps");
            var folder = isMap || file.Parts.Count == 1 ? file.Used.First().Role : SharedFolder;
            List<string> together = [file.Path, .. file.Sidecars];
            string PathOf(string path, int copy) => $"{folder}/{(copy == 1 ? "" : $"{copy} ")}{Path.GetFileName(path)}";

            var copy = Enumerable
                .Range(1, int.MaxValue)
                .First(number =>
                    !together
                        .Select(path => PathOf(path, number))
                        .Any(path => origins.ContainsKey(path) || isTaken(path))
                );
            together.ForEach(path => origins[PathOf(path, copy)] = path);
            placed.Add((PathOf(file.Path, copy), file));
        }
    }

    /// <summary>The received path of each file, by its path in the site.</summary>
    public IReadOnlyDictionary<string, string> Origins => origins;

    public IReadOnlyList<(string Path, ReceivedFile File)> All => placed;

    /// <summary>Adds an entry for each file that cannot be read as it stands, and one for each way that its sheets are read.</summary>
    public void AddTo(JsonObject settings)
    {
        var inputs = settings["inputs"]?.DeepClone() as JsonObject ?? [];
        foreach (var (path, file) in placed)
        {
            foreach (
                var alike in file
                    .Used.Where(part => part.Role != "maps")
                    .GroupBy(part => (Role: part.Role!, Keys: part.Correction.ToKeys().ToJsonString()))
            )
            {
                // An entry with no file is about the files that the site had when it was written.
                var entries = YamlValues.ItemsOf(inputs[alike.Key.Role]);
                var entry = EntryFor(path, [.. alike]);
                if (entry.Count > 1 || entries.Exists(other => other is JsonObject map && map["file"] is null))
                    inputs[alike.Key.Role] = new JsonArray([.. entries, entry]);
            }
        }

        if (inputs.Count > 0)
            settings["inputs"] = inputs;
    }

    private static JsonObject EntryFor(string path, List<ReceivedPart> parts)
    {
        JsonObject entry = new() { ["file"] = path };
        if (parts.Exists(part => part.Sheet is not null))
        {
            entry[SheetFiles.TableExtensions.Contains(InputFiles.Extension(path)) ? "sheet" : "layer"] = new JsonArray([
                .. parts.Select(part => (JsonNode?)part.Sheet),
            ]);
        }

        foreach (var (key, value) in parts[0].Correction.ToKeys())
            entry[key] = value?.DeepClone();

        var kinds = parts
            .Where(part => part.Role == "layout")
            .SelectMany(
                part => part.Correction.Kinds,
                (part, kind) => (Type: kind.Key.Length > 0 ? kind.Key : part.Sheet, Kind: kind.Value)
            );
        foreach (var (type, kind) in kinds)
        {
            if (type is null)
                entry["kind"] = kind;
            else
                (entry["kinds"] ??= new JsonObject())[type] = kind;
        }

        return entry;
    }
}
