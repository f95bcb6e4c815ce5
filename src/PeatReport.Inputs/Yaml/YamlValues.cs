using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;

namespace PeatReport.Inputs.Yaml;

/// <summary>YAML's values as JSON, and back. Every scalar is its text, and an empty one is null.</summary>
internal static partial class YamlValues
{
    public static JsonObject Read(string text)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(text));
        return stream.Documents is [{ RootNode: YamlMappingNode root }, ..] ? (JsonObject)Of(root)! : [];
    }

    /// <summary>The items of a setting that may be a list, or one item alone.</summary>
    public static List<JsonNode> ItemsOf(JsonNode? setting) =>
        setting switch
        {
            null => [],
            JsonArray list => [.. list.OfType<JsonNode>().Select(item => item.DeepClone())],
            _ => [setting.DeepClone()],
        };

    /// <summary>A value as YAML on one line.</summary>
    public static string Inline(JsonNode? value) =>
        value switch
        {
            JsonObject { Count: 0 } => "{}",
            JsonObject map =>
                $"{{ {string.Join(", ", map.Select(entry => $"{Scalar(entry.Key)}: {Inline(entry.Value)}"))} }}",
            JsonArray list => $"[{string.Join(", ", list.Select(Inline))}]",
            null => "",
            _ => Scalar($"{value}"),
        };

    public static string Scalar(string text) =>
        Plain().IsMatch(text) ? text
        : text.Any(char.IsControl)
            ? JsonValue
                .Create(text)
                .ToJsonString(new() { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping })
        : $"'{text.Replace("'", "''")}'";

    private static JsonNode? Of(YamlNode node) =>
        node switch
        {
            YamlMappingNode map => new JsonObject(
                map.Children.Select(entry => KeyValuePair.Create($"{entry.Key}", Of(entry.Value)))
            ),
            YamlSequenceNode list => new JsonArray([.. list.Children.Select(Of)]),
            YamlScalarNode { Value: null or "" }
            or YamlScalarNode { Value: "~" or "null", Style: YamlDotNet.Core.ScalarStyle.Plain } => null,
            _ => JsonValue.Create($"{node}"),
        };

    [GeneratedRegex(@"\A(?!null\z)-?[\p{L}0-9]([\p{L}0-9 ._/()-]*[\p{L}0-9.)])?\z")]
    private static partial Regex Plain();
}
