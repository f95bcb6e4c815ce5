using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>What is repeated along a line, as on a geomorphological map.</summary>
internal enum Ornament
{
    None,

    /// <summary>Short ticks on one side, for a face or a scarp.</summary>
    Hachures,

    /// <summary>Short ticks right across, for a crack.</summary>
    Stitches,

    /// <summary>Vees that point the way that the line was drawn.</summary>
    Chevrons,
}

/// <summary>How one kind of walkover feature is drawn. Kinds differ in form as well as in colour.</summary>
internal sealed record FeatureSymbol(Marker Point, Stroke Line, Ornament Ornament = Ornament.None)
{
    private const float Spacing = 5;
    private const float Tick = 2.6f;

    /// <summary>
    /// The longest line that is ornamented, in points. It bounds the work on one that runs far beyond the frame.
    /// </summary>
    private const float MaxOrnamentedLength = 20_000;

    private static readonly Colour Peat = new(0x7a, 0x42, 0x1a);
    private static readonly Colour Green = new(0x11, 0x77, 0x33);
    private static readonly Colour Navy = new(0x33, 0x22, 0x88);

    public static FeatureSymbol Of(FeatureKind kind) =>
        kind switch
        {
            FeatureKind.Crack => Symbol(MarkerForm.Cross, StandardColours.Alert, isFilled: false, Ornament.Stitches),
            FeatureKind.Pipe => Symbol(MarkerForm.Circle, Navy, isFilled: false, dashes: [1.2f, 1.8f]),
            FeatureKind.Flush => Symbol(MarkerForm.Diamond, Green, isFilled: true, dashes: [4, 1.5f, 1, 1.5f]),
            FeatureKind.Pool => Symbol(MarkerForm.Circle, StandardColours.Water, isFilled: true),
            FeatureKind.Hag => Symbol(MarkerForm.Triangle, Peat, isFilled: true, Ornament.Hachures),
            FeatureKind.Gully => Symbol(MarkerForm.Triangle, Peat, isFilled: false, Ornament.Chevrons),
            FeatureKind.Drain => Symbol(MarkerForm.Diamond, StandardColours.Water, isFilled: false, dashes: [5, 2]),
            FeatureKind.Cutting => Symbol(
                MarkerForm.Square,
                Peat,
                isFilled: false,
                Ornament.Hachures,
                dashes: [3, 1.5f]
            ),
            FeatureKind.Outcrop => Symbol(MarkerForm.Square, StandardColours.Muted, isFilled: true),
            _ => Symbol(MarkerForm.Circle, new Colour(0xaa, 0x44, 0x99), isFilled: true, dashes: [2.5f, 2.5f]),
        };

    public void Draw(Pen pen, SKPath path, bool isArea)
    {
        pen.Shape(path, isArea ? Line.Colour.Tint(0.6) : null, Line, opacity: 0.6f);
        if (Ornament == Ornament.None)
            return;

        using var marks = new SKPath();
        using var measure = new SKPathMeasure(path);
        do
        {
            for (var along = Spacing / 2; along < Math.Min(measure.Length, MaxOrnamentedLength); along += Spacing)
                marks.AddPoly(MarkAt(measure.GetPosition(along), measure.GetTangent(along)), close: false);
        } while (measure.NextContour());
        pen.Shape(marks, null, new Stroke(Line.Colour, 0.6f));
    }

    private SKPoint[] MarkAt(SKPoint at, SKPoint direction)
    {
        var ahead = new SKPoint(Tick * direction.X, Tick * direction.Y);
        var aside = new SKPoint(-ahead.Y, ahead.X);
        return Ornament switch
        {
            Ornament.Hachures => [at, at + aside],
            Ornament.Stitches => [at - aside, at + aside],
            _ => [at - ahead - aside, at, at - ahead + aside],
        };
    }

    private static FeatureSymbol Symbol(
        MarkerForm form,
        Colour colour,
        bool isFilled,
        Ornament ornament = Ornament.None,
        float[]? dashes = null
    )
    {
        var fill = isFilled ? colour : Colour.White;
        var radius = form is MarkerForm.Circle or MarkerForm.Square ? 3.2f : 4.2f;
        var point = new Marker(form, radius, form == MarkerForm.Cross ? null : fill, new Stroke(colour, 1.1f));
        return new FeatureSymbol(point, new Stroke(colour, 1.1f, dashes), ornament);
    }
}
