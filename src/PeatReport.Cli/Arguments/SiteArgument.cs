using System.CommandLine;
using PeatReport.Application.Building;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;

namespace PeatReport.Cli.Arguments;

/// <summary>A site, as it is named on the command line.</summary>
internal sealed record SiteArgument(string Text, bool AllowsOutside)
{
    private const string AllowOutside = "--allow-outside";

    /// <summary>The folder meant, given it or its site.yaml.</summary>
    public string Folder => SitePath.FolderOf(Text);

    public DiskFolder Disk => new(Folder, AllowsOutside);

    /// <summary>The option that allows files outside the site's folder, which every command takes.</summary>
    public static Option<bool> OutsideOption() =>
        new(AllowOutside)
        {
            Description = "Let the site use files outside its own folder, by a link or a path in site.yaml.",
            Recursive = true,
        };

    public static SiteArgument Of(string text, ParseResult parsed) =>
        new(
            WithoutStrayQuote(text),
            parsed
                .RootCommandResult.Command.Options.OfType<Option<bool>>()
                .Any(option => option.Name == AllowOutside && parsed.GetValue(option))
        );

    /// <summary>Opens the site's folder. Null, with a message, if there is no such folder.</summary>
    public DiskFolder? Open(Terminal terminal)
    {
        if (Directory.Exists(Folder))
            return Disk;
        terminal.Fail($"there is no folder \"{Text}\"");
        return null;
    }

    /// <summary>Reads and calculates, and prints the findings. Null if there are errors.</summary>
    public Report? Compose(
        Terminal terminal,
        bool drawsFigures = true,
        bool namesSiteInFindings = false,
        string[]? documents = null
    )
    {
        if (Open(terminal) is not { } source)
            return null;
        var findings = new FindingList();
        var report = terminal.WithProgress(progress =>
            new Pipeline(source, findings, progress) { DrawsFigures = drawsFigures, Documents = documents }.Compose()
        );
        terminal.Print(findings, namesSiteInFindings ? Text.TrimEnd('/', '\\') + "/" : "");
        return report;
    }

    /// <summary>
    /// Removes a trailing quote. Windows passes <c>"My site\"</c>, as PowerShell completes it, with a quote for its
    /// last backslash.
    /// </summary>
    private static string WithoutStrayQuote(string text) => OperatingSystem.IsWindows() ? text.TrimEnd('"') : text;
}
