using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using SkiaSharp;

namespace PeatReport.Documents.Diagrams;

/// <summary>
/// The legend of each material on a log, after the usual symbols of BS 5930. The marks alone tell them apart.
/// </summary>
internal static class Hatching
{
    private const float Across = 10;
    private const float Down = 7;

    private static readonly Stroke Line = new(StandardColours.Text, 0.4f);

    public static void Draw(Pen pen, SKRect box, GroundMaterial material)
    {
        using var path = new SKPath();
        for (var row = 0; row * Down < box.Height; row++)
        {
            // Alternate rows are staggered, like brickwork.
            var first = box.Left + (row % 2 == 0 ? Across / 2 : 0);
            for (var x = first; x < box.Right + Across / 2; x += Across)
                Mark(path, x, box.Top + (row + 0.5f) * Down, material, row);
        }

        pen.Box(box, Tint(material), null);
        pen.Canvas.Save();
        pen.Canvas.ClipRect(box);
        pen.Shape(path, null, Line);
        pen.Canvas.Restore();
        pen.Box(box, null, Line);
    }

    private static Colour Tint(GroundMaterial material) =>
        material switch
        {
            GroundMaterial.Peat => new(0xc9, 0xa5, 0x7d),
            GroundMaterial.Topsoil => new(0xdc, 0xe5, 0xc2),
            GroundMaterial.Clay or GroundMaterial.Silt or GroundMaterial.Till => new(0xdd, 0xe6, 0xee),
            GroundMaterial.Sand or GroundMaterial.Gravel or GroundMaterial.Granular => new(0xfb, 0xef, 0xc6),
            GroundMaterial.WeatheredRock or GroundMaterial.Rock => new(0xe6, 0xd3, 0xdc),
            _ => Colour.White,
        };

    private static void Mark(SKPath path, float x, float y, GroundMaterial material, int row)
    {
        void Dash(float fromX, float fromY, float toX, float toY) =>
            path.AddPoly([new(x + fromX, y + fromY), new(x + toX, y + toY)], close: false);
        void Stone(float size) =>
            path.AddPoly([
                new(x - size, y),
                new(x, y - size),
                new(x + size, y - size / 3),
                new(x + size / 3, y + size),
            ]);

        switch (material)
        {
            case GroundMaterial.Peat:
                Dash(-2.5f, 1.5f, 2.5f, 1.5f);
                Dash(0, 1.5f, 0, -2);
                Dash(-1, 1.5f, -2.2f, -1);
                Dash(1, 1.5f, 2.2f, -1);
                break;
            case GroundMaterial.MadeGround:
                Dash(-5, -3.5f, 5, 3.5f);
                Dash(-5, 3.5f, 5, -3.5f);
                break;
            case GroundMaterial.Topsoil:
                Dash(-3, 2, 0, -2);
                Dash(0, 2, 3, -2);
                break;
            case GroundMaterial.Silt:
                Dash(-1.3f, -1.3f, 1.3f, 1.3f);
                Dash(-1.3f, 1.3f, 1.3f, -1.3f);
                break;
            case GroundMaterial.Clay:
            case GroundMaterial.Till when row % 2 == 0:
                Dash(-3, 0, 3, 0);
                break;
            case GroundMaterial.Sand:
            case GroundMaterial.Granular when row % 2 == 0:
                Dash(-2.9f, -1, -2.1f, -1);
                Dash(2.1f, 1, 2.9f, 1);
                break;
            case GroundMaterial.Gravel or GroundMaterial.Granular or GroundMaterial.Till:
                Stone(1.8f);
                break;
            case GroundMaterial.Rock:
                Dash(-5, 3.5f, 5, 3.5f);
                Dash(0, -3.5f, 0, 3.5f);
                break;
            case GroundMaterial.WeatheredRock:
                Dash(-5, 3.5f, 1, 3.5f);
                Dash(1.5f, -3.5f, 0, 3.5f);
                break;
            default:
                break;
        }
    }
}
