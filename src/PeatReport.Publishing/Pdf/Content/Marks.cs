using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf.Content;

/// <summary>Something placed on a page, relative to whatever holds it.</summary>
internal abstract record Mark;

internal sealed record TextMark(TypesetText Text, float X, float Baseline, Colour Colour) : Mark;

internal sealed record BoxMark(SKRect Box, Colour Colour) : Mark;

/// <summary>Straight lines, as pairs of ends.</summary>
internal sealed record RuleMark(IReadOnlyList<(SKPoint From, SKPoint To)> Lines, Colour Colour, float Width) : Mark
{
    public static RuleMark Across(float left, float right, float y, Colour colour, float width) =>
        new([(new SKPoint(left, y), new SKPoint(right, y))], colour, width);
}

internal sealed record GraphicMark(SKRect Box, Graphic Graphic) : Mark;

internal sealed record LinkMark(SKRect Box, string? Anchor, string? Url) : Mark;

/// <summary>A place that links can point to.</summary>
internal sealed record AnchorMark(string Anchor) : Mark;

/// <summary>
/// The page number of an anchor, ending at <paramref name="Right"/>. It takes no part in layout, so is looked up last.
/// </summary>
internal sealed record PageNumberMark(string Anchor, float Right, float Baseline, TextStyle Style, string Prefix)
    : Mark;

/// <summary>
/// Marks that are made only as their page is painted, so that a long table's are never all held at once. None may be an
/// anchor.
/// </summary>
internal sealed record DeferredMark(Func<IReadOnlyList<Mark>> Make) : Mark;

/// <summary>Marks that share an offset.</summary>
internal sealed record GroupMark(float X, float Y, IReadOnlyList<Mark> Marks) : Mark;
