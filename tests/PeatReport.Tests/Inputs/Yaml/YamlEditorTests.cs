using System.Text.Json.Nodes;
using CsCheck;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Tests.Inputs.Yaml;

public class YamlEditorTests
{
    [Theory]
    [InlineData("a: 1 # one", "{ a: 2 }", "a: 2 # one")]
    [InlineData("a:    # none\nb: 2\n", "{ a: x, b: 2 }", "a: x    # none\nb: 2\n")]
    [InlineData("a: 1 # one", "{ a: 1, list: [{ x: 1 }] }", "a: 1 # one\nlist:\n  - { x: 1 }")]
    [InlineData("list:   # none yet\nb: 2\n", "{ list: [{ x: 1 }], b: 2 }", "list:   # none yet\n  - { x: 1 }\nb: 2\n")]
    [InlineData("list: [x, { y: ']' }] # two\n", "{ list: [x, { y: ']' }, z] }", "list: [x, { y: ']' }, z] # two\n")]
    [InlineData(
        "list:\r\n- x: 1\r\n  y: 2\r\n\r\n# Of b\r\nb: 2\r\n",
        "{ list: [{ x: 1, y: 2 }, z], b: 2 }",
        "list:\r\n- x: 1\r\n  y: 2\r\n- z\r\n\r\n# Of b\r\nb: 2\r\n"
    )]
    [InlineData("m:\n  a: 1   # why\n  b: 2\n  c: 3\n", "{ m: { c: 3 } }", "m:\n  # why\n  c: 3\n")]
    [InlineData(
        "l:\n  - { a: 1 }\n  # next\n  - { a: 2, b: 3 }\n",
        "{ l: [{ a: 2, b: 3 }] }",
        "l:\n  # next\n  - { a: 2, b: 3 }\n"
    )]
    [InlineData("t: |\n  One\n  Two\nb: 2\n", "{ t: \"It's: #1\", b: 2 }", "t: 'It''s: #1'\nb: 2\n")]
    [InlineData("# Only a comment", "{ a: 1 }", "# Only a comment\na: 1\n")]
    [InlineData("a: &x 1\nb: *x\n", "{ a: 1, b: 2 }", "a: &x 1\nb: 2\n")]
    public void An_edit_changes_nothing_else(string before, string values, string after) =>
        Assert.Equal(after, YamlEditor.With(before, YamlValues.Read(values)));

    [Fact]
    public void Any_values_can_be_given_to_a_commented_file_and_then_any_others()
    {
        var text = Gen.OneOfConst("1", "a b", "x: y", "#", "'", "\"{[", "null", "- z", "two\nlines", " é ")
            .Select(each => (JsonNode?)each);
        static Gen<JsonObject> MapOf(Gen<JsonNode?> value) =>
            Gen.Dictionary(Gen.OneOfConst("a", "b", "list", "a: b"), value)[1, 3].Select(map => new JsonObject(map));
        static Gen<JsonNode?> Around(Gen<JsonNode?> inner) =>
            Gen.OneOf(
                inner,
                MapOf(inner).Select(map => (JsonNode?)map),
                inner.Array[0, 3].Select(items => (JsonNode?)new JsonArray(items))
            );

        MapOf(Around(Around(text)))
            .Array[3]
            .ForAll(
                steps =>
                {
                    var file =
                        "# Kept\na: 1  # one\nb:\n  a:\n    - 1\n    - 2\nlist:\n- a: 1\n  b: |\n    two\n\n# Last\n";
                    foreach (var values in steps)
                    {
                        file = YamlEditor.With(file, values)
                            ?? throw new InvalidOperationException($"{values} in {file}");
                        Assert.True(JsonNode.DeepEquals(values, YamlValues.Read(file)));
                        Assert.StartsWith("# Kept\n", file);
                        Assert.EndsWith("# Last\n", file);
                    }
                },
                cases: 300
            );
    }
}
