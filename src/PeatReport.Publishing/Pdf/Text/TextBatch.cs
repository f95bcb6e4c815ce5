using System.Runtime.InteropServices;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Typography;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf.Text;

/// <summary>
/// A page's text, in reading order, as few runs as its styles allow. It is drawn in the font's own units, in which
/// every advance is a whole number; Skia then writes words whole, and not each glyph with a move of its own.
/// </summary>
internal sealed class TextBatch
{
    private readonly List<Placed> texts = [];

    public void Add(TypesetText text, float x, float baseline, Colour colour)
    {
        if (text.Shaped.Glyphs.Length > 0)
            texts.Add(new Placed(text, new SKPoint(x, baseline + text.Drop), colour));
    }

    /// <summary>Draws the text, and empties the batch.</summary>
    public void DrawOn(SKCanvas canvas)
    {
        using var builder = new SKTextBlobBuilder();
        using var paint = new SKPaint { IsAntialias = true };
        var rest = CollectionsMarshal.AsSpan(texts);
        while (!rest.IsEmpty)
        {
            var count = 1;
            while (count < rest.Length && rest[count].LooksLike(rest[0]))
                count++;
            Draw(rest[..count], canvas, builder, paint);
            rest = rest[count..];
        }

        texts.Clear();
    }

    private static void Draw(ReadOnlySpan<Placed> alike, SKCanvas canvas, SKTextBlobBuilder builder, SKPaint paint)
    {
        var glyphs = 0;
        foreach (var placed in alike)
            glyphs += placed.Text.Shaped.Glyphs.Length;

        var face = alike[0].Text.Face;
        Fill(builder.AllocateRawPositionedRun(face.At(face.UnitsPerEm), glyphs), alike);
        using var blob = builder.Build();
        paint.Color = alike[0].Colour.ToSkia();
        canvas.Save();
        canvas.Scale(alike[0].Text.Size / face.UnitsPerEm);
        canvas.DrawText(blob, 0, 0, paint);
        canvas.Restore();
    }

    private static void Fill(SKRawRunBuffer<SKPoint> run, ReadOnlySpan<Placed> alike)
    {
        var next = 0;
        foreach (var (text, at, _) in alike)
        {
            var units = text.Face.UnitsPerEm;
            var x = MathF.Round(at.X * units / text.Size);
            var y = MathF.Round(at.Y * units / text.Size);
            text.Shaped.Glyphs.CopyTo(run.Glyphs[next..]);
            var places = run.Positions.Slice(next, text.Shaped.Glyphs.Length);
            for (var i = 0; i < places.Length; i++)
                places[i] = new SKPoint(x + MathF.Round(text.Shaped.Offsets[i] * units), y);
            next += places.Length;
        }
    }

    private readonly record struct Placed(TypesetText Text, SKPoint At, Colour Colour)
    {
        public bool LooksLike(in Placed other) =>
            Text.Face == other.Text.Face && Text.Size == other.Text.Size && Colour == other.Colour;
    }
}
