using PeatReport.Core.Formatting;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Redlining;

/// <summary>What differs in one section of a report. The cover has no title.</summary>
internal sealed record MarkedSection(string? Number, IReadOnlyList<Run> Title, IReadOnlyList<MarkedItem> Items)
{
    public string Name(Labels labels)
    {
        if (Title.Count == 0)
            return labels["changes_cover"];

        var kept = Title.Where(run => !run.Style.HasFlag(RunStyle.Deleted)).DefaultIfEmpty(Title[0]);
        return $"{Number} {kept.PlainText().Trim()}".Trim();
    }

    /// <param name="index">Makes its anchors unique, since the report's own may be in use.</param>
    public IEnumerable<Block> ToBlocks(int index, Labels labels)
    {
        var title = Title.Count == 0 ? [new Run(Name(labels))] : Title;
        yield return new Heading(Level: 2, Number, title, $"marked_{index}", InContents: false);
        foreach (var (i, item) in Items.Index())
            yield return item.ToBlock($"marked_{index}_{i}", labels);
    }
}

internal abstract record MarkedItem
{
    /// <param name="anchor">For its caption, if it has one.</param>
    public abstract Block ToBlock(string anchor, Labels labels);
}

internal sealed record MarkedText(IReadOnlyList<Run> Runs) : MarkedItem
{
    public override Block ToBlock(string anchor, Labels labels) => new Paragraph(Runs);
}

internal sealed record MarkedTable(Table Table) : MarkedItem
{
    public override Block ToBlock(string anchor, Labels labels)
    {
        var caption = Table.Caption is null ? null : Table.Caption with { Anchor = anchor };
        return Table with { Caption = caption };
    }
}
