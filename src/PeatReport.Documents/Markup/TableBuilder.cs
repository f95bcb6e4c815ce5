using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using PeatReport.Core.Sources;
using PeatReport.Documents.Structure;
using PipeTable = Markdig.Extensions.Tables.Table;
using Table = PeatReport.Documents.Structure.Table;

namespace PeatReport.Documents.Markup;

/// <summary>A pipe table to a <see cref="Table"/>. A cell of <c>&lt;&lt;</c> joins the cell to its left, and one of <c>^^</c> the cell above.</summary>
internal sealed class TableBuilder(RunBuilder runs, Shades shades, MarkupErrors errors)
{
    private static readonly string[] KnownOptions = ["head", "widths", "small"];

    public Table Build(PipeTable table, Caption? caption, IReadOnlyDictionary<string, string> options)
    {
        var source = table.Cast<TableRow>().ToList();
        var width = source.Max(row => row.Count);
        var (headerRows, weights) = ReadOptions(table, options, source.Count, width);

        // Markdown demands a header row, so a table without one writes an empty one.
        var rows = Merge(source.Skip(headerRows == 0 ? 1 : 0), width, headerRows);
        var widest = new Digits[width];
        foreach (var cell in rows.Skip(headerRows).SelectMany(row => row).Where(cell => cell.ColumnSpan == 1))
            widest[cell.Column] = widest[cell.Column].Covering(cell.Digits ?? default);

        var columns = widest.Select((most, i) => new TableColumn(AlignmentOf(table.ColumnDefinitions.ElementAtOrDefault(i)), most, weights?[i]));
        return new Table(caption, [.. columns], headerRows, rows, options.ContainsKey("small"));
    }

    private (int HeaderRows, double[]? Weights) ReadOptions(PipeTable table, IReadOnlyDictionary<string, string> options, int rows, int width)
    {
        var place = table.Parent is Markdig.Extensions.CustomContainers.CustomContainer fence ? fence : (MarkdownObject)table;
        foreach (var unknown in options.Keys.Except(KnownOptions))
            errors.Report(place, "bad-markup", $"a table has no option \"{unknown}\"", $"choose from: {string.Join(", ", KnownOptions)}");

        var hasHead = int.TryParse(options.GetValueOrDefault("head", "1"), out var headerRows) && headerRows >= 0 && headerRows <= rows;
        if (!hasHead)
            errors.Report(place, "bad-markup", $"head must be a number of rows, from 0 to {rows}");

        var weights = options.GetValueOrDefault("widths")?.Split(',').Select(text => double.TryParse(text, out var weight) ? weight : 0).ToArray();
        var hasWeights = weights is null || (weights.Length == width && Array.TrueForAll(weights, weight => weight is > 0 and < 1e6));
        if (!hasWeights)
            errors.Report(place, "bad-markup", $"widths must be {width} positive numbers, one for each column");

        return (hasHead ? headerRows : 1, hasWeights ? weights : null);
    }

    private List<List<Cell>> Merge(IEnumerable<TableRow> source, int width, int headerRows)
    {
        List<List<Cell>> rows = [];
        var owners = new (int Row, int Index)?[width];
        foreach (var sourceRow in source)
        {
            var (row, cells) = (rows.Count, new List<Cell>());
            rows.Add(cells);
            for (var column = 0; column < width; column++)
            {
                var content = ((sourceRow.ElementAtOrDefault(column) as TableCell)?.FirstOrDefault() as ParagraphBlock)?.Inline;
                if (IsMarker(content, "<<") && cells is [.., var left] && left.Column + left.ColumnSpan == column)
                {
                    cells[^1] = left with { ColumnSpan = left.ColumnSpan + 1 };
                    owners[column] = null;
                }
                else if (IsMarker(content, "^^") && row != headerRows && owners[column] is var (ownerRow, index))
                {
                    var above = rows[ownerRow][index];
                    rows[ownerRow][index] = above with { RowSpan = above.RowSpan + 1 };
                    column += above.ColumnSpan - 1;
                }
                else
                {
                    owners[column] = (row, cells.Count);
                    cells.Add(new Cell(column, runs.Build(content), ShadeOf(content)));
                }
            }
        }

        return rows;
    }

    private Colour? ShadeOf(ContainerInline? content) =>
        content?.OfType<TagInline>().FirstOrDefault(tag => tag.Name == "shade") is { } tag ? shades.Named(tag.Argument, tag) : null;

    /// <summary>Escaped data is split at each escape, so it is never one literal that matches.</summary>
    private static bool IsMarker(ContainerInline? content, string marker) =>
        content is { FirstChild: LiteralInline { IsFirstCharacterEscaped: false, NextSibling: null } literal } && literal.Content.AsSpan().Trim().SequenceEqual(marker);

    private static Alignment AlignmentOf(TableColumnDefinition? column) => column?.Alignment switch
    {
        TableColumnAlign.Right => Alignment.Decimal,
        TableColumnAlign.Center => Alignment.Centre,
        _ => Alignment.Left,
    };
}
