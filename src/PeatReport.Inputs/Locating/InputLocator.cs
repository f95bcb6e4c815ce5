using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Locating;

/// <summary>Finds the files of one input: by its name, in a folder of its name, or where site.yaml points.</summary>
internal sealed class InputLocator(InputFiles files, ILookup<string, InputSettings> settings, FindingList findings)
{
    private static readonly string[] DataExtensions =
    [
        ".csv",
        ".tsv",
        ".xlsx",
        ".xls",
        ".shp",
        ".geojson",
        ".gpkg",
        ".kml",
        ".kmz",
        ".dxf",
        ".gpx",
        ".zip",
        ".tif",
        ".tiff",
        ".asc",
    ];

    /// <param name="anyName">An extension that marks a file as this input whatever it is called.</param>
    public IReadOnlyList<(string Path, InputSettings Settings)> Find(
        string input,
        IReadOnlyCollection<string> extensions,
        string? anyName = null
    )
    {
        bool IsReadable(string path) => extensions.Contains(InputFiles.Extension(path));

        var pointedAt = ConfiguredFiles(input, extensions);
        bool IsPointedInto(string zip) =>
            pointedAt.Exists(file => file.Path.StartsWith($"{zip}/", StringComparison.Ordinal));

        var named = files.Named(input);
        var loose = named.Where(path => !ZipContents.IsZip(path)).ToList();
        var unsettled = named.Concat(files.Under(input)).Where(path => !IsPointedInto(path));
        var inFolder = new ZippedInputs(files, extensions, findings).Unzipped([.. unsettled]).Except(loose).ToList();

        var atTop = loose.FindAll(path => IsReadable(path) && InputFiles.Extension(path) != anyName);
        var isSettled = pointedAt.Exists(file => atTop.Contains(file.Path)) || named.Any(IsPointedInto);
        List<string> byName = [.. isSettled ? [] : RequireSingle(atTop, input), .. inFolder.Where(IsReadable)];
        byName.AddRange(anyName is null ? [] : WithExtension(anyName));

        var general = settings[input].LastOrDefault(entry => entry.File is null) ?? InputSettings.None;
        var all = pointedAt.Concat(byName.Select(path => (Path: path, Settings: general)));
        List<(string Path, InputSettings Settings)> found =
        [
            .. all.GroupBy(file => file.Path)
                .SelectMany(
                    alike => WithOwnSheets([.. alike.Select(file => file.Settings)]),
                    (alike, entry) => (alike.Key, entry)
                ),
        ];
        WarnOfOtherFormats(input, [.. loose, .. inFolder], [.. found.Select(file => file.Path)], extensions);
        found.ForEach(file => files.Ledger.Of(file.Path, input));
        return found;
    }

    /// <summary>
    /// For an input that is missing: the unread file that is likeliest to be it, and how to have it read.
    /// </summary>
    /// <param name="clues">Words that the file's name may hold, the likeliest first.</param>
    public (string Path, string Remedy)? BestUnreadMatch(
        string input,
        IReadOnlyCollection<string> extensions,
        params string[] clues
    )
    {
        var unread = new UnreadFiles(files, findings).Paths();
        var suspects =
            from clue in clues
            from file in unread
            where file.Contains(clue, StringComparison.OrdinalIgnoreCase)
            where clue == clues[0] || extensions.Contains(InputFiles.Extension(file))
            orderby !extensions.Contains(InputFiles.Extension(file))
            select file;
        if (suspects.FirstOrDefault() is not { } path)
            return null;
        if (!extensions.Contains(InputFiles.Extension(path)))
            return (path, FormatHints.For(path, extensions));
        return (path, $"rename it {input}{InputFiles.Extension(path)}, or set inputs.{input}.file in site.yaml");
    }

    /// <summary>
    /// Refuses each data file in a folder that no input has read. A misspelt factor would leave the default in force
    /// over ground that is mapped as worse.
    /// </summary>
    public void RejectStrayData(string folder, IReadOnlyList<string> names)
    {
        foreach (var path in files.Unread(folder).Where(IsStray).ToList())
        {
            findings.Error(
                "unknown-layer",
                new Place(path),
                $"is not one of the {folder} that can be mapped",
                Spelling.Hint(Path.GetFileNameWithoutExtension(path), names)
            );
        }
    }

