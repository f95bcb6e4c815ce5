using PeatReport.Core.Sources;
using SkiaSharp;

namespace PeatReport.Publishing.Structure;

/// <summary>
/// The room on a page, in points. Figures are drawn at these sizes, so that their type is true to size.
/// </summary>
internal static class PageArea
{
    /// <summary>The width of the text on a portrait page.</summary>
    public const float TextWidth = 470;

    /// <summary>What is left of a landscape sheet inside its margins and above a caption.</summary>
    public static SKSize Landscape(Paper paper) => paper == Paper.A3 ? new SKSize(1104, 696) : new SKSize(756, 450);
}
