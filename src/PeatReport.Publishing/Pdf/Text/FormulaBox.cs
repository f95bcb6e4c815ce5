using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;

namespace PeatReport.Publishing.Pdf.Text;

/// <summary>A displayed formula. Its marks are relative to the left end of its baseline.</summary>
internal sealed record FormulaBox(float Width, float Above, float Below, IReadOnlyList<Mark> Marks)
{
    // Every proportion here is a share of the size of the type.
    private const float Ascent = 0.75f;
    private const float Descent = 0.25f;
    private const float SymbolGap = 0.03f;
    private const float ScriptSize = 0.7f;
    private const float SuperscriptDrop = -0.38f;
    private const float SubscriptDrop = 0.2f;

    /// <summary>The drop of a fraction's bar, which lies on the axis of the equals sign.</summary>
    private const float BarDrop = -0.32f;
    private const float BarGap = 0.2f;
    private const float BarOverhang = 0.5f;

    private static readonly FormulaBox Empty = new(0, 0, 0, []);

    public static FormulaBox Of(Formula formula, float size) =>
        formula switch
        {
            Symbol symbol => OfSymbol(symbol, size),
            Sequence sequence => Beside(sequence.Items.Select(item => Of(item, size))),
            Script script => OfScript(script, size),
            Fraction fraction => Stacked(Of(fraction.Top, size), Of(fraction.Bottom, size), size),
            _ => Empty,
        };

    private static FormulaBox OfSymbol(Symbol symbol, float size)
    {
        var style = symbol.Kind == SymbolKind.Variable ? RunStyle.Italic : RunStyle.Plain;
        var text = TypesetText.Of(symbol.SpacedText, size, style);
        var mark = new TextMark(text, 0, 0, StandardColours.Text);
        return new FormulaBox(text.Width + SymbolGap * text.Size, Ascent * text.Size, Descent * text.Size, [mark]);
    }

    private static FormulaBox OfScript(Script script, float size)
    {
        var drop = size * (script.IsRaised ? SuperscriptDrop : SubscriptDrop);
        return Beside([Of(script.Base, size), Of(script.Index, ScriptSize * size).Moved(0, drop)]);
    }

    private static FormulaBox Beside(IEnumerable<FormulaBox> boxes) =>
        boxes.Aggregate(Empty, (row, box) => row.FollowedBy(box));

    private static FormulaBox Stacked(FormulaBox top, FormulaBox bottom, float size)
    {
        var barY = BarDrop * size;
        var gap = BarGap * size;
        var width = Math.Max(top.Width, bottom.Width) + BarOverhang * size;
        top = top.Moved((width - top.Width) / 2, barY - gap - top.Below);
        bottom = bottom.Moved((width - bottom.Width) / 2, barY + gap + bottom.Above);
        var bar = RuleMark.Across(1, width - 1, barY, StandardColours.Text, width: 0.6f);
        return new FormulaBox(width, top.Above, bottom.Below, [.. top.Marks, bar, .. bottom.Marks]);
    }

    private FormulaBox FollowedBy(FormulaBox next) =>
        new(
            Width + next.Width,
            Math.Max(Above, next.Above),
            Math.Max(Below, next.Below),
            [.. Marks, .. next.Moved(Width, 0).Marks]
        );

    private FormulaBox Moved(float x, float y) => new(Width, Above - y, Below + y, [new GroupMark(x, y, Marks)]);
}
