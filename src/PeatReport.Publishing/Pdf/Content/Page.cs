using PeatReport.Core.Sources;

namespace PeatReport.Publishing.Pdf.Content;

/// <param name="Marks">Relative to the top left of the text area.</param>
/// <param name="Filled">The height used.</param>
internal sealed record Page(PageFormat Format, IReadOnlyList<Mark> Marks, float Filled)
{
    /// <summary>A cover, which has no header or footer.</summary>
    public bool IsBare { get; init; }

    /// <summary>For a page of somebody else's PDF, which has no marks of ours and keeps its own size.</summary>
    public (BoundPdf Pdf, BoundPage Page)? Bound { get; init; }

    /// <summary>A plan's own page, among the pages of text.</summary>
    public bool IsInset { get; init; }
}
