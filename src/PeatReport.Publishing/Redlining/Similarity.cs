using PeatReport.Core.Matching;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Redlining;

/// <summary>Tells which block of one report is which of another, and whether two figures show the same.</summary>
internal static class Similarity
{
    /// <summary>Two paragraphs that share more of their words than this are one paragraph, edited.</summary>
    private const double AlikeEnough = 0.4;

    private static readonly EqualityComparer<GraphicPart> ByLooks = EqualityComparer<GraphicPart>.Create(
        (one, other) => one is not null && other is not null && one.LooksLike(other)
    );

    /// <summary>Uncaptioned tables, lists and boxes are told apart by their order.</summary>
    public static Pairing<Block> Paired(IReadOnlyList<Block> before, IReadOnlyList<Block> after) =>
        new Pairing<Block>(before, after).By(KeyOf).By(KeyByCaption).BySimilarity(OfParagraphs);

    /// <summary>Above 0 only for paragraphs that are alike enough.</summary>
    public static double OfParagraphs(Block? before, Block? after) =>
        before is Paragraph old && after is Paragraph now ? Words.Similarity(old.Runs, now.Runs) - AlikeEnough : 0;

    /// <summary>A paragraph is known by its words, and a table or a figure by its anchor.</summary>
    public static string KeyOf(Block? block) =>
        block is Paragraph paragraph
            ? $"¶{Words.Key(paragraph.Runs)}"
            : $"{block?.GetType().Name} {CaptionOf(block)?.Anchor}";

    /// <param name="dates">
    /// Each report's date as printed, which a plan's title block carries without the plan having changed.
    /// </param>
    public static bool ShowTheSame(Figure? before, Figure? after, IReadOnlyList<string> dates) =>
        ContentOf(before, dates).SequenceEqual(ContentOf(after, dates), ByLooks);

    /// <summary>A figure's parts, without what its title block says of its number and the revision.</summary>
    private static IEnumerable<GraphicPart> ContentOf(Figure? figure, IReadOnlyList<string> dates)
    {
        if (figure is null)
            return [];

        bool IsTitle(GraphicPart stroke) => stroke.Look.StartsWith(figure.Caption.Name + ":", StringComparison.Ordinal);
        bool IsDated(GraphicPart stroke) => dates.Any(date => stroke.Look.EndsWith(date, StringComparison.Ordinal));
        return figure.Graphic.ComparedParts.Where(stroke => !IsTitle(stroke) && !IsDated(stroke));
    }

    private static string KeyByCaption(Block block) =>
        CaptionOf(block) is { } caption ? $"{block.GetType().Name} {Words.Key(caption.Runs)}" : KeyOf(block);

    private static Caption? CaptionOf(Block? block) => (block as Table)?.Caption ?? (block as Figure)?.Caption;
}
