using PeatReport.Core.Matching;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Redlining;

/// <summary>Compares two reports section by section, and keeps only what differs.</summary>
internal static class ReportMarkup
{
    /// <param name="dates">
    /// Each report's date as printed, which a plan's title block carries without the plan having changed.
    /// </param>
    public static IReadOnlyList<MarkedSection> Of(
        IReadOnlyList<Block> before,
        IReadOnlyList<Block> after,
        IReadOnlyList<string> dates
    )
    {
        var sections = new Pairing<ReportSection>(ReportSection.Of(before), ReportSection.Of(after))
            .By(section => section.Path)
            .By(section => section.Heading?.Anchor ?? "");
        return [.. sections.Pairs.Select(pair => MarkSection(pair.Before, pair.After, dates)).Where(HasChanged)];
    }

    private static bool HasChanged(MarkedSection section) =>
        section.Items.Count > 0 || section.Title.Any(run => (run.Style & Words.Changed) != 0);

    private static MarkedSection MarkSection(ReportSection? before, ReportSection? after, IReadOnlyList<string> dates)
    {
        var blocks = Similarity.Paired(before?.Blocks ?? [], after?.Blocks ?? []);
        var items = blocks.Pairs.Select(pair => MarkBlock(pair.Before, pair.After, dates));
        var title = Words.Mark(before?.Heading?.Title ?? [], after?.Heading?.Title ?? []);
        return new MarkedSection((after ?? before)?.Heading?.Number, title, [.. items.OfType<MarkedItem>()]);
    }

    /// <summary>Marks up two blocks, either of which may be absent. Null where they say the same.</summary>
    private static MarkedItem? MarkBlock(Block? before, Block? after, IReadOnlyList<string> dates) =>
        (after ?? before) switch
        {
            Table => MarkTable(before as Table, after as Table),
            Figure => MarkFigure(before as Figure, after as Figure, dates),
            _ => MarkParagraph(before as Paragraph, after as Paragraph),
        };

    private static MarkedText? MarkParagraph(Paragraph? before, Paragraph? after) =>
        Differ(before?.Runs, after?.Runs) ? new MarkedText(Words.Mark(before?.Runs ?? [], after?.Runs ?? [])) : null;

    private static MarkedItem? MarkTable(Table? before, Table? after)
    {
        var caption = MarkCaption(before?.Caption, after?.Caption);
        if (TableMarkup.Mark(before, after) is { } table)
            return new MarkedTable(table with { Caption = caption });
        if (caption is not null && Differ(before?.Caption?.Runs, after?.Caption?.Runs))
            return new MarkedText([new Run($"{caption.Name} "), .. caption.Runs]);
        return null;
    }

    private static MarkedFigure? MarkFigure(Figure? before, Figure? after, IReadOnlyList<string> dates)
    {
        var hasChanged =
            Differ(before?.Caption.Runs, after?.Caption.Runs) || !Similarity.ShowTheSame(before, after, dates);
        return hasChanged && MarkCaption(before?.Caption, after?.Caption) is { } caption
            ? new MarkedFigure(before?.Graphic, after?.Graphic, caption)
            : null;
    }

    private static Caption? MarkCaption(Caption? before, Caption? after)
    {
        if ((after ?? before) is not { } shown)
            return null;
        return shown with { Runs = Words.Mark(before?.Runs ?? [], after?.Runs ?? []) };
    }

    private static bool Differ(IReadOnlyList<Run>? before, IReadOnlyList<Run>? after) =>
        Words.Key(before ?? []) != Words.Key(after ?? []);
}
