using System.Text.RegularExpressions;

namespace PeatReport.Inputs.Values;

/// <summary>The title that a file's name gives to a picture, a map or a chapter.</summary>
internal static partial class FileTitle
{
    public static string Of(string path) => OfName(Path.GetFileNameWithoutExtension(path));

    /// <param name="name">The file's name, with no extension.</param>
    public static string OfName(string name)
    {
        var words = OrderingPrefix().Replace(name, "").Replace('_', ' ');
        words = words.Contains(' ') ? words : words.Replace('-', ' ');
        return words.Length == 0 ? words : char.ToUpperInvariant(words[0]) + words[1..];
    }

    /// <summary>Matches the "01 - " or "010 " that only sets the order; not the start of "110 kV cable".</summary>
    [GeneratedRegex(@"^0?[0-9]{1,2}[ ._-]+(?=\p{L})(?!kV)")]
    private static partial Regex OrderingPrefix();
}
