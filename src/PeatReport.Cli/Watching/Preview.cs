using System.Text;
using PeatReport.Cli.Commands;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Rendering.Html;

namespace PeatReport.Cli.Watching;

/// <param name="Build">Counts good builds, so that a page can tell when it is behind.</param>
/// <param name="Html">The last good report; null before there has been one.</param>
/// <param name="Errors">Why the files as they now stand do not build; empty if they do.</param>
internal sealed record PreviewState(int Build, string? Html, string Errors);

/// <summary>The last good build of a site, and what has gone wrong since.</summary>
internal sealed class Preview(string folder, Terminal terminal)
{
    private volatile PreviewState current = new(0, null, "");

    public PreviewState Current => current;

    public void Rebuild()
    {
        var findings = new FindingList();
        try
        {
            if (terminal.WithProgress(progress => Pipeline.Compose(new DiskFolder(folder), findings, progress)) is { } report)
            {
                current = new PreviewState(current.Build + 1, Encoding.UTF8.GetString(HtmlWriter.Write(report.Document)), "");
                terminal.Print(findings);
                SiteArgument.PrintVerdict(report, terminal);
                return;
            }
        }
        catch (Exception error)
        {
            // Whatever a half-saved file provokes, the watch goes on.
            findings.Error("build-failed", new Place(folder), error.GetBaseException().Message);
        }

        terminal.Print(findings);
        current = current with { Errors = string.Join('\n', findings.Sorted().Where(finding => finding.Severity == Severity.Error).SelectMany(finding => Terminal.Lines(finding))) };
    }
}
