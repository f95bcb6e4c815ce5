using System.Security.Cryptography;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Html;

/// <summary>
/// Turns the graphics of our own HTML back into ones that can be drawn. It knows only the little SVG that
/// <see cref="HtmlGraphics"/> writes.
/// </summary>
internal sealed class SvgReader
{
    private const float SampleLengthPoints = 100;

    private static readonly string[] PlaceAttributes = ["d", "x", "y", "width", "height", "cx", "cy", "rx", "ry"];

    /// <summary>
    /// The images, by the address that refers to each. One is stored once, with the first plan that shows it.
    /// </summary>
    private readonly Dictionary<string, StoredImage> images = [];
    private readonly StringBuilder look = new();
    private readonly StringBuilder place = new();

    public static XElement Parse(ArraySegment<byte> xml)
    {
        using var reader = XmlReader.Create(
            new MemoryStream(xml.Array!, xml.Offset, xml.Count),
            new XmlReaderSettings { CheckCharacters = false }
        );
        return XElement.Load(reader, LoadOptions.PreserveWhitespace);
    }

    public static Picture PictureOf(XElement img)
    {
        var (raster, hash) = Decode(img.Text("src"));
        return new Picture(img.Number("width"), img.Number("height"), raster.Bytes, raster.MediaType)
        {
            ComparedParts = [new GraphicPart(hash)],
        };
    }

    public Drawing DrawingOf(ArraySegment<byte> xml, bool isPlan)
    {
        var svg = Parse(xml);
        foreach (var image in svg.Descendants("image"))
            images[$"#{image.Text("id")}"] = Decode(image.Text("href"));

        // Damage must show now, while it can be reported.
        _ = PartsIn(svg).ToList();

        var viewBox = SvgAttributes.Numbers(svg.Text("viewBox"));
        var (width, height) = (viewBox[2], viewBox[3]);
        return new Drawing(width, height, canvas => SvgPainter.Draw(canvas, Parse(xml)))
        {
            Sheet = isPlan ? PaperOf(width) : null,
            Underlays = [.. svg.Elements("svg").Select(UnderlayOf)],
            ComparedParts = PartsOf(xml),
        };
    }

    private static Paper PaperOf(float planWidth) =>
        planWidth > PageArea.Landscape(Paper.A4).Width ? Paper.A3 : Paper.A4;

    /// <summary>They are parsed when compared, since a report's would take hundreds of megabytes to hold.</summary>
    private IEnumerable<GraphicPart> PartsOf(ArraySegment<byte> xml)
    {
        foreach (var part in PartsIn(Parse(xml)))
            yield return part;
    }

    private IEnumerable<GraphicPart> PartsIn(XElement svg) => svg.Descendants().Where(IsShape).Select(Describe);

    private static bool IsShape(XElement element) =>
        element.Name.LocalName is "path" or "rect" or "ellipse" or "text" or "use";

    private GraphicPart DescribeOutline(XElement shape)
    {
        // A plan has thousands of shapes, so this is written to make little garbage.
        look.Clear();
        place.Clear();
        for (var attribute = shape.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
        {
            var name = attribute.Name.LocalName;
            if (PlaceAttributes.Contains(name))
                place.Append(attribute.Value).Append(' ');
            else if (name != "transform")
                look.Append(name).Append('=').Append(attribute.Value).Append(' ');
        }

        return new GraphicPart(look.ToString(), place.Append(Mapped(shape, SampleLengthPoints)).ToString());
    }

    /// <summary>
    /// Where its transform takes three corners of a square, so that a turn or a stretch shows as a move.
    /// </summary>
    private static string Mapped(XElement shape, float side)
    {
        SKPoint[] corners = [new(0, 0), new(side, 0), new(0, side)];
        var transform = shape.Transform();
        return transform.IsIdentity ? "" : string.Join(' ', transform.MapPoints(corners));
    }

    private GraphicPart Describe(XElement shape) =>
        shape.Name.LocalName switch
        {
            "text" => new GraphicPart(shape.Value),
            "use" => new GraphicPart(ImageOf(shape).Hash, Mapped(shape, side: 1)),
            _ => DescribeOutline(shape),
        };

    private Underlay UnderlayOf(XElement frame)
    {
        var clip = frame.Box();
        var use = frame.Elements("use").First();
        var fromUnitSquare = use.Transform().PostConcat(SKMatrix.CreateTranslation(clip.Left, clip.Top));
        return new Underlay(ImageOf(use).Raster, fromUnitSquare.MapRect(SKRect.Create(1, 1)), clip);
    }

    private StoredImage ImageOf(XElement use) => images[use.Text("href") ?? ""];

    /// <param name="address">A data address, such as "data:image/png;base64,…".</param>
    private static StoredImage Decode(string? address)
    {
        var parts = (address ?? "").Split(':', ';', ',');
        var mediaType = parts.ElementAtOrDefault(1) ?? "";
        var bytes = Convert.FromBase64String(parts[^1]);
        return new StoredImage(new Raster(() => bytes, mediaType), Convert.ToHexString(SHA256.HashData(bytes)));
    }

    private sealed record StoredImage(Raster Raster, string Hash);
}
