using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Word;

/// <param name="Number">What a reference to it shows, such as "4.2" or "Table 4.1".</param>
/// <param name="IsNumberedByList">A heading's number is not in its text: Word's list numbering makes it.</param>
internal readonly record struct Bookmark(int Id, string? Number, bool IsNumberedByList)
{
    /// <summary>Word allows 40 characters, and hides a bookmark that starts so.</summary>
    public string Name => $"_Ref{900_000 + Id}";
}

/// <summary>A bookmark for each anchor, found beforehand since a reference may come before its target.</summary>
internal sealed class WordBookmarks
{
    /// <summary>A markup holds several documents, each from its cover, and they may use the same anchors.</summary>
    private readonly Dictionary<(int Document, string Anchor), Bookmark> byAnchor = [];
    private int document;

    public WordBookmarks(IEnumerable<Block> blocks)
    {
        Collect(blocks);
        document = 0;
    }

    public void PassCover() => document++;

    public Bookmark? Find(string? anchor) =>
        anchor is not null && byAnchor.TryGetValue((document, anchor), out var bookmark) ? bookmark : null;

    private void Collect(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            if (block is Cover or Tracked { Block: Cover })
                PassCover();

            if (TargetOf(block) is ({ } anchor, var number))
            {
                var id = byAnchor.Count + 1;
                byAnchor.TryAdd((document, anchor), new Bookmark(id, number?.Replace('\u00A0', ' '), block is Heading));
            }

            Collect(BlocksWithin(block));
        }
    }

    private static (string? Anchor, string? Number) TargetOf(Block block) =>
        block switch
        {
            Heading heading => (heading.Anchor, heading.Number),
            Table { Caption: { } caption } => (caption.Anchor, caption.Name),
            Figure figure => (figure.Caption.Anchor, figure.Caption.Name),
            Equation equation => (equation.Anchor, equation.Number.Trim('(', ')')),
            Paragraph paragraph => (paragraph.Anchor, null),
            _ => (null, null),
        };

    private static IEnumerable<Block> BlocksWithin(Block block) =>
        block switch
        {
            Cover cover => cover.Blocks,
            Callout box => box.Blocks,
            SmallPrint small => small.Blocks,
            Tracked { Change: RunStyle.Inserted } tracked => tracked.Block is Cover cover
                ? cover.Blocks
                : [tracked.Block],
            ItemList list => list.Items.SelectMany(item => item),
            _ => [],
        };
}
