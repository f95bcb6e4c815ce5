using System.Text;

namespace PeatReport.Publishing.Templating;

/// <summary>Text that a template has marked as Markdown, and that is therefore printed unescaped.</summary>
internal sealed record MarkdownText(string Text)
{
    /// <summary>Makes any text safe within a line of Markdown, a table cell included.</summary>
    public static string Escape(string text)
    {
        if (IsPlain(text))
            return text;

        var escaped = new StringBuilder(text.Length + 8);
        for (var i = 0; i < text.Length; i++)
        {
            var character = text[i];
            if (IsPunctuation(character) && character != ',' && !IsDecimalPoint(text, i))
                escaped.Append('\\');
            escaped.Append(BreaksLine(character) ? ' ' : character);
        }

        return escaped.ToString();
    }

    public override string ToString() => Text;

    /// <summary>Whether a text needs no escaping, as with most of what a report prints: a number or a word.</summary>
    private static bool IsPlain(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (!char.IsAsciiLetterOrDigit(text[i]) && !IsDecimalPoint(text, i))
                return false;
        }

        return true;
    }

    private static bool IsDecimalPoint(string text, int i) =>
        text[i] == '.' && i + 1 < text.Length && char.IsAsciiDigit(text[i + 1]);

    private static bool IsPunctuation(char character) =>
        character is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(character);

    private static bool BreaksLine(char character) => char.IsControl(character) || character is '\u2028' or '\u2029';
}
