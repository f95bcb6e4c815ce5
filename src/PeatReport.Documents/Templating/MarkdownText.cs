using System.Text;

namespace PeatReport.Documents.Templating;

/// <summary>Text that a template has marked as Markdown, and that is therefore printed unescaped.</summary>
internal sealed record MarkdownText(string Text)
{
    /// <summary>Makes any text safe within a line of Markdown, a table cell included.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length + 8);
        for (var i = 0; i < text.Length; i++)
        {
            var character = text[i];
            var isDecimalPoint = character == '.' && i + 1 < text.Length && char.IsAsciiDigit(text[i + 1]);
            if (character is > ' ' and <= '~' and not ',' && !char.IsAsciiLetterOrDigit(character) && !isDecimalPoint)
                escaped.Append('\\');
            escaped.Append(char.IsControl(character) || character is '\u2028' or '\u2029' ? ' ' : character);
        }

        return escaped.ToString();
    }

    public override string ToString() => Text;
}
