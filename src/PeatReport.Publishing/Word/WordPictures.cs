using System.Xml.Linq;
using PeatReport.Publishing.Office;
using PeatReport.Publishing.Structure;
using SkiaSharp;
using static PeatReport.Publishing.Word.WordMarkup;

namespace PeatReport.Publishing.Word;

/// <summary>Figures as pictures at print resolution, which come through every Word and every merge unchanged.</summary>
internal sealed class WordPictures(OfficePackage package)
{
    private const float FigureDpi = 220;
    private const float PlanDpi = 150;
    private const int JpegQuality = 85;
    private const string Jpeg = "image/jpeg";
    private const float PointsInInch = 72;

    /// <summary>A small picture is not blown up past 96 dpi.</summary>
    private const double MaxPointsInPixel = 0.75;

    /// <summary>DrawingML measures in English Metric Units.</summary>
    private const int EmusInPoint = 12_700;

    private const string DrawingML = "http://schemas.openxmlformats.org/drawingml/2006";

    private static readonly XmlVocabulary A = new("a", $"{DrawingML}/main");
    private static readonly XmlVocabulary Pic = new("pic", $"{DrawingML}/picture");
    private static readonly XmlVocabulary Wp = new("wp", $"{DrawingML}/wordprocessingDrawing");

    private int count;

    /// <summary>A run that holds the graphic, no larger than the room given in points.</summary>
    public XElement RunOf(Graphic graphic, string description, SKSize room)
    {
        var id = ++count;
        var fit = Math.Min(room.Width / graphic.Width, room.Height / graphic.Height);
        var scale = EmusInPoint * Math.Min(graphic is Picture ? MaxPointsInPixel : 1, fit);
        (string, XmlValue)[] size = [("cx", (long)(scale * graphic.Width)), ("cy", (long)(scale * graphic.Height))];
        (string, XmlValue)[] identity = [("id", id), ("name", $"Figure {id}")];

        var picture = Pic.Group(
            "pic",
            Pic.Declaration(),
            Pic.Group("nvPicPr", Pic.Element("cNvPr", identity), Pic.Element("cNvPicPr")),
            FilledWith(Store(graphic, id)),
            Rectangle(size)
        );
        var inline = Wp.Group(
            "inline",
            Wp.Declaration(),
            new XAttribute("distL", 0),
            new XAttribute("distR", 0),
            Wp.Element("extent", size),
            Wp.Element("docPr", [.. identity, ("descr", description)]),
            A.Group("graphic", A.Declaration(), A.Element("graphicData", ("uri", Pic.Uri)).WithContent(picture))
        );
        return W.Group("r", W.Group("drawing", inline));
    }

    private static XElement FilledWith(string imageId) =>
        Pic.Group(
            "blipFill",
            A.Group("blip", XmlVocabulary.Relationships.Attribute("embed", imageId)),
            A.Group("stretch", A.Element("fillRect"))
        );

    private static XElement Rectangle((string, XmlValue)[] size) =>
        Pic.Group(
            "spPr",
            A.Group("xfrm", A.Element("off", ("x", 0), ("y", 0)), A.Element("ext", size)),
            A.Element("prstGeom", ("prst", "rect"))
        );

    private string Store(Graphic graphic, int id)
    {
        var (bytes, mediaType) = graphic is Picture picture
            ? (picture.Bytes, picture.MediaType)
            : Paint((Drawing)graphic);
        var extension = mediaType["image/".Length..];
        return package.AddImage($"media/image{id}.{extension}", mediaType, bytes);
    }

    private static (byte[] Bytes, string MediaType) Paint(Drawing drawing)
    {
        var scale = (drawing.Sheet is null ? FigureDpi : PlanDpi) / PointsInInch;
        using var bitmap = new SKBitmap(
            (int)Math.Ceiling(scale * drawing.Width),
            (int)Math.Ceiling(scale * drawing.Height),
            SKColorType.Rgba8888,
            SKAlphaType.Opaque
        );
        using (var canvas = new SKCanvas(bitmap))
        {
            canvas.Clear(SKColors.White);
            canvas.Scale(scale);
            drawing.DrawWhole(canvas, raster => raster.Image);
        }

        // Aerial photography under a plan has too many colours, and too much grain, for a palette.
        if (drawing.Underlays.All(underlay => underlay.Raster.MediaType != Jpeg))
            return (ColourQuantiser.Of(bitmap.GetPixelSpan(), bitmap.Width, bitmap.Height).ToPng(), "image/png");

        using var data = bitmap.Encode(SKEncodedImageFormat.Jpeg, JpegQuality);
        return (data.ToArray(), Jpeg);
    }
}
