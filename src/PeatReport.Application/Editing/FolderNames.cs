using System.Text.RegularExpressions;

namespace PeatReport.Application.Editing;

/// <summary>Names that stay inside their folder, and that Windows allows.</summary>
internal static partial class FolderNames
{
    public static bool IsPlain(string name) =>
        name.Length > 0 && name[^1] is not ('.' or ' ') && !Forbidden().IsMatch(name) && !Device().IsMatch(name);

    /// <summary>A folder for a site of that name, numbered if need be so that it is new.</summary>
    public static string NewIn(string parent, string siteName)
    {
        var plain = Forbidden().Replace(siteName, " ").Trim(' ', '.');
        var name = IsPlain(plain) ? plain : "Site";
        var paths = Enumerable.Range(1, int.MaxValue).Select(n => Path.Combine(parent, n == 1 ? name : $"{name} {n}"));
        return paths.First(path => !Path.Exists(path));
    }

    [GeneratedRegex("""[<>:"/\\|?*\x00-\x1f]""")]
    private static partial Regex Forbidden();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9]) *(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
