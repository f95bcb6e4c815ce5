namespace PeatReport.Workbench.Routes;

/// <summary>The sites that were last opened, the latest first. A list that cannot be kept stops nothing.</summary>
internal sealed class RecentSites(string settingsFolder)
{
    private const int MaxCount = 8;

    private readonly string file = Path.Combine(settingsFolder, "recent-sites.txt");

    /// <summary>The recent folders that still exist.</summary>
    public IReadOnlyList<string> Folders() => [.. Listed().Where(Directory.Exists)];

    public void Add(string folder)
    {
        try
        {
            Directory.CreateDirectory(settingsFolder);
            File.WriteAllLines(file, Listed().Prepend(folder).Distinct().Take(MaxCount));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The site opens all the same.
        }
    }

    private string[] Listed()
    {
        try
        {
            return File.ReadAllLines(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
