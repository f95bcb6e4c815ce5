using System.Text;
using System.Text.RegularExpressions;
using PeatReport.Documents.Structure;
using SkiaSharp;

namespace PeatReport.Rendering.Html;

/// <summary>Graphics within the page itself: drawings as SVG, pictures as data addresses.</summary>
internal static partial class HtmlGraphics
{
    /// <param name="anchor">Unique in the document.</param>
    public static string Of(Graphic graphic, string description, string anchor) => graphic switch
    {
        Picture picture => $"<img src=\"data:{picture.MediaType};base64,{Convert.ToBase64String(picture.Bytes)}\" width=\"{picture.Width}\" height=\"{picture.Height}\" alt=\"{HtmlText.Escape(description)}\">",
        Drawing drawing => $"<svg viewBox=\"0 0 {drawing.Width} {drawing.Height}\" role=\"img\" aria-label=\"{HtmlText.Escape(description)}\">{Shapes(drawing, anchor)}</svg>",
        _ => "",
    };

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
