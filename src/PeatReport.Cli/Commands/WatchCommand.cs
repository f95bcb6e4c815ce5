using System.CommandLine;
using PeatReport.Application.Building;
using PeatReport.Application.Watching;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Summaries;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Workbench.Routes;
using PeatReport.Workbench.Serving;

namespace PeatReport.Cli.Commands;

internal static class WatchCommand
{
    public static Command Create(Terminal terminal)
    {
        var site = new Argument<string>("SITE") { Description = "The site folder." };
        var port = PortOption.Create();
        var command = new Command(
            "watch",
            "Rebuilds on every save, and serves a live preview on this computer only. It writes nothing."
        )
        {
            site,
            port,
        };
        command.SetAction(
            (parsed, stop) =>
                RunAsync(SiteArgument.Of(parsed.GetRequiredValue(site), parsed), parsed.GetValue(port), terminal, stop)
        );
        return command;
    }

    private static async Task<int> RunAsync(SiteArgument site, int port, Terminal terminal, CancellationToken stop)
    {
        if (site.Open(terminal) is not { } folder)
            return ExitStatus.BadInput;

        void Print(FindingList findings, Report? report)
        {
            terminal.Print(findings);
            if (report is not null)
                VerdictSummary.Print(report.Assessment, terminal);
        }

        var preview = new Preview(folder) { Built = Print, StartProgress = terminal.StartProgress };
        using var server = await LoopbackServer.StartAsync(port, Guard.WithoutKey, new PreviewPages(() => preview).Map);
        terminal.Say($"Watching {site.Text}. Open {server.Address} and press Ctrl+C to stop.");
        try
        {
            await Task.Run(() => preview.KeepUpAsync(stop), stop).ConfigureAwait(false);
        }
        catch (OperationCanceledException) { }

        return ExitStatus.Done;
    }
}
