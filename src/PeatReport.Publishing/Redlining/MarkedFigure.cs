using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Redlining;

/// <summary>A figure that differs, shown as it was beside as it is.</summary>
internal sealed record MarkedFigure(Graphic? Before, Graphic? After, Caption Caption) : MarkedItem
{
    private const float Gap = 12;
    private const float HeadingHeight = 16;

    /// <summary>
    /// The share of the page's height that a figure may take, leaving room for a heading and a caption.
    /// </summary>
    private const float TallestShare = 0.65f;

    private static readonly SKSize Room = PageArea.Landscape(Paper.A4);
    private static readonly float HalfWidth = (Room.Width - Gap) / 2;
    private static readonly Lettering HeadingType = new(10, Colour: StandardColours.Text);

    public override Block ToBlock(string anchor, Labels labels) =>
        new Figure(BeforeAndAfter(labels), Caption with { Anchor = anchor }, Floats: false);

    /// <summary>Across a landscape page.</summary>
    public Drawing BeforeAndAfter(Labels labels)
    {
        Side[] sides = [new(Before, "changes_before", Left: 0), new(After, "changes_after", Left: HalfWidth + Gap)];
        void Draw(SKCanvas canvas)
        {
            foreach (var side in sides)
                DrawSide(canvas, side, labels);
        }

        var height = HeadingHeight + sides.Max(side => side.Height);
        return new Drawing(Room.Width, height, Draw) { Underlays = [.. sides.SelectMany(PlacedUnderlays)] };
    }

    private void DrawSide(SKCanvas canvas, Side side, Labels labels)
    {
        Run[] heading = [new(labels[side.Label] + " ", RunStyle.Bold), new(NoteOn(side, labels))];
        new Pen(canvas).Text(heading, side.Left, baseline: 10, HeadingType);
        canvas.Save();
        canvas.Translate(side.Left, HeadingHeight);
        canvas.Scale(side.Scale);
        (side.Graphic as Drawing)?.DrawOn(canvas);
        canvas.Restore();
    }

    private string NoteOn(Side side, Labels labels)
    {
        if (side.Graphic is null)
            return labels["changes_absent"];

        var isPlan = (After ?? Before) is Drawing { Sheet: not null };
        return isPlan ? labels["changes_reduced"] : "";
    }

    private static IEnumerable<Underlay> PlacedUnderlays(Side side)
    {
        var placement = SKMatrix.CreateScaleTranslation(side.Scale, side.Scale, side.Left, HeadingHeight);
        foreach (var (raster, box, clip) in UnderlaysOf(side.Graphic))
            yield return new Underlay(raster, placement.MapRect(box), placement.MapRect(clip));
    }

    private static IEnumerable<Underlay> UnderlaysOf(Graphic? graphic) =>
        graphic switch
        {
            Drawing drawing => drawing.Underlays,
            Picture picture => [AsUnderlay(picture)],
            _ => [],
        };

    private static Underlay AsUnderlay(Picture picture)
    {
        var box = SKRect.Create(picture.Width, picture.Height);
        return new Underlay(new Raster(() => picture.Bytes, picture.MediaType), box, Clip: box);
    }

    private sealed record Side(Graphic? Graphic, string Label, float Left)
    {
        public float Scale =>
            Graphic is null ? 0 : Math.Min(HalfWidth / Graphic.Width, TallestShare * Room.Height / Graphic.Height);

        public float Height => Scale * (Graphic?.Height ?? 0);
    }
}
