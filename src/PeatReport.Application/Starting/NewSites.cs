using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs;
using PeatReport.Inputs.Intake;

namespace PeatReport.Application.Starting;

/// <summary>The steps of making a site from received files that the command line and the workbench share.</summary>
internal static class NewSites
{
    public static readonly string[] RolesWithDepths = ["probes", "vanes", "strata", "laboratory"];

    private static readonly (string Role, string Effect)[] Wanted =
    [
        ("layout", "no element is rated"),
        ("terrain", "stability is known only at probes that have a slope"),
        ("watercourses", "each element needs a typed distance to water"),
        ("boundary", "the site is all the ground that was probed"),
        ("observations", "an element on peat cannot be rated from a walkover"),
        ("text", "the report has marked gaps for the development, the desk study and the walkover"),
    ];

    /// <summary>The inputs that no file was taken for, with what follows from each.</summary>
    public static IEnumerable<(string Role, string Effect)> MissingFrom(IEnumerable<ReceivedFile> sorted)
    {
        var roles = sorted.SelectMany(file => file.Used, (_, part) => part.Role).ToHashSet();
        return Wanted.Where(wanted => !roles.Contains(wanted.Role));
    }

    public static string NameOf(ReceivedFile file, ReceivedPart part) =>
        part.Sheet is null ? file.Path : $"{file.Path}[{part.Sheet}]";

    /// <summary>
    /// The grid that the files state, or null unless they all agree. A terrain tile alone is no guide to the survey.
    /// </summary>
    public static CoordinateSystem? StatedGrid(IEnumerable<ReceivedFile> received)
    {
        var parts = received.SelectMany(file => file.Used).Where(part => part.Role is not ("terrain" or "basemap"));
        var declared = parts.Select(part => part.Grid).OfType<CoordinateSystem>();
        return declared.Distinct().ToList() is [var only] ? only : null;
    }

    /// <summary>Reads a site that has not been written yet, and gives its findings.</summary>
    public static FindingList Try(NewSite site)
    {
        var findings = new FindingList();
        SiteReader.Read(site, RiskMethods.Readers, findings);
        return findings;
    }

    public static void Write(IFileSource site, IEnumerable<string> paths, string folder)
    {
        var copies = paths.Select(path => NewFiles.CopyOf(site, path));
        StarterSite.Write(folder, [.. StarterSite.CommonFiles().Select(StarterSite.ToFile), .. copies]);
    }
}
