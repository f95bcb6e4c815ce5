using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Revisions.Issuing;

namespace PeatReport.Cli.Commands;

/// <summary>An issued revision, named on the command line as <c>SITE@id</c>.</summary>
internal sealed record IssuedArgument(DiskFolder Site, string Id)
{
    /// <summary>Null, with a message, if there is no such revision.</summary>
    public static IssuedArgument? Find(string text, Terminal terminal)
    {
        var at = text.LastIndexOf('@');
        var (folder, id) = (SiteArgument.FolderOf(text[..Math.Max(0, at)]), text[(at + 1)..]);
        var site = new DiskFolder(folder);
        if (at < 0)
            terminal.Fail($"\"{text}\" names no revision; write it as SITE@id, such as {text}@A");
        else if (!Directory.Exists(folder))
            terminal.Fail($"there is no folder \"{text[..at]}\"");
        else if (IssuedFolder.Find(site, id) is { } found)
            return new IssuedArgument(site, found);
        else
            terminal.Fail($"revision \"{id}\" has not been issued; {Spelling.Hint(id, IssuedFolder.Ids(site))}");
        return null;
    }
}
