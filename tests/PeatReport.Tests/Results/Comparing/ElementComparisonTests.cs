using System.Text.Json;
using System.Text.Json.Nodes;
using PeatReport.Results.Comparing;
using PeatReport.Results.Entries;

namespace PeatReport.Tests.Results.Comparing;

public class ElementComparisonTests
{
    /// <summary>A move, and where a judgement was made, are compared in their own ways. Margins only restate the rest.</summary>
    private static readonly string[] Places =
    [
        "geometry",
        "observations",
        "typed_watercourse",
        "easting",
        "northing",
        "is_on_footprint",
        "margins",
    ];

    [Theory]
    [InlineData("register")]
    [InlineData("weighted")]
    [InlineData("susceptibility")]
    public void A_change_to_any_value_of_an_element_is_found_and_named(string method)
    {
        var hill = Scenarios.All["floating track"] with { Method = method, HalfLengthMetres = 100, House = (60, 0) };
        var before = hill.Compose().Results;
        var entry = JsonSerializer.SerializeToNode(before.Elements[0], ResultsContext.Default.ElementEntry)!;
        var count = ValuesIn(entry).Count();

        Assert.InRange(count, 50, 500);
        for (var i = 0; i < count; i++)
        {
            var altered = entry.DeepClone();
            var value = ValuesIn(altered).ElementAt(i);
            var key = value.GetPath().Split('.', '[')[1];
            value.ReplaceWith(Altered(value));
            var after = before with { Elements = [altered.Deserialize(ResultsContext.Default.ElementEntry)!] };

            Assert.Contains(ElementComparison.Of(before, after), change =>
                key == "id" ? change.RenamedFrom == "E1" : change.Keys.SequenceEqual([key])
            );
        }
    }

    [Fact]
    public void Another_probe_of_the_same_depth_is_a_change_to_its_element()
    {
        using var before = new TestSite();
        using var after = new TestSite().Append("probes.csv", "P3,600001,700000,1.0,3,\n");

        Assert.Contains("T1: changed; probe_count", Programs.PeatReport("diff", before.Folder, after.Folder).Output);
    }

    [Fact]
    public void A_result_that_belongs_to_no_element_is_still_a_result()
    {
        using var before = new TestSite();
        using var after = new TestSite().Write(
            "vanes.csv",
            "id,easting,northing,depth_m,strength_kpa\nV,600200,700100,0.4,20\n"
        );
        var output = Programs.PeatReport("diff", before.Folder, after.Folder).Output;

        Assert.Contains("Results that differ: survey", output);
        Assert.DoesNotContain("No result differs", output);
    }

    [Fact]
    public void Keys_that_an_earlier_version_did_not_write_are_no_change()
    {
        string[] released =
        [
            "id",
            "kind",
            "status",
            "gaps",
            "geometry",
            "probe_count",
            "depth_m",
            "watercourse_m",
            "watercourse_band",
            "fos",
            "stability",
            "rating",
            "register",
            "sections",
            "observations",
            "typed_watercourse",
            "weighted",
            "susceptibility",
            "floating",
        ];
        var now = new Hillside().Compose().Results;
        var entry = JsonSerializer.SerializeToNode(now.Elements[0], ResultsContext.Default.ElementEntry)!.AsObject();
        foreach (var later in entry.Select(member => member.Key).Except(released).ToList())
            entry.Remove(later);
        var earlier = now with { Elements = [entry.Deserialize(ResultsContext.Default.ElementEntry)!] };

        var stored = JsonPaths.In(System.Text.Encoding.UTF8.GetBytes($$"""{ "elements": [{{entry}}] }"""));

        Assert.Empty(ElementComparison.Of(earlier with { StoredPaths = new(stored) }, now));
        Assert.NotEmpty(ElementComparison.Of(earlier, now));
    }

    private static IEnumerable<JsonValue> ValuesIn(JsonNode? node) =>
        node switch
        {
            JsonObject entry => entry
                .Where(member => !Places.Contains(member.Key))
                .SelectMany(member => ValuesIn(member.Value)),
            JsonArray items => items.SelectMany(ValuesIn),
            JsonValue value => [value],
            _ => [],
        };

    /// <summary>Another value of the enum that a text belongs to, or null for any other text.</summary>
    private static string? OtherMember(string text) =>
        text switch
        {
            "assessed" => "incomplete",
            "acceptable" => "marginal",
            "marginal" or "unstable" => "acceptable",
            "High" => "Low",
            "Negligible" or "Low" or "Medium" => "High",
            _ => null,
        };

    private static JsonNode Altered(JsonValue value) =>
        value.GetValueKind() switch
        {
            JsonValueKind.Number => JsonNode.Parse($"{(double)value + 1}")!,
            JsonValueKind.String => OtherMember((string)value!) ?? (string)value! + "x",
            _ => !(bool)value,
        };
}
