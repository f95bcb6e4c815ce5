using PeatReport.Core.Sources;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Typography;
using SkiaSharp;

namespace PeatReport.Rendering.Pdf;

/// <summary>Paints laid-out pages on Skia's PDF canvas.</summary>
internal sealed class PdfWriter
{
    /// <summary>A link lands a little above its target, so that the target is not at the window's very edge.</summary>
    private const float LandingRoom = 12;

    private readonly SKCanvas canvas;
    private readonly SKPaint paint;
    private readonly IReadOnlyDictionary<string, int> anchorPages;

    private PdfWriter(SKCanvas canvas, SKPaint paint, IReadOnlyDictionary<string, int> anchorPages)
    {
        this.canvas = canvas;
        this.paint = paint;
        this.anchorPages = anchorPages;
    }

    public static byte[] Write(Document document)
    {
        var layout = DocumentLayout.Of(document);

        // No dates: Skia would stamp them with the local time zone.
        var metadata = new SKDocumentPdfMetadata { Title = document.Title, Author = document.Theme.Firm, Creator = "PeatReport", RasterDpi = 72, EncodingQuality = 101 };
        using var output = new SKDynamicMemoryWStream();
        using (var pdf = SKDocument.CreatePdf(output, metadata))
        using (var paint = new SKPaint { IsAntialias = true })
        {
            foreach (var (i, page) in layout.Pages.Index())
            {
                using var canvas = pdf.BeginPage(page.Format.PageWidth, page.Format.PageHeight);
                var writer = new PdfWriter(canvas, paint, layout.AnchorPages);
                writer.Paint(page.Marks, page.Format.Left, page.Format.Top);
                if (!page.IsBare)
                    writer.Paint(RunningText.Marks(document.Furniture, page.Format, i + 1, layout.Pages.Count), page.Format.Left, page.Format.Top);
                if (document.Furniture.Draft is { } draft)
                    writer.Paint(RunningText.DraftMarks(draft, page.Format), 0, 0);
                pdf.EndPage();
            }

            pdf.Close();
        }

        using var data = output.DetachAsData();
        return PdfOutline.Append(data.ToArray(), [.. document.Outline]);
    }

    private void Paint(IReadOnlyList<Mark> marks, float x, float y)
    {
        for (var i = 0; i < marks.Count; i++)
        {
            switch (marks[i])
            {
                case GroupMark group:
                    Paint(group.Marks, x + group.X, y + group.Y);
                    break;
                case TextMark text:
                    text.Text.Draw(canvas, Snap(x + text.X), Snap(y + text.Baseline), Filling(text.Colour));
                    break;
                case PageNumberMark number when number.Style.Set($"{anchorPages[number.Anchor]}") is var set:
                    set.Draw(canvas, x + number.Right - set.Width, y + number.Baseline, Filling(number.Style.Colour));
                    break;
                case BoxMark box:
                    canvas.DrawRect(Moved(box.Box, x, y), Filling(box.Colour));
                    break;
                case RuleMark rule:
                    PaintRules(rule, x, y);
                    break;
                case GraphicMark graphic:
                    PaintGraphic(graphic.Graphic, Moved(graphic.Box, x, y));
                    break;
                case AnchorMark anchor:
                    canvas.DrawNamedDestinationAnnotation(new SKPoint(0, y - LandingRoom), anchor.Anchor).Dispose();
                    break;
                case LinkMark { Anchor: { } anchor } link:
                    canvas.DrawLinkDestinationAnnotation(Moved(link.Box, x, y), anchor).Dispose();
                    break;
                case LinkMark link when Uri.TryCreate(link.Url, UriKind.Absolute, out var address):
                    canvas.DrawUrlAnnotation(Moved(link.Box, x, y), address.AbsoluteUri).Dispose();
                    break;
            }
        }
    }

    private void PaintRules(RuleMark rule, float x, float y)
    {
        using var path = new SKPath();
        foreach (var (from, to) in rule.Lines)
        {
            path.MoveTo(Snap(x + from.X), Snap(y + from.Y));
            path.LineTo(Snap(x + to.X), Snap(y + to.Y));
        }

        (paint.Style, paint.Color, paint.StrokeWidth) = (SKPaintStyle.Stroke, rule.Colour.ToSkia(), rule.Width);
        canvas.DrawPath(path, paint);
    }

    private void PaintGraphic(Graphic graphic, SKRect box)
    {
        if (graphic is Picture picture)
        {
            using var image = SKImage.FromEncodedData(picture.Bytes);
            canvas.DrawImage(image, box);
        }
        else if (graphic is Drawing drawing)
        {
            canvas.Save();
            canvas.Translate(box.Left, box.Top);
            canvas.Scale(box.Width / drawing.Width);
            foreach (var underlay in drawing.Underlays)
            {
                canvas.Save();
                canvas.ClipRect(underlay.Clip);
                canvas.DrawImage(underlay.Raster.Image, underlay.Box);
                canvas.Restore();
            }

            drawing.DrawOn(canvas);
            canvas.Restore();
        }
    }

    private SKPaint Filling(Colour colour)
    {
        (paint.Style, paint.Color) = (SKPaintStyle.Fill, colour.ToSkia());
        return paint;
    }

    private static SKRect Moved(SKRect box, float x, float y) => new(Snap(x + box.Left), Snap(y + box.Top), Snap(x + box.Right), Snap(y + box.Bottom));

    /// <summary>Sixteenths of a point are finer than any printer, and are short to write.</summary>
    private static float Snap(float value) => MathF.Round(value * 16) / 16;
}
