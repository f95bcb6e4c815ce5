using PeatReport.Core.Sources;

namespace PeatReport.Publishing.Pdf.Content;

/// <summary>One laid-out page.</summary>
/// <param name="Marks">The page's marks, relative to the top left of the text area.</param>
/// <param name="Filled">The height used.</param>
internal sealed record Page(PageFormat Format, IReadOnlyList<Mark> Marks, float Filled)
{
    /// <summary>Whether the page has no header or footer, as a cover has none.</summary>
    public bool IsBare { get; init; }

    /// <summary>
    /// The page of somebody else's PDF that this one is, or null. It has no marks of ours, and keeps its own size.
    /// </summary>
    public (BoundPdf Pdf, BoundPage Page)? Bound { get; init; }

    /// <summary>Whether it is a plan's own page, among the pages of text.</summary>
    public bool IsInset { get; init; }
}
