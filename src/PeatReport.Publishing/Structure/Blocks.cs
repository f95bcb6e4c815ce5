namespace PeatReport.Publishing.Structure;

/// <summary>A part of a document that starts on a new line, such as a heading, a paragraph or a table.</summary>
internal abstract record Block;

internal sealed record Cover(IReadOnlyList<Run> Title, IReadOnlyList<Run> Subtitle, IReadOnlyList<Block> Blocks)
    : Block;

/// <param name="Number">
/// The number as printed before the title: "4.2", or "Appendix B". Null if the heading has none.
/// </param>
internal sealed record Heading(
    int Level,
    string? Number,
    IReadOnlyList<Run> Title,
    string Anchor,
    bool InContents = true
) : Block
{
    public string Text => Number is null ? Title.PlainText() : $"{Number} {Title.PlainText()}";
}

internal enum ParagraphKind
{
    Body,
    Note,
    Reference,
}

internal sealed record Paragraph(
    IReadOnlyList<Run> Runs,
    ParagraphKind Kind = ParagraphKind.Body,
    string? Anchor = null
) : Block;

/// <summary>A numbered or bulleted list.</summary>
/// <param name="FirstNumber">The number of the first item, or null for bullets.</param>
internal sealed record ItemList(int? FirstNumber, IReadOnlyList<IReadOnlyList<Block>> Items) : Block;

/// <param name="Name">Such as "Table 4.1".</param>
internal sealed record Caption(string Name, IReadOnlyList<Run> Runs, string Anchor)
{
    /// <summary>Among tracked changes, its name in the earlier report.</summary>
    public string? EarlierName { get; init; }
}

/// <param name="Floats">Whether the text that follows may fill a page on which the figure does not fit.</param>
internal sealed record Figure(Graphic Graphic, Caption Caption, bool Floats = true) : Block
{
    /// <summary>Among tracked changes, what it showed in the earlier report, where that differs.</summary>
    public Graphic? Replaces { get; init; }
}

/// <param name="Number">Such as "(5.1)".</param>
internal sealed record Equation(Formula Formula, string Number, string Anchor) : Block
{
    /// <summary>Among tracked changes, its number in the earlier report.</summary>
    public string? EarlierNumber { get; init; }
}

/// <summary>A box that sets text apart: the verdict, a notice or a marked gap.</summary>
internal sealed record Callout(Core.Sources.Colour Shade, IReadOnlyList<Block> Blocks) : Block;

/// <summary>Small print, such as the notes under a table or the measures on a register sheet.</summary>
internal sealed record SmallPrint(IReadOnlyList<Block> Blocks) : Block;

internal enum ContentsKind
{
    Contents,
    Figures,
    Tables,
}

/// <summary>A list of contents, figures or tables.</summary>
internal sealed record ContentsList(ContentsKind Kind, IReadOnlyList<ContentsEntry> Entries) : Block;

internal sealed record ContentsEntry(int Level, string? Number, IReadOnlyList<Run> Title, string Anchor);

/// <summary>Among tracked changes, a block that only one of the two reports has. Only Word can show it.</summary>
/// <param name="Change">Whether the block was inserted or deleted.</param>
internal sealed record Tracked(RunStyle Change, Block Block) : Block;

/// <summary>Somebody else's PDF. A PDF binds its pages in here, and any other format links to a copy.</summary>
/// <param name="Link">The words of the link to the copy.</param>
internal sealed record BoundDocument(Core.Sources.BoundPdf Pdf, IReadOnlyList<Run> Link) : Block
{
    public const string Folder = "linked";

    /// <summary>The path of the copy among the outputs.</summary>
    public string Path => Folder + Pdf.Path[Pdf.Path.IndexOf('/')..];

    public Paragraph AsLink()
    {
        var address = string.Join('/', Path.Split('/').Select(Uri.EscapeDataString));
        return new Paragraph([.. Link.Select(run => run with { Anchor = null, Url = address })]);
    }
}

/// <summary>What follows starts a page of this orientation. Two in a row leave no blank page.</summary>
internal sealed record PageBreak(bool Landscape) : Block;
