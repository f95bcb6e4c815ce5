using System.Text.RegularExpressions;

namespace PeatReport.Tests.Cli;

/// <summary>Follows docs/tutorial.md as its reader would, from the top.</summary>
public sealed partial class CommandLineTutorialTests : IDisposable
{
    private static readonly string[] FolderNames = ["moor", "draft", "changes", "ideas"];

    private readonly string scratch = Directory.CreateTempSubdirectory("peatreport-").FullName;
    private readonly List<(string Command, int Status)> ran = [];

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    [Fact]
    [Trait("Speed", "Slow")]
    public void Each_command_prints_what_the_page_shows_and_makes_the_files_that_it_names()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/tutorial.md")).ReplaceLineEndings("\n");
        foreach (Match step in Step().Matches(page))
            Follow(step);

        Assert.Equal(
            [("init", 0), ("check", 2), ("build", 0), ("issue", 0), ("issue", 0), ("diff", 1), ("suggest", 0)],
            ran
        );
        Assert.True(File.Exists(Path.Combine(scratch, "draft/report.pdf")));
        Assert.True(File.Exists(Path.Combine(scratch, "changes/changes.pdf")));
        Assert.True(File.Exists(Path.Combine(scratch, "ideas/suggestions.pdf")));
        Assert.True(File.Exists(InSite("issued/A/report.pdf")));
        Assert.Contains("walkover made 7 probes", File.ReadAllText(InSite("issued/B/report.html")));
    }

    /// <summary>A fenced block, with the name of the file that it holds; or a sentence that deletes files.</summary>
    [GeneratedRegex(
        @"^```(?<kind>\w+) ?(?<file>\S*)\n(?<text>(?s:.*?))^```|^Delete `(?<deleted>\S+)`(?: and `(?<deleted>\S+)`)*",
        RegexOptions.Multiline
    )]
    private static partial Regex Step();

    private void Follow(Match step)
    {
        var text = step.Groups["text"].Value;
        var lines = text.TrimEnd().Split('\n');
        switch (step.Groups["kind"].Value)
        {
            case "":
                foreach (Capture file in step.Groups["deleted"].Captures)
                    File.Delete(InSite(file.Value));
                break;
            case "console":
                Run(lines[0], shown: lines[1..]);
                break;
            case "diff":
                Edit(lines[0]["--- ".Length..], removed: lines[1], added: lines[2..]);
                break;
            default:
                File.WriteAllText(InSite(step.Groups["file"].Value), text);
                break;
        }
    }

    private void Run(string typed, string[] shown)
    {
        var words = typed["$ peatreport ".Length..].Split(' ');
        var outcome = Programs.PeatReport([.. words.Select(InScratchIfFolder)]);
        ran.Add((words[0], outcome.Status));

        var printed = (outcome.Output + outcome.Errors).Split('\n');
        Assert.All(shown, line => Assert.Contains(line, printed));
    }

    private void Edit(string file, string removed, string[] added)
    {
        var text = File.ReadAllText(InSite(file));
        var replacement = string.Join('\n', added.Select(line => line[1..]));
        Assert.Contains(removed[1..], text);
        File.WriteAllText(InSite(file), text.Replace(removed[1..], replacement));
    }

    private string InScratchIfFolder(string word) =>
        FolderNames.Contains(word.Split('@')[0]) ? Path.Combine(scratch, word) : word;

    private string InSite(string file) => Path.Combine(scratch, "moor", file);
}
