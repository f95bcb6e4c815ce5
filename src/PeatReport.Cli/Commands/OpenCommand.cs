using System.CommandLine;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Terminals;
using PeatReport.Workbench.Routes;
using PeatReport.Workbench.Serving;

namespace PeatReport.Cli.Commands;

internal static class OpenCommand
{
    public const string Name = "open";

    public static Command Create(Terminal terminal)
    {
        var site = new Argument<string?>("SITE")
        {
            Description = "The site folder. Without it, the page offers a sample, a recent site or a new one.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var port = PortOption.Create();
        var noBrowser = new Option<bool>("--no-browser") { Description = "Only print the address." };
        var command = new Command(Name, "Starts the workbench in your browser, on this computer only.")
        {
            site,
            port,
            noBrowser,
        };
        command.SetAction(
            (parsed, stop) =>
            {
                var named = SiteArgument.Of(parsed.GetValue(site) ?? "", parsed);
                return RunAsync(named, parsed.GetValue(port), !parsed.GetValue(noBrowser), terminal, stop);
            }
        );
        return command;
    }

    private static async Task<int> RunAsync(
        SiteArgument site,
        int port,
        bool browses,
        Terminal terminal,
        CancellationToken stop
    )
    {
        var isNamed = site.Text.Length > 0;
        if (isNamed && site.Open(terminal) is null)
            return ExitStatus.BadInput;

        using var workbench = new WorkbenchApp(UserFolders.OfThisUser(), site.AllowsOutside);
        if (isNamed)
            workbench.Open(site.Folder);

        using var server = await LoopbackServer.StartAsync(port, Guard.WithNewKey(), workbench.Map);
        terminal.Say(server.Address);
        if (browses && !Desktop.Browse(server.Address))
            terminal.Messages.WriteLine("No browser could be started, so copy that address into one.");

        terminal.Messages.WriteLine("The workbench is running. Close this window, or press Ctrl+C, to stop it.");
        await Task.Delay(Timeout.Infinite, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ExitStatus.Done;
    }
}
