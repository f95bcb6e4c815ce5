using System.CommandLine;
using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Commands;
using PeatReport.Cli.Terminals;

namespace PeatReport.Cli;

/// <summary>Parses the arguments, and runs the command that they name.</summary>
internal static class CommandLine
{
    private const string DebugVariable = "PEATREPORT_DEBUG";

    public static int Run(string[] args, Terminal terminal)
    {
        var watch = WatchCommand.Create(terminal);
        var open = OpenCommand.Create(terminal);
        var root = new RootCommand("Writes a peat stability report from a folder of site data.")
        {
            open,
            InitCommand.Create(terminal),
            CheckCommand.Create(terminal),
            BuildCommand.Create(terminal),
            watch,
            SuggestCommand.Create(terminal),
            IssueCommand.Create(terminal),
            DiffCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            TemplateCommand.Create(terminal),
            SiteArgument.OutsideOption(),
        };

        // A folder may be called @site, which is not a response file.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
            return ReportUsageError(parsed, listsCommands: args.Length == 0, terminal);

        var configuration = new InvocationConfiguration
        {
            Output = terminal.Results,
            Error = terminal.Messages,
            EnableDefaultExceptionHandler = false,
        };

        // Ctrl+C is how a server is meant to end.
        var serves = parsed.CommandResult.Command == watch || parsed.CommandResult.Command == open;
        var stopped = $"{(terminal.IsScreen ? "\n" : "")}peatreport: stopped; no output was left half written";
        using var listening = serves ? null : Interruption.Listen(() => terminal.Messages.WriteLine(stopped));
        return Guarded(() => parsed.Invoke(configuration), terminal);
    }

    /// <summary>Turns whatever a command throws into a message and an exit status.</summary>
    public static int Guarded(Func<int> command, Terminal terminal)
    {
        try
        {
            return command();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return terminal.Fail(WriteFault.IsDiskFull(error) ? WriteFault.Explain(error) : error.Message);
        }
        catch (Exception error) when (error.GetBaseException() is OutOfMemoryException)
        {
            return terminal.Fail(
                "there is not enough memory for this site; earlier outputs are unchanged. "
                    + "Use coarser terrain, or clip the layers and pictures to the site"
            );
        }
        catch (Exception error)
        {
            return ReportFault(error, terminal);
        }
    }

    private static int ReportUsageError(ParseResult parsed, bool listsCommands, Terminal terminal)
    {
        foreach (var error in parsed.Errors)
            terminal.Fail(error.Message);

        var commands = parsed.RootCommandResult.Command.Subcommands.Select(command => command.Name);
        var list = listsCommands ? $"commands: {string.Join(", ", commands)}; " : "";
        terminal.Messages.WriteLine($"{list}see peatreport --help");
        return ExitStatus.BadInput;
    }

    private static int ReportFault(Exception error, Terminal terminal)
    {
        var cause = error.GetBaseException().Message;
        terminal.Fail($"PeatReport itself has a fault ({cause}); earlier outputs are unchanged");
        terminal.Messages.WriteLine(
            $"  hint: please report it to the project, or to whoever gave you version {Pipeline.Version}. "
                + $"Run the command again with {DebugVariable}=1 set, and send what it prints, "
                + "with the site folder if you can"
        );
        if (Environment.GetEnvironmentVariable(DebugVariable) is not null)
            terminal.Messages.WriteLine(error);
        return ExitStatus.Fault;
    }
}
