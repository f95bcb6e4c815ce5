using System.CommandLine;
using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Summaries;
using PeatReport.Cli.Terminals;
using PeatReport.Exports.Gis;
using PeatReport.Publishing.Pdf;
using PeatReport.Publishing.Structure;

namespace PeatReport.Cli.Commands;

internal static class BuildCommand
{
    private static readonly string[] NeedingTerrain = ["*.tif", "constraints.dxf", "constraints.kml"];

    public static Command Create(Terminal terminal)
    {
        var sites = new Argument<string[]>("SITE")
        {
            Description = "One or more site folders.",
            Arity = ArgumentArity.OneOrMore,
        };
        var folder = new Option<string>("--out")
        {
            Description =
                "Where to write. Default: output/<site folder name>. Several sites each get a folder inside it.",
            HelpName = "DIR",
        };
        var formats = ListOption.Formats();
        var documents = ListOption.Documents();
        var command = new Command("build", "Writes the report, results.json and manifest.json.")
        {
            sites,
            folder,
            formats,
            documents,
        };
        command.SetAction(parsed =>
            Run(
                [.. parsed.GetRequiredValue(sites).Select(site => SiteArgument.Of(site, parsed))],
                parsed.GetValue(folder),
                new Selection(
                    parsed.GetRequiredValue(formats),
                    parsed.GetValue(documents) is [_, ..] named ? named : null
                ),
                terminal
            )
        );
        return command;
    }

    private static int Run(SiteArgument[] sites, string? folder, Selection wanted, Terminal terminal)
    {
        string OutputOf(SiteArgument site) =>
            folder is not null && sites.Length == 1
                ? folder
                : Path.Combine(folder ?? "output", Path.GetFileName(site.Folder));

        if (sites.FirstOrDefault(site => site.Text.StartsWith("--", StringComparison.Ordinal)) is { } option)
            return terminal.Fail($"build has no option {option.Text}");

        var byOutput = sites.GroupBy(OutputOf, site => site.Text, StringComparer.OrdinalIgnoreCase);
        if (byOutput.FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            return terminal.Fail(
                $"{string.Join(" and ", clash)} would both be written to {ShownPath.Of(clash.Key)}; "
                    + "build them one at a time, each with its own --out"
            );
        }

        var guard = new WriteGuard();
        foreach (var site in sites)
            guard.Protect(site.Disk, []);

        return sites.Max(site => Build(site, OutputOf(site), guard, wanted, terminal, sites.Length > 1));
    }

    private static int Build(
        SiteArgument site,
        string folder,
        WriteGuard guard,
        Selection wanted,
        Terminal terminal,
        bool isOneOfSeveral
    )
    {
        if (site.Compose(terminal, namesSiteInFindings: isOneOfSeveral, documents: wanted.Documents) is not { } report)
            return ExitStatus.BadInput;

        guard.Protect(site.Disk, report.Manifest.Inputs);
        var files = terminal.WithProgress(progress =>
            OutputFolder.Replace(folder, guard, writer => Pipeline.Render(report, wanted.Formats, writer, progress))
        );
        VerdictSummary.Print(report.Assessment, terminal);
        foreach (var file in files)
            terminal.Say($"  wrote {ShownPath.Of(folder, file)}");
        foreach (var old in LeftOver(folder, files))
        {
            terminal.Messages.WriteLine(
                $"{ShownPath.Of(folder, old)}: warning: is from an earlier build, and was not updated"
            );
        }

        foreach (var part in OversizeParts(folder, files, report.Sources.Own.MaxPartBytes))
        {
            terminal.Messages.WriteLine(
                $"{ShownPath.Of(folder, part)}: warning: is over max_part_mb, but is only one page"
            );
        }

        return ExitStatus.Done;
    }

    /// <summary>
    /// The files left from earlier builds: formats that were not asked for this time, and grids, parts and drawings
    /// that the site no longer has.
    /// </summary>
    private static IEnumerable<string> LeftOver(string folder, IReadOnlyList<string> written)
    {
        IEnumerable<string> FilesAt(string path)
        {
            var isRewrittenFolder = written.Any(file => file.StartsWith(path + "/", StringComparison.Ordinal));
            if (!isRewrittenFolder)
                return [path];

            string[] names = path == GisExport.Folder ? NeedingTerrain : ["*.pdf"];
            var files = names.SelectMany(name => Directory.GetFiles(Path.Combine(folder, path), name));
            return files.Select(file => $"{path}/{Path.GetFileName(file)}").Order(StringComparer.Ordinal);
        }

        string[] ours =
        [
            .. OutputFormats.All.SelectMany(format => format.Paths(Plugins.BuiltIn.DocumentNames)),
            PdfParts.Folder,
            PdfDrawings.Folder,
            BoundDocument.Folder,
        ];
        var present = ours.Where(path => Path.Exists(Path.Combine(folder, path)));
        return present.SelectMany(FilesAt).Except(written);
    }

    /// <summary>The parts of the PDF that are over the limit, which happens only where one page is.</summary>
    private static IEnumerable<string> OversizeParts(string folder, IReadOnlyList<string> written, long? maxBytes)
    {
        var parts = written.Where(file => file.StartsWith(PdfParts.Folder + "/", StringComparison.Ordinal));
        return parts.Where(part => new FileInfo(Path.Combine(folder, part)).Length >= maxBytes);
    }

    /// <param name="Documents">The documents to write, or null for those that are written by default.</param>
    private sealed record Selection(OutputFormat[] Formats, string[]? Documents);
}
