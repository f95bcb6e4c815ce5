using PeatReport.Core.Sources;

namespace PeatReport.Publishing.Structure;

/// <summary>A report in no particular format, with every number and cross-reference resolved.</summary>
internal sealed record Document(
    string Title,
    DateOnly Date,
    PageFurniture Furniture,
    Theme Theme,
    Picture? Logo,
    IReadOnlyList<Block> Blocks
)
{
    /// <summary>Whether its inserted and deleted text is for a reviewer to accept or reject.</summary>
    public bool TracksChanges { get; init; }

    /// <summary>Whether each chapter starts a page, so that the document can be split between them.</summary>
    public bool ChaptersStartPages { get; init; }

    /// <summary>The headings that bookmarks and sidebars list.</summary>
    public IEnumerable<Heading> Outline => Blocks.OfType<Heading>().Where(heading => heading.Level <= 2);
}

/// <summary>The words around the text.</summary>
internal sealed record PageFurniture
{
    public required string HeaderLeft { get; init; }

    public required string HeaderRight { get; init; }

    public required string FooterLeft { get; init; }

    /// <summary>The pattern of a page's number, which holds <c>{page}</c> and <c>{pages}</c>.</summary>
    public string PageOf { get; init; } = "";

    /// <summary>What goes before each page's number. <see cref="PageOf"/> already has it.</summary>
    public string PagePrefix { get; init; } = "";

    public string Continued { get; init; } = "";

    public string Contents { get; init; } = "";

    /// <summary>The words that mark a draft, or null for a document that is not one.</summary>
    public string? Draft { get; init; }
}
