using System.CommandLine;
using PeatReport.Application.Outputs;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;

namespace PeatReport.Cli.Commands;

/// <summary>Lists and copies the templates, which ship inside the tool, so that a user can change one.</summary>
internal static class TemplateCommand
{
    public static Command Create(Terminal terminal)
    {
        var site = new Argument<string>("SITE") { Description = "The site folder.", Arity = ArgumentArity.ZeroOrOne };
        var name = new Argument<string>("NAME")
        {
            Description = "The file to copy, such as theme.yaml.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command(
            "template",
            "Copies a built-in template into a site, to be changed there. With no NAME, lists them."
        )
        {
            site,
            name,
        };
        command.SetAction(parsed =>
            parsed.GetValue(name) is { } wanted
                ? Copy(SiteArgument.Of(parsed.GetValue(site) ?? ".", parsed), wanted, terminal)
                : List(terminal)
        );
        return command;
    }

    private static int List(Terminal terminal)
    {
        foreach (var path in EmbeddedFolder.Templates.Paths)
            terminal.Say(path);
        return ExitStatus.Done;
    }

    private static int Copy(SiteArgument site, string name, Terminal terminal)
    {
        var templates = EmbeddedFolder.Templates;
        var wanted = name.Replace('\\', '/');
        bool IsWanted(string path) => path == wanted || Path.ChangeExtension(path, null) == wanted;

        if (templates.Paths.FirstOrDefault(IsWanted) is not { } found)
            return terminal.Fail($"there is no template \"{name}\"; {Spelling.Hint(name, templates.Paths)}");
        if (site.Open(terminal)?.Locate($"templates/{found}") is not { } target)
            return ExitStatus.BadInput;
        if (File.Exists(target))
            return terminal.Fail($"{target} already exists, so it was left as it is");
        var copy = NewFiles.CopyOf(templates, found) with { Path = Path.GetFileName(target) };
        NewFiles.Write(Path.GetDirectoryName(target)!, WriteGuard.RequireNotIssued, [copy]);
        terminal.Say($"Wrote {target}");
        return ExitStatus.Done;
    }
}
