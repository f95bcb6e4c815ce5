using System.Text.RegularExpressions;

namespace PeatReport.Tests.Publishing.Templating;

/// <summary>The built-in templates keep to the style in docs/templates.md, so that an engineer can edit them.</summary>
public sealed partial class TemplateSetStyleTests
{
    private const int LongestLine = 200;

    private static readonly string Folder = Repository.PathOf("templates");

    [Fact]
    public void No_line_is_too_long_to_read() => Assert.Empty(PlacesWhere(line => line.Length > LongestLine));

    [Fact]
    public void No_line_holds_two_sentences() => Assert.Empty(PlacesWhere(HoldsTwoSentences));

    [Fact]
    public void A_condition_or_loop_has_a_line_to_itself() =>
        Assert.Empty(PlacesWhere(line => Control().IsMatch(line) && Tag().Match(line).Value != line.Trim()));

    [Theory]
    [InlineData("Peat is soft. It slides.", true)]
    [InlineData("**Peat is soft.** {{ names layout.high }} must move.", true)]
    [InlineData("| Rule | It is {{ depth }}. [see: peat] has more. |", true)]
    [InlineData("1. Peat of 0.5 m is soft.", false)]
    [InlineData(@"| 1\. The peat | It is soft. | Ref. | Yes |", false)]
    [InlineData("{{~ # A comment. It is not prose. ~}}", false)]
    public void Two_sentences_are_told_from_numbers_cells_and_comments(string line, bool expected) =>
        Assert.Equal(expected, HoldsTwoSentences(line));

    private static bool HoldsTwoSentences(string line)
    {
        var isComment = line.TrimStart().StartsWith("# ", StringComparison.Ordinal);
        return !isComment && SentenceBreak().IsMatch(Tag().Replace(line, "Value"));
    }

    private static List<string> PlacesWhere(Func<string, bool> isAtFault)
    {
        var files = Directory.GetFiles(Folder, "*.scriban", SearchOption.AllDirectories);
        Assert.NotEmpty(files);

        List<string> places = [];
        foreach (var file in files)
        {
            var faults = File.ReadLines(file).Index().Where(line => isAtFault(line.Item));
            places.AddRange(faults.Select(line => $"{Path.GetRelativePath(Folder, file)}:{line.Index + 1}"));
        }

        return places;
    }

    [GeneratedRegex(@"\{\{.*?\}\}")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\{\{[~-]? *(if|else|for|case|when|end) ")]
    private static partial Regex Control();

    /// <summary>A full stop, other than that of an item's number, and then the start of more text.</summary>
    [GeneratedRegex(@"(?<!^ *\d+|\\| )[.?!]\** +[\p{Lu}\[*$]")]
    private static partial Regex SentenceBreak();
}
