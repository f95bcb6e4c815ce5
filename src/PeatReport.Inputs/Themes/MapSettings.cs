using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Themes;

/// <summary>One entry under <c>maps</c> in site.yaml.</summary>
/// <param name="Attribute">The attribute whose values are the classes.</param>
internal sealed record MapSettings(string Name, Place Place, Field Attribute, string? Title, string? Credit)
{
    public static IReadOnlyList<MapSettings> ReadAll(YamlMap maps) =>
        [.. maps.Keys.Select(name => Read(name, maps.Map(name)))];

    private static MapSettings Read(string name, YamlMap yaml) =>
        new(name, yaml.Place, yaml["attribute"], yaml["title"].Text, yaml["credit"].Text);
}
