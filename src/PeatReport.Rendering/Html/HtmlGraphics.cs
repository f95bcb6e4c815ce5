using System.Text;
using System.Text.RegularExpressions;
using PeatReport.Documents.Structure;
using SkiaSharp;

namespace PeatReport.Rendering.Html;

/// <summary>Graphics within the page itself: drawings as SVG, pictures as data addresses.</summary>
internal sealed partial class HtmlGraphics
{
    private readonly Dictionary<Raster, string> stored = [];

    /// <param name="anchor">Unique in the document.</param>
    public string Of(Graphic graphic, string description, string anchor) => graphic switch
    {
        Picture picture => $"<img src=\"data:{picture.MediaType};base64,{Convert.ToBase64String(picture.Bytes)}\" width=\"{picture.Width}\" height=\"{picture.Height}\" alt=\"{HtmlText.Escape(description)}\"/>",
        Drawing drawing => $"<svg viewBox=\"0 0 {drawing.Width} {drawing.Height}\" role=\"img\" aria-label=\"{HtmlText.Escape(description)}\">{string.Concat(drawing.Underlays.Select(Placed))}{Shapes(drawing, anchor)}</svg>",
        _ => "",
    };

    /// <summary>An image is stored where it first appears, as a unit square, and later plans refer back to it. The inner svg clips it.</summary>
    private string Placed(Underlay underlay)
    {
        var (raster, box, clip) = underlay;
        var isNew = stored.TryAdd(raster, $"raster_{stored.Count}");
        var definition = isNew ? $"<defs><image id=\"{stored[raster]}\" width=\"1\" height=\"1\" preserveAspectRatio=\"none\" href=\"data:{raster.MediaType};base64,{Convert.ToBase64String(raster.Bytes)}\"/></defs>" : "";
        return $"{definition}<svg x=\"{clip.Left}\" y=\"{clip.Top}\" width=\"{clip.Width}\" height=\"{clip.Height}\">"
            + $"<use href=\"#{stored[raster]}\" transform=\"matrix({box.Width} 0 0 {box.Height} {box.Left - clip.Left} {box.Top - clip.Top})\"/></svg>";
    }

    private static string Shapes(Drawing drawing, string anchor)
    {
        using var output = new SKDynamicMemoryWStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(drawing.Width, drawing.Height), output))
            drawing.DrawOn(canvas);
        using var data = output.DetachAsData();
        var svg = Encoding.UTF8.GetString(data.AsSpan());
        svg = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..].Replace("</svg>", "");

        // Skia numbers clips from a counter that the whole process shares, so they are numbered afresh.
        Dictionary<string, int> ids = [];
        string Renumbered(Match id) => $"{anchor}_{(ids.TryAdd(id.Value, ids.Count) ? ids.Count - 1 : ids[id.Value])}";
        return Tag().Replace(Indentation().Replace(svg, ""), tag => LongDecimals().Replace(FontFamily().Replace(Id().Replace(tag.Value, Renumbered), ""), ""));
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("""(?<= id="|url\(#|href="#)[\w-]+""")]
    private static partial Regex Id();

    /// <summary>The style sheet names the family; Skia's name for it differs between platforms.</summary>
    [GeneratedRegex(" font-family=\"[^\"]*\"")]
    private static partial Regex FontFamily();

    [GeneratedRegex(@"(?<=\.[0-9]{3})[0-9]+")]
    private static partial Regex LongDecimals();

    [GeneratedRegex(@"[\r\n\t]+")]
    private static partial Regex Indentation();
}
