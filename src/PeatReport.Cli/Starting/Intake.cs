using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Application.Starting;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Intake;

namespace PeatReport.Cli.Starting;

/// <summary>
/// Makes a site from files as they were received. It adds no example data, and guesses no design value.
/// </summary>
internal sealed class Intake(IFileSource received, IntakeOptions options, Terminal terminal)
{
    private readonly IntakeQuestions questions = new(options, terminal);

    /// <summary>Writes the site, and returns the exit status.</summary>
    public int WriteTo(string folder, DateOnly today)
    {
        var findings = new FindingList();
        var files = new InputFiles(received, findings);
        var receiver = new IntakeSorter(files, RiskMethods.Readers);
        var sorted = questions.Roles(receiver.Sort(), receiver);
        terminal.Print(findings);
        Describe(sorted);

        var hasProbes = sorted.Any(file => file.Used.Any(part => part.Role == "probes"));
        if (!hasProbes)
            terminal.Fail("no file was taken for the probes; name one with --role FILE=probes");

        var grid = questions.Grid(sorted);
        var parameters = questions.Parameters();
        if (!hasProbes || grid is null || parameters is null || questions.HasFailed)
            return terminal.Fail("nothing was written");

        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var choices = new SiteChoices(name, options.Method, grid, parameters, today);
        var site = new NewSite(sorted, files.Open, choices);
        var trial = NewSites.Try(site);
        if (DepthUnits(trial) is { Count: > 0 } units)
        {
            site = new NewSite(sorted, files.Open, choices with { DepthUnits = units });
            trial = NewSites.Try(site);
        }

        if (questions.HasFailed)
            return terminal.Fail("nothing was written");

        NewSites.Write(site, site.Paths, folder);
        return Conclude(sorted, trial, folder);
    }

    private void Describe(IReadOnlyList<ReceivedFile> sorted)
    {
        var parts = sorted
            .SelectMany(
                file => file.Parts,
                (file, part) => (Name: ShownPath.Of(NewSites.NameOf(file, part)), Part: part)
            )
            .ToList();
        foreach (var (name, part) in parts.Where(entry => entry.Part.Role is not null))
            terminal.Say($"{name}: taken for {part.Role}, since {part.Why}");
        foreach (var (name, part) in parts.Where(entry => entry.Part.Role is null))
            terminal.Say($"{name}: left out: {part.Why}", ConsoleColor.Yellow);

        if (parts.Find(entry => entry.Part.IsInDoubt).Name is { } doubtful)
            terminal.Say($"To use a file that was left out, give its role, as in --role \"{doubtful}=ROLE\".");
    }

    /// <summary>Settles the unit of each file or sheet whose depths could be in more than one.</summary>
    private List<StatedUnit> DepthUnits(FindingList trial)
    {
        List<StatedUnit> units = [];
        var ambiguous = trial.Sorted().Where(finding => finding.Code == "ambiguous-unit").ToList();
        foreach (var role in NewSites.RolesWithDepths)
        {
            var ambiguities = ambiguous.Where(finding => finding.Hint?.Contains($"inputs.{role}.depth_unit") == true);
            foreach (var ambiguity in ambiguities.DistinctBy(ambiguity => ambiguity.Place.File))
            {
                if (questions.DepthUnit(ambiguity) is { } unit)
                    units.Add(new StatedUnit(role, ambiguity.Place.File, unit));
            }
        }

        return units;
    }

    private int Conclude(IReadOnlyList<ReceivedFile> sorted, FindingList trial, string folder)
    {
        foreach (var (role, effect) in NewSites.MissingFrom(sorted))
            terminal.Say($"Still missing: {role}. Without it, {effect}.");

        terminal.Print(trial);
        if (trial.HasErrors)
            return terminal.Fail($"the site was written in {folder}, but will not build until these errors are mended");

        terminal.Say($"Wrote the site in {folder}. Check its name in site.yaml. Next: peatreport build \"{folder}\"");
        return ExitStatus.Done;
    }
}
