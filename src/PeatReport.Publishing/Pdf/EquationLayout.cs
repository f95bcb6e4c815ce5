using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Pdf.Text;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf;

/// <summary>A centred formula with its number at the right. One that would reach the number is set smaller.</summary>
internal static class EquationLayout
{
    private const float NumberGap = 8;

    public static PageSlice Of(Equation equation, TextStyle style, float width)
    {
        var number = style.Set(equation.Number);
        var room = width - 2 * (number.Width + NumberGap);
        var size = style.Size + 1;
        var box = FormulaBox.Of(equation.Formula, size);
        if (box.Width > room)
            box = FormulaBox.Of(equation.Formula, size * room / box.Width);

        Mark[] marks =
        [
            new AnchorMark(equation.Anchor),
            new GroupMark((width - box.Width) / 2, box.Above, box.Marks),
            new TextMark(number, width - number.Width, box.Above, StandardColours.Text),
        ];
        return new PageSlice(box.Above + box.Below, marks) { SpaceBefore = 8, SpaceAfter = 11 };
    }
}
