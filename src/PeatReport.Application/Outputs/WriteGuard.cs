using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;
using PeatReport.Application.Methods;
using PeatReport.Core.Sources;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;

namespace PeatReport.Application.Outputs;

/// <summary>
/// Where no command may write: in an issued revision, over a file that was read, or where a site looks for its inputs.
/// Paths are compared with their links resolved, and in any letter case.
/// </summary>
internal sealed class WriteGuard
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private readonly HashSet<string> examinedFolders = [];
    private readonly HashSet<string> filesRead = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> inputPaths = [];

    /// <summary>The path of each input, less the extension that its file may have.</summary>
    private readonly HashSet<string> inputStems = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Adds a site that the command has read. Any site around a path is found without being added.</summary>
    public WriteGuard Protect(DiskFolder site, IEnumerable<FileDigest> inputs)
    {
        filesRead.UnionWith(Located(site, inputs.Select(input => input.Path)));
        Examine(site.Locate(""), site);
        return this;
    }

    /// <exception cref="WriteRefusedException">If a file or folder may not be written here.</exception>
    public void Require(string path)
    {
        RequireNotIssued(path);
        foreach (var form in FormsOf(path))
        {
            foreach (var folder in Ancestors(form))
                Examine(folder, new DiskFolder(folder));

            if (filesRead.Contains(form))
            {
                throw new WriteRefusedException(
                    $"{ShownPath.Of(path)} is an input, and replacing it would change the site"
                );
            }

            if (
                inputStems.Contains(Path.ChangeExtension(form, null))
                || inputPaths.Exists(input => IsWithin(form, input))
            )
            {
                throw new WriteRefusedException(
                    $"writing to {ShownPath.Of(path)} would change the site, which looks for inputs there"
                );
            }
        }
    }

    /// <summary>
    /// Refuses only a path in an issued revision, for the commands whose purpose is to change a site's own files.
    /// </summary>
    /// <exception cref="WriteRefusedException">If the path leads into an issued revision.</exception>
    public static void RequireNotIssued(string path)
    {
        if (FormsOf(path).SelectMany(form => Ancestors(form).Prepend(form)).Any(IsIssued))
        {
            throw new WriteRefusedException(
                $"{ShownPath.Of(path)} is among a site's issued revisions, which never change",
                "work on a copy, or choose another folder"
            );
        }
    }

    private void Examine(string folder, DiskFolder site)
    {
        if (!examinedFolders.Add(folder) || !IsSite(folder))
            return;

        var (names, configured) = InputPaths.Of(site, RiskMethods.Readers);
        inputStems.UnionWith(names.Select(name => Path.Combine(folder, name)));
        inputPaths.AddRange(names.Select(name => Path.Combine(folder, name)));
        inputPaths.AddRange(Located(site, [.. names, .. configured, IssuedFolder.Root]));
    }

    /// <summary>
    /// Where some of a site's paths lie on the disk. One that the site is not allowed to reach is no input of it.
    /// </summary>
    private static List<string> Located(DiskFolder site, IEnumerable<string> paths)
    {
        List<string> located = [];
        foreach (var path in paths)
        {
            try
            {
                located.Add(site.Locate(path));
            }
            catch (Exception error) when (error is IOException or ArgumentException) { }
        }

        return located;
    }

    /// <summary>
    /// Whether a folder is a site's folder of revisions, or one revision wherever it has been moved to.
    /// </summary>
    private static bool IsIssued(string folder) =>
        Path.GetFileName(folder).Equals(IssuedFolder.Root, AnyCase)
            ? IsSite(Path.Combine(folder, ".."))
            : Directory.Exists(Path.Combine(folder, IssuedFolder.Templates))
                && File.Exists(Path.Combine(folder, Manifest.FileName));

    private static bool IsSite(string folder) =>
        File.Exists(Path.Combine(folder, "site.yaml")) || File.Exists(Path.Combine(folder, "site.yml"));

    /// <summary>
    /// The forms of a path: as it is spelt; with its folder's links resolved; and with its own, if it is a link.
    /// </summary>
    private static IEnumerable<string> FormsOf(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        var folder = DiskFolder.Resolve(Path.GetDirectoryName(full) ?? full);
        string[] forms = [full, Path.Combine(folder, Path.GetFileName(full)), DiskFolder.Resolve(full)];
        return forms.Distinct();
    }

    private static IEnumerable<string> Ancestors(string path)
    {
        for (var folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
            yield return folder;
    }

    private static bool IsWithin(string path, string folder) =>
        Ancestors(path).Prepend(path).Any(each => each.Equals(folder, AnyCase));
}
