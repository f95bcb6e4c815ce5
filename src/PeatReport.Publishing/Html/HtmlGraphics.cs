using System.Text.Unicode;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Html;

/// <summary>Graphics within the page itself: drawings as SVG, pictures as data addresses.</summary>
internal sealed class HtmlGraphics(TextWriter html)
{
    private readonly Dictionary<Raster, string> stored = [];

    /// <param name="anchor">An id that is unique in the document.</param>
    public void Write(Graphic graphic, string description, string anchor)
    {
        var label = HtmlText.Escape(description);
        if (graphic is Picture picture)
        {
            html.Write("<img");
            WriteDataAddress("src", picture.MediaType, picture.Bytes);
            html.Write($" width=\"{picture.Width}\" height=\"{picture.Height}\" alt=\"{label}\"/>");
        }
        else if (graphic is Drawing drawing)
        {
            html.Write($"<svg viewBox=\"0 0 {drawing.Width} {drawing.Height}\" role=\"img\" aria-label=\"{label}\">");
            foreach (var underlay in drawing.Underlays)
                Place(underlay);
            foreach (var (i, part) in drawing.Parts.Index())
                WriteShapes(SvgShapes.Of(part), idStem: $"{anchor}_{i}_");
            html.Write("</svg>");
        }
    }

    /// <summary>
    /// Writes an underlay. Its image is stored where it first appears, as a unit square, and later plans refer back to
    /// it. The inner svg clips it.
    /// </summary>
    private void Place(Underlay underlay)
    {
        var (raster, box, clip) = underlay;
        if (stored.TryAdd(raster, $"raster_{stored.Count}"))
        {
            html.Write($"<defs><image id=\"{stored[raster]}\" width=\"1\" height=\"1\" preserveAspectRatio=\"none\"");
            WriteDataAddress("href", raster.MediaType, raster.Bytes);
            html.Write("/></defs>");
        }

        var stretch = $"matrix({box.Width} 0 0 {box.Height} {box.Left - clip.Left} {box.Top - clip.Top})";
        html.Write($"<svg x=\"{clip.Left}\" y=\"{clip.Top}\" width=\"{clip.Width}\" height=\"{clip.Height}\">");
        html.Write($"<use href=\"#{stored[raster]}\" transform=\"{stretch}\"/></svg>");
    }

    private void WriteDataAddress(string attribute, string mediaType, byte[] bytes)
    {
        html.Write($" {attribute}=\"data:{mediaType};base64,");
        html.Write(Convert.ToBase64String(bytes));
        html.Write('"');
    }

    private void WriteShapes(ReadOnlySpan<byte> shapes, string idStem)
    {
        foreach (var piece in shapes.Split(SvgShapes.IdStem))
        {
            if (piece.Start.Value > 0)
                html.Write(idStem);
            WriteUtf8(shapes[piece]);
        }
    }

    /// <summary>A plan may have megabytes of shapes, which are not made into one string.</summary>
    private void WriteUtf8(ReadOnlySpan<byte> text)
    {
        Span<char> buffer = stackalloc char[1024];
        while (!text.IsEmpty)
        {
            Utf8.ToUtf16(text, buffer, out var read, out var written);
            html.Write(buffer[..written]);
            text = text[read..];
        }
    }
}
