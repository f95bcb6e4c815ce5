using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf.Text;

/// <summary>One line of text, as marks relative to its top left.</summary>
internal sealed record Line(IReadOnlyList<Mark> Marks, float Width)
{
    /// <summary>The drop of an underline below the baseline, as a share of the size of the type.</summary>
    private const float UnderlineDrop = 0.14f;
    private const float StrikeDrop = -0.28f;

    /// <summary>
    /// Makes a line of some pieces. Neighbours from one run become one mark, spaces and all, so that a PDF reader finds
    /// whole phrases.
    /// </summary>
    public static Line Of(ReadOnlySpan<Piece> pieces, TextStyle style, Colour linkColour)
    {
        while (pieces is [.., { IsSpace: true }])
            pieces = pieces[..^1];

        List<Mark> marks = new(capacity: 1);
        var x = 0f;
        while (!pieces.IsEmpty)
        {
            var run = pieces[0].Run;
            var count = 1;
            while (count < pieces.Length && ReferenceEquals(pieces[count].Run, run))
                count++;

            var phrase = new TextMark(Joined(pieces[..count]), x, style.Baseline, ColourOf(run, style, linkColour));
            marks.Add(phrase);
            Decorate(marks, phrase, run, style);
            x += phrase.Text.Width;
            pieces = pieces[count..];
        }

        return new Line(marks, x);
    }

    private static TypesetText Joined(ReadOnlySpan<Piece> pieces)
    {
        if (pieces is [var only])
            return only.Set;

        List<ushort> glyphs = [];
        List<float> offsets = [];
        var x = 0f;
        foreach (var piece in pieces)
        {
            var shaped = piece.Set.Shaped;
            glyphs.AddRange(shaped.Glyphs);
            foreach (var offset in shaped.Offsets)
                offsets.Add(x + offset);
            x += shaped.Width;
        }

        return pieces[0].Set with
        {
            Shaped = new ShapedText([.. glyphs], [.. offsets], x),
        };
    }

    private static Colour ColourOf(Run run, TextStyle style, Colour linkColour)
    {
        // White text stands on a dark ground, where no other colour could be read.
        if (style.Colour == Colour.White)
            return Colour.White;
        if (run.Style.HasFlag(RunStyle.Inserted))
            return StandardColours.Inserted;
        if (run.Style.HasFlag(RunStyle.Deleted))
            return StandardColours.Alert;
        return IsLink(run) ? linkColour : style.Colour;
    }

    /// <summary>Underlines or strikes through a change, so that it survives a grey photocopy.</summary>
    private static void Decorate(List<Mark> marks, TextMark phrase, Run run, TextStyle style)
    {
        var width = phrase.Text.Width;
        var isInserted = run.Style.HasFlag(RunStyle.Inserted);
        if (isInserted || run.Style.HasFlag(RunStyle.Deleted))
        {
            var y = style.Baseline + style.Size * (isInserted ? UnderlineDrop : StrikeDrop);
            marks.Add(RuleMark.Across(phrase.X, phrase.X + width, y, phrase.Colour, width: 0.5f));
        }

        if (IsLink(run))
            marks.Add(new LinkMark(SKRect.Create(phrase.X, 0, width, style.Leading), run.Anchor, run.Url));
    }

    private static bool IsLink(Run run) => (run.Anchor ?? run.Url) is not null;
}
