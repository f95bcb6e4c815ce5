using System.Text;

namespace PeatReport.Publishing.Office;

/// <summary>Users' text, made fit for XML (XML 1.0, 2.2).</summary>
internal static class XmlText
{
    private const char LastBeforeSurrogates = '\uD7FF';

    /// <summary>
    /// Text that XML can hold. Most control characters become spaces, and half of a surrogate pair becomes U+FFFD.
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
