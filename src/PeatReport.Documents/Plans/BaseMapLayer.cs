using System.Collections.Concurrent;
using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Figures;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>
/// The site's own mapping or aerial photography, cut to each view once and faded so that results read over it.
/// </summary>
internal sealed class BaseMapLayer(IReadOnlyList<(BaseMap Map, SKImage Image)> maps) : PlanLayer
{
    /// <summary>The map's resolution, which is about 180 dpi.</summary>
    private const float PixelsPerPoint = 2.5f;

    /// <summary>The map's opacity over white, out of 255.</summary>
    private const byte Opacity = 190;

    private const int JpegQuality = 80;

    private readonly ConcurrentDictionary<Viewport, Raster> cut = [];

    public override string LegendTitle => "";

    public Envelope Extent =>
        maps.Aggregate(new Envelope(), (all, each) => all.ExpandedBy(GroundUnder(each.Map, each.Image)));

    /// <summary>A layer of the site's base maps, or null where it has none.</summary>
    public static BaseMapLayer? Of(IReadOnlyList<BaseMap> sources, Envelope site, FindingList findings)
    {
        List<(BaseMap Map, SKImage Image)> maps = [];
        foreach (var map in sources)
        {
            if (Decode(map, findings) is { } image)
                maps.Add((map, image));
        }

        if (maps.Count == 0)
            return null;

        var extents = maps.ConvertAll(entry => GroundUnder(entry.Map, entry.Image));
        if (!extents.Exists(site.Intersects))
        {
            findings.Error(
                "layers-miss",
                new Place(maps[0].Map.Image.Path),
                $"does not overlap the site: it lies {extents.Min(site.Distance) / 1000:0.#} km away",
                "check that it is the right file; "
                    + "if it is in another coordinate system, set inputs.basemap.crs in site.yaml"
            );
        }

        return new BaseMapLayer(maps);
    }

    public override IEnumerable<Underlay> Underlays(Viewport view) =>
        [new Underlay(cut.GetOrAdd(view, _ => new Raster(() => Cut(view), "image/jpeg")), view.Frame, view.Frame)];

    private static SKImage? Decode(BaseMap map, FindingList findings) =>
        map.RawSize is { } size
            ? SKImage.FromPixels(Rgba(size.Width, size.Height), PictureDecoder.BytesOf(map.Image))
            : new PictureDecoder(findings).Decode(map.Image);

    private static SKImageInfo Rgba(int width, int height) =>
        new(width, height, SKColorType.Rgba8888, SKAlphaType.Premul);

    private static Envelope GroundUnder(BaseMap map, SKImage image)
    {
        var pixels = GeometryFactory.Default.ToGeometry(new Envelope(0, image.Width, 0, image.Height));
        return map.Placement.Transform(pixels).EnvelopeInternal;
    }

    private byte[] Cut(Viewport view)
    {
        var size = Rgba((int)(view.Frame.Width * PixelsPerPoint), (int)(view.Frame.Height * PixelsPerPoint));
        using var surface = SKSurface.Create(size);
        using var faded = new SKPaint { Color = SKColors.White.WithAlpha(Opacity) };
        var canvas = surface.Canvas;
        canvas.Clear(SKColors.White);
        foreach (var (map, image) in maps)
        {
            canvas.SetMatrix(ToCanvas(map, view.Ground, size));
            canvas.DrawImage(image, 0, 0, new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear), faded);
        }

        using var pixels = surface.PeekPixels();
        using var encoded = pixels.Encode(SKEncodedImageFormat.Jpeg, JpegQuality);
        return encoded?.ToArray() ?? [];
    }

    /// <summary>The transform from a map's pixels, by way of the ground, to the canvas, whose y runs south.</summary>
    private static SKMatrix ToCanvas(BaseMap map, Envelope ground, SKImageInfo canvas)
    {
        var toGround = map.Placement.MatrixEntries;
        var across = canvas.Width / ground.Width;
        var down = -canvas.Height / ground.Height;
        return SKMatrix.Identity with
        {
            ScaleX = (float)(toGround[0] * across),
            SkewX = (float)(toGround[1] * across),
            TransX = (float)((toGround[2] - ground.MinX) * across),
            SkewY = (float)(toGround[3] * down),
            ScaleY = (float)(toGround[4] * down),
            TransY = (float)((toGround[5] - ground.MaxY) * down),
        };
    }
}
