using PeatReport.Core.Sources;
using SkiaSharp;

namespace PeatReport.Publishing.Structure;

/// <summary>The content of a figure: a picture or a drawing.</summary>
internal abstract record Graphic(float Width, float Height)
{
    /// <summary>
    /// Each thing that it shows, so that two can be compared. Only a graphic read back from a report has them.
    /// </summary>
    public IEnumerable<GraphicPart> ComparedParts { get; init; } = [];
}

/// <summary>A photograph or scanned map, upright and no larger than print needs. Its size is in pixels.</summary>
internal sealed record Picture(float Width, float Height, byte[] Bytes, string MediaType) : Graphic(Width, Height);

/// <summary>Vector art, sized in points. It is drawn once, when a format first asks for it.</summary>
internal sealed record Drawing : Graphic
{
    private readonly Lazy<SKPicture> picture;

    public Drawing(float width, float height, Action<SKCanvas> draw)
        : base(width, height) => picture = Recorded(draw);

    /// <summary>
    /// The size of the landscape sheet that a plan takes, and must not be rescaled on. Null for any other drawing.
    /// </summary>
    public Paper? Sheet { get; init; }

    /// <summary>True for a map within the text that states its scale, and so must not be shrunk to save room.</summary>
    public bool StatesScale { get; init; }

    /// <summary>
    /// The images beneath the line work, from the bottom up. <see cref="DrawOn"/> does not draw them.
    /// </summary>
    public IReadOnlyList<Underlay> Underlays { get; init; } = [];

    /// <summary>
    /// Draws a plan's title block, which repeats its caption. The rest is the same under any caption.
    /// </summary>
    public Action<SKCanvas, Caption>? DrawTitleBlock { get; init; }

    /// <summary>Its line work, from the bottom up.</summary>
    public IEnumerable<SKPicture> Parts => TitleBlock is null ? [picture.Value] : [picture.Value, TitleBlock.Value];

    private Lazy<SKPicture>? TitleBlock { get; init; }

    public Drawing Titled(Caption caption) =>
        DrawTitleBlock is { } draw ? this with { TitleBlock = Recorded(canvas => draw(canvas, caption)) } : this;

    /// <summary>Records the drawing now, and not when a format first asks for it.</summary>
    public void Prepare()
    {
        _ = picture.Value;
        foreach (var underlay in Underlays)
            _ = underlay.Raster.Bytes;
    }

    public void DrawOn(SKCanvas canvas)
    {
        foreach (var part in Parts)
            part.Playback(canvas);
    }

    /// <summary>Draws the underlays and then the line work.</summary>
    public void DrawWhole(SKCanvas canvas, Func<Raster, SKImage> imageOf)
    {
        foreach (var (raster, box, clip) in Underlays)
        {
            canvas.Save();
            canvas.ClipRect(clip);
            canvas.DrawImage(imageOf(raster), box);
            canvas.Restore();
        }

        DrawOn(canvas);
    }

    private Lazy<SKPicture> Recorded(Action<SKCanvas> draw) =>
        new(() =>
        {
            using var recorder = new SKPictureRecorder();
            draw(recorder.BeginRecording(SKRect.Create(Width, Height)));
            return recorder.EndRecording();
        });
}
