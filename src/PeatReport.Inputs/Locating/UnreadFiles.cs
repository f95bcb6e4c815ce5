using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Locating;

/// <summary>
/// Names every file in the site folder that nothing has read, since a survey saved under another name would otherwise
/// be left out without a word.
/// </summary>
internal sealed class UnreadFiles(InputFiles files, FindingList findings)
{
    /// <summary>
    /// The most files that are named from any one folder at the top, such as an archive of photographs.
    /// </summary>
    private const int MaxNamed = 200;

    /// <summary>The program's own files and folders, at the top of the site.</summary>
    public static readonly string[] ProgramFiles = ["issued", "replaced", "output", "site.schema.json"];

    /// <summary>The files that mark a folder which a command wrote to.</summary>
    private static readonly string[] OutputMarks = ["results.json", "changes.json", "suggestions.json"];

    private static readonly string[] Outputs =
    [
        "report",
        "survey-report",
        "management-plan",
        "results",
        "manifest",
        "calculations",
        "gis",
        "parts",
        "drawings",
        "linked",
        "changes",
        "markup",
        "suggestions",
    ];

    /// <summary>
    /// Reports each unread file. None is reported after an error, since files then go unread for that reason alone.
    /// </summary>
    public void NameAll()
    {
        if (findings.HasErrors)
            return;

        var reported = findings.Sorted().Where(finding => finding.Code == FindingCodes.UnreadFile.Name);
        var named = reported.Select(finding => finding.Place.File).ToHashSet();
        foreach (var folder in Paths().Except(named).GroupBy(TopFolderOf))
        {
            var max = folder.Key.Length == 0 ? Limits.FilesInFolder : MaxNamed;
            foreach (var (index, path) in folder.Take(max).Index())
                Name(path, isLast: index == max - 1);
        }
    }

    /// <summary>The unread files in order, without sidecars or the program's own files.</summary>
    public List<string> Paths()
    {
        List<string> all = [];
        var foldersLeft = Limits.FilesInFolder;

        // A folder that cannot be listed is named in place of what it holds.
        void Visit(string folder, int depth)
        {
            var entries = depth <= Limits.Nesting && foldersLeft-- > 0 ? files.Peek(folder) : null;
            if (entries is null && depth > 0)
                all.Add(folder);
            foreach (var (path, isFolder) in WithoutOurOwn(entries ?? [], isTop: depth == 0))
            {
                if (isFolder || (ZipContents.IsZip(path) && files.WasRead(path)))
                    Visit(path, depth + 1);
                else
                    all.Add(path);
            }
        }

        Visit("", 0);
        var sidecars = new SidecarNames(all);
        return all.FindAll(path => !files.WasRead(path) && !sidecars.Holds(path));
    }

    private static string TopFolderOf(string path) => path[..Math.Max(0, path.IndexOf('/'))];

    private static IEnumerable<(string Path, bool IsFolder)> WithoutOurOwn(
        IReadOnlyList<(string Path, bool IsFolder)> entries,
        bool isTop
    )
    {
        var isOutput = entries.Any(entry => OutputMarks.Contains(Path.GetFileName(entry.Path)));

        bool IsOurs(string path) =>
            (isTop && ProgramFiles.Contains(path, StringComparer.OrdinalIgnoreCase))
            || (isOutput && Outputs.Contains(Path.GetFileNameWithoutExtension(path)));

        return entries.Where(entry => !IsOurs(entry.Path));
    }

    private void Name(string path, bool isLast)
    {
        var others = isLast ? $"; no more are named from {TopFolderOf(path)}/" : "";
        var stem = Path.GetFileNameWithoutExtension(path);
        var hasAddedTxt = InputFiles.Extension(path) == ".txt" && Path.GetExtension(stem) is [_, >= 'a', ..];
        const string usual = "rename it, move it into a folder such as probes, or name it under inputs in site.yaml";
        var hint = $"to use it, {(hasAddedTxt ? $"rename it {stem}" : usual)}";
        findings.Note(
            FindingCodes.UnreadFile,
            new Place(path),
            $"was not read: no input of this method takes it{others}",
            hint
        );
    }
}
