using System.Text.RegularExpressions;

namespace PeatReport.Tests.Cli;

/// <summary>Follows docs/tutorial.md as its reader would, from the top.</summary>
public sealed partial class CommandLineTutorialTests : IDisposable
{
    private static readonly string[] FolderNames = ["moor", "received", "draft", "changes"];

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

        Assert.Equal([("init", 0), ("build", 0), ("issue", 0), ("diff", 1)], ran);
        Assert.True(File.Exists(Path.Combine(scratch, "draft/management-plan.pdf")));
        Assert.Contains("5.42", File.ReadAllText(Path.Combine(scratch, "changes/changes.html")));
        Assert.True(File.Exists(InSite("issued/A/report.pdf")));
    }

    [Fact]
    public void Each_control_that_it_names_is_in_the_workbench()
    {
        var sources = Directory
            .GetFiles(Repository.PathOf("src/PeatReport.Workbench/Page"), "*.js", SearchOption.AllDirectories)
            .Append(Repository.PathOf("src/PeatReport.Application/Starter/all/site.schema.json"));
        var words = string.Concat(sources.Select(File.ReadAllText));

        var named = Regex.Matches(File.ReadAllText(Repository.PathOf("docs/tutorial.md")), @"\*\*(.+?)\*\*");

        Assert.NotEmpty(named);
        Assert.All(named, name =>
            Assert.Matches($"['\"]{name.Groups[1].Value}['\"]|    {name.Groups[1].Value}: ", words)
        );
    }

    /// <summary>A fenced block, with the name of the file that it holds.</summary>
    [GeneratedRegex(@"^```(?<kind>\w+) ?(?<file>\S*)\n(?<text>(?s:.*?))^```", RegexOptions.Multiline)]
    private static partial Regex Step();

    private void Follow(Match step)
    {
        var text = step.Groups["text"].Value;
        var lines = text.TrimEnd().Split('\n');
        switch (step.Groups["kind"].Value)
        {
            case "console":
                Run(lines[0], shown: lines[1..]);
                break;
            case "diff":
                Edit(lines[0]["--- ".Length..], removed: lines[1], added: lines[2..]);
                break;
            default:
                var received = Directory.CreateDirectory(Path.Combine(scratch, "received"));
                File.WriteAllText(Path.Combine(received.FullName, step.Groups["file"].Value), text);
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
