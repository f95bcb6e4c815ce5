using PeatReport.Inputs.Files;

namespace PeatReport.Application.Building;

internal static class SitePath
{
    /// <summary>The full path of a site's folder, given that folder or its site.yaml.</summary>
    public static string FolderOf(string path)
    {
        var isSettings = File.Exists(path) && InputFiles.Extension(path) is ".yaml" or ".yml";
        var named = isSettings ? Path.Combine(path, "..") : path;
        return Path.TrimEndingDirectorySeparator(Path.GetFullPath(named.Length == 0 ? "." : named));
    }
}
