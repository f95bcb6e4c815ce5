using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Typography;

/// <summary>Text in one face and size, measured and ready to draw. Lengths are in points.</summary>
/// <param name="Drop">How far below the baseline it sits: subscripts drop, superscripts rise.</param>
internal readonly record struct TypesetText(ShapedText Shaped, Face Face, float Size, float Drop)
{
    private const float ScriptScale = 0.7f;
    private const float SubscriptDropEms = 0.2f;
    private const float SuperscriptRiseEms = 0.36f;

    public float Width => Shaped.Width * Size;

    public static TypesetText Of(string text, float size, RunStyle style = RunStyle.Plain)
    {
        var face = Face.For(style);
        var shaped = face.Shape(text);
        if ((style & RunStyle.Subscript) != 0)
            return new TypesetText(shaped, face, size * ScriptScale, SubscriptDropEms * size);
        if ((style & RunStyle.Superscript) != 0)
            return new TypesetText(shaped, face, size * ScriptScale, -SuperscriptRiseEms * size);
        return new TypesetText(shaped, face, size, Drop: 0);
    }

    public void Draw(SKCanvas canvas, float x, float baseline, SKPaint paint)
    {
        if (Shaped.Glyphs.Length == 0)
            return;

        using var builder = new SKTextBlobBuilder();
        var run = builder.AllocateHorizontalRun(Face.At(Size), Shaped.Glyphs.Length, 0);
        Shaped.Glyphs.CopyTo(run.Glyphs);
        var positions = run.Positions;
        for (var i = 0; i < positions.Length; i++)
            positions[i] = Shaped.Offsets[i] * Size;

        using var blob = builder.Build();
        canvas.DrawText(blob, x, baseline + Drop, paint);
    }
}
