using System.Text.RegularExpressions;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf.Text;

/// <summary>Cuts runs into pieces, at the places where a line may break.</summary>
internal static partial class WordBreaks
{
    public static List<Piece> Cut(IReadOnlyList<Run> runs, TextStyle style)
    {
        // Most texts are table cells of a single word.
        List<Piece> pieces = new(capacity: 1);
        for (var i = 0; i < runs.Count; i++)
        {
            var following = i + 1 < runs.Count ? runs[i + 1].Text : "";
            Cut(runs[i], following, style, pieces);
        }

        return pieces;
    }

    /// <summary>Cuts a word that is wider than its line into letters.</summary>
    public static IEnumerable<Piece> Letters(Piece piece, TextStyle style)
    {
        foreach (var letter in piece.Text.EnumerateRunes())
            yield return Piece.Of(piece.Run, $"{letter}", style, breakAfter: letter.Value == ' ');
    }

    private static void Cut(Run run, string following, TextStyle style, List<Piece> pieces)
    {
        var text = run.Text;
        var start = 0;
        void AddUpTo(int end, bool breakAfter)
        {
            if (end > start)
                pieces.Add(Piece.Of(run, text[start..end], style, breakAfter));
            start = end;
        }

        for (var i = 0; i < text.Length && !run.Style.HasFlag(RunStyle.Unbroken); i++)
        {
            if (text[i] == ' ' && !JoinsNumberToUnit(text, i, following))
            {
                AddUpTo(i, breakAfter: false);
                AddUpTo(i + 1, breakAfter: true);
            }
            else if (JoinsTwoWords(text, i))
            {
                AddUpTo(i + 1, breakAfter: true);
            }
        }

        AddUpTo(text.Length, breakAfter: text == "\n");
    }

    /// <summary>
    /// Whether a space joins a number to its unit, which may be in the following run. The two stay on one line.
    /// </summary>
    private static bool JoinsNumberToUnit(string text, int space, string following)
    {
        if (space == 0 || !char.IsAsciiDigit(text[space - 1]))
            return false;
        return Unit().IsMatch(space + 1 < text.Length ? text.AsSpan(space + 1) : following);
    }

    /// <summary>
    /// Whether a character is a hyphen, dash or slash between letters, and not within three characters of either end.
    /// </summary>
    private static bool JoinsTwoWords(string text, int i) =>
        text[i] is '-' or '/' or '–'
        && i > 2
        && i + 3 < text.Length
        && char.IsLetter(text[i - 1])
        && char.IsLetter(text[i + 1])
        && char.IsLetter(text[i + 2]);

    [GeneratedRegex(@"^(mm?|cm|km|kPa|kN|kV|MW|ha)(?!\p{L})")]
    private static partial Regex Unit();
}
