using PeatReport.Publishing.Pdf;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Word;

/// <summary>The pages that things will fall on in Word, near enough for a reader who does not update the fields.</summary>
internal static class WordPages
{
    /// <summary>Our own layout, with what Word does differently: nothing floats, and no other document is bound in.</summary>
    public static IReadOnlyDictionary<string, int> Estimate(Document document)
    {
        List<Block> blocks = [];
        var isLandscape = false;
        foreach (var block in document.Blocks.Select(shown => (shown as Tracked)?.Block ?? shown))
        {
            isLandscape = (block as PageBreak)?.Landscape ?? isLandscape;
            blocks.AddRange(
                block switch
                {
                    Figure { Graphic: Drawing { Sheet: not null } } => [block, new PageBreak(isLandscape)],
                    Figure figure => [figure with { Floats = false }],
                    BoundDocument bound => [bound.AsLink()],
                    _ => [block],
                }
            );
        }

        return DocumentLayout.Of(document with { Blocks = blocks, ChaptersStartPages = false }).AnchorPages;
    }
}
