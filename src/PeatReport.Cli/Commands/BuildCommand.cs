using System.CommandLine;
using PeatReport.Core.Sources;

namespace PeatReport.Cli.Commands;

internal static class BuildCommand
{
    public static Command Create(Terminal terminal)
    {
        var sites = new Argument<string[]>("SITE") { Description = "One or more site folders.", Arity = ArgumentArity.OneOrMore };
        var folder = new Option<string>("--out") { Description = "Where to write. Default: output/<site folder name>. Several sites each get a folder inside it.", HelpName = "DIR" };
        var formats = FormatOption.Create();
        var command = new Command("build", "Writes the report, results.json and manifest.json.") { sites, folder, formats };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(sites), parsed.GetValue(folder), parsed.GetRequiredValue(formats), terminal));
        return command;
    }

    private static int Run(string[] sites, string? folder, OutputFormat[] formats, Terminal terminal)
    {
        string OutputOf(string site) => folder is not null && sites.Length == 1 ? folder : Path.Combine(folder ?? "output", Path.GetFileName(SiteArgument.FolderOf(site)));

        if (sites.FirstOrDefault(site => site.StartsWith("--", StringComparison.Ordinal)) is { } option)
            return terminal.Fail($"build has no option {option}");
        if (sites.GroupBy(OutputOf, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } clash)
            return terminal.Fail($"{string.Join(" and ", clash)} would both be written to {clash.Key}; build them one at a time, each with its own --out");
        return sites.Max(site => Build(site, OutputOf(site), formats, terminal, sites.Length > 1));
    }

    private static int Build(string site, string folder, OutputFormat[] formats, Terminal terminal, bool isOneOfSeveral)
    {
        if (SiteArgument.Compose(site, terminal, isOneOfSeveral) is not { } report)
            return ExitStatus.BadInput;

        var files = terminal.WithProgress(progress => Pipeline.Render(report, formats, progress));
        OutputFolder.Replace(folder, files);
        SiteArgument.PrintVerdict(report, terminal);
        foreach (var file in files)
            terminal.Say($"  wrote {Path.Combine(folder, file.Path)}");
        foreach (var old in LeftOver(folder, files))
            terminal.Messages.WriteLine($"{Path.Combine(folder, old)}: warning: is from an earlier build, and was not updated");
        return ExitStatus.Done;
    }

    /// <summary>Formats that were not asked for this time, and grids that the site no longer has.</summary>
    private static IEnumerable<string> LeftOver(string folder, IReadOnlyList<OutputFile> written) =>
        FormatOption.All.Select(Pipeline.PathOf).Where(path => Path.Exists(Path.Combine(folder, path)))
            .SelectMany(path => written.Any(file => file.Path.StartsWith(path + "/", StringComparison.Ordinal))
                ? Directory.GetFiles(Path.Combine(folder, path), "*.tif").Select(file => $"{path}/{Path.GetFileName(file)}").Order(StringComparer.Ordinal)
                : Enumerable.Repeat(path, 1))
            .Except(written.Select(file => file.Path));
}
