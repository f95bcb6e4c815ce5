using PeatReport.Core.Diagnostics;
using PeatReport.Core.Stability;
using PeatReport.Documents.Variables;
using PeatReport.Documents.Wording;
using PeatReport.Inputs.Files;

namespace PeatReport.Cli.Commands;

/// <summary>What every command does with a site named on the command line.</summary>
internal static class SiteArgument
{
    /// <summary>The folder meant, given it or its site.yaml.</summary>
    public static string FolderOf(string site) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(File.Exists(site) && InputFiles.Extension(site) is ".yaml" or ".yml" ? Path.Combine(site, "..") : site.Length == 0 ? "." : site));

    /// <summary>Reads and calculates, and prints the findings. Null if there are errors.</summary>
    public static Report? Compose(string site, Terminal terminal, bool nameSiteInFindings = false)
    {
        if (!Directory.Exists(FolderOf(site)))
        {
            terminal.Fail($"there is no folder \"{site}\"");
            return null;
        }

        var findings = new FindingList();
        var report = terminal.WithProgress(progress => Pipeline.Compose(new DiskFolder(FolderOf(site)), findings, progress));
        terminal.Print(findings, nameSiteInFindings ? site.TrimEnd('/', '\\') + "/" : "");
        return report;
    }

    public static void PrintVerdict(Report report, Terminal terminal)
    {
        var (assessment, project) = (report.Assessment, report.Assessment.Site.Project);
        terminal.Say($"{project.Name}, revision {project.CurrentRevision.Id}: {assessment.Verdict.Key()}");
        var lowest = ProbeResult.LowestFirst(assessment.Probes, fos => fos.Lowest).FirstOrDefault() is { Fos: { } fos } probe
            ? $"; lowest factor of safety at a probe {new FosPrinter(assessment.Site).Print(fos.Lowest)} ({probe.Probe.Id}, {fos.GoverningCase.Key()})"
            : "";
        terminal.Say($"  probes {assessment.Probes.Count}, elements {assessment.Elements.Count}{lowest}");
        if (assessment.Grids?.Statistics is { } grid)
            terminal.Say($"  surveyed {Hectares(grid.SurveyedArea)} ha: marginal {Hectares(grid.AreaOf(StabilityClass.Marginal))} ha, unstable {Hectares(grid.AreaOf(StabilityClass.Unstable))} ha");
    }

    private static string Hectares(double squareMetres) => Numbers.Fixed(squareMetres / GridVariables.SquareMetresInHectare, 2);
}
