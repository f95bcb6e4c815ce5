using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;

namespace PeatReport.Publishing.Pdf.Text;

/// <summary>A word, a part of one, a space or a line's end, from one run and already set.</summary>
internal readonly record struct Piece(Run Run, string Text, TypesetText Set, bool BreakAfter)
{
    public bool IsLineEnd => Text == "\n";

    public bool IsSpace => Text is " " or "\n";

    public static Piece Of(Run run, string text, TextStyle style, bool breakAfter)
    {
        var set = TypesetText.Of(text == "\n" ? "" : text, style.Size, run.Style | style.Style);
        return new Piece(run, text, set, breakAfter);
    }
}
