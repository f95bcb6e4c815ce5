namespace PeatReport.Core.Sources;

/// <summary>The pages of somebody else's PDF, with all that they draw, and nothing that acts or is hidden.</summary>
/// <param name="Objects">Every object that a page needs. They refer to one another by their places here.</param>
internal sealed record BoundPdf(string Path, IReadOnlyList<BoundPage> Pages, IReadOnlyList<PdfSyntax> Objects)
{
    /// <summary>The objects that are its layers, and whether each is shown when it opens.</summary>
    public IReadOnlyList<(int Object, bool IsShown)> Layers { get; init; } = [];
}

/// <summary>One page of a <see cref="BoundPdf"/>.</summary>
/// <param name="Entries">The entries of the page's dictionary, less its type and its parent.</param>
internal sealed record BoundPage(PdfSyntax Entries);

/// <summary>PDF syntax whose references are not yet numbered. Each stands between two of the texts.</summary>
/// <param name="Stream">
/// The object's stream, still encoded. Where there is one, the texts are its dictionary's entries, less its length.
/// </param>
internal sealed record PdfSyntax(IReadOnlyList<string> Texts, IReadOnlyList<int> References, byte[]? Stream = null);
