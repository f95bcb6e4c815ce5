using System.CommandLine;
using PeatReport.Application.Building;
using PeatReport.Application.Comparing;
using PeatReport.Application.Outputs;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Summaries;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Documents.Wording;

namespace PeatReport.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Terminal terminal)
    {
        var before = new Argument<string>("A")
        {
            Description = "The earlier version: a site folder, an output folder or SITE@id.",
        };
        var after = new Argument<string>("B") { Description = "The later version." };
        var folder = new Option<string>("--out")
        {
            Description = "Where to write changes.json, the note (changes.*) and the markup (markup.*).",
            HelpName = "DIR",
        };
        var formats = ListOption.Formats(NamedDocument.Formats);
        var command = new Command("diff", "Says what changed between two versions. Exits with 1 if anything did.")
        {
            before,
            after,
            folder,
            formats,
        };
        command.SetAction(parsed =>
        {
            SiteArgument Named(Argument<string> version) => SiteArgument.Of(parsed.GetRequiredValue(version), parsed);

            if (parsed.GetResult(formats) is { Implicit: false } && parsed.GetValue(folder) is null)
                return terminal.Fail("--format needs --out, which says where to write");

            var versions = Load([Named(before), Named(after)], terminal);
            if (versions is not [{ } old, { } now])
                return ExitStatus.BadInput;

            var guard = new WriteGuard()
                .Protect(Named(before).Disk, old.Manifest.Inputs)
                .Protect(Named(after).Disk, now.Manifest.Inputs);
            return Run(
                new VersionPair(old, now),
                parsed.GetValue(folder),
                guard,
                parsed.GetRequiredValue(formats),
                terminal
            );
        });
        return command;
    }

    /// <summary>
    /// Loads the versions in parallel. A site's warnings are its own business, so findings are printed only where it
    /// cannot be loaded.
    /// </summary>
    private static List<SiteVersion?> Load(SiteArgument[] names, Terminal terminal)
    {
        var loaders = Array.ConvertAll(names, name =>
            (Name: name.Text, Load: LoaderOf(name, terminal), Findings: new FindingList())
        );
        var versions = terminal.WithProgress(progress =>
        {
            progress.Step("Reading both versions");

            // One after the other, since two builds at once take twice the memory.
            List<SiteVersion?> loaded = [];
            foreach (var loader in loaders)
            {
                loaded.Add(loader.Load?.Invoke(loader.Findings, loaded.LastOrDefault()));

                // The collector cannot see how much Skia holds for figures that are no longer wanted.
                GC.Collect();
                GC.WaitForPendingFinalizers();
            }

            return loaded;
        });
        foreach (var (name, _, findings) in loaders.Where(loader => loader.Findings.HasErrors))
        {
            var site = Directory.Exists(name) ? name : name[..Math.Max(0, name.LastIndexOf('@'))];
            terminal.Print(findings, site.TrimEnd('/', '\\') + "/");
        }

        return versions;
    }

    /// <summary>
    /// A function that loads a version. Null, with a message, where the argument names no folder and no issued
    /// revision.
    /// </summary>
    private static Func<FindingList, SiteVersion?, SiteVersion?>? LoaderOf(SiteArgument named, Terminal terminal)
    {
        if (!Directory.Exists(named.Folder) && named.Text.Contains('@'))
        {
            return IssuedArgument.Find(named, terminal) is var (site, id)
                ? (findings, _) => SiteVersion.Issued(site, id, findings)
                : null;
        }
        return named.Open(terminal) is null
            ? null
            : (findings, other) =>
                SiteVersion.Load(named.Folder, named.AllowsOutside, findings, Plugins.BuiltIn, other?.Pictures);
    }

    private static int Run(
        VersionPair versions,
        string? folder,
        WriteGuard guard,
        OutputFormat[] formats,
        Terminal terminal
    )
    {
        var findings = new FindingList();
        var diff = new VersionDiff(versions, findings);
        if (diff.Headline() is not { } headline)
            return Refuse(findings, terminal);
        var files = folder is null ? [] : diff.Files(formats, headline);
        if (findings.HasErrors)
            return Refuse(findings, terminal);

        var (account, marked) = diff.Subject;
        new ChangeSummary(account, new VersionNames(account, diff.Labels), diff.Labels, terminal).Print(
            headline,
            marked?.Count
        );
        if (folder is not null)
            Write(folder, guard, files, terminal);
        return diff.Differs ? ExitStatus.Flagged : ExitStatus.Done;
    }

    private static void Write(string folder, WriteGuard guard, IReadOnlyList<OutputFile> files, Terminal terminal)
    {
        var written = OutputFolder.Replace(folder, guard, writer => writer.Write(files));
        terminal.Say($"Wrote {string.Join(", ", written)} in {ShownPath.Of(folder)}");
        foreach (var old in VersionDiff.AllPaths.Except(written).Where(path => File.Exists(Path.Combine(folder, path))))
        {
            terminal.Messages.WriteLine(
                $"{ShownPath.Of(folder, old)}: warning: is from an earlier diff, and was not updated"
            );
        }
    }

    private static int Refuse(FindingList findings, Terminal terminal)
    {
        terminal.Print(findings);
        return ExitStatus.BadInput;
    }
}
