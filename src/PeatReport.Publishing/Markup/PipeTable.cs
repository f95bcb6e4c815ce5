using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace PeatReport.Publishing.Markup;

/// <summary>
/// The lines of a table, still as text. Markdig's own pipe tables parse a whole table as one
/// paragraph, which takes time as the square of its rows once any cell has emphasis.
/// </summary>
internal sealed class PipeTable(BlockParser parser) : LeafBlock(parser)
{
    /// <summary>The second line, of dashes and colons.</summary>
    public List<StringSlice> Rule => Cells(Lines.Lines[1].Slice);

    public IEnumerable<List<StringSlice>> Rows =>
        Enumerable.Range(0, Lines.Count).Where(i => i != 1).Select(i => Cells(Lines.Lines[i].Slice));

    private static List<StringSlice> Cells(StringSlice line)
    {
        line.Trim();
        List<StringSlice> cells = [];
        var start = line.CurrentChar == '|' ? line.Start + 1 : line.Start;
        for (var i = start; i <= line.End; i++)
        {
            if (line.Text[i] == '\\')
            {
                // What is escaped, a bar included, ends no cell.
                i++;
            }
            else if (line.Text[i] == '|')
            {
                cells.Add(Trimmed(line.Text, start, i - 1));
                start = i + 1;
            }
        }

        // The last bar of a row is optional.
        if (start <= line.End)
            cells.Add(Trimmed(line.Text, start, line.End));
        return cells;
    }

    private static StringSlice Trimmed(string text, int first, int last)
    {
        var cell = new StringSlice(text, first, last);
        cell.Trim();
        return cell;
    }
}

/// <summary>
/// A line with a bar in it starts a table if a rule follows, and the table runs until a line has none.
/// </summary>
internal sealed partial class PipeTableParser : BlockParser
{
    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line;
        var rest = line.Text.AsSpan(Math.Min(line.Text.Length, line.End + 2));
        var end = rest.IndexOf('\n');
        var next = end < 0 ? rest : rest[..end];
        if (!line.AsSpan().Contains('|') || !next.Contains('|') || !Rule().IsMatch(next))
            return BlockState.None;

        processor.NewBlocks.Push(new PipeTable(this) { Span = new SourceSpan(line.Start, line.End) });
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) =>
        processor.Line.AsSpan().Contains('|') ? BlockState.Continue : BlockState.None;

    [GeneratedRegex(@"^(?=.*-)[\s>|:-]+$")]
    private static partial Regex Rule();
}
