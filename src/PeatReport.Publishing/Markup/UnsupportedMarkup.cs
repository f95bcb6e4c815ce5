using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Publishing.Markup;

/// <summary>
/// Names the lines of the engineer's text that will not look as they did in Word, or in another editor.
/// </summary>
internal static partial class UnsupportedMarkup
{
    private static readonly (Regex Pattern, string Message, string Hint)[] Kinds =
    [
        (
            ColumnRule(),
            "a table that is laid out with spaces is set as running text",
            "write it with | between the cells, or convert with pandoc -t markdown-simple_tables-multiline_tables"
        ),
        (Html(), "HTML is printed as it is written, tags and comments included", "write it in Markdown, or remove it"),
        (Strikeout(), "text between ~~ is printed with its marks, and is not struck out", "delete it, or the marks"),
        (Emphasis(), "underlining, highlighting and small capitals are set as plain text", "use *italics* or **bold**"),
        (
            Definition(),
            "a definition or a table's caption is printed with its colon",
            "write it as a sentence, or use ::: table"
        ),
        (OtherMarks(), "Pandoc's marks on this line are printed as they are written", "remove them"),
    ];

    /// <summary>
    /// Warns of unsupported markup in a text. Values from data files are escaped, so only what the engineer typed can
    /// match.
    /// </summary>
    public static void WarnOf(string prose, Func<int, Place> placeAt, FindingList findings)
    {
        foreach (var (pattern, message, hint) in Kinds)
        {
            // A converted table has a mark on every line, so each paragraph is named once.
            for (
                var match = pattern.Match(prose);
                match.Success;
                match = pattern.Match(prose, ParagraphEnd(prose, match))
            )
            {
                findings.Warning(FindingCodes.UnsupportedMarkup, placeAt(match.Index), message, hint);
            }
        }
    }

    private static int ParagraphEnd(string prose, Match match) =>
        prose.IndexOf("\n\n", match.Index + match.Length, StringComparison.Ordinal) is var end and >= 0
            ? end
            : prose.Length;

    [GeneratedRegex(@"^ *-{2,}( +-{2,})+ *$", RegexOptions.Multiline)]
    private static partial Regex ColumnRule();

    [GeneratedRegex(
        @"(?<!\\)<(!--|/?(table|tr|td|th|img|figure|sup|sub|u|s|b|i|em|strong|del|ins|mark|br|p|span|div|a)( [^<>]*=[^<>]*)? ?/?>)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Html();

    [GeneratedRegex(@"(?<![\\~])~~[^~\s][^~]*~~")]
    private static partial Regex Strikeout();

    [GeneratedRegex(@"\]\{\.(underline|ul|mark|smallcaps)\b")]
    private static partial Regex Emphasis();

    [GeneratedRegex(@"^ *: +\S", RegexOptions.Multiline)]
    private static partial Regex Definition();

    /// <summary>Matches raw blocks, notes within a line, and Word's styles on a heading.</summary>
    [GeneratedRegex(@"\{=\w+\}|(?<!\\)\^\[|^#.*\{[^{}\n]*(\.[A-Z]|\w=)", RegexOptions.Multiline)]
    private static partial Regex OtherMarks();
}
