using System.CommandLine;
using PeatReport.Application.Building;
using PeatReport.Application.Comparing;
using PeatReport.Application.Manifests;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Terminals;

namespace PeatReport.Cli.Commands;

internal static class VerifyCommand
{
    private const int MaxListed = 20;

    public static Command Create(Terminal terminal)
    {
        var revision = new Argument<string>("SITE@id") { Description = "An issued revision." };
        var command = new Command(
            "verify",
            "Checks an issued revision against its hashes, rebuilds it from its frozen inputs, and compares."
        )
        {
            revision,
        };
        command.SetAction(parsed =>
            IssuedArgument.Find(SiteArgument.Of(parsed.GetRequiredValue(revision), parsed), terminal) is { } issued
                ? Run(issued, terminal)
                : ExitStatus.BadInput
        );
        return command;
    }

    private static int Run(IssuedArgument issued, Terminal terminal)
    {
        var result = terminal.WithProgress(progress =>
            new RevisionVerifier(issued.Site, issued.Id, Plugins.BuiltIn, progress).Run()
        );
        terminal.Print(result.Findings, result.FindingsFolder);
        if (result.Findings.Sorted().Any(finding => finding.Code == "later-format"))
            return ExitStatus.BadInput;

        if (result.IssuedElsewhere is { } manifest)
        {
            terminal.Say($"Revision {issued.Id} is intact: its files match their hashes.", ConsoleColor.Green);
            terminal.Say(
                $"It was issued by version {manifest.Version} on {manifest.Platform}; "
                    + $"this is version {Pipeline.Version} on {Manifest.ThisPlatform}."
            );
        }

        terminal.Say(result.Conclusion, result.Agrees ? ConsoleColor.Green : ConsoleColor.Red);
        foreach (var detail in result.Details.Take(MaxListed))
            terminal.Say($"  {detail}");
        if (result.Details.Count > MaxListed)
            terminal.Say($"  and {result.Details.Count - MaxListed} more");
        return result.Agrees ? ExitStatus.Done : ExitStatus.Flagged;
    }
}
