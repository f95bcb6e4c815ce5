using System.CommandLine;
using System.Net.Sockets;
using PeatReport.Cli.Watching;

namespace PeatReport.Cli.Commands;

internal static class WatchCommand
{
    public static Command Create(Terminal terminal)
    {
        var site = new Argument<string>("SITE") { Description = "The site folder." };
        var port = new Option<ushort>("--port") { Description = "The port on 127.0.0.1. Default: any that is free.", HelpName = "N" };
        var command = new Command("watch", "Rebuilds on every save, and serves a live preview on this computer only. It writes nothing.") { site, port };
        command.SetAction((parsed, stop) => RunAsync(parsed.GetRequiredValue(site), parsed.GetValue(port), terminal, stop));
        return command;
    }

    public static async Task<int> RunAsync(string site, int port, Terminal terminal, CancellationToken stop)
    {
        var folder = SiteArgument.FolderOf(site);
        if (!Directory.Exists(folder))
            return terminal.Fail($"there is no folder \"{site}\"");

        try
        {
            var preview = new Preview(folder, terminal);
            using var server = new PreviewServer(port, () => preview.Current);
            terminal.Say($"Watching {site}. Open {server.Address} and press Ctrl+C to stop.");
            await Task.WhenAll(server.ServeAsync(stop), Task.Run(() => FolderWatch.RunAsync(folder, preview.Rebuild, stop), stop)).ConfigureAwait(false);
        }
        catch (SocketException error)
        {
            return terminal.Fail($"cannot listen on port {port}: {error.Message}");
        }
        catch (OperationCanceledException)
        {
        }

        return ExitStatus.Done;
    }
}
