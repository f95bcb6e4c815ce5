using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf.Tables;

/// <summary>A table row from one of its lines on: nearly always the whole row.</summary>
/// <param name="rowLines">How many lines the whole row has.</param>
internal sealed class RowStrip(TableGrid grid, CellFragment[] parts, bool isHeader, int firstLine, int rowLines)
{
    /// <summary>A taller row is cut between its lines, so that it always fits a page.</summary>
    public const int MaxLines = 16;

    /// <summary>A shade that goes on from the strip above laps it by this much, to hide the join.</summary>
    private const float Overlap = 0.5f;
    private const float RuleWidth = 0.4f;

    private int EndLine => Math.Min(firstLine + MaxLines, rowLines);

    private bool StartsRow => firstLine == 0;

    private bool EndsRow => EndLine == rowLines;

    private float Above => StartsRow ? grid.Padding : 0;

    private float Height => Above + (EndLine - firstLine) * grid.Style.Leading + (EndsRow ? grid.Padding : 0);

    public PageSlice ToSlice(bool keepWithNext) =>
        new(Height, [new DeferredMark(Marks)]) { KeepWithNext = keepWithNext };

    private List<Mark> Marks()
    {
        var height = Height;
        List<Mark> marks = [];
        List<(SKPoint From, SKPoint To)> rules = [(new(0, 0), new(0, height))];
        foreach (var part in parts)
        {
            var left = grid.Left(part.Cell);
            var right = grid.Right(part.Cell);
            var startsCell = part.IsFirst && StartsRow;
            if ((isHeader ? grid.HeaderShade : part.Cell.Shade) is { } shade)
                marks.Add(new BoxMark(new SKRect(left, startsCell ? 0 : -Overlap, right, height), shade));
            AddText(marks, part, left, right);

            rules.Add((new(right, 0), new(right, height)));
            if (startsCell)
                AddRuleAcross(rules, left, right, 0);
            if (part.IsLast && EndsRow)
                AddRuleAcross(rules, left, right, height);
        }

        marks.Add(new RuleMark(rules, isHeader ? grid.HeaderShade.Tint(0.35) : StandardColours.Rule, RuleWidth));
        return marks;
    }

    private void AddText(List<Mark> marks, in CellFragment part, float left, float right)
    {
        var top = TopOfText(part);
        var isGroupHeading = isHeader && part.Cell.ColumnSpan > 1;
        var isCentred = isGroupHeading || grid.Table.Columns[part.Cell.Column].Alignment != Alignment.Left;
        for (var i = firstLine; i < Math.Min(EndLine, part.Lines.Count); i++)
        {
            var line = part.Lines[i];
            var x = isCentred ? (left + right + part.Measured.Indent - line.Width) / 2 : left + part.Measured.Padding;
            marks.Add(new GroupMark(x, top + (i - firstLine) * grid.Style.Leading, line.Marks));
        }
    }

    private float TopOfText(in CellFragment part)
    {
        // Lines poured on from the row above close up the padding between the rows.
        if (!part.IsFirst && StartsRow)
            return -grid.Padding;

        var isInMiddle = isHeader && part.Cell.RowSpan == 1;
        return isInMiddle ? Above + (rowLines - part.Lines.Count) * grid.Style.Leading / 2 : Above;
    }

    /// <summary>Lengthens the rule of the cell to the left, if there is one.</summary>
    private static void AddRuleAcross(List<(SKPoint From, SKPoint To)> rules, float left, float right, float y)
    {
        var start = new SKPoint(left, y);
        var end = new SKPoint(right, y);
        for (var i = rules.Count - 1; i >= 0; i--)
        {
            if (rules[i].From.Y == y && rules[i].To == start)
            {
                rules[i] = (rules[i].From, end);
                return;
            }
        }

        rules.Add((start, end));
    }
}
