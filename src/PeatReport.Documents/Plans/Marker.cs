using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

internal enum MarkerForm
{
    Dot,
    Circle,
    Square,
    Diamond,
    Triangle,
    Cross,
    Turbine,
}

/// <summary>
/// A point symbol. Classes differ in form or size as well as colour, so that they survive a photocopy.
/// </summary>
internal sealed record Marker(MarkerForm Form, float Radius, Colour? Fill, Stroke? Outline = null)
{
    private static readonly Stroke Hairline = new(StandardColours.Text, 0.35f);

    public SKRect Bounds(SKPoint at) => new(at.X - Radius, at.Y - Radius, at.X + Radius, at.Y + Radius);

    /// <summary>Draws the marker at many points as one path, which keeps a plan of thousands of probes small.</summary>
    public void Draw(Pen pen, params IEnumerable<SKPoint> points)
    {
        if (Form is MarkerForm.Dot or MarkerForm.Circle && Fill is { } fill)
        {
            DrawDiscs(pen, points, fill);
            return;
        }

        using var path = new SKPath();
        foreach (var at in points)
            Trace(path, at);
        if (!path.IsEmpty)
            pen.Shape(path, Fill, Outline ?? Hairline);
    }

    /// <summary>Draws filled circles, each as a dot of its fill on a larger dot of its outline.</summary>
    private void DrawDiscs(Pen pen, IEnumerable<SKPoint> points, Colour fill)
    {
        if (Form == MarkerForm.Dot)
        {
            pen.Dots(points, Radius, fill);
            return;
        }

        var outline = Outline ?? Hairline;
        pen.Dots(points, Radius + outline.Width / 2, outline.Colour);
        pen.Dots(points, Radius - outline.Width / 2, fill);
    }

    /// <summary>
    /// An offset at an angle clockwise from straight up, rounded so that it takes few digits to write.
    /// </summary>
    private SKPoint Offset(float degrees, float reach)
    {
        var radians = float.DegreesToRadians(degrees);
        return new SKPoint(
            MathF.Round(Radius * reach * MathF.Sin(radians), 2),
            MathF.Round(-Radius * reach * MathF.Cos(radians), 2)
        );
    }

    private void Trace(SKPath path, SKPoint at)
    {
        SKPoint Towards(float degrees, float reach = 1) => at + Offset(degrees, reach);

        switch (Form)
        {
            case MarkerForm.Circle:
                path.AddCircle(at.X, at.Y, Radius);
                break;
            case MarkerForm.Square:
                path.AddRect(Bounds(at));
                break;
            case MarkerForm.Diamond:
                path.AddPoly([Towards(0), Towards(90), Towards(180), Towards(270)]);
                break;
            case MarkerForm.Triangle:
                path.AddPoly([Towards(0), Towards(120), Towards(240)]);
                break;
            case MarkerForm.Cross:
                path.AddPoly([Towards(45), Towards(225)], close: false);
                path.AddPoly([Towards(135), Towards(315)], close: false);
                break;
            default:
                // The hub is left open, so that the probe at the turbine shows through it.
                path.AddCircle(at.X, at.Y, Radius * 0.5f);
                for (var blade = 0; blade < 360; blade += 120)
                {
                    path.AddPoly(
                        [Towards(blade - 12, 0.5f), Towards(blade, 1.3f), Towards(blade + 12, 0.5f)],
                        close: false
                    );
                }

                break;
        }
    }
}
