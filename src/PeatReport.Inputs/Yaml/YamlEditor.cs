using System.Text.Json.Nodes;

namespace PeatReport.Inputs.Yaml;

/// <summary>Gives a YAML file new values by the smallest edits to its text, so that its comments and order stay.</summary>
internal sealed class YamlEditor
{
    private const int MaxEdits = 2000;

    private readonly string text;
    private readonly string lineEnd;

    private YamlEditor(string text)
    {
        this.text = text;
        lineEnd = text.Contains("\r\n") ? "\r\n" : "\n";
    }

    /// <summary>The text with these values. Null where it cannot be made to say them.</summary>
    public static string? With(string text, JsonObject wanted)
    {
        // Each edit moves all that follows it, so the text is parsed again after each.
        for (var edits = 0; edits < MaxEdits; edits++)
        {
            var values = YamlValues.Read(text);
            if (JsonNode.DeepEquals(values, wanted))
                return text;

            var editor = new YamlEditor(text);
            var edited = YamlSpan.Of(text) is { } root ? editor.EditMap(root, values, wanted) : editor.Started(wanted);
            if (edited is null || edited == text)
                return null;

            text = edited;
        }

        return null;
    }

    private static bool IsNested(JsonNode? value) =>
        value is JsonArray list ? list.Any(item => item is JsonObject) : value is JsonObject { Count: > 0 };

    private string Started(JsonObject wanted) =>
        (text.Length == 0 || text.EndsWith('\n') ? text : text + lineEnd)
        + string.Concat(wanted.Select(entry => Line(entry.Key, entry.Value, 0) + lineEnd));

    private string? Edit(YamlEntry entry, JsonNode? value, JsonNode? wanted, bool isInFlow)
    {
        var span = entry.Value;
        if (span.IsMap && (value, wanted) is (JsonObject map, JsonObject { Count: > 0 } wantedMap))
            return EditMap(span, map, wantedMap);

        if (span.IsList && (value, wanted) is (JsonArray list, JsonArray { Count: > 0 } wantedList))
            return EditList(span, list, wantedList);

        if (entry.Key is null)
            return text[..span.Start] + YamlValues.Inline(wanted) + text[span.End..];

        if (isInFlow || !IsNested(wanted))
        {
            var isBeside = span.End > span.Start && !text[entry.ValueFrom..span.Start].Contains('\n');
            return text[..(isBeside ? span.Start : entry.ValueFrom)]
                + (isBeside ? "" : " ")
                + YamlValues.Inline(wanted)
                + text[entry.End..];
        }

        // A comment on the key's line stays there.
        var end = LineEndAfter(entry.End);
        return text[..entry.ValueFrom] + text[entry.End..end] + Block(wanted, ColumnOf(entry.Start) + 2) + text[end..];
    }

    private string? EditMap(YamlSpan span, JsonObject map, JsonObject wanted)
    {
        // Adding comes first, so that a map is never empty on the way.
        if (wanted.FirstOrDefault(entry => !map.ContainsKey(entry.Key)) is { Key: { } key } added)
        {
            var inline = $"{YamlValues.Scalar(key)}: {YamlValues.Inline(added.Value)}";
            return Appended(span, span.IsFlow ? inline : Line(key, added.Value, ColumnOf(span.Start)));
        }

        foreach (var (i, entry) in span.Entries.Index())
        {
            if (!wanted.TryGetPropertyValue(entry.Key!, out var value))
                return Without(span, i);

            if (!JsonNode.DeepEquals(map[entry.Key!], value))
                return Edit(entry, map[entry.Key!], value, span.IsFlow);
        }

        return null;
    }

    private string? EditList(YamlSpan span, JsonArray list, JsonArray wanted)
    {
        var same = list.Zip(wanted).TakeWhile(pair => JsonNode.DeepEquals(pair.First, pair.Second)).Count();
        if (same == list.Count)
            return Appended(span, (span.IsFlow ? "" : "- ") + YamlValues.Inline(wanted[same]));

        return list.Count > wanted.Count
            ? Without(span, same)
            : Edit(span.Entries[same], list[same], wanted[same], span.IsFlow);
    }

    private string Appended(YamlSpan span, string entry)
    {
        if (span.IsFlow)
        {
            return span.Entries is [.., var last]
                ? text.Insert(last.End, $", {entry}")
                : text.Insert(span.End - 1, entry);
        }

        return text.Insert(LineEndAfter(span.End), lineEnd + new string(' ', ColumnOf(span.Start)) + entry);
    }

    private string Without(YamlSpan span, int index)
    {
        var entry = span.Entries[index];
        var lineStart = entry.Start - ColumnOf(entry.Start);
        if (span.IsFlow || !string.IsNullOrWhiteSpace(text[lineStart..entry.Start]))
        {
            var (from, to) =
                index + 1 < span.Entries.Count
                    ? (entry.Start, span.Entries[index + 1].Start)
                    : (index > 0 ? span.Entries[index - 1].End : entry.Start, entry.End);
            return text[..from] + text[to..];
        }

        var end = LineEndAfter(entry.End);
        var comment = text[entry.End..end].Trim();
        return comment.Length > 0
            ? text[..entry.Start] + comment + text[end..]
            : text[..lineStart] + text[Math.Min(text.Length, end + lineEnd.Length)..];
    }

    private string Line(string key, JsonNode? value, int column) =>
        $"{YamlValues.Scalar(key)}:"
        + (IsNested(value) ? Block(value, column + 2) : $" {YamlValues.Inline(value)}".TrimEnd());

    /// <summary>A map or a list on lines of its own, each of which starts with a line end.</summary>
    private string Block(JsonNode? value, int column)
    {
        var lines = value is JsonObject map
            ? map.Select(entry => Line(entry.Key, entry.Value, column))
            : YamlValues.ItemsOf(value).Select(item => $"- {YamlValues.Inline(item)}");
        return string.Concat(lines.Select(line => lineEnd + new string(' ', column) + line));
    }

    private int ColumnOf(int index) => index == 0 ? 0 : index - text.LastIndexOf('\n', index - 1) - 1;

    private int LineEndAfter(int index) => text.IndexOfAny(['\r', '\n'], index) is >= 0 and var end ? end : text.Length;
}