    /// <summary>
    /// Allows an input only one file of its name, since probes.csv beside probes.xlsx is usually one survey saved
    /// twice.
    /// </summary>
    private IEnumerable<string> RequireSingle(List<string> paths, string input)
    {
        if (paths.Count > 1)
        {
            var message = $"{string.Join(" and ", paths)} could each be the {input}";
            var hint = $"set inputs.{input}.file in site.yaml; to read them all, put them in a folder named {input}";
            findings.Error("ambiguous-file", new Place(paths[0]), message, hint);
        }

        return paths.Take(1);
    }

    /// <summary>The files with this extension at the top of the site, or in a folder named after it.</summary>
    private IEnumerable<string> WithExtension(string extension)
    {
        var paths = files.Unread("").Concat(files.Under(extension.TrimStart('.')));
        return paths.Where(path => InputFiles.Extension(path) == extension);
    }

    private List<(string Path, InputSettings Settings)> ConfiguredFiles(
        string input,
        IReadOnlyCollection<string> extensions
    )
    {
        var found =
            from entry in settings[input]
            where entry.File is not null
            from path in ConfiguredFiles(entry, extensions)
            select (path, entry);
        return [.. found];
    }

    private void WarnOfOtherFormats(
        string input,
        List<string> candidates,
        List<string> found,
        IReadOnlyCollection<string> extensions
    )
    {
        var sidecars = new SidecarNames([.. candidates, .. found]);
        foreach (var path in candidates.Where(path => !extensions.Contains(InputFiles.Extension(path))))
        {
            // A plan or a printout beside the file that is read is only noted, with the other unread files.
            var isBeside = found.Exists(file => IsCompanion(path, file));
            if (!isBeside && !sidecars.Holds(path))
            {
                var message = $"was not read: it is not in a format that {input} can take";
                findings.Warning(FindingCodes.UnreadFile, new Place(path), message, FormatHints.For(path, extensions));
            }
        }
    }

    private bool IsStray(string path) => DataExtensions.Contains(InputFiles.Extension(path)) && !findings.HasErrors;

    private IEnumerable<string> ConfiguredFiles(InputSettings entry, IReadOnlyCollection<string> extensions)
    {
        var target = entry.File ?? "";
        var paths = new ZippedInputs(files, extensions, findings)
            .Unzipped(files.Find(target) is { } file ? [file] : files.Under(target))
            .Where(path => extensions.Contains(InputFiles.Extension(path)))
            .ToList();
        if (paths.Count == 0 && OutsidePaths.Leads(target))
        {
            findings.Error(
                "missing-file",
                entry.Place,
                $"file \"{target}\" is outside the site folder, and is missing or may not be read",
                OutsidePaths.Hint
            );
        }
        else if (paths.Count == 0)
        {
            var isThere = files.Find(target) is not null;
            var fault = isThere ? "is not in a format that can be read here" : "is not in the site folder";
            var hint = isThere ? FormatHints.For(target, extensions) : NearestHint(target, extensions);
            findings.Error("missing-file", entry.Place, $"file \"{target}\" {fault}", hint);
        }

        return paths;
    }

    private string NearestHint(string target, IReadOnlyCollection<string> extensions)
    {
        var unread = new UnreadFiles(files, findings).Paths();
        var nearest = files.Named(target) is [var withExtension, ..] ? withExtension : Spelling.Nearest(target, unread);
        return nearest is null
            ? $"it must be, or be a folder that holds, one of {string.Join(", ", extensions)}"
            : $"did you mean \"{nearest}\"?";
    }

    /// <summary>The first entry for a file, and each later one that names other sheets of it.</summary>
    private static List<InputSettings> WithOwnSheets(List<InputSettings> entries)
    {
        HashSet<string> named = new(StringComparer.OrdinalIgnoreCase);
        var own = entries.FindAll(entry => entry.Sheets.Count > 0 && entry.Sheets.All(sheet => named.Add(sheet.Raw)));
        return own is [var first, _, ..] && ReferenceEquals(first, entries[0])
            ? own.ConvertAll(entry => entry with { AllSheets = named })
            : [entries[0]];
    }

    /// <summary>Whether a file is a sidecar of another, such as a shapefile's .dbf or a grid's .aux.xml.</summary>
    private static bool IsCompanion(string path, string mainPath) =>
        path.StartsWith(Path.ChangeExtension(mainPath, null) + ".", StringComparison.OrdinalIgnoreCase);
}
