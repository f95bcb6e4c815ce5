using System.Text;
using PeatReport.Core.Diagnostics;
using PeatReport.Publishing.Templating;
using PeatReport.Publishing.Typography;

namespace PeatReport.Publishing.Markup;

/// <summary>Finds the characters of a report that its font cannot print.</summary>
internal static class MissingGlyphs
{
    private const int MaxListed = 10;

    public static void WarnOf(MappedMarkdown markdown, FindingList findings)
    {
        var text = markdown.ToString();
        var missing = BeyondAscii(text).Distinct().Where(character => !Face.Regular.Has(character));
        if (missing.Take(MaxListed).ToList() is not [var first, ..] listed)
            return;

        var names = string.Join(", ", listed.Select(character => $"{character} (U+{character.Value:X4})"));
        findings.Warning(
            FindingCodes.MissingGlyph,
            markdown.PlaceOf(text.IndexOf(first.ToString(), StringComparison.Ordinal)),
            $"the report's font lacks {names}, so the PDF prints the code in its place"
        );
    }

    private static List<Rune> BeyondAscii(ReadOnlySpan<char> text)
    {
        List<Rune> found = [];
        while (true)
        {
            var next = text.IndexOfAnyExceptInRange('\0', '\u007F');
            if (next < 0)
                return found;

            Rune.DecodeFromUtf16(text[next..], out var character, out var length);
            found.Add(character);
            text = text[(next + length)..];
        }
    }
}
