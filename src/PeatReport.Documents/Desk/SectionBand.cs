using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>One strip of a long section, with its own scale of values up the page.</summary>
/// <param name="Foot">The value at the bottom of the strip, which is the greater where depth runs downwards.</param>
internal sealed record SectionBand(SKRect Box, double FromMetres, double ToMetres, double Foot, double Head)
{
    private static readonly Stroke Faint = new(StandardColours.Rule, 0.3f);
    private static readonly Lettering TickType = new(7, Align: 1, Colour: StandardColours.Muted);

    public float X(double chainageMetres) =>
        Snapped(Box.Left + Box.Width * (chainageMetres - FromMetres) / (ToMetres - FromMetres));

    /// <summary>The y of a value on the paper. One off the scale is drawn at its edge.</summary>
    public float Y(double value) => Snapped(Box.Bottom - Box.Height * Math.Clamp((value - Foot) / (Head - Foot), 0, 1));

    public SKPoint At(double chainageMetres, double value) => new(X(chainageMetres), Y(value));

    public void DrawScale(Pen pen, string title, double step)
    {
        for (var value = Math.Min(Foot, Head); value <= Math.Max(Foot, Head) + step / 2; value += step)
        {
            pen.Line(Faint, At(FromMetres, value), At(ToMetres, value));
            pen.Text(Numbers.Plain(value), Box.Left - 3, Y(value) + 2.5f, TickType);
        }

        pen.Canvas.Save();
        pen.Canvas.RotateDegrees(-90, 8, Box.MidY);
        pen.Text(title, 8, Box.MidY, new Lettering(7.5f, Align: 0.5f));
        pen.Canvas.Restore();
        pen.Box(Box, null, new Stroke(StandardColours.Muted, 0.5f));
    }

    private static float Snapped(double points) => (float)Math.Round(8 * points) / 8;
}
