namespace PeatReport.Inputs.Files;

/// <summary>
/// Names for what lies outside a site folder, as if it lay inside: <c>../lidar</c> is <c>(up)/lidar</c>, and
/// <c>D:\lidar</c> is <c>(root)/D/lidar</c>.
/// A manifest can then list such a file, and a revision can freeze it, without holding a path that leads anywhere.
/// </summary>
internal static class OutsidePaths
{
    public const string Up = "(up)";
    public const string Root = "(root)";
    public const string Hint = "copy it into the site folder; or, if you trust this site, add --allow-outside";

    public static bool IsWayOut(string name) => name is Up or Root;

    public static bool Leads(string path) => Parts(path) is [Up or Root, ..];

    /// <summary>Splits a path at either kind of separator.</summary>
    public static List<string> Parts(string path)
    {
        var hasDrive = path is [var letter, ':', ..] && char.IsAsciiLetter(letter);
        List<string> parts = hasDrive || path is ['/' or '\\', ..] ? [Root] : [];
        var names = (hasDrive ? $"{path[0]}/{path[2..]}" : path).Split('/', '\\');
        foreach (var name in names.Where(name => name is not ("" or ".")))
        {
            if (name != "..")
                parts.Add(name);
            else if (parts is [] or [.., Up])
                parts.Add(Up);
            else if (parts is not [Root])
                parts.RemoveAt(parts.Count - 1);
        }

        return parts;
    }

    /// <summary>Where a path that may use these names lies on the disk.</summary>
    public static string OnDisk(string siteFolder, string path) =>
        path.Split('/') switch
        {
            [Root, var drive, .. var rest] when OperatingSystem.IsWindows() => $"{drive}:\\{string.Join('\\', rest)}",
            [Root, .. var rest] => $"/{string.Join('/', rest)}",
            var parts => Path.GetFullPath(Path.Combine([siteFolder, .. parts.Select(AsOnDisk)])),
        };

    private static string AsOnDisk(string name) => name == Up ? ".." : name;
}
