using System.Runtime.InteropServices;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf.Text;

/// <summary>Runs cut into words and measured, ready to break at any width.</summary>
internal sealed class MeasuredText
{
    /// <summary>
    /// The slack in a width, since a column that was sized for a word must hold it whatever the rounding.
    /// </summary>
    private const float Tolerance = 0.01f;

    private readonly List<Piece> pieces;
    private readonly TextStyle style;
    private readonly Colour linkColour;
    private List<Line>? unwrappedLines;

    public MeasuredText(IReadOnlyList<Run> runs, TextStyle style, Colour linkColour)
    {
        this.style = style;
        this.linkColour = linkColour;
        pieces = WordBreaks.Cut(runs, style);

        var lineWidth = 0f;
        var wordWidth = 0f;
        foreach (var piece in pieces)
        {
            lineWidth = piece.IsLineEnd ? 0 : lineWidth + piece.Set.Width;
            wordWidth = piece.IsSpace ? 0 : wordWidth + piece.Set.Width;
            Unwrapped = Math.Max(Unwrapped, lineWidth);
            LongestWord = Math.Max(LongestWord, wordWidth);
            if (piece.BreakAfter)
                wordWidth = 0;
        }
    }

    /// <summary>The width at which no line need be broken.</summary>
    public float Unwrapped { get; }

    public float LongestWord { get; }

    /// <summary>
    /// Breaks the text into lines greedily. A word wider than the line is cut, so that nothing is ever clipped.
    /// </summary>
    public IReadOnlyList<Line> Break(float width) => Unwrapped <= width ? unwrappedLines ??= Fill(width) : Fill(width);

    private List<Line> Fill(float width)
    {
        var rest = CollectionsMarshal.AsSpan(LongestWord > width + Tolerance ? WithLongWordsCut(width) : pieces);
        List<Line> lines = new(capacity: 1);
        while (!rest.IsEmpty)
        {
            var count = CountOnFirstLine(rest, width);
            lines.Add(Line.Of(rest[..count], style, linkColour));
            rest = rest[count..];
        }

        return lines;
    }

    private List<Piece> WithLongWordsCut(float width) =>
        [.. pieces.SelectMany(piece => piece.Set.Width <= width ? [piece] : WordBreaks.Letters(piece, style))];

    /// <summary>
    /// How many pieces fit on the first line, and at least one. A space always fits, since it is dropped from the end
    /// of a line.
    /// </summary>
    private static int CountOnFirstLine(ReadOnlySpan<Piece> pieces, float width)
    {
        var x = 0f;
        int? lastBreak = null;
        for (var i = 0; i < pieces.Length; i++)
        {
            ref readonly var piece = ref pieces[i];
            x += piece.Set.Width;
            var fits = i == 0 || piece.IsSpace || x <= width + Tolerance;
            if (!fits)
                return lastBreak ?? i;
            if (piece.IsLineEnd)
                return i + 1;
            if (piece.BreakAfter)
                lastBreak = i + 1;
        }

        return pieces.Length;
    }
}
