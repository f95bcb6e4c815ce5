using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NJsonSchema;
using PeatReport.Core.Checks;
using YamlDotNet.RepresentationModel;

namespace PeatReport.Tests.Inputs.Settings;

public class SiteYamlSchemaTests
{
    private static readonly string Text = File.ReadAllText(
        Repository.PathOf("src/PeatReport.Application/Starter/all/site.schema.json")
    );

    [Fact]
    public async Task The_samples_and_the_manuals_example_are_valid_and_mistakes_are_not()
    {
        var schema = await JsonSchema.FromJsonAsync(Text);
        var manual = File.ReadAllText(Repository.PathOf("docs/site-format.md")).Split("```yaml")[1].Split("```")[0];
        var samples = Directory
            .GetDirectories(Repository.PathOf("sites"))
            .Append(Repository.PathOf("src/PeatReport.Application/Starter/all"))
            .Select(folder => File.ReadAllText(Path.Combine(folder, "site.yaml")));
        Assert.All(samples.Append(manual), yaml => Assert.Empty(schema.Validate(AsJson(yaml))));
        Assert.All(
            (string[])
                ["metod: register", "method: guess", "grid: { max_distance_m: -1 }", "accepted: [{ code: fill-down }]"],
            line => Assert.NotEmpty(schema.Validate(AsJson(TestSite.Yaml + line)))
        );
    }

    /// <summary>The program lists the keys that it knows when it meets one that it does not.</summary>
    [Theory]
    [InlineData("", "KEY")]
    [InlineData("floating_track", "floating_track: { KEY }")]
    [InlineData("susceptibility", "susceptibility: { KEY }")]
    [InlineData("earthworks", "earthworks: { KEY }")]
    [InlineData("grid", "grid: { KEY }")]
    [InlineData("grid.variogram", "grid: { variogram: { KEY } }")]
    [InlineData("elements", "elements: { KEY }")]
    [InlineData("accepted", "accepted: [{ KEY }]")]
    [InlineData("parameter_sets", "parameter_sets: [{ KEY }]")]
    [InlineData("sections.berm", "sections: [{ berm: { KEY } }]")]
    [InlineData("rainfall", "rainfall: { KEY }")]
    [InlineData("document", "document: { KEY }")]
    [InlineData("inputs", "inputs: { KEY }")]
    [InlineData("inputs.layout", "inputs: { layout: { KEY } }")]
    public void The_schema_has_the_keys_that_the_program_reads(string path, string yaml)
    {
        using var site = new TestSite().Append("site.yaml", yaml.Replace("KEY", "zzzzzzzz: 1"));
        var known = Regex
            .Match(site.Refusal(), "unknown key \"zzzzzzzz\"\\s+hint: choose from: ([^\r\n]*)")
            .Groups[1]
            .Value.Split(", ");
        Assert.Equal(known.Order(), Find(path)["properties"]!.AsObject().Select(property => property.Key).Order());
    }

    [Fact]
    public void It_lists_every_check_and_init_refers_to_it()
    {
        Assert.Equal(Checker.AcceptableCodes, Find("accepted.code")["enum"]!.AsArray().Select(code => (string?)code));
        using var site = new TestSite();
        Programs.PeatReport("init", site.Output);
        Assert.Equal(
            Text,
            File.ReadAllText(site.OutputPath(File.ReadLines(site.OutputPath("site.yaml")).First().Split("$schema=")[1]))
        );
    }

    private static JsonNode Find(string path) =>
        path.Split('.', StringSplitOptions.RemoveEmptyEntries)
            .Aggregate(JsonNode.Parse(Text)!, (node, key) =>
                node["properties"]![key]!["anyOf"]?[1] ?? node["properties"]![key]!
            );

    private static string AsJson(string yaml)
    {
        static JsonNode? Of(YamlNode node) =>
            node switch
            {
                YamlMappingNode map => new JsonObject(
                    map.Select(pair => KeyValuePair.Create($"{pair.Key}", Of(pair.Value)))
                ),
                YamlSequenceNode list => new JsonArray([.. list.Select(Of)]),
                _ => double.TryParse($"{node}", out var number)
                    ? JsonValue.Create(number)
                    : JsonValue.Create($"{node}"),
            };

        var stream = new YamlStream();
        stream.Load(new StringReader(yaml));
        return Of(stream.Documents[0].RootNode)!.ToJsonString();
    }
}
