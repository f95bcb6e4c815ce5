using System.CommandLine;
using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Application.Suggesting;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Summaries;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Exports.Gis;
using PeatReport.Inputs.Settings;
using PeatReport.Inputs.Values;

namespace PeatReport.Cli.Commands;

internal static class SuggestCommand
{
    public static Command Create(Terminal terminal)
    {
        var site = new Argument<string>("SITE") { Description = "The site folder. It is never changed." };
        var within = new Option<string>("--within")
        {
            Description =
                "How many metres a structure may move from where it is drawn. Default: 50, or the site's elements.micrositing_m.",
            HelpName = "M",
        };
        var savePeat = new Option<bool>("--save-peat")
        {
            Description = "Also move and reroute what has no problem, where that would dig less peat.",
        };
        var folder = new Option<string>("--out")
        {
            Description = "Where to write. Default: output/<site folder name>.",
            HelpName = "DIR",
        };
        var command = new Command(
            "suggest",
            "Proposes better positions and routes for what has a problem, and places to store peat."
        )
        {
            site,
            within,
            savePeat,
            folder,
        };
        command.SetAction(parsed =>
            Run(
                SiteArgument.Of(parsed.GetRequiredValue(site), parsed),
                parsed.GetValue(within),
                parsed.GetValue(savePeat),
                parsed.GetValue(folder),
                terminal
            )
        );
        return command;
    }

    private static int Run(SiteArgument site, string? within, bool savesPeat, string? chosenFolder, Terminal terminal)
    {
        var findings = new FindingList();
        var metres = new Field("--within", within ?? "", default, findings).Number(RuleKeys.Micrositing);
        if (findings.Sorted() is [var fault, ..])
            return terminal.Fail(fault.Message);

        var folder = chosenFolder ?? Path.Combine("output", Path.GetFileName(site.Folder));

        if (site.Open(terminal) is not { } source)
            return ExitStatus.BadInput;

        // The search can take minutes, so the likeliest refusal comes before it.
        var guard = new WriteGuard().Protect(source, []);
        guard.Require(Path.Combine(folder, LayoutGeoJson.FileName));

        var suggested = terminal.WithProgress(progress =>
            new Suggester(new Pipeline(source, findings, progress))
            {
                WithinMetres = metres,
                SavesPeat = savesPeat,
            }.Compose()
        );
        terminal.Print(findings);
        if (suggested is null)
            return ExitStatus.BadInput;

        var files = terminal.WithProgress(progress =>
        {
            progress.Step("Writing the suggestions");
            return OutputFolder.Replace(folder, guard.Protect(source, suggested.Inputs), writer =>
                writer.Write(suggested.Files())
            );
        });
        SuggestionSummary.Print(suggested.Set, terminal);
        foreach (var file in files)
            terminal.Say($"  wrote {ShownPath.Of(folder, file)}");
        return ExitStatus.Done;
    }
}
