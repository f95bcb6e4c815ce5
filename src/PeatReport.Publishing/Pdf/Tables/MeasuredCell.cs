using PeatReport.Publishing.Pdf.Text;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf.Tables;

/// <summary>A table cell whose text has been measured, ready to break at any width.</summary>
/// <param name="Indent">Room that lines up its decimal point: before it, or after it if negative.</param>
internal readonly record struct MeasuredCell(Cell Cell, MeasuredText Text, float Indent, float Padding)
{
    public float Narrowest => Text.LongestWord + Math.Abs(Indent) + 2 * Padding;

    public float Widest => Text.Unwrapped + Math.Abs(Indent) + 2 * Padding;
}
