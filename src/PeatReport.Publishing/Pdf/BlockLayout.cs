using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Pdf.Tables;
using PeatReport.Publishing.Pdf.Text;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf;

/// <summary>Lays blocks out as slices, in a column of a given width.</summary>
internal sealed record BlockLayout(
    Typesetter Typesetter,
    PageFurniture Furniture,
    PageFormat Format,
    float Width,
    TextStyle Style
)
{
    /// <summary>Lists and callouts within one another stop narrowing the column here.</summary>
    private const float MinColumnWidth = 80;

    /// <summary>A chapter starts a new page unless this much of the last is left.</summary>
    private const float ChapterRoom = 150;

    private float Gap => 0.65f * Style.Size;

    public List<PageSlice> Slices(IReadOnlyList<Block> blocks) =>
        [.. blocks.SelectMany((block, i) => Slices(block, blocks.ElementAtOrDefault(i + 1)))];

    public List<PageSlice> Slices(Block block, Block? next) =>
        block switch
        {
            Heading heading => [HeadingSlice(heading)],
            Paragraph paragraph => ParagraphSlices(paragraph, introduces: next is ItemList or Equation),
            ItemList list => ListSlices(list),
            Table table => TableSlices(table, hasNote: next is Paragraph { Kind: ParagraphKind.Note }),
            Figure figure => [FigureLayout.Of(figure, Typesetter, Format, Width)],
            Equation equation => [EquationLayout.Of(equation, Style, Width)],
            Callout callout => CalloutSlices(callout),
            SmallPrint small => (this with { Style = TextStyle.Small }).Slices(small.Blocks),
            ContentsList contents => ContentsLayout.Of(contents, Typesetter, Width, Furniture.PagePrefix),
            _ => [],
        };

    /// <summary>A plan's sheet with the heading that leads straight to it, which would otherwise be stranded.</summary>
    public PageSlice Headed(PageSlice sheet, Heading heading) =>
        PageSlice.Stack([HeadingSlice(heading with { Level = 2 }), sheet with { SpaceBefore = 0 }]) with
        {
            OwnPage = sheet.OwnPage,
            StopsFloats = heading.Level == 1,
        };

    private PageSlice HeadingSlice(Heading heading)
    {
        var (size, before, after) = heading.Level switch
        {
            1 => (17f, 28f, 9f),
            2 => (12.5f, 16f, 5f),
            _ => (Style.Size, 11f, 3f),
        };
        var isChapter = heading.Level == 1;
        var style = new TextStyle(
            size,
            1.25f * size,
            heading.Level <= 2 ? Typesetter.Accent : StandardColours.Text,
            RunStyle.Bold
        );
        var number = style.Set(heading.Number is null ? "" : heading.Number + " ");
        var numberMark = new TextMark(number, 0, style.Baseline, style.Colour);
        var indent = heading.Number is null ? 0 : Math.Max(28, number.Width + 0.4f * size);
        var lines = Typesetter.Hanging(numberMark, indent, heading.Title, style, Width);
        if (isChapter)
            lines.Add(new PageSlice(Height: 4, [RuleMark.Across(0, Width, y: 3, Typesetter.Accent, width: 0.8f)]));

        return PageSlice.Stack(lines).With(new AnchorMark(heading.Anchor)) with
        {
            SpaceBefore = before,
            SpaceAfter = after,
            KeepWithNext = true,
            NeedsRoom = isChapter ? ChapterRoom : 0,
            StopsFloats = isChapter,
        };
    }

    /// <param name="introduces">
    /// Whether the paragraph leads into a list or an equation, and so stays close to it.
    /// </param>
    private List<PageSlice> ParagraphSlices(Paragraph paragraph, bool introduces)
    {
        var lines = paragraph.Kind switch
        {
            ParagraphKind.Note => Typesetter.Lines(
                paragraph.Runs,
                TextStyle.Small with
                {
                    Colour = StandardColours.Muted,
                },
                Width
            ),
            ParagraphKind.Reference => ReferenceLines(paragraph),
            _ => Typesetter.Lines(paragraph.Runs, Style, Width),
        };
        if (paragraph.Anchor is { } anchor && lines.Count > 0)
            lines[0] = lines[0].With(new AnchorMark(anchor));

        var after = paragraph.Kind switch
        {
            ParagraphKind.Note => 11,
            ParagraphKind.Reference => 4,
            _ => introduces ? 0.6f * Gap : Gap,
        };
        return PageSlice.Spaced(lines, before: 0, after, keepAtEnds: 2, keepWithNext: introduces);
    }

    private List<PageSlice> ReferenceLines(Paragraph reference)
    {
        const float hang = 18;
        var lines = Typesetter.Lines(reference.Runs, TextStyle.Caption, Width - hang);
        for (var i = 1; i < lines.Count; i++)
            lines[i] = lines[i].Indented(hang);
        return lines;
    }

    private List<PageSlice> ListSlices(ItemList list)
    {
        var indent = Width > MinColumnWidth ? 1.8f * Style.Size : 0;
        var within = this with { Width = Width - indent };
        var gap = Style == TextStyle.Small ? 1 : 0.45f * Gap;
        List<PageSlice> slices = [];
        foreach (var (i, item) in list.Items.Index())
        {
            var marker = Marker(list.FirstNumber + i, indent);
            var lines = PageSlice.Hanging(marker, indent, within.Slices(item), Style.Leading);
            slices.AddRange(PageSlice.Spaced(lines, before: 0, after: gap));
        }

        return PageSlice.Spaced(slices, before: 0, after: Gap, keepAtEnds: 2);
    }

    /// <summary>An item's number, or a bullet, which stands a little further from the text.</summary>
    private TextMark Marker(int? number, float indent)
    {
        var marker = Style.Set(number is null ? "• " : $"{number}. ");
        var x = indent - 2 - marker.Width - (number is null ? 3 : 0);
        return new TextMark(marker, x, Style.Baseline, Typesetter.Accent);
    }

    private List<PageSlice> TableSlices(Table table, bool hasNote) =>
        new TableLayout(table, Typesetter, Width).Slices(Furniture.Continued, keepWithNext: hasNote);

    private List<PageSlice> CalloutSlices(Callout callout)
    {
        var within = this with { Width = Math.Max(MinColumnWidth, CalloutLayout.TextWidth(Width)) };
        return CalloutLayout.Around(within.Slices(callout.Blocks), callout.Shade, Width);
    }
}
