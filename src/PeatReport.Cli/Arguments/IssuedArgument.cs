using PeatReport.Application.Issuing;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;

namespace PeatReport.Cli.Arguments;

/// <summary>An issued revision, named on the command line as <c>SITE@id</c>.</summary>
internal sealed record IssuedArgument(DiskFolder Site, string Id)
{
    /// <summary>Finds the revision. Null, with a message, if there is no such revision.</summary>
    public static IssuedArgument? Find(SiteArgument named, Terminal terminal)
    {
        var text = named.Text;
        var at = named.Text.LastIndexOf('@');
        if (at < 0)
        {
            terminal.Fail($"\"{text}\" names no revision; write it as SITE@id, such as {text}@A");
            return null;
        }

        if ((named with { Text = text[..at] }).Open(terminal) is not { } site)
            return null;
        var id = text[(at + 1)..];
        if (IssuedFolder.Find(site, id) is { } found)
            return new IssuedArgument(site, found);
        terminal.Fail($"revision \"{id}\" has not been issued; {Spelling.Hint(id, IssuedFolder.Ids(site))}");
        return null;
    }
}
