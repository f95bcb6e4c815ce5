using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>One line of a plan's legend.</summary>
/// <param name="DrawKey">Draws its sample, centred on a point.</param>
internal sealed record LegendEntry(string Text, Action<Pen, SKPoint> DrawKey)
{
    /// <summary>The offset from the centre of a line's sample to its end.</summary>
    public static SKPoint HalfLine { get; } = new(8, 0);

    public static SKRect KeyAround(SKPoint at) => SKRect.Create(at.X - 8, at.Y - 4, 16, 8);

    public static LegendEntry Area(string text, Colour? fill, Stroke? outline = null, float opacity = 1) =>
        new(text, (pen, at) =>
            pen.Box(KeyAround(at), fill, outline ?? new Stroke(StandardColours.Muted, 0.3f), opacity)
        );

    public static LegendEntry Line(string text, Stroke stroke) =>
        new(text, (pen, at) => pen.Line(stroke, at - HalfLine, at + HalfLine));

    public static LegendEntry Point(string text, Marker marker) => new(text, (pen, at) => marker.Draw(pen, at));
}
