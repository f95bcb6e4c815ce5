using PeatReport.Core.Sources;
using SkiaSharp;

namespace PeatReport.Documents.Structure;

internal abstract record Graphic(float Width, float Height)
{
    /// <summary>Each thing that it shows, as text, so that two can be compared. Only a graphic read back from a report has them.</summary>
    public IReadOnlyList<string> Strokes { get; init; } = [];
}

/// <summary>A photograph or scanned map, upright and no larger than print needs. Its size is in pixels.</summary>
internal sealed record Picture(float Width, float Height, byte[] Bytes, string MediaType) : Graphic(Width, Height);

/// <summary>Vector art, sized in points. It is drawn once, when a format first asks for it.</summary>
internal sealed record Drawing : Graphic
{
    private readonly Lazy<SKPicture> picture;

    public Drawing(float width, float height, Action<SKCanvas> draw)
        : base(width, height) =>
        picture = new(() =>
        {
            using var recorder = new SKPictureRecorder();
            draw(recorder.BeginRecording(SKRect.Create(width, height)));
            return recorder.EndRecording();
        });

    /// <summary>Set for a plan, which takes a landscape sheet of this size and must not be rescaled on it.</summary>
    public Paper? Sheet { get; init; }

    /// <summary>From the bottom up. <see cref="DrawOn"/> does not draw them.</summary>
    public IReadOnlyList<Underlay> Underlays { get; init; } = [];

    public void DrawOn(SKCanvas canvas) => picture.Value.Playback(canvas);
}
