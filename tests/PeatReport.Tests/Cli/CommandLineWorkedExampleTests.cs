using System.Text.RegularExpressions;
using PeatReport.Publishing.Html;

namespace PeatReport.Tests.Cli;

[Trait("Speed", "Slow")]
public class CommandLineWorkedExampleTests
{
    /// <summary>
    /// Makes the page's edits and runs its commands, each of which must print the lines shown under it.
    /// </summary>
    [Fact]
    public Task The_example_in_the_manual_does_what_it_says()
    {
        using var site = TestSite.CopyOf(Repository.PathOf("sites/synthetic"));
        var blocks = Regex.Matches(
            File.ReadAllText(Repository.PathOf("docs/revisions.md")).ReplaceLineEndings("\n"),
            "```(console|diff)\n(.*?)```",
            RegexOptions.Singleline
        );
        Assert.Equal(5, blocks.Count);
        foreach (var (kind, text) in blocks.Select(block => (block.Groups[1].Value, block.Groups[2].Value)))
        {
            if (kind == "diff")
                Edit(site, text);
            else
                Run(site, text);
        }

        return Verify(ReportText.Of(HtmlReader.Read(File.ReadAllBytes(site.OutputPath("markup.html")))))
            .UseFileName("worked-example-changes")
            .UseDirectory(Repository.Snapshots);
    }

    private static void Edit(TestSite site, string text)
    {
        foreach (Match edit in Regex.Matches(text, @"^-(?!--)(.*)\n(?:\+(.*)\n)+", RegexOptions.Multiline))
        {
            site.Replace(
                text.Split('\n')[0][4..],
                edit.Groups[1].Value,
                string.Join('\n', edit.Groups[2].Captures.Select(line => line.Value))
            );
        }
    }

    private static void Run(TestSite site, string text)
    {
        foreach (
            var lines in text.Split("$ peatreport ", StringSplitOptions.RemoveEmptyEntries)
                .Select(command => command.TrimEnd().Split('\n'))
        )
        {
            var outcome = Programs.PeatReport([
                .. lines[0]
                    .Split(' ')
                    .Select(word => word == "changes" ? site.Output : word.Replace("ridge", site.Folder)),
            ]);
            Assert.Equal(lines[0].StartsWith("diff", StringComparison.Ordinal) ? 1 : 0, outcome.Status);
            Assert.All(lines.Skip(1), line => Assert.Contains(line, (outcome.Output + outcome.Errors).Split('\n')));
        }
    }
}
