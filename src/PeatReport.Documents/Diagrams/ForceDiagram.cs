using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Diagrams;

/// <summary>
/// A slice of an infinite slope and the forces on it. The slope is exaggerated so that they can be told apart.
/// </summary>
internal sealed class ForceDiagram(Pen pen, Labels labels)
{
    private const float Left = 8;
    private const float Right = 462;
    private const float Gradient = 0.2f;
    private const float PeatDepth = 74;
    private const float Height = 200;
    private const float SliceLeft = 180;
    private const float SliceRight = 290;

    // Depths, as fractions of the peat's.
    private const float Surface = 0;
    private const float WaterTable = 0.25f;
    private const float Base = 1;
    private const float LoadTop = -0.3f;

    private static readonly Colour Peat = new(0xdc, 0xc3, 0xa0);
    private static readonly Colour Subsoil = new(0xe4, 0xe6, 0xe7);
    private static readonly Lettering Type = new(9);
    private static readonly Stroke Thin = new(StandardColours.Text);
    private static readonly Stroke Force = new(StandardColours.Text, 1.4f);

    public static Drawing Draw(FigureContext context) =>
        new(PageArea.TextWidth, Height, canvas => new ForceDiagram(new Pen(canvas), context.Labels).DrawAll());

    private void DrawAll()
    {
        DrawGround();
        DrawSurcharge();
        DrawForces();
        DrawDepths();
        DrawSlopeAngle();
    }

    private void DrawGround()
    {
        pen.Polygon(Subsoil, null, At(Left, Base), At(Right, Base), new(Right, Height), new(Left, Height));
        pen.Polygon(Peat.Tint(0.45), null, PeatBetween(Left, Right));
        pen.Polygon(Peat, Thin, PeatBetween(SliceLeft, SliceRight));
        pen.Line(Thin with { Width = 1 }, At(Left, Surface), At(Right, Surface));
        pen.Line(new Stroke(StandardColours.Alert, 1.3f, [5, 2.5f]), At(Left, Base), At(Right, Base));
        pen.Line(new Stroke(StandardColours.Water, 0.9f, [3, 2]), At(Left, WaterTable), At(Right, WaterTable));
        AlongSlope("forces_peat", At(350, 0.78f));
        Label("forces_subsoil", symbol: "", new(Left + 8, Height - 10));
        AlongSlope("forces_water", At(350, 0.4f), StandardColours.Water);
        AlongSlope("forces_slip", At(92, 1.17f), StandardColours.Alert);
    }

    private void DrawSurcharge()
    {
        const float first = SliceLeft + 5;
        const float last = SliceRight - 5;
        for (var x = first; x <= last; x += 20)
            pen.Arrow(Thin, At(x, LoadTop), At(x, Surface), head: 5);
        pen.Line(Thin, At(first, LoadTop), At(last, LoadTop));
        Label("forces_surcharge", "q", At(225, -0.44f));
    }

    private void DrawForces()
    {
        pen.Arrow(Force, At(235, 0.36f), At(235, 0.9f), head: 8);
        Label("forces_weight", @"\gamma z", At(239, 0.6f));
        pen.Arrow(Force, At(280, 1.12f), At(190, 1.12f), head: 8);
        AlongSlope("forces_resistance", At(235, 1.3f));
        pen.Arrow(Force, At(105, 0.66f), At(175, 0.66f), head: 8);
        AlongSlope("forces_driving", At(138, 0.58f));
    }

    private void DrawDepths()
    {
        Dimension(At(40, Surface), At(40, Base));
        Label(key: null, "z", At(45, 0.56f));
        Dimension(At(425, WaterTable), At(425, Base));
        Label(key: null, "mz", At(430, 0.66f));
    }

    private void DrawSlopeAngle()
    {
        const float radius = 75;
        var corner = At(445, Surface);
        pen.Line(Thin with { Dashes = [2, 2] }, corner, corner with { X = 335 });
        using var arc = new SKPath();
        var circle = SKRect.Inflate(SKRect.Create(corner, SKSize.Empty), radius, radius);
        arc.AddArc(circle, startAngle: 180, sweepAngle: float.RadiansToDegrees(MathF.Atan(Gradient)));
        pen.Shape(arc, null, Thin);
        Label(key: null, @"\beta", new(corner.X - 88, corner.Y - 4.5f));
    }

    private void Label(string? key, string symbol, SKPoint at)
    {
        var words = new Run(key is null ? "" : labels[key] + " ");
        pen.Text([words, .. FormulaParser.Parse(symbol).ToRuns()], at.X, at.Y, Type);
    }

    private void AlongSlope(string key, SKPoint centre, Colour? colour = null)
    {
        pen.Canvas.Save();
        pen.Canvas.RotateRadians(MathF.Atan(Gradient), centre.X, centre.Y);
        pen.Text(labels[key], centre.X, centre.Y, Type with { Align = 0.5f, Colour = colour });
        pen.Canvas.Restore();
    }

    private static SKPoint[] PeatBetween(float left, float right) =>
        [At(left, Surface), At(right, Surface), At(right, Base), At(left, Base)];

    /// <summary>A point by its distance across, and its depth as a fraction of the peat's.</summary>
    private static SKPoint At(float x, float depth) => new(x, 14 + Gradient * x + depth * PeatDepth);

    private void Dimension(SKPoint top, SKPoint bottom)
    {
        var middle = new SKPoint(top.X, (top.Y + bottom.Y) / 2);
        pen.Arrow(Thin, middle, top, head: 5);
        pen.Arrow(Thin, middle, bottom, head: 5);
    }
}
