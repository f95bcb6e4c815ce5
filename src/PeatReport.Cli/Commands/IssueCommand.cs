using System.CommandLine;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Revisions.Issuing;

namespace PeatReport.Cli.Commands;

internal static class IssueCommand
{
    public static Command Create(Terminal terminal)
    {
        var site = new Argument<string>("SITE") { Description = "The site folder." };
        var formats = FormatOption.Create();
        var command = new Command("issue", "Freezes the last revision listed in site.yaml under SITE/issued/<id>/.") { site, formats };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(site), parsed.GetRequiredValue(formats), terminal));
        return command;
    }

    private static int Run(string site, OutputFormat[] formats, Terminal terminal)
    {
        if (SiteArgument.Compose(site, terminal) is not { } report)
            return ExitStatus.BadInput;

        var (folder, id) = (SiteArgument.FolderOf(site), report.Assessment.Site.Project.CurrentRevision.Id);
        var source = new DiskFolder(folder);
        Issuer.RefuseIfIssued(source, id);

        // The HTML is what later versions are compared with, so it is always kept.
        var outputs = terminal.WithProgress(progress => Pipeline.Render(report, [.. formats.Append(OutputFormat.Html).Distinct().Order()], progress));
        new Issuer(folder, source, EmbeddedFolder.Templates).Issue(id, report.Made, outputs);

        SiteArgument.PrintVerdict(report, terminal);
        var warnings = report.Findings.Sorted().Count(finding => finding.Severity == Severity.Warning);
        terminal.Say($"  issued as {Path.Combine(site, IssuedFolder.Of(id))}{(warnings > 0 ? $", with {warnings} warning{(warnings > 1 ? "s" : "")}" : "")}");
        return ExitStatus.Done;
    }
}
