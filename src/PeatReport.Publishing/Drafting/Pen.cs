using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;
using SkiaSharp;

namespace PeatReport.Publishing.Drafting;

/// <summary>The colour, width and dashes of a line.</summary>
internal sealed record Stroke(Colour Colour, float Width = 0.6f, float[]? Dashes = null);

/// <summary>The few strokes that diagrams and plans are made of.</summary>
internal sealed class Pen(SKCanvas canvas)
{
    /// <summary>Half the width of an arrow's head, as a share of its length.</summary>
    private const float ArrowHalfWidth = 0.38f;

    /// <summary>The distance from the top of a line to its baseline, in ems.</summary>
    private const float Ascent = 0.92f;

    public SKCanvas Canvas => canvas;

    public static SKPath Path(IEnumerable<SKPoint> points, bool closed)
    {
        var path = new SKPath();
        path.AddPoly([.. points], closed);
        return path;
    }

    public void Shape(SKPath path, Colour? fill, Stroke? stroke, float opacity = 1)
    {
        if (path.IsEmpty)
            return;

        using var paint = new SKPaint { IsAntialias = true, StrokeJoin = SKStrokeJoin.Round };
        if (fill is { } colour)
        {
            paint.Color = colour.ToSkia().WithAlpha((byte)(255 * opacity));
            canvas.DrawPath(path, paint);
        }

        if (stroke is null)
            return;

        using var dashes = stroke.Dashes is null ? null : SKPathEffect.CreateDash(stroke.Dashes, 0);
        paint.Style = SKPaintStyle.Stroke;
        paint.Color = stroke.Colour.ToSkia();
        paint.StrokeWidth = stroke.Width;
        paint.PathEffect = dashes;
        if (dashes is null)
        {
            canvas.DrawPath(path, paint);
            return;
        }

        // Skia's SVG canvas drops dashes, so they are drawn as the shapes that they make.
        using var outlines = paint.GetFillPath(path);
        paint.Style = SKPaintStyle.Fill;
        paint.PathEffect = null;
        if (outlines is not null)
            canvas.DrawPath(outlines, paint);
    }

    /// <summary>
    /// Draws dots. Each is a tiny line with round ends, which takes a tenth of the bytes of a circle. It slants, since
    /// viewers snap level lines to pixels.
    /// </summary>
    public void Dots(IEnumerable<SKPoint> points, float radius, Colour colour)
    {
        using var path = new SKPath();
        foreach (var at in points)
        {
            path.MoveTo(at);
            path.RLineTo(1f / 16, 1f / 16);
        }

        using var paint = new SKPaint
        {
            IsAntialias = true,
            Style = SKPaintStyle.Stroke,
            StrokeCap = SKStrokeCap.Round,
            StrokeWidth = 2 * radius,
            Color = colour.ToSkia(),
        };
        if (!path.IsEmpty)
            canvas.DrawPath(path, paint);
    }

    public void Line(Stroke stroke, params IEnumerable<SKPoint> points)
    {
        using var path = Path(points, closed: false);
        Shape(path, null, stroke);
    }

    public void Polygon(Colour? fill, Stroke? stroke, params IEnumerable<SKPoint> points)
    {
        using var path = Path(points, closed: true);
        Shape(path, fill, stroke);
    }

    public void Box(SKRect box, Colour? fill, Stroke? stroke, float opacity = 1)
    {
        using var path = new SKPath();
        path.AddRect(box);
        Shape(path, fill, stroke, opacity);
    }

    public void Arrow(Stroke stroke, SKPoint from, SKPoint to, float head = 6)
    {
        var along = SKPoint.Normalize(to - from);
        var back = new SKPoint(to.X - along.X * head, to.Y - along.Y * head);
        var side = new SKPoint(-along.Y * head * ArrowHalfWidth, along.X * head * ArrowHalfWidth);
        Line(stroke, from, back);
        Polygon(stroke.Colour, null, to, back + side, back - side);
    }

    public void Text(string text, float x, float baseline, Lettering lettering) =>
        Text([new Run(text)], x, baseline, lettering);

    public void Text(IEnumerable<Run> runs, float x, float baseline, Lettering lettering)
    {
        var parts = runs.Select(run => TypesetText.Of(run.Text, lettering.Size, run.Style | lettering.Style)).ToList();
        using var paint = new SKPaint
        {
            IsAntialias = true,
            Color = (lettering.Colour ?? StandardColours.Text).ToSkia(),
        };
        x -= lettering.Align * parts.Sum(part => part.Width);
        foreach (var part in parts)
        {
            part.Draw(canvas, x, baseline, paint);
            x += part.Width;
        }
    }

    /// <summary>Writes lines downwards from <paramref name="top"/>, and returns where they end.</summary>
    public float Lines(IEnumerable<string> lines, float x, float top, Lettering lettering)
    {
        foreach (var line in lines)
        {
            Text(line, x, top + lettering.Size * Ascent, lettering);
            top += lettering.Leading;
        }

        return top;
    }
}
