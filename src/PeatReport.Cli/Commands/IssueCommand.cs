using System.CommandLine;
using PeatReport.Application.Building;
using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;
using PeatReport.Application.Outputs;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Summaries;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Cli.Commands;

internal static class IssueCommand
{
    public static Command Create(Terminal terminal)
    {
        var site = new Argument<string>("SITE") { Description = "The site folder." };
        var formats = ListOption.Formats();
        var strict = new Option<bool>("--strict")
        {
            Description = "Issue nothing, and exit with 1, if there is a warning.",
        };
        var command = new Command("issue", "Freezes the last revision listed in site.yaml under SITE/issued/<id>/.")
        {
            site,
            formats,
            strict,
        };
        command.SetAction(parsed =>
        {
            var named = SiteArgument.Of(parsed.GetRequiredValue(site), parsed);
            return Run(named, parsed.GetRequiredValue(formats), parsed.GetValue(strict), terminal);
        });
        return command;
    }

    private static int Run(SiteArgument site, OutputFormat[] formats, bool isStrict, Terminal terminal)
    {
        if (site.Open(terminal) is not { } source || site.Compose(terminal) is not { } report)
            return ExitStatus.BadInput;

        var id = report.Assessment.Site.Project.CurrentRevision.Id;
        Issuer.RefuseIfIssued(source, id);

        var warningCount = report.Findings.Sorted().Count(finding => finding.Severity == Severity.Warning);
        warningCount += WarnOfExampleLayout(report, terminal) ? 1 : 0;
        var warnings = warningCount == 1 ? "1 warning" : $"{warningCount} warnings";
        if (isStrict && warningCount > 0)
        {
            terminal.Say(
                $"Revision {id} was not issued, since it has {warnings} to put right or accept.",
                ConsoleColor.Red
            );
            return ExitStatus.Flagged;
        }

        var manifest = terminal.WithProgress(progress => Pipeline.Issue(report, source, formats, progress));

        VerdictSummary.Print(report.Assessment, terminal);
        var withWarnings = warningCount == 0 ? "" : $", with {warnings}";
        terminal.Say($"  issued as {ShownPath.Of(site.Text, IssuedFolder.Of(id))}{withWarnings}");
        terminal.Say($"  to send: {string.Join(", ", ToSend(manifest))}");
        terminal.Say("  the rest of issued/ is your own record: it holds the original files whole, so do not send it");
        return ExitStatus.Done;
    }

    /// <summary>The outputs, with a folder standing for all that is in it.</summary>
    private static IEnumerable<string> ToSend(Manifest manifest) =>
        manifest
            .Outputs.Select(file => file.Path.Split('/') is [var folder, _, ..] ? $"{folder}/" : file.Path)
            .Distinct();

    /// <summary>
    /// Warns if the layout is still the example, and returns whether it did. The example is there to be built, so only
    /// issuing it is worth a warning.
    /// </summary>
    private static bool WarnOfExampleLayout(Report report, Terminal terminal)
    {
        var code = FindingCodes.StarterData;
        if (report.Assessment.Site is not { Project.HasExampleLayout: true, Elements: [var first, ..] })
            return false;

        var place = new Place(first.Source.File);
        if (report.Findings.Sorted().Any(finding => finding.Code == code.Name && finding.Place == place))
            return false;

        var warning = new FindingList();
        warning.Warning(
            code,
            place,
            "still holds the example layout that init wrote, and the report says so",
            "replace it"
        );
        terminal.Print(warning);
        return true;
    }
}
