using System.Text;

namespace PeatReport.Publishing.Office;

/// <summary>Users' text, made fit for XML (XML 1.0, 2.2).</summary>
internal static class XmlText
{
    private const char LastBeforeSurrogates = '\uD7FF';

    /// <summary>
    /// XML cannot hold most control characters at all, so they become spaces. Half of a surrogate pair becomes U+FFFD.
    /// </summary>
    public static string Allowed(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', LastBeforeSurrogates))
            return text;

        var allowed = new StringBuilder(text.Length);
        foreach (var letter in text.EnumerateRunes())
            allowed.Append(IsForbidden(letter) ? " " : letter.ToString());
        return allowed.ToString();
    }

    private static bool IsForbidden(Rune letter) => letter.Value is (< ' ' and not ('\n' or '\t')) or 0xFFFE or 0xFFFF;
}
