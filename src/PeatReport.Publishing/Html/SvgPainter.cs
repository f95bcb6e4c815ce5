using System.Xml.Linq;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;
using SkiaSharp;

namespace PeatReport.Publishing.Html;

/// <summary>Draws the shapes of an SVG that Skia wrote, for the pictures in a report of changes.</summary>
internal static class SvgPainter
{
    private const int LightestBold = 500;

    public static void Draw(SKCanvas canvas, XElement parent)
    {
        XElement? previous = null;
        foreach (var shape in parent.Elements())
        {
            canvas.Save();
            canvas.Concat(shape.Transform());
            if (shape.Name.LocalName == "g")
                DrawGroup(canvas, shape, previous);
            else
                DrawShape(canvas, shape);
            canvas.Restore();
            previous = shape;
        }
    }

    private static void DrawGroup(SKCanvas canvas, XElement group, XElement? previous)
    {
        // Skia writes each clip just before the group that uses it.
        if (previous?.Name.LocalName == "clipPath" && previous.Element("rect") is { } area)
            canvas.ClipRect(area.Transform().MapRect(area.Box()));
        Draw(canvas, group);
    }

    private static void DrawShape(SKCanvas canvas, XElement shape)
    {
        using var paint = PaintOf(shape);
        switch (shape.Name.LocalName)
        {
            case "text":
                DrawText(canvas, shape, paint);
                break;
            case "rect":
                canvas.DrawRect(shape.Box(), paint);
                break;
            case "ellipse":
                canvas.DrawOval(shape.Number("cx"), shape.Number("cy"), shape.Number("rx"), shape.Number("ry"), paint);
                break;
            case "path":
                DrawPath(canvas, shape, paint);
                break;
        }
    }

    private static SKPaint PaintOf(XElement shape)
    {
        var isStroked = shape.Text("stroke") is not null;
        return new SKPaint
        {
            IsAntialias = true,
            IsStroke = isStroked,
            Color = shape.ColourOf(isStroked ? "stroke" : "fill"),
            StrokeWidth = shape.Number("stroke-width"),
            StrokeCap = shape.Text("stroke-linecap") == "round" ? SKStrokeCap.Round : SKStrokeCap.Butt,
            StrokeJoin = SKStrokeJoin.Round,
        };
    }

    private static void DrawText(SKCanvas canvas, XElement text, SKPaint paint)
    {
        var weight = (int?)text.Attribute("font-weight") >= LightestBold ? RunStyle.Bold : RunStyle.Plain;
        var slant = text.Text("font-style") is null ? RunStyle.Plain : RunStyle.Italic;
        var set = TypesetText.Of(text.Value, text.Number("font-size"), weight | slant);
        set.Draw(canvas, text.Number("x"), text.Number("y"), paint);
    }

    private static void DrawPath(SKCanvas canvas, XElement shape, SKPaint paint)
    {
        using var path = SKPath.ParseSvgPathData(shape.Text("d") ?? "");
        if (path is null)
            return;
        path.FillType = shape.Text("fill-rule") is null ? SKPathFillType.Winding : SKPathFillType.EvenOdd;
        canvas.DrawPath(path, paint);
    }
}
