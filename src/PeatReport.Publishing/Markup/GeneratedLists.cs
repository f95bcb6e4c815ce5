using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Markup;

/// <summary>
/// Fills the lists that can be written only once the rest is known: contents, figures, tables and references.
/// </summary>
internal static class GeneratedLists
{
    public static IReadOnlyList<Block> Fill(IReadOnlyList<Block> blocks, Citations citations)
    {
        var all = blocks.SelectMany(WithInner).ToList();

        IEnumerable<Block> Filled(Block block) =>
            block switch
            {
                ContentsList list => [list with { Entries = EntriesOf(list.Kind, all) }],
                References => citations.References(),
                SmallPrint small => [new SmallPrint([.. small.Blocks.SelectMany(Filled)])],
                Callout box => [box with { Blocks = [.. box.Blocks.SelectMany(Filled)] }],
                _ => [block],
            };

        return [.. blocks.SelectMany(Filled)];
    }

    private static List<ContentsEntry> EntriesOf(ContentsKind kind, List<Block> blocks) =>
        [.. blocks.Select(block => Entry(kind, block)).OfType<ContentsEntry>()];

    private static IEnumerable<Block> WithInner(Block block) =>
        block switch
        {
            Callout box => box.Blocks.SelectMany(WithInner),
            SmallPrint small => small.Blocks.SelectMany(WithInner),
            ItemList list => list.Items.SelectMany(item => item).SelectMany(WithInner),
            _ => [block],
        };

    private static ContentsEntry? Entry(ContentsKind kind, Block block) =>
        (kind, block) switch
        {
            (ContentsKind.Contents, Heading { Level: <= 2, InContents: true } heading) => Entry(heading),
            (ContentsKind.Figures, Figure figure) => Entry(figure.Caption),
            (ContentsKind.Tables, Table { Caption: { } caption }) => Entry(caption),
            _ => null,
        };

    private static ContentsEntry Entry(Heading heading) =>
        new(heading.Level, heading.Number, heading.Title.Unlinked(), heading.Anchor);

    private static ContentsEntry Entry(Caption caption) =>
        new(Level: 2, caption.Name, caption.Runs.Unlinked(), caption.Anchor);

    /// <summary>Holds the place of the list of references.</summary>
    internal sealed record References : Block;
}
