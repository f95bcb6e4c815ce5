using System.CommandLine;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Cli.Commands;

internal static class BuildCommand
{
    private static readonly OutputFormat[] AllFormats = Enum.GetValues<OutputFormat>();

    public static Command Create(Terminal terminal)
    {
        var names = string.Join(",", AllFormats.Select(format => format.Key()));
        var sites = new Argument<string[]>("SITE") { Description = "One or more site folders.", Arity = ArgumentArity.OneOrMore };
        var folder = new Option<string>("--out") { Description = "Where to write. Default: output/<site folder name>. Several sites each get a folder inside it.", HelpName = "DIR" };
        var formats = new Option<string>("--format") { Description = $"Any of {names}, or all.", HelpName = "LIST", DefaultValueFactory = _ => "pdf,html" };
        var command = new Command("build", "Writes the report, results.json and manifest.json.") { sites, folder, formats };
        command.SetAction(parsed =>
        {
            var asked = parsed.GetRequiredValue(formats).ToLowerInvariant().Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
            var unknown = asked.Except(AllFormats.Select(format => format.Key())).Except(["all"]).ToList();
            if (unknown.Count > 0 || asked.Length == 0)
                return terminal.Fail($"--format cannot take \"{string.Join(",", unknown)}\"; choose from {names}, or all");
            if (parsed.GetRequiredValue(sites).FirstOrDefault(site => site.StartsWith("--", StringComparison.Ordinal)) is { } option)
                return terminal.Fail($"build has no option {option}");
            return Run(parsed.GetRequiredValue(sites), parsed.GetValue(folder), [.. AllFormats.Where(format => asked.Contains("all") || asked.Contains(format.Key()))], terminal);
        });
        return command;
    }

    private static int Run(string[] sites, string? folder, OutputFormat[] formats, Terminal terminal)
    {
        string OutputOf(string site) => folder is not null && sites.Length == 1 ? folder : Path.Combine(folder ?? "output", Path.GetFileName(SiteArgument.FolderOf(site)));

        if (sites.GroupBy(OutputOf, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } clash)
            return terminal.Fail($"{string.Join(" and ", clash)} would both be written to {clash.Key}; build them one at a time, each with its own --out");
        return sites.Max(site => Build(site, OutputOf(site), formats, terminal, sites.Length > 1));
    }

    private static int Build(string site, string folder, OutputFormat[] formats, Terminal terminal, bool isOneOfSeveral)
    {
        if (SiteArgument.Compose(site, terminal, isOneOfSeveral) is not { } report)
            return ExitStatus.BadInput;

        var files = terminal.WithProgress(progress =>
        {
            progress.Step($"Writing {string.Join(", ", formats.Select(format => format.Key()))}");
            return Pipeline.Render(report, formats);
        });
        OutputFolder.Replace(folder, files);
        SiteArgument.PrintVerdict(report, terminal);
        foreach (var file in files)
            terminal.Say($"  wrote {Path.Combine(folder, file.Path)}");
        var leftOver = AllFormats.Select(format => Path.Combine(folder, Pipeline.PathOf(format)))
            .SelectMany(path => Directory.Exists(path) && files.Any(file => Path.Combine(folder, file.Path).StartsWith(path + "/", StringComparison.Ordinal)) ? Directory.GetFiles(path, "*.tif") : [path])
            .Where(path => Path.Exists(path) && !files.Any(file => Path.GetFullPath(Path.Combine(folder, file.Path)) == Path.GetFullPath(path)));
        foreach (var old in leftOver.Order(StringComparer.Ordinal))
            terminal.Messages.WriteLine($"{old}: warning: is from an earlier build, and was not updated");
        return ExitStatus.Done;
    }
}
