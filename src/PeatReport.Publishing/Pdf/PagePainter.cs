using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Pdf.Text;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf;

/// <summary>
/// Paints one page's marks. Rules and then text go on last, gathered up, since each call to Skia costs more than what
/// it draws.
/// </summary>
internal sealed class PagePainter(SKCanvas canvas, IReadOnlyDictionary<string, int> anchorPages, PdfRasters rasters)
{
    /// <summary>A link lands a little above its target, so that the target is not at the window's very edge.</summary>
    private const float LandingRoom = 12;

    private readonly RuleBatch rules = new();
    private readonly TextBatch texts = new();

    /// <summary>Whether an anchor is in this file, which may be one part of a report.</summary>
    public required Func<string, bool> Reaches { get; init; }

    public void Add(IReadOnlyList<Mark> marks, float x, float y)
    {
        for (var i = 0; i < marks.Count; i++)
        {
            switch (marks[i])
            {
                case GroupMark group:
                    Add(group.Marks, x + group.X, y + group.Y);
                    break;
                case TextMark text:
                    texts.Add(text.Text, x + text.X, y + text.Baseline, text.Colour);
                    break;
                case DeferredMark deferred:
                    Add(deferred.Make(), x, y);
                    break;
                case PageNumberMark number:
                    AddPageNumber(number, x, y);
                    break;
                case BoxMark box:
                    Fill(Moved(box.Box, x, y), box.Colour);
                    break;
                case RuleMark rule:
                    AddRules(rule, x, y);
                    break;
                case GraphicMark graphic:
                    Paint(graphic.Graphic, Moved(graphic.Box, x, y));
                    break;
                case AnchorMark anchor:
                    canvas.DrawNamedDestinationAnnotation(new SKPoint(0, y - LandingRoom), anchor.Anchor).Dispose();
                    break;
                case LinkMark { Anchor: { } anchor } link when Reaches(anchor):
                    canvas.DrawLinkDestinationAnnotation(Moved(link.Box, x, y), anchor).Dispose();
                    break;
                case LinkMark link when Uri.TryCreate(link.Url, UriKind.Absolute, out var address):
                    canvas.DrawUrlAnnotation(Moved(link.Box, x, y), address.AbsoluteUri).Dispose();
                    break;
            }
        }
    }

    public void Finish()
    {
        rules.DrawOn(canvas);
        texts.DrawOn(canvas);
    }

    private void AddPageNumber(PageNumberMark number, float x, float y)
    {
        var set = number.Style.Set($"{number.Prefix}{anchorPages[number.Anchor]}");
        texts.Add(set, x + number.Right - set.Width, y + number.Baseline, number.Style.Colour);
    }

    private void AddRules(RuleMark rule, float x, float y)
    {
        foreach (var (from, to) in rule.Lines)
            rules.Add(Moved(from, x, y), Moved(to, x, y), rule.Colour, rule.Width);
    }

    private void Fill(SKRect box, Colour colour)
    {
        using var paint = new SKPaint { IsAntialias = true, Color = colour.ToSkia() };
        canvas.DrawRect(box, paint);
    }

    private void Paint(Graphic graphic, SKRect box)
    {
        // A reader that follows the file meets the text above a figure before the figure's own.
        Finish();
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
            drawing.DrawWhole(canvas, rasters.ImageFor);
            canvas.Restore();
        }
    }

    private static SKPoint Moved(SKPoint point, float x, float y) => new(Snap(x + point.X), Snap(y + point.Y));

    private static SKRect Moved(SKRect box, float x, float y) =>
        new(Snap(x + box.Left), Snap(y + box.Top), Snap(x + box.Right), Snap(y + box.Bottom));

    /// <summary>Rounds to a sixteenth of a point, which is finer than any printer and short to write.</summary>
    private static float Snap(float value) => MathF.Round(value * 16) / 16;
}
