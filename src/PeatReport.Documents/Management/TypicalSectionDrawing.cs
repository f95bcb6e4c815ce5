using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Management;

/// <summary>Draws a typical section at one scale across and up, with its dimensions and a key.</summary>
internal sealed class TypicalSectionDrawing(TypicalSection section, Labels labels)
{
    private const float Padding = 16;
    private const float KeyHeight = 22;
    private const float MaxHeight = 210;

    private static readonly Stroke Outline = new(StandardColours.Text, 0.6f);
    private static readonly Lettering Type = new(8);

    private static readonly Dictionary<string, Colour> Colours = new()
    {
        ["subsoil"] = new(0xe4, 0xde, 0xcd),
        ["peat"] = new(0xc9, 0xa2, 0x7a),
        ["stone"] = new(0xc4, 0xc9, 0xcd),
        ["placed"] = new(0x9f, 0xc4, 0x8a),
    };

    public Drawing Draw()
    {
        var corners = section
            .Bodies.SelectMany(body => body.Corners)
            .Concat(section.Dimensions.Select(dimension => dimension.To));
        var extent = new Envelope(corners.Select(corner => new Coordinate(corner.X, corner.Y)));
        var scale = Math.Min((PageArea.TextWidth - 2 * Padding) / extent.Width, MaxHeight / extent.Height);
        var left = (PageArea.TextWidth - extent.Width * scale) / 2;
        SKPoint At((double X, double Y) point) =>
            new((float)(left + (point.X - extent.MinX) * scale), (float)(Padding + (extent.MaxY - point.Y) * scale));

        var height = (float)(extent.Height * scale) + Padding + KeyHeight;
        return new Drawing(PageArea.TextWidth, height, canvas =>
        {
            var pen = new Pen(canvas);
            foreach (var body in section.Bodies)
                pen.Polygon(Colours[body.Material], Outline, body.Corners.Select(At));
            foreach (var dimension in section.Dimensions.Where(dimension => dimension.Metres > 0))
                DrawDimension(pen, dimension, At(dimension.From), At(dimension.To));
            DrawKey(pen, (float)left, height - 4);
        });
    }

    private void DrawDimension(Pen pen, SectionDimension dimension, SKPoint from, SKPoint to)
    {
        var isAcross = from.Y == to.Y;
        var tick = isAcross ? new SKPoint(0, 2.5f) : new SKPoint(2.5f, 0);
        pen.Line(Outline, from, to);
        pen.Line(Outline, from - tick, from + tick);
        pen.Line(Outline, to - tick, to + tick);

        var text = labels.Fill($"dimension_{dimension.Label}", ("metres", Numbers.Fixed(dimension.Metres, 1)));
        if (isAcross)
            pen.Text(text, (from.X + to.X) / 2, from.Y - 4, Type with { Align = 0.5f });
        else
            pen.Text(text, from.X + 4, (from.Y + to.Y) / 2 + 3, Type);
    }

    private void DrawKey(Pen pen, float x, float baseline)
    {
        foreach (var material in section.Bodies.Select(body => body.Material).Distinct())
        {
            var name = labels[$"section_{material}"];
            pen.Box(SKRect.Create(x, baseline - 7, 14, 8), Colours[material], Outline);
            pen.Text(name, x + 18, baseline, Type);
            x += 32 + Type.Width(name);
        }
    }
}
