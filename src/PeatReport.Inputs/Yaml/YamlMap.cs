using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Values;
using YamlDotNet.RepresentationModel;

namespace PeatReport.Inputs.Yaml;

/// <summary>A YAML mapping that remembers which keys were asked for, so that it can name those that were not.</summary>
internal sealed class YamlMap
{
    private readonly List<(string Key, Place Place, YamlNode Value)> entries;
    private readonly List<string> asked = [];
    private readonly List<YamlMap> children = [];
    private readonly FindingList findings;

    /// <summary>The mapping and key that this one stands under; null for the root.</summary>
    private (YamlMap Map, string Key)? parent;
    private bool isAbsent;

    public YamlMap(YamlMappingNode? node, Place place, FindingList findings)
    {
        this.findings = findings;
        Place = place;
        entries = node is null
            ? []
            : [.. node.Children.Select(pair => (KeyOf(pair.Key), PlaceOf(pair.Key), pair.Value))];
    }

    public Place Place { get; }

    /// <summary>After reading: whether an unknown key holds a mapping or a list, all of which has gone unread.</summary>
    public bool HasUnknownSection =>
        SelfAndDescendants().SelectMany(map => map.UnknownEntries).Any(entry => entry.Value is not YamlScalarNode);

    /// <summary>All the keys, for a mapping whose keys are the user's own, such as the headers of a table.</summary>
    public IEnumerable<string> Keys => entries.Select(entry => entry.Key);

    private IEnumerable<(string Key, Place Place, YamlNode Value)> UnknownEntries =>
        entries.Where(entry => !asked.Contains(entry.Key));

    /// <summary>A single value; empty if the key is absent.</summary>
    public Field this[string key] =>
        Take(key) is var (place, node) ? Scalar(key, node, place) : new Field(key, "", Place, findings);

    public bool Has(string key) => entries.Exists(entry => entry.Key == key);

    public Field Required(string key, string? hint = null)
    {
        if (!Has(key))
            findings.Error("missing-key", Place, $"{key} is missing", hint);
        return Take(key) is (_, YamlScalarNode) ? this[key].Required(hint) : this[key];
    }

    /// <summary>The mapping under a key; an empty one if the key is absent.</summary>
    public YamlMap Map(string key) =>
        Take(key) is var (place, node) ? Child(key, node, place) : Child(key, null, Place);

    /// <summary>The mappings in a list. One mapping alone counts as a list of one.</summary>
    public IReadOnlyList<YamlMap> Maps(string key) => [.. Items(key).Select(node => Child(key, node, PlaceOf(node)))];

    /// <summary>The values in a list. One value alone counts as a list of one.</summary>
    public IReadOnlyList<Field> List(string key) => [.. Items(key).Select(node => Scalar(key, node, PlaceOf(node)))];

    /// <summary>One value, or a list or a list of lists run together with spaces.</summary>
    public Field Flattened(string key)
    {
        static IEnumerable<YamlNode> Inside(YamlNode node) => node is YamlSequenceNode list ? list.Children : [node];

        var values = Items(key).SelectMany(Inside).Select(node => Scalar(key, node, PlaceOf(node)).Raw);
        return new Field(key, string.Join(' ', values), PlaceOf(key), findings);
    }

    public Place PlaceOf(string key) => Has(key) ? entries.Find(entry => entry.Key == key).Place : Place;

    /// <summary>
    /// Reports each key that nothing asked for, so that a misspelt one cannot quietly leave a default in force. Call it
    /// once, on the root, after reading.
    /// </summary>
    public void RejectUnknownKeys()
    {
        List<YamlMap> maps = [.. SelfAndDescendants()];
        var lacking = maps.Where(map => !map.isAbsent)
            .SelectMany(map => map.asked.Where(key => !map.Has(key)).Select(key => (Key: key, Map: map)))
            .ToLookup(absent => absent.Key, absent => absent.Map);
        foreach (var map in maps)
        {
            foreach (var (key, place, _) in map.UnknownEntries)
            {
                // A wrong indent moves a key into a mapping that is inside its own, or around it.
                var home = lacking[key]
                    .Where(other => other.Place.Line <= place.Line && (other.IsInside(map) || map.IsInside(other)))
                    .MaxBy(other => other.Place.Line);
                var hint = home?.IndentHint() ?? Spelling.Hint(key, map.asked);
                findings.Error("unknown-key", place, $"unknown key \"{key}\"", hint);
            }
        }
    }

    private string IndentHint() =>
        parent is var (_, key)
            ? $"check its indent: this key goes under {key}"
            : "check its indent: this key starts at the margin";

    private bool IsInside(YamlMap other) => parent is var (map, _) && (map == other || map.IsInside(other));

    private IEnumerable<YamlMap> SelfAndDescendants() =>
        children.SelectMany(child => child.SelfAndDescendants()).Prepend(this);

    private (Place Place, YamlNode Node)? Take(string key)
    {
        if (!asked.Contains(key))
            asked.Add(key);
        var index = entries.FindIndex(entry => entry.Key == key);
        return index < 0 ? null : (entries[index].Place, entries[index].Value);
    }

    private IEnumerable<YamlNode> Items(string key) =>
        Take(key)?.Node switch
        {
            YamlSequenceNode list => list.Children,
            { } single when !IsNothing(single) => [single],
            _ => [],
        };

    private Field Scalar(string key, YamlNode node, Place place)
    {
        if (node is not YamlScalarNode)
        {
            const string hint = "put text that holds a colon, or starts with a bracket, in quotes";
            findings.Error("wrong-shape", place, $"{key} must be a single value", hint);
        }

        return new Field(key, IsNothing(node) ? "" : (node as YamlScalarNode)?.Value?.Trim() ?? "", place, findings);
    }

    private YamlMap Child(string key, YamlNode? node, Place place)
    {
        if (node is not (null or YamlMappingNode) && !IsNothing(node))
        {
            const string hint = "write each as key: value, with a space after the colon";
            findings.Error("wrong-shape", place, $"{key} must hold keys and values", hint);
        }

        children.Add(
            new YamlMap(node as YamlMappingNode, place, findings) { parent = (this, key), isAbsent = node is null }
        );
        return children[^1];
    }

    private Place PlaceOf(YamlNode node) => Place with { Line = (int)node.Start.Line };

    private static string KeyOf(YamlNode node) => (node as YamlScalarNode)?.Value ?? "?";

    private static bool IsNothing(YamlNode node) =>
        node is YamlScalarNode { Style: YamlDotNet.Core.ScalarStyle.Plain, Value: null or "" or "~" or "null" };
}
