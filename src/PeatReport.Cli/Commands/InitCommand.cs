using System.CommandLine;
using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Application.Starting;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Starting;
using PeatReport.Cli.Terminals;

namespace PeatReport.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to make the site in." };
        var method = new Option<string>("--method")
        {
            Description = "How risk is rated.",
            DefaultValueFactory = _ => RiskMethods.Names[0],
        };
        method.AcceptOnlyFromAmong([.. RiskMethods.Names]);
        var from = new Option<string>("--from")
        {
            Description = "Make the site from these files, as they were received.",
            HelpName = "FOLDER",
        };
        var crs = new Option<string>("--crs") { Description = "With --from: the site's grid, such as EPSG:2157." };
        var parameters = new Option<string>("--parameters")
        {
            Description = "With --from: the design strengths, in kPa, kPa and degrees.",
            HelpName = "CU,C,PHI",
        };
        var unit = new Option<string>("--depth-unit")
        {
            Description = "With --from: m, cm or mm, for depths whose file leaves it in doubt.",
        };
        var roles = new Option<string[]>("--role")
        {
            Description = "With --from: what a file is. It may be given again for another.",
            HelpName = "FILE=ROLE",
        };
        var command = new Command(
            "init",
            "Makes a site from your files, or writes a small commented one that builds at once."
        )
        {
            folder,
            method,
            from,
            crs,
            parameters,
            unit,
            roles,
        };
        command.SetAction(parsed =>
        {
            var target = parsed.GetRequiredValue(folder);
            var options = new IntakeOptions(
                parsed.GetRequiredValue(method),
                parsed.GetValue(crs),
                parsed.GetValue(parameters),
                parsed.GetValue(unit),
                parsed.GetValue(roles) ?? []
            );
            if (parsed.GetValue(from) is { } received)
                return RunFrom(SiteArgument.Of(received, parsed), target, options, terminal);

            var isPlain = options is { Crs: null, Parameters: null, DepthUnit: null, Roles.Count: 0 };
            return isPlain
                ? Run(target, options.Method, terminal)
                : terminal.Fail("--crs, --parameters, --depth-unit and --role need --from");
        });
        return command;
    }

    private static int RunFrom(SiteArgument received, string folder, IntakeOptions options, Terminal terminal)
    {
        if (!NewFiles.IsEmpty(folder))
            return terminal.Fail($"{folder} is not empty, so nothing was written; give a new folder");
        if (received.Open(terminal) is not { } source)
            return ExitStatus.BadInput;

        new WriteGuard().Require(folder);
        return new Intake(source, options, terminal).WriteTo(folder, DateOnly.FromDateTime(DateTime.Now));
    }

    private static int Run(string folder, string method, Terminal terminal)
    {
        var files = StarterSite.FilesFor(method);

        if (ConflictingFiles(folder, files.Keys) is { Count: > 0 } conflicts)
        {
            return terminal.Fail(
                $"{folder} already holds {string.Join(", ", conflicts)}, so nothing was written; "
                    + "run init in a new folder and copy what you need"
            );
        }

        var missing = files.Where(file => !File.Exists(Path.Combine(folder, file.Key)));
        StarterSite.Write(folder, missing.Select(StarterSite.ToFile));
        terminal.Say($"Wrote a site with synthetic data in {folder}. Next: peatreport build \"{folder}\"");
        return ExitStatus.Done;
    }

    /// <summary>
    /// The files that are in the way, by name alone: beside the user's probes.xlsx, our invented probes.csv would be a
    /// second survey.
    /// </summary>
    private static List<string> ConflictingFiles(string folder, IEnumerable<string> ourPaths)
    {
        if (!Directory.Exists(folder))
            return [];

        var ours = ourPaths
            .Select(path => Path.GetFileNameWithoutExtension(path.Split('/')[0]))
            .Where(name => name.Length > 0)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var present = new DirectoryInfo(folder).GetFileSystemInfos().Select(entry => entry.Name);
        return
        [
            .. present
                .Where(name => ours.Contains(Path.GetFileNameWithoutExtension(name)))
                .Order(StringComparer.Ordinal),
        ];
    }
}
