using PeatReport.Core.Matching;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Redlining;

/// <summary>
/// Both reports whole, in one: accepting every change gives the later's text, and rejecting them all the earlier's.
/// </summary>
/// <param name="dates">Each report's date as printed.</param>
internal sealed class TrackedReport(IReadOnlyList<string> dates)
{
    public List<Block> Of(IReadOnlyList<Block> before, IReadOnlyList<Block> after)
    {
        var stretches = new Pairing<Stretch>(Stretch.In(before), Stretch.In(after))
            .By(stretch => stretch.Path)
            .By(stretch => (stretch.Heading?.Level, stretch.Heading?.Anchor));
        return [.. stretches.InOrder().SelectMany(pair => Merged(pair.Before?.Blocks ?? [], pair.After?.Blocks ?? []))];
    }

    private List<Block> Merged(IReadOnlyList<Block> before, IReadOnlyList<Block> after) =>
        [.. Similarity.Paired(before, after).InOrder().SelectMany(pair => Merged(pair.Before, pair.After))];

    private IEnumerable<Block> Merged(Block? before, Block? after) =>
        (before, after) switch
        {
            // Word makes these afresh, or they hold no text.
            (_, PageBreak or ContentsList) => [after],
            (PageBreak, null) => [before],
            (ContentsList, null) => [],

            (Heading old, Heading now) => [now with { Title = Words.Track(old.Title, now.Title) }],
            (Paragraph old, Paragraph now) => [now with { Runs = Words.Track(old.Runs, now.Runs) }],
            (Cover old, Cover now) => [MergedCover(old, now)],
            (Callout old, Callout now) when old.Shade == now.Shade =>
            [
                now with
                {
                    Blocks = Merged(old.Blocks, now.Blocks),
                },
            ],
            (SmallPrint old, SmallPrint now) => [new SmallPrint(Merged(old.Blocks, now.Blocks))],
            (ItemList old, ItemList now) when old.FirstNumber == now.FirstNumber => [MergedList(old, now)],
            (Table old, Table now) when TrackedTable.Of(old, now) is { } table => [table],
            (Figure old, Figure now) => [MergedFigure(old, now)],
            (Equation old, Equation now) when old.Formula.ToRuns().SequenceEqual(now.Formula.ToRuns()) =>
            [
                now with
                {
                    EarlierNumber = old.Number,
                },
            ],
            _ => [.. Whole(before, RunStyle.Deleted), .. Whole(after, RunStyle.Inserted)],
        };

    private static Block[] Whole(Block? block, RunStyle change) =>
        block switch
        {
            null => [],

            // As a line of text, an equation can be accepted or rejected like any other.
            Equation equation =>
            [
                new Tracked(change, new Paragraph([.. equation.Formula.ToRuns(), new Run($" {equation.Number}")])),
            ],
            _ => [new Tracked(change, block)],
        };

    private Cover MergedCover(Cover before, Cover after) =>
        new(
            Words.Track(before.Title, after.Title),
            Words.Track(before.Subtitle, after.Subtitle),
            Merged(before.Blocks, after.Blocks)
        );

    private ItemList MergedList(ItemList before, ItemList after)
    {
        static Block? Opening(IReadOnlyList<Block> item) => item is [var first, ..] ? first : null;

        var items = new Pairing<IReadOnlyList<Block>>(before.Items, after.Items)
            .By(item => Similarity.KeyOf(Opening(item)))
            .BySimilarity((old, now) => Similarity.OfParagraphs(Opening(old), Opening(now)));
        return after with { Items = [.. items.InOrder().Select(pair => Merged(pair.Before ?? [], pair.After ?? []))] };
    }

    private Figure MergedFigure(Figure before, Figure after) =>
        after with
        {
            Caption = after.Caption with
            {
                Runs = Words.Track(before.Caption.Runs, after.Caption.Runs),
                EarlierName = before.Caption.Name,
            },
            Replaces = Similarity.ShowTheSame(before, after, dates) ? null : before.Graphic,
        };

    /// <summary>A heading and all that follows it, up to the next.</summary>
    /// <param name="Path">Its title, after those of the headings over it.</param>
    private sealed record Stretch(Heading? Heading, string Path, List<Block> Blocks)
    {
        public static List<Stretch> In(IReadOnlyList<Block> report)
        {
            List<Stretch> stretches = [new(Heading: null, Path: "", [])];
            var trail = new HeadingTrail();
            foreach (var block in report)
            {
                if (block is Heading heading)
                    stretches.Add(new Stretch(heading, trail.Enter(heading), []));
                stretches[^1].Blocks.Add(block);
            }

            return stretches;
        }
    }
}
