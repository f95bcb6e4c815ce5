using System.Text.Json;

namespace PeatReport.Results.Entries;

/// <summary>
/// Names the keys of a JSON file by their paths, such as "elements.margins.lowest_vane_kpa". Lists add nothing to a
/// path.
/// </summary>
internal static class JsonPaths
{
    public static string Join(string parent, string key) => parent.Length == 0 ? key : $"{parent}.{key}";

    /// <summary>Every path that a file holds, even with no value.</summary>
    public static IReadOnlySet<string> In(byte[] json)
    {
        HashSet<string> paths = [];
        void Add(JsonElement value, string path)
        {
            if (value.ValueKind == JsonValueKind.Array)
            {
                foreach (var item in value.EnumerateArray())
                    Add(item, path);
            }
            else if (value.ValueKind == JsonValueKind.Object)
            {
                foreach (var member in value.EnumerateObject())
                {
                    var inner = Join(path, member.Name);
                    paths.Add(inner);
                    Add(member.Value, inner);
                }
            }
        }

        using var document = JsonDocument.Parse(json);
        Add(document.RootElement, "");
        return paths;
    }
}
