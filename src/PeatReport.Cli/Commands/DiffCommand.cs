using System.CommandLine;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Comparing;
using PeatReport.Cli.Methods;
using PeatReport.Cli.Outputs;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Documents.Changes;
using PeatReport.Documents.Templating;
using PeatReport.Inputs;
using PeatReport.Revisions.Comparing;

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
        var formats = FormatOption.Create(ChangeFiles.Formats);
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
                .Protect(Named(before).Disk, old.Made.Inputs)
                .Protect(Named(after).Disk, now.Made.Inputs);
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
    /// Side by side. A site's warnings are its own business, so findings are printed only where it cannot be loaded.
    /// </summary>
    private static List<SiteVersion?> Load(SiteArgument[] names, Terminal terminal)
    {
        var loaders = Array.ConvertAll(names, name =>
            (Name: name.Text, Load: SiteVersion.Named(name, terminal), Findings: new FindingList())
        );
        var versions = terminal.WithProgress(progress =>
        {
            progress.Step("Reading both versions");
            return SideBySide.Select(loaders, loader => loader.Load?.Invoke(loader.Findings)).ToList();
        });
        foreach (var (name, _, findings) in loaders.Where(loader => loader.Findings.HasErrors))
        {
            var site = Directory.Exists(name) ? name : name[..Math.Max(0, name.LastIndexOf('@'))];
            terminal.Print(findings, site.TrimEnd('/', '\\') + "/");
        }

        return versions;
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
        var style = SiteReader.ReadStyle(versions.After.Style, RiskMethods.Readers, findings);
        var templates = new TemplateSet(style, findings);
        if (findings.HasErrors)
            return Refuse(findings, terminal);

        var (account, marked) = SideBySide.Both(versions.Compare, versions.Mark);
        var composer = new ChangesComposer(account, marked?.Count, templates, findings);
        var headline = composer.Headline();
        var documents = folder is null ? [] : ChangeFiles.Compose(composer, versions, marked, formats);
        if (findings.HasErrors)
            return Refuse(findings, terminal);

        new ChangeSummary(account, composer.Names, composer.Labels, terminal).Print(headline, marked?.Count);
        if (folder is not null)
        {
            var sections = marked?.Select(section => section.Name(composer.Labels)).ToList();
            Write(folder, guard, [.. documents, new ChangesFile(account, headline, sections).ToFile()], terminal);
        }

        return account.Whole.AffectsResults || marked?.Count > 0 ? ExitStatus.Flagged : ExitStatus.Done;
    }

    private static void Write(string folder, WriteGuard guard, IReadOnlyList<OutputFile> files, Terminal terminal)
    {
        var written = OutputFolder.Replace(folder, guard, writer => writer.Write(files));
        terminal.Say($"Wrote {string.Join(", ", written)} in {ShownPath.Of(folder)}");
        foreach (var old in ChangeFiles.AllPaths.Except(written).Where(path => File.Exists(Path.Combine(folder, path))))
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
