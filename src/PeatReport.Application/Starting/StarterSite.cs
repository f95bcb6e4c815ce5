using System.Text;
using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Settings;

namespace PeatReport.Application.Starting;

/// <summary>The synthetic site that init writes.</summary>
internal static class StarterSite
{
    private static readonly EmbeddedFolder Starter = new(typeof(StarterSite).Assembly);

    /// <summary>
    /// The files that every method has, then its own. Its site.yaml adds to the common one; any other file takes the
    /// common one's place.
    /// </summary>
    public static Dictionary<string, string> FilesFor(string method)
    {
        Dictionary<string, string> files = [];
        foreach (var prefix in (string[])["all/", $"{method}/"])
        {
            foreach (var path in Starter.Paths.Where(path => path.StartsWith(prefix, StringComparison.Ordinal)))
            {
                using var reader = new StreamReader(Starter.Open(path));
                var name = path[prefix.Length..];
                files[name] = (name == SiteYaml.FileName ? files.GetValueOrDefault(name) : "") + reader.ReadToEnd();
            }
        }

        files[SiteYaml.FileName] = files[SiteYaml.FileName]
            .Replace(MethodLine(RiskMethods.Names[0]), MethodLine(method));
        return files;
    }

    /// <summary>The files that any new site should have, and that hold no example data.</summary>
    public static IEnumerable<KeyValuePair<string, string>> CommonFiles() =>
        FilesFor(RiskMethods.Names[0]).Where(file => file.Key is "site.schema.json" or ".gitattributes");

    public static OutputFile ToFile(KeyValuePair<string, string> file) =>
        new(file.Key, () => Encoding.UTF8.GetBytes(file.Value));

    /// <summary>Makes any new site. The settings go last, so that a folder which was not finished is no site.</summary>
    public static void Write(string folder, IEnumerable<OutputFile> files) =>
        NewFiles.Write(folder, new WriteGuard().Require, files.OrderBy(file => file.Path == SiteYaml.FileName));

    /// <summary>
    /// Warns of example files that are still in use. Invented observations of a "T1" would otherwise pass for the
    /// walkover of a real one.
    /// </summary>
    public static void WarnOfLeftovers(IReadOnlyList<FileDigest> inputs, FindingList findings)
    {
        var untouched = inputs.Where(IsAsWritten).ToList();
        if (untouched.Exists(input => input.Path == "probes.csv"))
            return;
        foreach (var input in untouched)
        {
            findings.Warning(
                FindingCodes.StarterData,
                new Place(input.Path),
                "is still the synthetic example that init wrote, though the probes are your own",
                "replace it, or delete it"
            );
        }
    }

    /// <summary>The line that names the method, padded so that the comment after it stays in its column.</summary>
    private static string MethodLine(string method) => "method: " + method.PadRight(18);

    private static bool IsAsWritten(FileDigest input) =>
        Starter.Paths.Any(path => path.EndsWith($"/{input.Path}", StringComparison.Ordinal) && IsCopyOf(path, input));

    private static bool IsCopyOf(string path, FileDigest input)
    {
        using var stream = Starter.Open(path);
        return input.Matches(stream);
    }
}
