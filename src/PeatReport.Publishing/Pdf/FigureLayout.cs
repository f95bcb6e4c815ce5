using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Pdf.Text;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf;

/// <summary>A figure, centred over its caption. A plan takes a sheet of its own, at its true scale.</summary>
internal static class FigureLayout
{
    /// <summary>
    /// The height allowed to a wide picture, as a share of the text area's. Two wide photographs can then share a page.
    /// </summary>
    private const float WideShare = 0.41f;
    private const float TallShare = 0.72f;

    /// <summary>A small picture is not blown up past 96 dpi.</summary>
    private const float MaxPointsInPixel = 0.75f;

    public static PageSlice Of(Figure figure, Typesetter typesetter, PageFormat format, float columnWidth)
    {
        var graphic = figure.Graphic;
        var sheet = graphic is Drawing { Sheet: { } paper } ? PageFormat.SheetOf(paper) : null;
        var width = sheet?.Width ?? columnWidth;
        var scale = sheet is null ? ScaleToFit(graphic, format, width) : 1;
        var size = new SKSize(scale * graphic.Width, scale * graphic.Height);
        var box = SKRect.Create(new SKPoint((width - size.Width) / 2, 0), size);
        var art = new PageSlice(box.Height, [new AnchorMark(figure.Caption.Anchor), new GraphicMark(box, graphic)]);
        return PageSlice.Stack([art, typesetter.Caption(figure.Caption, width)]) with
        {
            SpaceBefore = 10,
            SpaceAfter = 13,
            Floats = figure.Floats,
            OwnPage = sheet,
        };
    }

    private static float ScaleToFit(Graphic graphic, PageFormat format, float width)
    {
        var isWide = graphic.Width > graphic.Height && format == PageFormat.Portrait;
        var mayShrink = isWide && graphic is not Drawing { StatesScale: true };
        var tallest = (mayShrink ? WideShare : TallShare) * format.Height;
        var fit = Math.Min(width / graphic.Width, tallest / graphic.Height);
        return Math.Min(graphic is Picture ? MaxPointsInPixel : 1, fit);
    }
}
