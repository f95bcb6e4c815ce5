using System.Text.Json.Nodes;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Application.Editing;

/// <summary>Makes an edit to settings that may have changed since the edit began: a three-way merge.</summary>
internal static class SettingsMerge
{
    /// <exception cref="RefusalException">Where both have changed one setting.</exception>
    public static JsonObject Of(JsonObject before, JsonObject edited, JsonObject current)
    {
        JsonObject merged = [];
        foreach (var key in current.Concat(edited).Select(entry => entry.Key).Distinct())
        {
            var value = Of(key, before[key], edited[key], current[key]);

            // A key with no value may still ask for something, as management does.
            var isPresent =
                before.ContainsKey(key) == edited.ContainsKey(key) ? current.ContainsKey(key) : edited.ContainsKey(key);
            if (value is not null || isPresent)
                merged[key] = value;
        }

        return merged;
    }

    private static JsonNode? Of(string key, JsonNode? before, JsonNode? edited, JsonNode? current)
    {
        if (JsonNode.DeepEquals(before, edited) || JsonNode.DeepEquals(edited, current))
            return current?.DeepClone();

        if (JsonNode.DeepEquals(before, current))
            return edited?.DeepClone();

        if (
            current is JsonObject map
            && (before ?? new JsonObject(), edited ?? new JsonObject()) is (JsonObject beforeMap, JsonObject editedMap)
        )
        {
            return Of(beforeMap, editedMap, map);
        }

        return current is JsonArray
            ? OfLists(key, YamlValues.ItemsOf(before), YamlValues.ItemsOf(edited), YamlValues.ItemsOf(current))
            : throw Conflict(key);
    }

    /// <summary>An item that was changed takes the place of the one that it was.</summary>
    private static JsonArray OfLists(string key, List<JsonNode> before, List<JsonNode> edited, List<JsonNode> current)
    {
        static int IndexIn(List<JsonNode> list, JsonNode item) =>
            list.FindIndex(each => JsonNode.DeepEquals(each, item));

        var added = new Queue<JsonNode>(edited.Where(item => IndexIn(before, item) < 0));
        foreach (var gone in before.Where(item => IndexIn(edited, item) < 0))
        {
            var index = IndexIn(current, gone) is >= 0 and var found ? found : throw Conflict(key);
            current.RemoveAt(index);
            if (added.TryDequeue(out var changed))
                current.Insert(index, changed);
        }

        return new JsonArray([.. current, .. added]);
    }

    private static RefusalException Conflict(string key) =>
        new(
            $"The setting \"{key.Replace('_', ' ')}\" has since been changed elsewhere, so nothing was saved. Discard your edit to see what it now says."
        )
        {
            IsConflict = true,
        };
}
