using System.CommandLine;
using PeatReport.Cli.Commands;

namespace PeatReport.Cli;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int Flagged = 1;
    public const int BadInput = 2;
}

internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Writes a peat stability report from a folder of site data.")
        {
            InitCommand.Create(terminal),
            CheckCommand.Create(terminal),
            BuildCommand.Create(terminal),
            WatchCommand.Create(terminal),
            IssueCommand.Create(terminal),
            DiffCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            TemplateCommand.Create(terminal),
        };

        // A folder may be called @site, which is not a response file.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var configuration = new InvocationConfiguration { Output = terminal.Results, Error = terminal.Messages, EnableDefaultExceptionHandler = false };
        if (parsed.Errors.Count > 0)
        {
            foreach (var error in parsed.Errors)
                terminal.Fail(error.Message);
            terminal.Messages.WriteLine(args.Length == 0 ? $"commands: {string.Join(", ", root.Subcommands.Select(command => command.Name))}; see peatreport --help" : "see peatreport --help");
            return ExitStatus.BadInput;
        }

        try
        {
            return parsed.Invoke(configuration);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return terminal.Fail(error.Message);
        }
        catch (Exception error) when (Environment.GetEnvironmentVariable("PEATREPORT_DEBUG") is null)
        {
            return terminal.Fail($"PeatReport itself has a fault ({error.GetBaseException().Message}); earlier outputs are unchanged. Set PEATREPORT_DEBUG=1 for details to report");
        }
    }
}
