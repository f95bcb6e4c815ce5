using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Tests.Core.Diagnostics;

/// <summary>A warning or a note can only be raised with a <see cref="FindingCode"/>, which has an effect.</summary>
public class FindingCodesTests
{
    private static readonly Dictionary<string, Effect> Headings = new()
    {
        ["Findings that govern"] = Effect.Governs,
        ["Gaps"] = Effect.Gap,
        ["Caveats"] = Effect.Caveat,
        ["Housekeeping"] = Effect.Housekeeping,
    };

    [Fact]
    public void The_manual_lists_every_code_once_under_its_effect()
    {
        var listed =
            from part in File.ReadAllText(Repository.PathOf("docs/checks.md")).Split("\n## ")
            let heading = part.Split('\n')[0].Trim()
            where Headings.ContainsKey(heading)
            from row in Regex.Matches(part, @"^\| `([a-z-]+)` \|", RegexOptions.Multiline)
            select new FindingCode(row.Groups[1].Value, Headings[heading]);

        Assert.Equal(FindingCodes.All.OrderBy(code => code.Name), listed.OrderBy(code => code.Name));
    }

    [Fact]
    public void The_summary_has_words_for_every_caveat()
    {
        var template = File.ReadAllText(Repository.PathOf("templates/parts/finding-caveats.scriban"));

        Assert.All(FindingCodes.All.Where(code => code.Effect == Effect.Caveat), code =>
            Assert.Contains($"\"{code.Name}\"", template)
        );
    }

    [Fact]
    public void No_code_is_declared_anywhere_else_and_every_one_is_raised()
    {
        var source = string.Concat(
            from path in Directory.EnumerateFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            where !path.Contains("Diagnostics")
            select File.ReadAllText(path)
        );
        var declared = typeof(FindingCodes)
            .GetFields()
            .Where(member => member.FieldType == typeof(FindingCode))
            .ToList();

        Assert.Equal(FindingCodes.All.Count, declared.Count);
        Assert.DoesNotMatch(
            @"new FindingCode\(|new Finding\(Severity\.(Warning|Note)|Severity = Severity\.(Warning|Note)",
            source
        );
        Assert.All(declared, member => Assert.Matches($@"FindingCodes\.{member.Name}\b", source));
    }
}
