using System.CommandLine;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Summaries;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var site = new Argument<string>("SITE") { Description = "The site folder." };
        var strict = new Option<bool>("--strict") { Description = "Exit with 1 if there is a warning." };
        var command = new Command("check", "Reads and calculates, prints findings and the verdict, and writes nothing.")
        {
            site,
            strict,
        };
        command.SetAction(parsed =>
        {
            if (
                SiteArgument.Of(parsed.GetRequiredValue(site), parsed).Compose(terminal, drawsFigures: false)
                is not { } report
            )
            {
                return ExitStatus.BadInput;
            }

            VerdictSummary.Print(report.Assessment, terminal);
            FilesReadSummary.Print(report.IssueStatus.Results.FilesRead ?? [], terminal);
            return
                parsed.GetValue(strict) && report.Findings.Sorted().Any(finding => finding.Severity == Severity.Warning)
                ? ExitStatus.Flagged
                : ExitStatus.Done;
        });
        return command;
    }
}
