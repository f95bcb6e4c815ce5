using System.Buffers;
using Markdig.Extensions.CustomContainers;
using Markdig.Helpers;
using Markdig.Syntax;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using GridCell = Markdig.Extensions.Tables.TableCell;
using GridRow = Markdig.Extensions.Tables.TableRow;
using GridTable = Markdig.Extensions.Tables.Table;

namespace PeatReport.Publishing.Markup;

/// <summary>
/// A pipe table to a <see cref="Table"/>.
/// A cell of <c>&lt;&lt;</c> joins the cell to its left, and one of <c>^^</c> the cell above.
/// </summary>
internal sealed class TableBuilder(RunBuilder runs, Shades shades, MarkupErrors errors)
{
    private static readonly SearchValues<char> Markup = SearchValues.Create("\\[]*_`$&<^~\t");

    /// <summary>Long tables say the same few things over and over.</summary>
    private readonly Dictionary<string, (IReadOnlyList<Run> Runs, Colour? Shade)> known = [];

    public Table Build(PipeTable table, Caption? caption, IReadOnlyDictionary<string, string> options)
    {
        var source = table.Rows.ToList();
        var width = Math.Max(1, source.Max(row => row.Count));
        if (IsTooWide(table, width))
            return new Table(caption, [], 0, [], IsSmall: false);

        MarkdownObject place = table.Parent is CustomContainer fence ? fence : table;
        var (headerRows, weights, isSmall) = TableOptions.Read(options, source.Count, width, place, errors);

        // Markdown demands a header row, so a table without one writes an empty one.
        var rows = Merge(source.Skip(headerRows == 0 ? 1 : 0), width, headerRows);
        var rule = table.Rule;
        TableColumn ColumnOf(Digits widest, int i) =>
            new(AlignmentOf(i < rule.Count ? rule[i].ToString() : ""), widest, weights?[i]);
        var columns = WidestNumbers(rows.Skip(headerRows), width).Select(ColumnOf);
        return new Table(caption, [.. columns], headerRows, rows, isSmall);
    }

    /// <summary>A grid table, in which a cell may have several lines and paragraphs.</summary>
    public Table Build(GridTable table)
    {
        var source = table.Cast<GridRow>().ToList();
        var width = table.ColumnDefinitions.Count;
        if (IsTooWide(table, width))
            return new Table(null, [], 0, [], IsSmall: false);

        Cell CellOf(GridCell cell, int row)
        {
            var paragraphs = cell.Descendants<LeafBlock>().Select(block => runs.Build(block.Inline));
            List<Run> text = [.. paragraphs.SelectMany(paragraph => paragraph.Prepend(new Run("\n"))).Skip(1)];
            var column = Math.Clamp(cell.ColumnIndex, 0, width - 1);
            return new Cell(
                column,
                text,
                null,
                Math.Clamp(cell.ColumnSpan, 1, width - column),
                Math.Clamp(cell.RowSpan, 1, source.Count - row)
            );
        }

        var rows = source.Select((row, i) => row.Cast<GridCell>().Select(cell => CellOf(cell, i)).ToList()).ToList();
        var headerRows = source.TakeWhile(row => row.IsHeader).Count();
        var columns = WidestNumbers(rows.Skip(headerRows), width)
            .Select(widest => new TableColumn(Alignment.Left, widest, null));
        return new Table(null, [.. columns], headerRows, rows, IsSmall: false);
    }

    private bool IsTooWide(MarkdownObject table, int width)
    {
        if (width > Limits.ReportColumns)
            errors.Report(table, "too-large", $"this table has more than {Limits.ReportColumns} columns");
        return width > Limits.ReportColumns;
    }

    private static Digits[] WidestNumbers(IEnumerable<List<Cell>> rows, int width)
    {
        var widest = new Digits[width];
        foreach (var cell in rows.SelectMany(row => row).Where(cell => cell.ColumnSpan == 1))
            widest[cell.Column] = widest[cell.Column].Covering(cell.Digits ?? default);
        return widest;
    }

    private List<List<Cell>> Merge(IEnumerable<List<StringSlice>> source, int width, int headerRows)
    {
        List<List<Cell>> rows = [];

        // For each column, the cell that a "^^" there would join.
        var owners = new (int Row, int Index)?[width];
        foreach (var sourceRow in source)
        {
            var row = rows.Count;
            List<Cell> cells = [];
            rows.Add(cells);
            for (var column = 0; column < width; column++)
            {
                var content = column < sourceRow.Count ? sourceRow[column] : StringSlice.Empty;
                if (content.AsSpan() is "<<" && cells is [.., var left] && left.Column + left.ColumnSpan == column)
                {
                    cells[^1] = left with { ColumnSpan = left.ColumnSpan + 1 };
                    owners[column] = null;
                }
                else if (content.AsSpan() is "^^" && row != headerRows && owners[column] is var (ownerRow, index))
                {
                    var above = rows[ownerRow][index];
                    rows[ownerRow][index] = above with { RowSpan = above.RowSpan + 1 };
                    column += above.ColumnSpan - 1;
                }
                else
                {
                    owners[column] = (row, cells.Count);
                    var (text, shade) = Read(content);
                    cells.Add(new Cell(column, text, shade));
                }
            }
        }

        return rows;
    }

    private (IReadOnlyList<Run> Runs, Colour? Shade) Read(StringSlice cell)
    {
        if (known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell.AsSpan(), out var read))
            return read;

        var text = cell.ToString();
        if (!text.AsSpan().ContainsAny(Markup) && !text.Contains("  "))
            return known[text] = (text.Length == 0 ? [] : [new Run(text)], null);

        var content = Dialect.ParseWithinLine(cell);
        var built = runs.Build(content);
        var shadeTag = content?.Descendants<TagInline>().FirstOrDefault(tag => tag.Name == "shade");
        return known[text] = (built, shadeTag is null ? null : shades.Named(shadeTag.Argument, shadeTag));
    }

    private static Alignment AlignmentOf(string rule) =>
        rule switch
        {
            [':', .., ':'] => Alignment.Centre,
            [.., ':'] => Alignment.Decimal,
            _ => Alignment.Left,
        };
}
