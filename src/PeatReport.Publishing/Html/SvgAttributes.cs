using System.Xml.Linq;
using SkiaSharp;

namespace PeatReport.Publishing.Html;

/// <summary>The numbers, boxes, colours and transforms in the attributes of Skia's SVG.</summary>
internal static class SvgAttributes
{
    public static float[] Numbers(string? text) =>
        Array.ConvertAll((text ?? "").Split([' ', ','], StringSplitOptions.RemoveEmptyEntries), float.Parse);

    /// <summary>An attribute's number: the first where it lists several, and 0 where it is absent.</summary>
    public static float Number(this XElement shape, string name)
    {
        var text = shape.Text(name).AsSpan().TrimStart(" ,");
        var end = text.IndexOfAny(' ', ',');
        return text.IsEmpty ? 0 : float.Parse(end < 0 ? text : text[..end]);
    }

    public static SKRect Box(this XElement shape) =>
        SKRect.Create(shape.Number("x"), shape.Number("y"), shape.Number("width"), shape.Number("height"));

    /// <param name="part">The attribute to read: "fill" or "stroke".</param>
    public static SKColor ColourOf(this XElement shape, string part)
    {
        var opacity = (float?)shape.Attribute($"{part}-opacity") ?? 1;
        return Parse(shape.Text(part)).WithAlpha((byte)(255 * opacity));
    }

    public static SKMatrix Transform(this XElement shape)
    {
        if (shape.Text("transform")?.Split('(', ')') is not [var kind, var arguments, ..])
            return SKMatrix.Identity;
        if (kind is not ("matrix" or "translate" or "scale"))
            return SKMatrix.Identity;

        // SVG lists a matrix by columns, and Skia by rows.
        return (kind, Numbers(arguments)) switch
        {
            ("matrix", [var a, var b, var c, var d, var e, var f]) => new SKMatrix(a, c, e, b, d, f, 0, 0, 1),
            ("translate", [var x, var y]) => SKMatrix.CreateTranslation(x, y),
            ("scale", [var x, var y]) => SKMatrix.CreateScale(x, y),
            _ => SKMatrix.Identity,
        };
    }

    /// <summary>Parses a colour. Skia writes a colour's name where it has one, and leaves black out.</summary>
    private static SKColor Parse(string? colour)
    {
        if (colour is null)
            return SKColors.Black;
        return SKColor.TryParse(colour, out var fromHex)
            ? fromHex
            : new SKColor((uint)System.Drawing.Color.FromName(colour).ToArgb());
    }
}
