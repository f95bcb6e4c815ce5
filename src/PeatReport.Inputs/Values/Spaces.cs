using System.Buffers;
using System.Text;

namespace PeatReport.Inputs.Values;

/// <summary>
/// Normalises the spaces that come with text pasted from a web page, a PDF or Word, which look like any other or cannot
/// be seen.
/// </summary>
internal static class Spaces
{
    /// <summary>No-break, typographic and ideographic spaces.</summary>
    private const string Visible =
        "\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000";

    /// <summary>The soft hyphen, zero-width spaces, marks of direction and a stray byte-order mark.</summary>
    private const string Invisible = "\u00AD\u200B\u200E\u200F\u202A\u202C\u2060\uFEFF";

    private static readonly SearchValues<char> Unusual = SearchValues.Create(Visible + Invisible);

    public static string Plain(string text)
    {
        if (!text.AsSpan().ContainsAny(Unusual))
            return text;

        var plain = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            if (!Unusual.Contains(character))
                plain.Append(character);
            else if (Visible.Contains(character))
                plain.Append(' ');
        }

        return plain.ToString();
    }
}
